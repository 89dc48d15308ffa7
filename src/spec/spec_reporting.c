// Faults, and the promise that no cell is left out without one.
#include "base/buffer.h"
#include "base/suggest.h"
#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

enum {
    LONGEST_NAME = 60,
    MOST_COMPARED = 500, // names for one suggestion, and rows that get one
};

const char *column_subject(const SpecReader *reader, const Record *record, Column about)
{
    const SheetLayout *layout = spec_sheet(record->sheet->kind);
    Buffer names = {.arena = reader->arena};
    for (const Column *column = layout->names; *column; column++) {
        const char *name = record_peek(record->main, *column);
        if (name) {
            buffer_add_separated(&names, ".", text_clip(reader->arena, name, LONGEST_NAME));
        }
    }
    const char *detail =
        spec_column(about)->is_of_group ? NULL : record_peek(record->main, layout->detail);
    if (!names.size) {
        return *layout->names ? "this row" : layout->noun;
    }
    return text_format(reader->arena, detail ? "%s %s (%s)" : "%s %s", layout->noun,
                       buffer_text(&names), text_quote(reader->arena, detail));
}

const char *record_subject(const SpecReader *reader, const Record *record)
{
    return column_subject(reader, record, NO_COLUMN);
}

static SpecFault *add_fault(SpecReader *reader, RuleId rule, CellId cell, const char *message)
{
    SpecFault *fault = ARENA_NEW(reader->arena, SpecFault);
    *fault = (SpecFault){.rule = rule, .cell = cell, .message = message};
    LIST_PUSH(reader->arena, reader->spec->faults, fault);
    return fault;
}

SpecFault *fault_at(SpecReader *reader, RuleId rule, CellId cell, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    SpecFault *fault =
        add_fault(reader, rule, cell, text_vformat(reader->arena, format, arguments));
    va_end(arguments);
    const SourceCell *place = source_cell(reader->source, cell);
    fault->identity =
        text_format(reader->arena, "%s/%s", sheet_key(reader->arena, place->sheet), place->text);
    return fault;
}

SpecFault *fault_in(SpecReader *reader, RuleId rule, Record *record, Field *field,
                    const char *format, ...)
{
    Arena *arena = reader->arena;
    va_list arguments;
    va_start(arguments, format);
    const char *message = text_vformat(arena, format, arguments);
    va_end(arguments);
    SpecFault *fault = add_fault(reader, rule, field_cell(reader, record, field), message);
    const char *sheet = spec_sheet(record->sheet->kind)->name;
    const char *heading = spec_column(field->heading->column)->heading;
    fault->dataset = record_peek(record->main, COLUMN_DATASET);
    fault->variable = record_peek(record->main, COLUMN_VARIABLE);
    fault->identity = text_format(arena, "%s/%s/%s", sheet,
                                  column_subject(reader, record, field->heading->column), heading);
    fault->cause = text_format(arena, "%s/%s/%s/%s", rule_builtin(rule)->name, sheet, heading,
                               text_clip(arena, field->text, LONGEST_NAME));
    return fault;
}

static void report_absent_column(SpecReader *reader, Record *record, Column column,
                                 const char *outcome)
{
    SpecSheet *sheet = record->sheet;
    const char *heading = spec_column(column)->heading;
    if (sheet->is_reported_absent[column]) {
        return;
    }
    sheet->is_reported_absent[column] = true;
    const char *noun = sheet->kind == SHEET_STUDY ? "row" : "column";
    SpecFault *fault =
        fault_at(reader, RULE_SPEC_MISSING, heading_cell(reader, sheet, 0, heading),
                 "the sheet %s has no %s %s; %s", sheet->name, noun, heading, outcome);
    fault->help = text_format(reader->arena, "add the %s %s, and fill it in", noun, heading);
}

void fault_missing(SpecReader *reader, Record *record, Column column, const char *outcome)
{
    Field *field = record_slot(reader, record, column);
    const bool is_reported = field->is_lost;
    field->is_lost = field->is_taken = true;
    if (is_reported) {
        return;
    }
    if (!field->heading->place && record->repeat == 1) {
        report_absent_column(reader, record, column, outcome);
        return;
    }
    SpecFault *fault =
        fault_in(reader, RULE_SPEC_MISSING, record, field, "%s has no %s; %s",
                 column_subject(reader, record, column), field->heading->text, outcome);
    if (spec_column(column)->choices) {
        fault->help =
            text_format(reader->arena, "write %s", form_expectation(reader->arena, column));
    }
}

// The rule that reports such a value in a define, where it says more than that the schema is
// broken.
static RuleId rule_for_invalid(Column column)
{
    return column == COLUMN_ORIGIN  ? RULE_ORIGIN_TYPE
           : column == COLUMN_CLASS ? RULE_DATASET_CLASS
                                    : RULE_SPEC_VALUE;
}

SpecFault *fault_invalid(SpecReader *reader, Record *record, Column column, const char *outcome)
{
    Arena *arena = reader->arena;
    Field *field = record_slot(reader, record, column);
    const Terms *choices = spec_column(column)->choices;
    const char *near = choices ? suggest_word(field->text, choices->values) : NULL;
    field->is_lost = field->is_taken = true;
    SpecFault *fault =
        fault_in(reader, rule_for_invalid(column), record, field, "the %s of %s cannot be %s; %s",
                 field->heading->text, column_subject(reader, record, column),
                 text_quote(arena, field->text), outcome);
    fault->help = near ? text_format(arena, "did you mean \"%s\"?", near)
                       : text_format(arena, "write %s", form_expectation(arena, column));
    return fault;
}

static const char *nearest_name(SpecReader *reader, const Record *record, SheetKind home,
                                const char *name)
{
    const RecordList rows = reader->sheets[home].records;
    const Column *columns = spec_sheet(home)->names;
    const SpecDataset *dataset = columns[1] ? name_find(reader->arena, &reader->datasets_by_name,
                                                        record_peek(record, COLUMN_DATASET))
                                            : NULL;
    StringList names = {0};
    for (size_t i = 0; i < (dataset ? dataset->variables.count : rows.count) && i < MOST_COMPARED;
         i++) {
        const char *known =
            dataset ? dataset->variables.items[i]->name : record_peek(rows.items[i], columns[0]);
        if (known) {
            LIST_PUSH(reader->arena, names, known);
        }
    }
    return suggest_word(name, names);
}

void fault_unknown(SpecReader *reader, Record *record, Column column, SheetKind home,
                   const char *name)
{
    Arena *arena = reader->arena;
    const SheetLayout *layout = spec_sheet(home);
    Field *field = record_slot(reader, record, column);
    field->is_lost = true;
    if (!reader->sheets[home].is_unread) {
        const char *near =
            reader->dropped.count < MOST_COMPARED ? nearest_name(reader, record, home, name) : NULL;
        SpecFault *fault =
            fault_in(reader, RULE_SPEC_UNKNOWN_OWNER, record, field,
                     "the sheet %s has no %s %s, so %s is left out", layout->name, layout->noun,
                     text_quote(arena, name), record_subject(reader, record));
        fault->help =
            near ? text_format(arena, "did you mean %s?", text_quote(arena, near))
                 : text_format(arena, "add it to %s, or correct or remove this row", layout->name);
        fault->cause = text_format(arena, "unknown %s %s", layout->noun, name);
    }
    record_drop(reader, record);
}

static void cite_in_vain(SpecReader *reader, IdKind kind, const char *id)
{
    Named *named = kind ? id_find(reader, kind, id) : NULL;
    if (named) {
        named->is_cited_in_vain = true;
    }
}

void record_drop(SpecReader *reader, Record *record)
{
    FOR_EACH_REPEAT(repeat, record)
    {
        for (Field *field = repeat->fields; field; field = field->next) {
            field->is_taken = true;
        }
    }
    LIST_PUSH(reader->arena, reader->dropped, record);
}

typedef struct {
    const Element *element;
    size_t rule;
} Explanation;

void explain(SpecReader *reader, RuleId rule, const Element *element)
{
    Explanation *key = ARENA_NEW(reader->arena, Explanation);
    *key = (Explanation){element, rule};
    map_add_bytes(reader->arena, &reader->explained, key, sizeof *key, key);
}

bool is_explained(const SpecReader *reader, RuleId rule, const Element *element)
{
    while (element &&
           !map_get_bytes(&reader->explained, &(Explanation){element, rule}, sizeof(Explanation))) {
        element = element->parent;
    }
    return element;
}

static void report_left_out(SpecReader *reader, Record *record, Field *field)
{
    const Column column = field->heading->column;
    const bool is_too_new = reader->version == DEFINE_2_0 &&
                            (spec_column(column)->is_new || record->sheet->kind == SHEET_STANDARDS);
    const bool is_of_origin = column == COLUMN_SOURCE || column == COLUMN_PREDECESSOR ||
                              column == COLUMN_PAGES || column == COLUMN_ASSIGNED_VALUE ||
                              column == COLUMN_ORIGIN_DESCRIPTION || column == COLUMN_DOCUMENT;
    const bool lacks_origin = is_of_origin && column_headed(record->sheet->kind, "Origin") &&
                              !record_peek(record, COLUMN_ORIGIN);
    const char *reason = is_too_new     ? "Define-XML 2.0 has no place for it"
                         : lacks_origin ? "the row has no Origin for it to belong to"
                                        : "the define has no place for it in this row";
    SpecFault *fault =
        fault_in(reader, RULE_SPEC_LEFT_OUT, record, field, "the %s of %s is left out: %s",
                 field->heading->text, column_subject(reader, record, column), reason);
    fault->help = is_too_new     ? "write Define-XML 2.1, or empty the cell"
                  : lacks_origin ? "fill in the Origin, or empty the cell"
                                 : NULL;
    fault->cause =
        text_format(reader->arena, "%s/%s", is_too_new ? "" : field->heading->text, reason);
    cite_in_vain(reader, spec_column(column)->target, field->text);
}

static void report_rest_of(SpecReader *reader, Record *row)
{
    FOR_EACH_REPEAT(record, row)
    {
        for (Field *field = record->fields; field; field = field->next) {
            const bool says_no = spec_column(field->heading->column)->form == FORM_FLAG &&
                                 text_equal(form_choice(&terms_spec_yes_no, field->text), "No");
            if (field->text && !field->is_taken && !says_no) {
                report_left_out(reader, record, field);
            }
        }
    }
}

void report_the_rest(SpecReader *reader)
{
    for (SheetKind kind = 0; kind < SHEET_KIND_COUNT; kind++) {
        FOR_EACH (Record, record, reader->sheets[kind].records) {
            report_rest_of(reader, record);
        }
    }
    FOR_EACH (const Record, record, reader->dropped) {
        for (const Field *field = record->fields; field; field = field->next) {
            cite_in_vain(reader, spec_column(field->heading->column)->target, field->text);
        }
    }
    static const RuleId unused[] = {
        RULE_UNUSED_CODELIST,  RULE_UNUSED_METHOD, RULE_UNUSED_COMMENT, RULE_UNUSED_WHERECLAUSE,
        RULE_UNUSED_VALUELIST, RULE_UNUSED_LEAF,   RULE_UNUSED_STANDARD};
    // Rows that were not read may use anything.
    const bool is_unsure =
        reader->sheets[SHEET_VARIABLES].is_unread || reader->sheets[SHEET_VALUES].is_unread;
    for (IdKind kind = 0; kind < ID_KIND_COUNT; kind++) {
        FOR_EACH (const Named, named, reader->named[kind]) {
            for (size_t i = 0; (named->is_cited_in_vain || is_unsure) && i < COUNT_OF(unused);
                 i++) {
                explain(reader, unused[i], named->element);
            }
        }
    }
}
