// Finds a specification's sheets and their headings, and says what is no part of it.
#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

enum {
    LEAST_HEADINGS = 2,
    MOST_NAMED_SHEETS = 4,
    MOST_TITLE_CELLS = 2, // as in Study: | ABC-123
};

// Reports, once for each, the columns that hold something and are not read.
static void report_other_columns(SpecReader *reader, const SpecSheet *sheet,
                                 const SheetRow *headings, const SheetRow *row, Map *dealt_with)
{
    Arena *arena = reader->arena;
    for (const SheetCell *cell = row->cells; cell < row->cells + row->count; cell++) {
        if (map_get_bytes(dealt_with, &cell->column, sizeof cell->column) ||
            !sheet_text(arena, row, cell->column)) {
            continue;
        }
        map_add_bytes(arena, dealt_with, &cell->column, sizeof cell->column, cell);
        const char *heading = sheet_text(arena, headings, cell->column);
        const CellId place = heading_cell(reader, sheet, cell->column, heading);
        if (heading) {
            fault_at(
                reader, RULE_SPEC_UNKNOWN_COLUMN, place,
                "%s is no %s of the sheet %s, and is not in the define", text_quote(arena, heading),
                sheet->kind == SHEET_STUDY ? "attribute" : "column", spec_sheet(sheet->kind)->name);
        } else {
            fault_at(reader, RULE_SPEC_UNKNOWN_COLUMN, place,
                     "a column of the sheet %s has no heading, and is not in the define",
                     spec_sheet(sheet->kind)->name);
        }
    }
}

static bool is_verbatim(SpecReader *reader, const SpecSheet *sheet, const SheetRow *values)
{
    const Heading *heading = sheet->by_column[COLUMN_VERBATIM];
    const char *text = heading ? sheet_text(reader->arena, values, heading->place) : NULL;
    return text_equal(form_choice(&terms_spec_yes_no, text), "Yes");
}

// What stands beside or below the attributes.
static void report_unnamed_cells(SpecReader *reader, const SpecSheet *sheet, const SheetRow *line,
                                 uint32_t name_column)
{
    const bool has_name = sheet_text(reader->arena, line, name_column);
    for (const SheetCell *cell = line->cells; cell < line->cells + line->count; cell++) {
        const char *text = sheet_text(reader->arena, line, cell->column);
        if (text && cell->column != name_column &&
            (cell->column != sheet->value_column || !has_name)) {
            fault_at(reader, RULE_SPEC_UNKNOWN_COLUMN, stray_cell(reader, sheet, line, cell),
                     "%s is not the Value of an Attribute, and is not in the define",
                     text_quote(reader->arena, text))
                ->help = "leave it if it is for people only; else write it under Value, beside its "
                         "Attribute";
            return;
        }
    }
}

// Turned over, it is a sheet like the others, with one row.
static void read_study(SpecReader *reader, SpecSheet *sheet, const Sheet *source)
{
    Arena *arena = reader->arena;
    const StringList keys = text_split(arena, "attribute value", " ");
    const size_t top = sheet_find_headings(arena, source, keys, keys.count);
    const SheetRow *first = top < source->rows.count ? source->rows.items[top] : NULL;
    const uint32_t name_column = first ? sheet_column(arena, first, keys.items[0]) : 1;
    sheet->value_column = first ? sheet_column(arena, first, keys.items[1]) : 2;
    sheet->heading_row = first ? first->number : 1;
    SheetCell *names = ARENA_ARRAY(arena, SheetCell, source->rows.count);
    SheetCell *values = ARENA_ARRAY(arena, SheetCell, source->rows.count);
    SheetRow headings = {.cells = names};
    SheetRow row = {.cells = values, .number = sheet->heading_row};
    bool is_legend = false;
    for (size_t i = first ? top + 1 : 0; i < source->rows.count; i++) {
        const SheetRow *line = source->rows.items[i];
        const char *name = sheet_text(arena, line, name_column);
        const SheetCell *value = sheet_cell(line, sheet->value_column);
        is_legend = name ? text_equal_any_case(name, SPEC_LEGEND) : is_legend;
        if (!is_legend) {
            report_unnamed_cells(reader, sheet, line, name_column);
        }
        if (!name || is_legend) {
            continue;
        }
        names[headings.count++] = (SheetCell){.text = name, .column = line->number};
        if (value) {
            values[row.count] = *value;
            values[row.count++].column = line->number;
        }
    }
    Map dealt_with = {0};
    read_headings(reader, sheet, &headings, &dealt_with);
    reader->is_verbatim = is_verbatim(reader, sheet, &row);
    read_record(reader, sheet, &row);
    report_other_columns(reader, sheet, &headings, &row, &dealt_with);
}

// The first column that a row is known by and that the sheet lacks.
static Column lacking_name(const SpecSheet *sheet)
{
    const Column *name = spec_sheet(sheet->kind)->names;
    while (*name && sheet_has(sheet, *name)) {
        name++;
    }
    return *name;
}

// Sorting a sheet can take the headings along.
static void report_rows_above(SpecReader *reader, const SpecSheet *sheet, const Sheet *source,
                              size_t top)
{
    const uint32_t name_column = sheet->by_column[spec_sheet(sheet->kind)->names[0]]->place;
    for (size_t i = 0; i < top; i++) {
        const SheetRow *row = source->rows.items[i];
        const SheetCell *name = sheet_cell(row, name_column);
        if (name && row->count > MOST_TITLE_CELLS) {
            fault_at(reader, RULE_SPEC_LEFT_OUT, stray_cell(reader, sheet, row, name),
                     "this row is left out: it stands above the headings, which are in row %u",
                     (unsigned)sheet->heading_row)
                ->help = "move it below the headings, unless it is a title";
        }
    }
}

// As when one sheet was pasted below another.
static bool repeats_headings(const SheetRow *row, const SheetRow *headings)
{
    bool is_same = row->count == headings->count;
    for (uint32_t i = 0; is_same && i < row->count; i++) {
        is_same = row->cells[i].column == headings->cells[i].column &&
                  text_equal(row->cells[i].text, headings->cells[i].text);
    }
    return is_same;
}

// False if it lacks a column that its rows are known by.
static bool read_table(SpecReader *reader, SpecSheet *sheet, const Sheet *source)
{
    Arena *arena = reader->arena;
    if (!source->rows.count) {
        return true;
    }
    const size_t found =
        sheet_find_headings(arena, source, heading_keys(arena, sheet->kind), LEAST_HEADINGS);
    const size_t top = found < source->rows.count ? found : 0;
    const SheetRow *headings = source->rows.items[top];
    Map dealt_with = {0};
    sheet->heading_row = headings->number;
    read_headings(reader, sheet, headings, &dealt_with);
    const Column lacking = lacking_name(sheet);
    if (lacking && top + 1 < source->rows.count) {
        const char *heading = spec_column(lacking)->heading;
        fault_at(reader, RULE_SPEC_MISSING, heading_cell(reader, sheet, 1, NULL),
                 "the sheet %s has no column %s, so none of its rows is read",
                 spec_sheet(sheet->kind)->name, heading)
            ->help = text_format(arena, "write \"%s\" above that column", heading);
        sheet->is_unread = true;
    }
    if (lacking) {
        return false;
    }
    report_rows_above(reader, sheet, source, top);
    for (size_t i = top + 1; i < source->rows.count; i++) {
        if (!repeats_headings(source->rows.items[i], headings)) {
            read_record(reader, sheet, source->rows.items[i]);
            report_other_columns(reader, sheet, headings, source->rows.items[i], &dealt_with);
        }
    }
    return true;
}

static CellId corner_of(SpecReader *reader, const Sheet *source, size_t index)
{
    const SpecSheet sheet = {
        .kind = SHEET_KIND_COUNT, .name = source->name, .order = (uint32_t)index, .heading_row = 1};
    return heading_cell(reader, &sheet, 1, NULL);
}

// Contents is nearly Comments, but has other headings.
static bool may_be_misspelt(Arena *arena, const Sheet *source, SheetKind kind)
{
    return kind == SHEET_STUDY || sheet_find_headings(arena, source, heading_keys(arena, kind),
                                                      LEAST_HEADINGS) < source->rows.count;
}

static void place_sheet(SpecReader *reader, const Sheet *source, size_t index, Match wanted,
                        const Sheet **sources)
{
    Arena *arena = reader->arena;
    Match match = MATCH_OWN;
    const SheetKind kind = match_sheet(arena, source->name, &match);
    const char *quoted = text_quote(arena, source->name);
    if (match != wanted) {
        return;
    }
    if (kind < SHEET_KIND_COUNT && !sources[kind] &&
        (match != MATCH_NEARLY || may_be_misspelt(arena, source, kind))) {
        const char *right = spec_sheet(kind)->name;
        sources[kind] = source;
        reader->sheets[kind].name = source->name;
        reader->sheets[kind].order = (uint32_t)index;
        if (match == MATCH_NEARLY) {
            fault_at(reader, RULE_SPEC_HEADING, corner_of(reader, source, index),
                     "the sheet %s is unknown, and was taken for %s", quoted, right)
                ->help = text_format(arena, "name it \"%s\"", right);
        }
    } else if (source->rows.count) {
        const bool is_second = match != MATCH_NEARLY;
        fault_at(reader, is_second ? RULE_SPEC_HEADING : RULE_SPEC_UNKNOWN_COLUMN,
                 corner_of(reader, source, index), "the sheet %s is %s, and is not in the define",
                 quoted, is_second ? "a second one of its kind" : "no part of a specification");
    }
}

static const char *refusal(Arena *arena, SheetList sheets, bool has_sheet)
{
    StringList names = {0};
    FOR_EACH (const Sheet, sheet, sheets) {
        LIST_PUSH(arena, names, text_quote(arena, sheet->name));
    }
    const char *found = has_sheet ? "those headings are not there"
                        : names.count
                            ? text_format(arena, "it has %s",
                                          text_enumerate(arena, names, "and", MOST_NAMED_SHEETS))
                            : "it has neither";
    return text_format(
        arena,
        "it is no specification in Pinnacle 21's layout, which has the sheets Datasets "
        "and Variables, with the columns Dataset and Variable; %s",
        found);
}

const char *read_sheets(SpecReader *reader, SheetList sheets)
{
    const Sheet *sources[SHEET_KIND_COUNT] = {0};
    for (SheetKind kind = 0; kind < SHEET_KIND_COUNT; kind++) {
        reader->sheets[kind] = (SpecSheet){
            .kind = kind, .name = spec_sheet(kind)->name, .order = (uint32_t)(sheets.count + kind)};
    }
    for (Match match = 0; match < MATCH_COUNT; match++) {
        for (size_t i = 0; i < sheets.count; i++) {
            place_sheet(reader, sheets.items[i], i, match, sources);
        }
    }
    read_study(reader, &reader->sheets[SHEET_STUDY],
               sources[SHEET_STUDY] ? sources[SHEET_STUDY] : &(Sheet){0});
    reader->study = reader->sheets[SHEET_STUDY].records.items[0];
    bool is_specification = false;
    for (SheetKind kind = SHEET_STUDY + 1; kind < SHEET_KIND_COUNT; kind++) {
        if (sources[kind] && read_table(reader, &reader->sheets[kind], sources[kind])) {
            is_specification =
                is_specification ||
                ((kind == SHEET_DATASETS || kind == SHEET_VARIABLES) && sources[kind]->rows.count);
        }
    }
    return is_specification ? NULL
                            : refusal(reader->arena, sheets,
                                      sources[SHEET_DATASETS] || sources[SHEET_VARIABLES]);
}
