#include "data/xpt_header.h"

#include <errno.h>
#include <math.h>
#include <string.h>

#include "base/text.h"
#include "data/xpt_cell.h"

// Where things are: in a header's record, in a dataset's two, and in a variable's description.
enum {
    DESCRIPTION_SIZE_AT = 74,
    DATASET_NAME_AT = 8,
    DATASET_LABEL_AT = XPT_RECORD_SIZE + 32,
    TYPE_AT = 0,
    WIDTH_AT = 4,
    NAME_AT = 8,
    LABEL_AT = 16,
    FORMAT_AT = 56,
    FORMAT_WIDTH_AT = 64,
    FORMAT_DECIMALS_AT = 66,
    LONG_NAME_AT = 88,
};

enum {
    NAME_SIZE = 8,
    LONG_NAME_SIZE = 32,
    LABEL_SIZE = 40,
    DESCRIPTION_SIZE = 140,
    VAX_DESCRIPTION_SIZE = 136,
    TYPE_CHARACTER = 2,
    MOST_TEXT_WIDTH = 32767,
    MOST_ROW_SIZE = 16 * 1024 * 1024,
};

// After the first fault, reading goes on harmlessly and gives zeros.
typedef struct {
    Arena *arena;
    DataTable *table;
    TextDecoder decoder;
    FILE *file;
    uint64_t position;
    char bytes[UINT16_MAX]; // that were taken last
    Reading reading;
} Headers;

static bool is_sound(const Headers *headers)
{
    return headers->reading.status == READ_WHOLE;
}

static void fail(Headers *headers, const char *damage)
{
    if (is_sound(headers)) {
        headers->reading = reading_faulty(headers->arena, "is damaged: %s", damage);
    }
}

static const char *take(Headers *headers, size_t size)
{
    if (is_sound(headers) && fread(headers->bytes, 1, size, headers->file) != size) {
        headers->reading = ferror(headers->file)
                               ? reading_failed(headers->arena, errno)
                               : reading_faulty(headers->arena, "is cut off in its headers");
    }
    headers->position += size;
    return is_sound(headers) ? headers->bytes : memset(headers->bytes, 0, size);
}

static const char *take_next_record(Headers *headers)
{
    take(headers, (XPT_RECORD_SIZE - headers->position % XPT_RECORD_SIZE) % XPT_RECORD_SIZE);
    return take(headers, XPT_RECORD_SIZE);
}

static bool is_header(const char *record, const char *kind)
{
    char title[XPT_TITLE_SIZE + 1];
    snprintf(title, sizeof title, "HEADER RECORD*******%-8.8sHEADER RECORD!!!!!!!", kind);
    return memcmp(record, title, XPT_TITLE_SIZE) == 0;
}

// A library header counts too: it is what joining two files leaves in the middle.
bool xpt_starts_dataset(const char *record)
{
    return is_header(record, "MEMBER") || is_header(record, "MEMBV8") ||
           is_header(record, "LIBRARY") || is_header(record, "LIBV8");
}

static void expect(Headers *headers, const char *record, const char *kind_5, const char *kind_8)
{
    const char *kind = headers->table->xpt_version == 5 ? kind_5 : kind_8;
    if (!is_header(record, kind)) {
        fail(headers, text_format(headers->arena, "its %s header is missing", kind));
    }
}

// Digits, perhaps with blanks around them.
static size_t decimal_at(const char *at, size_t size)
{
    size_t number = 0;
    for (size_t i = 0; i < size; i++) {
        number = char_is_digit(at[i]) ? number * 10 + (size_t)(at[i] - '0') : number;
    }
    return number;
}

static size_t short_at(const char *at)
{
    return (size_t)((unsigned char)at[0] << 8 | (unsigned char)at[1]);
}

static const char *text_at(Headers *headers, const char *at, size_t size)
{
    return text_or(xpt_text_cell(headers->arena, &headers->decoder, (Field){at, size}).text, "");
}

static const char *label_at(Headers *headers, const char *at, Cell *garbled)
{
    const Cell cell = xpt_text_cell(headers->arena, &headers->decoder, (Field){at, LABEL_SIZE});
    *garbled = cell.garbling ? cell : (Cell){0};
    return text_or(cell.text, "");
}

static const char *format_of(Headers *headers, const char *description)
{
    const char *name = text_at(headers, description + FORMAT_AT, NAME_SIZE);
    const size_t width = short_at(description + FORMAT_WIDTH_AT);
    const size_t decimals = short_at(description + FORMAT_DECIMALS_AT);
    // At a precision of 0, zero is written as nothing.
    return *name || width ? text_format(headers->arena, "%s%.0zu.%.0zu", name, width, decimals)
                          : NULL;
}

static void add_column(Headers *headers, const char *description)
{
    DataTable *table = headers->table;
    const char *name =
        table->xpt_version == 5 ? "" : text_at(headers, description + LONG_NAME_AT, LONG_NAME_SIZE);
    name = *name ? name : text_at(headers, description + NAME_AT, NAME_SIZE);
    const bool is_text = short_at(description + TYPE_AT) == TYPE_CHARACTER;
    Column *column =
        data_table_add_column(headers->arena, table, name, is_text ? COLUMN_TEXT : COLUMN_NUMBERS);
    column->label = label_at(headers, description + LABEL_AT, &column->garbled_label);
    column->format = format_of(headers, description);
    column->width = short_at(description + WIDTH_AT);
    column->offset = table->row_size;
    table->row_size += column->width;
    if (is_text ? column->width > MOST_TEXT_WIDTH
                : column->width < 2 || column->width > sizeof(double)) {
        fail(headers, text_format(headers->arena, "its %s column %s is %zu bytes wide",
                                  is_text ? "character" : "numeric", name, column->width));
    } else if (table->row_size > MOST_ROW_SIZE) {
        fail(headers, "its rows are over 16 MB wide");
    } else if (!is_text && column->width < sizeof(double)) {
        // One byte is the exponent, and the first hexadecimal digit may hold a single bit.
        column->rounding_error = ldexp(1, 12 - 8 * (int)column->width);
    }
}

// A variable's number and the sizes of its texts, then the texts: its name and its label, and in
// version 9 its format and its informat.
static void take_long_label(Headers *headers, size_t text_count)
{
    size_t sizes[4];
    const size_t number = short_at(take(headers, 2));
    for (size_t i = 0; i < text_count; i++) {
        sizes[i] = short_at(take(headers, 2));
    }
    const char *texts[4] = {"", "", ""};
    for (size_t i = 0; i < text_count; i++) {
        texts[i] = text_at(headers, take(headers, sizes[i]), sizes[i]);
    }
    if (number < 1 || number > headers->table->columns.count) {
        fail(headers, "a long label belongs to no column");
        return;
    }
    Column *column = headers->table->columns.items[number - 1];
    column->label = *texts[1] ? texts[1] : column->label;
    if (*texts[1] && column->garbled_label.garbling == GARBLED_CUT) {
        column->garbled_label = (Cell){0}; // only its short form was
    }
    column->format = *texts[2] ? texts[2] : column->format;
}

// Returns the record after them.
static const char *take_long_labels(Headers *headers, const char *record)
{
    const bool has_formats = is_header(record, "LABELV9");
    if (!has_formats && !is_header(record, "LABELV8")) {
        return record;
    }
    // Writers put the count in the first five places, or anywhere among blanks.
    const char *numbers = record + XPT_TITLE_SIZE;
    const bool has_blanks = memchr(numbers, ' ', 30) != NULL;
    const size_t count = decimal_at(numbers, has_blanks ? 30 : 5);
    for (size_t i = 0; i < count && is_sound(headers); i++) {
        take_long_label(headers, has_formats ? 4 : 2);
    }
    return take_next_record(headers);
}

static void take_dataset(Headers *headers)
{
    DataTable *table = headers->table;
    const char *record = take_next_record(headers);
    expect(headers, record, "MEMBER", "MEMBV8");
    const size_t description_size =
        decimal_at(record + DESCRIPTION_SIZE_AT, 4) == VAX_DESCRIPTION_SIZE ? VAX_DESCRIPTION_SIZE
                                                                            : DESCRIPTION_SIZE;
    expect(headers, take_next_record(headers), "DSCRPTR", "DSCPTV8");
    record = take(headers, (size_t)2 * XPT_RECORD_SIZE);
    table->name = text_at(headers, record + DATASET_NAME_AT,
                          table->xpt_version == 5 ? NAME_SIZE : LONG_NAME_SIZE);
    table->label = label_at(headers, record + DATASET_LABEL_AT, &table->garbled_label);
    record = take_next_record(headers);
    expect(headers, record, "NAMESTR", "NAMSTV8");
    const size_t count = decimal_at(record + XPT_TITLE_SIZE + 4, 6);
    for (size_t i = 0; i < count && is_sound(headers); i++) {
        add_column(headers, take(headers, description_size));
    }
    expect(headers, take_long_labels(headers, take_next_record(headers)), "OBS", "OBSV8");
}

Reading xpt_read_headers(DataReader *reader, FILE *file, uint64_t *rows_start)
{
    Arena *scope = arena_new_child(reader->arena);
    Headers *headers = ARENA_NEW(scope, Headers);
    headers->arena = reader->arena;
    headers->table = &reader->table;
    headers->decoder = (TextDecoder){scope, reader->encoding};
    headers->file = file;
    const char *record = take(headers, (size_t)3 * XPT_RECORD_SIZE);
    reader->table.xpt_version = is_header(record, "LIBV8") ? 8 : 5;
    expect(headers, record, "LIBRARY", "LIBV8");
    take_dataset(headers);
    const Reading reading = is_sound(headers) && !reader->table.row_size
                                ? reading_faulty(reader->arena, "has no variables")
                                : headers->reading;
    *rows_start = headers->position;
    arena_free(scope);
    return reading;
}
