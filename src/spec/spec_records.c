#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

Field *record_find(const Record *record, Column column)
{
    Field *field = record->fields;
    while (field && (field->heading->column != column || field->heading->variant)) {
        field = field->next;
    }
    return field;
}

const char *record_peek(const Record *record, Column column)
{
    const Field *field = record_find(record, column);
    return field ? field->text : NULL;
}

const char *record_take(const Record *record, Column column)
{
    Field *field = record_find(record, column);
    if (field) {
        field->is_taken = true;
    }
    return field ? field->text : NULL;
}

static const Heading *heading_for(SpecReader *reader, const Record *record, Column column)
{
    SpecSheet *sheet = record->sheet;
    for (size_t i = 0; record->repeat > 1 && i < sheet->headings.count; i++) {
        const Heading *heading = sheet->headings.items[i];
        if (heading->column == column && heading->repeat == record->repeat && !heading->variant &&
            !heading->is_continuation) {
            return heading;
        }
    }
    if (record->repeat == 1 && sheet->by_column[column]) {
        return sheet->by_column[column];
    }
    Heading *absent = ARENA_NEW(reader->arena, Heading);
    *absent =
        (Heading){.column = column, .repeat = record->repeat, .text = spec_column(column)->heading};
    if (record->repeat == 1) {
        sheet->by_column[column] = absent;
    } else {
        absent->text = text_format(reader->arena, "%s [%u]", absent->text, record->repeat);
    }
    return absent;
}

static Field *add_field(SpecReader *reader, Record *record, Field model)
{
    Field *field = ARENA_NEW(reader->arena, Field);
    *field = model;
    field->next = record->fields;
    return record->fields = field;
}

Field *record_slot(SpecReader *reader, Record *record, Column column)
{
    Field *field = record_find(record, column);
    return field ? field
                 : add_field(
                       reader, record,
                       (Field){.heading = heading_for(reader, record, column), .row = record->row});
}

bool sheet_has(const SpecSheet *sheet, Column column)
{
    return sheet->by_column[column] && sheet->by_column[column]->place;
}

bool sheet_uses(const SpecSheet *sheet, Column column)
{
    FOR_EACH (const Record, record, sheet->records) {
        if (record_peek(record, column)) {
            return true;
        }
    }
    return false;
}

static SourceCell place_in(const SpecSheet *sheet, uint32_t row, uint32_t place)
{
    const bool is_turned = sheet->kind == SHEET_STUDY && place;
    return (SourceCell){.sheet = sheet->name,
                        .sheet_order = sheet->order,
                        .row = is_turned ? place
                               : row     ? row
                                         : 1,
                        .column = is_turned ? sheet->value_column : place};
}

static CellId add_cell(SpecReader *reader, SourceCell cell, CellOwner owner)
{
    const CellId id = source_add_cell(reader->source, cell);
    CellOwner *kept = ARENA_NEW(reader->arena, CellOwner);
    *kept = owner;
    while (reader->owners.count <= id) {
        LIST_PUSH(reader->arena, reader->owners, kept);
    }
    return id;
}

static CellId add_field_cell(SpecReader *reader, Record *record, const Field *field,
                             const char *text)
{
    SourceCell cell = place_in(record->sheet, field->row, field->heading->place);
    cell.heading = field->heading->text;
    cell.text = text_or(text, "");
    return add_cell(reader, cell, (CellOwner){record, field});
}

CellId field_cell(SpecReader *reader, Record *record, Field *field)
{
    if (!field->cell) {
        field->cell = add_field_cell(reader, record, field, field->written);
    }
    return field->cell;
}

CellId column_cell(SpecReader *reader, Record *record, Column column)
{
    return field_cell(reader, record, record_slot(reader, record, column));
}

CellId part_cell(SpecReader *reader, Record *record, Column column, const char *part)
{
    return add_field_cell(reader, record, record_slot(reader, record, column), part);
}

CellId row_cell_of(SpecReader *reader, Record *record)
{
    record = record->main;
    if (!record->cell) {
        const Column *names = spec_sheet(record->sheet->kind)->names;
        const Column name = names[1] ? names[1] : names[0];
        const Heading *heading = record->sheet->by_column[name];
        SourceCell cell = place_in(record->sheet, record->row, heading ? heading->place : 0);
        cell.column = cell.column ? cell.column : 1;
        cell.text = text_or(record_peek(record, name), "");
        record->cell = add_cell(reader, cell, (CellOwner){.record = record});
    }
    return record->cell;
}

CellId heading_cell(SpecReader *reader, const SpecSheet *sheet, uint32_t place, const char *text)
{
    SourceCell cell = place_in(sheet, sheet->heading_row, place);
    cell.column -= sheet->kind == SHEET_STUDY && cell.column > 1;
    cell.text = text_or(text, "");
    return add_cell(reader, cell, (CellOwner){0});
}

CellId stray_cell(SpecReader *reader, const SpecSheet *sheet, const SheetRow *row,
                  const SheetCell *cell)
{
    SourceCell place = place_in(sheet, row->number, 0);
    place.column = cell->column;
    place.text = cell->text;
    return add_cell(reader, place, (CellOwner){0});
}

static Field *field_under(const Record *record, const Heading *heading)
{
    while (record && record->repeat != heading->repeat) {
        record = record->next_repeat;
    }
    Field *field = record ? record->fields : NULL;
    while (field && field->heading != heading) {
        field = field->next;
    }
    return field && field->text ? field : NULL;
}

static bool say_the_same(const Field *left, const Field *right)
{
    const Terms *choices = spec_column(left->heading->column)->choices;
    return text_equal(left->text, right->text) ||
           (choices &&
            text_equal(form_choice(choices, left->text), form_choice(choices, right->text)));
}

// The first field with what most rows say, or else with what the first says. NULL if all are empty.
static Field *prevailing_field(RecordList records, const Heading *heading)
{
    Field *first = NULL;
    Field *leader = NULL;
    size_t lead = 0;
    FOR_EACH (const Record, record, records) {
        Field *field = field_under(record, heading);
        if (field) {
            first = first ? first : field;
            leader = lead ? leader : field;
            lead = say_the_same(leader, field) ? lead + 1 : lead - 1;
        }
    }
    if (!first || say_the_same(first, leader)) {
        return first;
    }
    long long margin = 0;
    FOR_EACH (const Record, record, records) {
        const Field *field = field_under(record, heading);
        margin += field ? say_the_same(leader, field) - say_the_same(first, field) : 0;
    }
    return margin > 0 ? leader : first;
}

static Record *repeat_of(SpecReader *reader, Record *record, unsigned repeat)
{
    while (record->next_repeat && record->next_repeat->repeat <= repeat) {
        record = record->next_repeat;
    }
    if (record->repeat != repeat) {
        Record *added = ARENA_NEW(reader->arena, Record);
        *added = *record;
        added->fields = NULL;
        added->repeat = repeat;
        record = record->next_repeat = added;
    }
    return record;
}

static void report_conflict(SpecReader *reader, Record *record, Field *field, Field *chosen)
{
    Arena *arena = reader->arena;
    SpecFault *fault = fault_in(
        reader, RULE_SPEC_CONFLICT, record, field,
        "the %s of %s is %s here, but %s in row %u, which counts", field->heading->text,
        column_subject(reader, record, field->heading->column), text_quote(arena, field->text),
        text_quote(arena, chosen->text), (unsigned)chosen->row);
    fault->related_cell = field_cell(reader, record, chosen);
    fault->related_message = "the other value is";
    fault->identity = text_format(arena, "%s/%s", fault->identity, record_subject(reader, record));
    fault->cause =
        text_format(arena, "%s %s", fault->cause, text_or(record_peek(record, COLUMN_ID), ""));
}

void records_agree(SpecReader *reader, RecordList records)
{
    Record *first = records.items[0];
    FOR_EACH (const Heading, heading, first->sheet->headings) {
        Field *prevailing =
            spec_column(heading->column)->is_of_group ? prevailing_field(records, heading) : NULL;
        if (!prevailing) {
            continue;
        }
        Field *chosen =
            prevailing->row == first->row
                ? prevailing
                : add_field(reader, repeat_of(reader, first, heading->repeat), *prevailing);
        field_cell(reader, first, chosen);
        FOR_EACH (Record, record, records) {
            FOR_EACH_REPEAT(repeat, record)
            {
                for (Field *field = repeat->fields; field; field = field->next) {
                    if (field->heading != heading || field == chosen || !field->text) {
                        continue;
                    }
                    field->is_taken = true;
                    if (!say_the_same(field, chosen)) {
                        report_conflict(reader, record, field, chosen);
                    }
                }
            }
        }
    }
}
