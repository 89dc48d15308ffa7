#include "sheet/xlsx_cells.h"

#include <string.h>

#include "base/limits.h"
#include "base/text.h"
#include "sheet/xlsx_formats.h"
#include "sheet/xlsx_merges.h"

typedef enum {
    STORED_NUMBER,
    STORED_SHARED,
    STORED_STRING, // inline, or a formula's result
    STORED_BOOLEAN,
    STORED_ERROR,
    STORED_DATE,
} StoredAs;

typedef struct {
    const XlsxShared *shared;
    size_t most_rows;
    SheetBuilder *builder;
    Arena *arena;
    uint32_t row;
    uint32_t last_filled_row;
    MergeList merges;
    // The open cell.
    uint32_t column;
    uint32_t style;
    StoredAs stored;
    bool has_value;
    bool has_formula;
    Buffer value;
    Buffer formula;
} CellReader;

// Faster than text_equal(), for what is asked of every cell.
static bool is_letter(const char *name, char letter)
{
    return name[0] == letter && !name[1];
}

static void stop_in_row(XmlPart *part, const CellReader *reader, const char *start,
                        const char *what)
{
    xml_part_stop(part, text_format(reader->arena, "%ssheet %s, row %lu: %s", start,
                                    text_quote(reader->arena, reader->builder->sheet->name),
                                    (unsigned long)reader->row, what));
}

static void stop_at_damage(XmlPart *part, const CellReader *reader, const char *what)
{
    stop_in_row(part, reader, "it is damaged: ", what);
}

static StoredAs stored_as(Bytes type)
{
    if (type.size != 1) {
        return type.size ? STORED_STRING : STORED_NUMBER;
    }
    switch (*type.data) {
    case 's':
        return STORED_SHARED;
    case 'b':
        return STORED_BOOLEAN;
    case 'e':
        return STORED_ERROR;
    case 'd':
        return STORED_DATE;
    default:
        return STORED_NUMBER;
    }
}

static void open_row(XmlPart *part, CellReader *reader)
{
    uint32_t number = 0;
    reader->row =
        xml_part_number(xml_part_attribute(part, "r"), &number) ? number : reader->row + 1;
    reader->column = 0;
}

// Moves past the letters. 0 if there are none.
static uint32_t read_column(Bytes *address)
{
    uint32_t column = 0;
    for (; address->size && char_is_letter(*address->data) && column <= LAST_SHEET_COLUMN;
         address->data++, address->size--) {
        column = column * 26 + (uint32_t)(char_upper(*address->data) - 'A' + 1);
    }
    return column;
}

// B2:C6
static void open_merge(XmlPart *part, CellReader *reader)
{
    const Bytes range = xml_part_attribute(part, "ref");
    const char *colon = range.size ? memchr(range.data, ':', range.size) : NULL;
    if (!colon || reader->merges.count == LIMIT_WORKBOOK_CELLS) {
        return;
    }
    Bytes first = {range.data, (size_t)(colon - range.data)};
    Bytes last = {colon + 1, range.size - first.size - 1};
    Merge merge = {.column = read_column(&first)};
    if (read_column(&last) && xml_part_number(first, &merge.first_row) &&
        xml_part_number(last, &merge.last_row)) {
        Merge *kept = ARENA_NEW(reader->arena, Merge);
        *kept = merge;
        LIST_PUSH(reader->arena, reader->merges, kept);
    }
}

// A cell without an address follows the one before it.
static void open_cell(XmlPart *part, CellReader *reader)
{
    Bytes address = xml_part_attribute(part, "r");
    const uint32_t column = read_column(&address);
    uint32_t number = 0;
    if (!reader->column && xml_part_number(address, &number)) {
        reader->row = number;
    }
    reader->column = column ? column : reader->column + 1;
    reader->style = xml_part_number(xml_part_attribute(part, "s"), &number) ? number : 0;
    reader->stored = stored_as(xml_part_attribute(part, "t"));
    reader->has_value = reader->has_formula = false;
    reader->value.size = reader->formula.size = 0;
}

static void open_element(XmlPart *part, const char *name, void *context)
{
    CellReader *reader = context;
    const char *parent = xml_part_parent(part);
    if (is_letter(name, 'c') && text_equal(parent, "row")) {
        open_cell(part, reader);
    } else if (is_letter(name, 'v') || xlsx_is_string_text(part, name)) {
        reader->has_value = true;
        xml_part_collect(part, &reader->value);
    } else if (is_letter(name, 'f') && is_letter(parent, 'c')) {
        reader->has_formula = true;
        xml_part_collect(part, &reader->formula);
    } else if (text_equal(name, "is")) {
        reader->stored = STORED_STRING;
        reader->value.size = 0;
    } else if (text_equal(name, "row") && text_equal(parent, "sheetData")) {
        open_row(part, reader);
    } else if (text_equal(name, "mergeCell")) {
        open_merge(part, reader);
    }
}

static SheetCell number_cell(CellReader *reader, const char *stored)
{
    const XlsxShared *shared = reader->shared;
    const NumberFormat format = reader->style < shared->styles.count
                                    ? *shared->styles.items[reader->style]
                                    : (NumberFormat){SHOWN_AS_NUMBER, NULL};
    const char *date =
        format.shown == SHOWN_AS_NUMBER
            ? NULL
            : xlsx_date(reader->arena, stored, format.shown, shared->counts_from_1904);
    if (date) {
        return (SheetCell){.text = date, .kind = SHEET_DATE};
    }
    const char *number = xlsx_number(reader->arena, stored);
    return number ? (SheetCell){.text = number,
                                .kind = SHEET_NUMBER,
                                .formatted = xlsx_formatted(reader->arena, number, format.code)}
                  : (SheetCell){.text = xlsx_string(reader->arena, &reader->value)};
}

// NULL if there is no such string.
static const char *shared_string(const CellReader *reader, const char *stored)
{
    const StringList strings = reader->shared->strings;
    long long index = 0;
    return text_to_integer(stored, &index) && index >= 0 && index < (long long)strings.count
               ? strings.items[index]
               : NULL;
}

static SheetCell cell_of_value(CellReader *reader)
{
    const char *stored = buffer_text(&reader->value);
    if (!*stored) {
        return (SheetCell){.text = ""};
    }
    switch (reader->stored) {
    case STORED_NUMBER:
        return number_cell(reader, stored);
    case STORED_SHARED:
        return (SheetCell){.text = shared_string(reader, stored)};
    case STORED_BOOLEAN:
        return (SheetCell){.text = strpbrk(stored, "1tT") ? "TRUE" : "FALSE",
                           .kind = SHEET_BOOLEAN};
    case STORED_ERROR:
        return (SheetCell){.text = text_copy(reader->arena, stored), .kind = SHEET_ERROR};
    case STORED_DATE: {
        const char *midnight = text_ends_with(stored, "T00:00:00") ? strrchr(stored, 'T') : NULL;
        const size_t size =
            midnight && midnight != stored ? (size_t)(midnight - stored) : strlen(stored);
        return (SheetCell){.text = text_copy_bytes(reader->arena, stored, size),
                           .kind = SHEET_DATE};
    }
    case STORED_STRING:
        break;
    }
    return (SheetCell){.text = xlsx_string(reader->arena, &reader->value)};
}

static void close_cell(XmlPart *part, CellReader *reader)
{
    SheetBuilder *builder = reader->builder;
    SheetCell cell = cell_of_value(reader);
    if (!cell.text) {
        stop_at_damage(part, reader, "a cell refers to a string that the workbook does not have");
        return;
    }
    const bool has_result = reader->has_value && reader->stored == STORED_STRING;
    if (!*cell.text && (!reader->has_formula || has_result)) {
        return;
    }
    cell.column = reader->column;
    cell.formula = reader->has_formula ? xlsx_string(reader->arena, &reader->formula) : NULL;
    if (reader->row > LAST_SHEET_ROW || cell.column > LAST_SHEET_COLUMN) {
        stop_at_damage(part, reader, "a cell lies outside the sheet");
    } else if (reader->row <= reader->last_filled_row ||
               cell.column <= (builder->count ? builder->cells[builder->count - 1].column : 0)) {
        stop_at_damage(part, reader, "the cells are out of order");
    } else {
        const char *refusal = sheet_add_cell(builder, cell);
        if (refusal) {
            stop_in_row(part, reader, "", refusal);
        }
    }
}

static void close_element(XmlPart *part, const char *name, void *context)
{
    CellReader *reader = context;
    SheetBuilder *builder = reader->builder;
    if (is_letter(name, 'c') && text_equal(xml_part_parent(part), "row")) {
        close_cell(part, reader);
    } else if (builder->count && text_equal(name, "row")) {
        sheet_end_row(builder, reader->row);
        reader->last_filled_row = reader->row;
        if (builder->sheet->rows.count == reader->most_rows) {
            xml_part_stop(part, NULL);
        }
    }
}

const char *xlsx_read_cells(const Archive *archive, const char *path, const XlsxShared *shared,
                            size_t most_rows, SheetBuilder *builder)
{
    Arena *arena = builder->arena;
    CellReader reader = {
        shared, most_rows, builder, arena, .value = {.arena = arena}, .formula = {.arena = arena}};
    const SheetLoad before = builder->load;
    const char *cause =
        xml_part_read(arena, archive, path, (PartHandlers){open_element, close_element, &reader});
    return cause ? cause : xlsx_fill_merges(builder, before, reader.merges);
}
