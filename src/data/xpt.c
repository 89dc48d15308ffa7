#include "data/xpt.h"

#include "base/text.h"

#ifdef HAVE_READSTAT

#include <math.h>
#include <readstat.h>
#include <string.h>

#include "data/text_decoder.h"
#include "data/xpt_input.h"

typedef struct {
    DataReader *reader;
    Arena *scope;
    XptInput input;
    TextDecoder decoder;
    readstat_metadata_t *metadata; // these two are what ReadStat has just handed us
    readstat_variable_t *variable;
    size_t column_count;
    Cell *cells;
    char **texts;       // room for each text column's value
    unsigned char bits; // the row's text bytes, ORed: is it all ASCII?
    bool has_numbers;
    int64_t rows_start;
    int64_t row_size;
    bool is_out_of_memory;
} Xpt;

static int accept_open(const char *path, void *input)
{
    (void)path;
    (void)input;
    return 0;
}

static int accept_close(void *input)
{
    (void)input;
    return 0;
}

static readstat_error_t accept_update(long size, readstat_progress_handler handler, void *xpt,
                                      void *input)
{
    (void)size;
    (void)handler;
    (void)xpt;
    (void)input;
    return READSTAT_OK;
}

static readstat_off_t seek_input(readstat_off_t offset, readstat_io_flags_t whence, void *context)
{
    XptInput *input = context;
    input->position = offset + (whence == READSTAT_SEEK_CUR   ? input->position
                                : whence == READSTAT_SEEK_END ? input->end
                                                              : 0);
    return input->position;
}

static ssize_t read_input(void *bytes, size_t size, void *input)
{
    return (ssize_t)xpt_input_read(input, bytes, size);
}

static const char *keep_text(Xpt *xpt, const char *text)
{
    return text_copy(xpt->reader->arena, text_decode(&xpt->decoder, text_or(text, "")));
}

static void take_metadata(void *context)
{
    Xpt *xpt = context;
    const int count = readstat_get_var_count(xpt->metadata);
    xpt->reader->table.name = keep_text(xpt, readstat_get_table_name(xpt->metadata));
    xpt->reader->table.label = keep_text(xpt, readstat_get_file_label(xpt->metadata));
    xpt->column_count = count > 0 ? (size_t)count : 0;
    xpt->cells = ARENA_ARRAY(xpt->scope, Cell, xpt->column_count);
    xpt->texts = ARENA_ARRAY(xpt->scope, char *, xpt->column_count);
}

static void take_variable(void *context)
{
    Xpt *xpt = context;
    const bool is_text = readstat_variable_get_type(xpt->variable) == READSTAT_TYPE_STRING;
    const size_t width = readstat_variable_get_storage_width(xpt->variable);
    Column *column = data_table_add_column(
        xpt->reader, keep_text(xpt, readstat_variable_get_name(xpt->variable)),
        is_text ? COLUMN_TEXT : COLUMN_NUMBERS);
    column->label = keep_text(xpt, readstat_variable_get_label(xpt->variable));
    if (is_text) {
        column->width = width;
        xpt->texts[column->index] = arena_bytes(xpt->scope, width + 1);
    } else if (width < sizeof(double)) {
        // One byte is the exponent, and the first hexadecimal digit may hold a single bit.
        column->rounding_error = ldexp(1, 12 - 8 * (int)width);
    }
    xpt->has_numbers = xpt->has_numbers || !is_text;
    xpt->row_size += (int64_t)width;
    if (column->index + 1 == xpt->column_count) {
        xpt->rows_start = xpt->input.position;
        xpt->reader->start(xpt->reader->context);
    }
}

static void take_row(void *context)
{
    Xpt *xpt = context;
    for (size_t i = 0; xpt->bits >= 0x80 && i < xpt->column_count; i++) {
        if (xpt->cells[i].kind == CELL_TEXT) {
            xpt->cells[i] = cell_of_text(xpt->scope, text_decode(&xpt->decoder, xpt->texts[i]));
        }
    }
    xpt->bits = 0;
    data_table_add_row(xpt->reader, xpt->cells);
    text_decoder_tidy(&xpt->decoder);
}

static int attempt(Xpt *xpt, void (*work)(void *context))
{
    xpt->is_out_of_memory = !arena_try(xpt->scope, work, xpt);
    return xpt->is_out_of_memory ? READSTAT_HANDLER_ABORT : READSTAT_HANDLER_OK;
}

static int on_metadata(readstat_metadata_t *metadata, void *context)
{
    Xpt *xpt = context;
    xpt->metadata = metadata;
    return attempt(xpt, take_metadata);
}

static int on_variable(int index, readstat_variable_t *variable, const char *labels, void *context)
{
    (void)index;
    (void)labels;
    Xpt *xpt = context;
    xpt->variable = variable;
    return attempt(xpt, take_variable);
}

// This runs for every value of the file, so it reads ReadStat's fields without calls.
static int on_value(int row, readstat_variable_t *variable, readstat_value_t value, void *context)
{
    (void)row;
    Xpt *xpt = context;
    const size_t index = (size_t)variable->index;
    char *text = xpt->texts[index];
    if (text) {
        const char *from = value.v.string_value;
        const size_t width = variable->storage_width;
        unsigned char bits = 0;
        size_t size = 0;
        for (; size < width && from[size]; size++) {
            bits |= (unsigned char)(text[size] = from[size]);
        }
        while (size && text[size - 1] == ' ') {
            size--;
        }
        text[size] = '\0';
        xpt->bits |= bits;
        xpt->cells[index] = (Cell){size ? CELL_TEXT : CELL_MISSING, text, size};
    } else {
        xpt->cells[index] = cell_of_number(value.v.double_value); // NaN for . and for .A to .Z
    }
    return index + 1 == xpt->column_count ? attempt(xpt, take_row) : READSTAT_HANDLER_OK;
}

static void free_parser(void *parser)
{
    readstat_parser_free(parser);
}

static readstat_error_t parse(Xpt *xpt)
{
    readstat_parser_t *parser = arena_defer(xpt->scope, free_parser, readstat_parser_init());
    readstat_set_open_handler(parser, accept_open);
    readstat_set_close_handler(parser, accept_close);
    readstat_set_update_handler(parser, accept_update);
    readstat_set_seek_handler(parser, seek_input);
    readstat_set_read_handler(parser, read_input);
    readstat_set_io_ctx(parser, &xpt->input);
    readstat_set_metadata_handler(parser, on_metadata);
    readstat_set_variable_handler(parser, on_variable);
    readstat_set_value_handler(parser, on_value);
    const readstat_error_t error = readstat_parse_xport(parser, "", xpt);
    if (xpt->is_out_of_memory) {
        arena_fail(xpt->scope);
    }
    return error;
}

// ReadStat takes all blank rows at the end for padding, but that is shorter than a record.
static void add_blank_rows(Xpt *xpt)
{
    const int64_t taken = (int64_t)xpt->reader->table.row_count * xpt->row_size;
    memset(xpt->cells, 0, xpt->column_count * sizeof *xpt->cells);
    for (int64_t left = xpt->input.end - xpt->rows_start - taken;
         !xpt->has_numbers && left >= XPT_RECORD_SIZE && left >= xpt->row_size;
         left -= xpt->row_size) {
        data_table_add_row(xpt->reader, xpt->cells);
    }
}

static Reading read_member(Xpt *xpt)
{
    Arena *arena = xpt->reader->arena;
    XptInput *input = &xpt->input;
    const readstat_error_t error = parse(xpt);
    if (input->error_number) {
        return reading_failed(arena, input->error_number);
    }
    if (input->has_second_member) {
        return (Reading){READ_FAULTY, "holds more than one dataset",
                         "write each dataset to a transport file of its own"};
    }
    if (error != READSTAT_OK) {
        return input->position >= input->end && !xpt->rows_start
                   ? reading_faulty(arena, "is cut off in its headers")
                   : reading_faulty(arena, "is damaged: %s", readstat_error_message(error));
    }
    if (!xpt->row_size) {
        return reading_faulty(arena, "has no variables");
    }
    const int64_t whole_rows = (input->end - xpt->rows_start) / xpt->row_size;
    if (input->end % XPT_RECORD_SIZE ||
        !xpt_input_is_padding(input, xpt->rows_start + whole_rows * xpt->row_size)) {
        return reading_faulty(arena, "is cut off after row %zu", xpt->reader->table.row_count);
    }
    add_blank_rows(xpt);
    return (Reading){0};
}

static Reading read_transport_file(DataReader *reader, FILE *stream)
{
    Arena *scope = arena_new_child(reader->arena);
    Xpt xpt = {.reader = reader,
               .scope = scope,
               .input = xpt_input_open(scope, stream, reader->progress),
               .decoder = {scope, reader->encoding}};
    const Reading reading = read_member(&xpt);
    arena_free(scope);
    return reading;
}

#else

static Reading read_transport_file(DataReader *reader, FILE *stream)
{
    (void)stream;
    return reading_unsupported(reader->arena,
                               "needs ReadStat, which this definelint was built without");
}

#endif

Reading xpt_read(DataReader *reader, FILE *stream, Bytes head)
{
    return text_starts_with(head.data, "HEADER RECORD*******LIB")
               ? read_transport_file(reader, stream)
               : reading_mislabelled(reader->arena, head, "a SAS transport file");
}
