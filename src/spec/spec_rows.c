// From a row's cells to a record's fields.
#include <string.h>

#include "base/buffer.h"
#include "base/unicode.h"
#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

static bool xml_allows(uint32_t character)
{
    return character < ' ' ? char_is_blank((char)character)
                           : character != 0xFFFE && character != 0xFFFF;
}

static void remove_forbidden(SpecReader *reader, Record *record, Field *field)
{
    const char *at = field->text;
    uint32_t first = ' ';
    while (*at && xml_allows(first)) {
        first = *at >= ' ' ? (uint32_t)*at++ : utf8_next(&at);
    }
    if (xml_allows(first)) {
        return;
    }
    Buffer allowed = {.arena = reader->arena};
    for (at = field->text; *at;) {
        const uint32_t character = utf8_next(&at);
        utf8_add(&allowed, xml_allows(character) ? character : ' ');
    }
    field->text = form_trimmed(reader->arena, buffer_text(&allowed));
    field->is_lost = !field->text;
    fault_in(reader, RULE_TEXT_CONTROL, record, field,
             "the %s of %s holds the character U+%04X, which XML does not allow; a blank takes its "
             "place",
             field->heading->text, record_subject(reader, record), (unsigned)first)
        ->help = "remove the character, which as a rule came with pasted text";
}

static void check_kind(SpecReader *reader, Record *record, Field *field, const SheetCell *cell)
{
    Arena *arena = reader->arena;
    if (cell->kind == SHEET_DATE && !spec_column(field->heading->column)->may_be_date) {
        fault_in(reader, RULE_SPEC_EXCEL_DATE, record, field,
                 "Excel has made the %s of %s a date or a time, which is read as %s",
                 field->heading->text, record_subject(reader, record),
                 text_quote(arena, cell->text))
            ->cause = NULL; // each must be typed again
    }
    const bool is_failure =
        cell->kind == SHEET_ERROR || terms_contain(&terms_spec_excel_errors, cell->text);
    if (!is_failure && (*cell->text || !cell->formula)) {
        return;
    }
    // What was typed as -P1Y is stored as the formula -P1Y.
    const bool was_typed =
        is_failure && cell->formula && *cell->formula && strchr("+-", *cell->formula);
    SpecFault *fault = fault_in(
        reader, RULE_SPEC_EXCEL_ERROR, record, field, "the %s of %s is a formula that %s; %s",
        field->heading->text, record_subject(reader, record),
        is_failure
            ? text_format(arena, "gives %s", text_clip(arena, cell->text, strlen("#GETTING_DATA")))
            : "has no result",
        was_typed ? text_format(arena, "it is read as %s", text_quote(arena, cell->formula))
                  : "it is left out");
    fault->help = is_failure ? NULL : "open the workbook in Excel and save it, or type the value";
    field->text = was_typed ? cell->formula : NULL;
    field->is_lost = !was_typed;
}

// Where text is meant, a number is what Excel shows: the Version 26.0, the Term 50%.
static const char *text_shown(Column column, const SheetCell *cell)
{
    const Form form = spec_column(column)->form;
    const bool is_text = column == COLUMN_PAGES ? !strchr(text_or(cell->formatted, ""), '.')
                                                : form == FORM_TEXT || form == FORM_WORD;
    return is_text ? text_or(cell->formatted, cell->text) : cell->text;
}

static const char *whole_text(Arena *arena, const SheetRow *row, const Heading *heading,
                              const SheetCell *cell)
{
    if (!heading->continuation) {
        return text_shown(heading->column, cell);
    }
    Buffer text = {.arena = arena};
    for (; heading; heading = heading->continuation) {
        cell = sheet_cell(row, heading->place);
        buffer_add(&text, cell ? cell->text : "");
    }
    return buffer_text(&text);
}

static Record *record_new(Arena *arena, Record model)
{
    Record *record = ARENA_NEW(arena, Record);
    *record = model;
    record->main = model.main ? model.main : record;
    return record;
}

void read_record(SpecReader *reader, SpecSheet *sheet, const SheetRow *row)
{
    Arena *arena = reader->arena;
    Record *first = record_new(arena, (Record){.sheet = sheet, .row = row->number, .repeat = 1});
    Record *last = first;
    Field **end = &first->fields;
    FOR_EACH (const Heading, heading, sheet->headings) {
        const SheetCell *cell = heading->is_continuation ? NULL : sheet_cell(row, heading->place);
        const char *written = cell ? whole_text(arena, row, heading, cell) : NULL;
        if (!cell || heading->column == COLUMN_NOTES ||
            (!form_trimmed(arena, written) && (*written || !cell->formula))) {
            continue;
        }
        if (heading->repeat != last->repeat) {
            last = last->next_repeat = record_new(arena, (Record){.sheet = sheet,
                                                                  .main = first,
                                                                  .row = row->number,
                                                                  .repeat = heading->repeat});
            end = &last->fields;
        }
        const Column column =
            text_equal(heading->variant, SPEC_LANGUAGE_OF) ? COLUMN_LANGUAGE : heading->column;
        Field *field = *end = ARENA_NEW(arena, Field);
        *field = (Field){.heading = heading, .written = written, .row = row->number};
        field->text = form_meaning(arena, column, written, reader->is_verbatim);
        field->says_none = *written && !field->text;
        end = &field->next;
    }
    // Only now can a fault say what the row is.
    FOR_EACH_REPEAT(record, first)
    {
        for (Field *field = record->fields; field; field = field->next) {
            const SheetCell *cell = sheet_cell(row, field->heading->place);
            if (cell) {
                check_kind(reader, record, field, cell);
            }
            if (field->text) {
                remove_forbidden(reader, record, field);
            }
        }
    }
    if (first->fields || first->next_repeat || sheet->kind == SHEET_STUDY) {
        LIST_PUSH(arena, sheet->records, first);
    }
}
