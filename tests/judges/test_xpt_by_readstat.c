// Holds the reader of XPT to ReadStat: the same columns, and the same value in every cell.
#include <math.h>
#include <stdio.h>
#include <string.h>

// After the others, because it includes too little itself.
#include <readstat.h>

#include "../unit/harness.h"
#include "../unit/random.h"
#include "base/buffer.h"
#include "base/path.h"
#include "base/text.h"
#include "data/data_reader.h"

enum {
    RANDOM_FILES = 400,
    MOST_COLUMNS = 12,
};

// Each reader writes down all that it finds, a line for each column and for each cell.
typedef struct {
    Arena *arena;
    Buffer text;
    DataReader reader;
    RowSink sink;
} Transcript;

static void note_column(Transcript *transcript, const char *name, const char *label, bool is_text,
                        size_t width)
{
    buffer_format(&transcript->text, "%s|%s|%d|%zu\n", name, text_or(label, ""), is_text, width);
}

static void note_cell(Transcript *transcript, Cell cell)
{
    if (cell.kind == CELL_NUMBER) {
        buffer_format(&transcript->text, "%a\n", cell.number);
    } else {
        buffer_format(&transcript->text, "'%s\n", text_or(cell.stored, text_or(cell.text, "")));
    }
}

static int on_metadata(readstat_metadata_t *metadata, void *transcript)
{
    note_column(transcript, readstat_get_table_name(metadata), readstat_get_file_label(metadata),
                false, (size_t)readstat_get_file_format_version(metadata));
    return READSTAT_HANDLER_OK;
}

static int on_variable(int index, readstat_variable_t *variable, const char *labels,
                       void *transcript)
{
    (void)index;
    (void)labels;
    Arena *arena = ((Transcript *)transcript)->arena;
    const char *label = text_or(readstat_variable_get_label(variable), "");
    note_column(transcript, readstat_variable_get_name(variable),
                text_decode(arena, &(TextDecoder){arena}, label, strlen(label), &(Garbling){0}),
                readstat_variable_get_type(variable) == READSTAT_TYPE_STRING,
                readstat_variable_get_storage_width(variable));
    return READSTAT_HANDLER_OK;
}

static int on_value(int row, readstat_variable_t *variable, readstat_value_t value, void *context)
{
    (void)row;
    (void)variable;
    Transcript *transcript = context;
    note_cell(transcript, readstat_value_type(value) == READSTAT_TYPE_STRING
                              ? cell_of_text(transcript->arena, readstat_string_value(value))
                              : cell_of_number(readstat_double_value(value)));
    return READSTAT_HANDLER_OK;
}

static const char *read_by_readstat(Arena *arena, const char *path)
{
    Transcript transcript = {arena, {arena}};
    readstat_parser_t *parser = readstat_parser_init();
    readstat_set_metadata_handler(parser, on_metadata);
    readstat_set_variable_handler(parser, on_variable);
    readstat_set_value_handler(parser, on_value);
    const readstat_error_t error = readstat_parse_xport(parser, path, &transcript);
    readstat_parser_free(parser);
    ASSERT_THAT(error == READSTAT_OK, "%s: %s", path, readstat_error_message(error));
    return buffer_text(&transcript.text);
}

static void on_start(void *context)
{
    Transcript *transcript = context;
    const DataTable *table = &transcript->reader.table;
    note_column(transcript, table->name, table->label, false, (size_t)table->xpt_version);
    FOR_EACH (const Column, column, table->columns) {
        note_column(transcript, column->name, column->label, column->type == COLUMN_TEXT,
                    column->width);
    }
}

static void on_block(void *context, const RowBlock *block)
{
    Transcript *transcript = context;
    Arena *scope = arena_new_child(transcript->arena);
    TextDecoder decoder = {scope};
    for (size_t row = 0; row < block->row_count; row++) {
        FOR_EACH (const Column, column, block->table->columns) {
            note_cell(transcript, data_cell(scope, &decoder, block->table, column,
                                            block_field(block, row, column)));
        }
    }
    arena_free(scope);
}

static const RowSink *on_parts(void *context, size_t count)
{
    CU_ASSERT(count == 1);
    return &((Transcript *)context)->sink;
}

// Returns our reader's table.
static const DataTable *compare_readers(Arena *arena, const char *path)
{
    Transcript *transcript = ARENA_NEW(arena, Transcript);
    *transcript = (Transcript){
        arena,
        {arena},
        {arena, path, .start = on_start, .open_parts = on_parts, .context = transcript},
        {arena, on_block, transcript}};
    const Reading reading = data_read(&transcript->reader);
    ASSERT_THAT(reading.status == READ_WHOLE, "%s %s", path, text_or(reading.cause, ""));
    const char *ours = buffer_text(&transcript->text);
    const char *theirs = read_by_readstat(arena, path);
    size_t at = 0;
    while (ours[at] && ours[at] == theirs[at]) {
        at++;
    }
    ASSERT_THAT(ours[at] == theirs[at], "%s: we read \"%.40s\", and ReadStat \"%.40s\"", path,
                ours + at, theirs + at);
    return &transcript->reader.table;
}

static ssize_t write_bytes(const void *bytes, size_t size, void *file)
{
    return (ssize_t)fwrite(bytes, 1, size, file);
}

static const char *random_text(Arena *arena, Random *random, size_t most, bool is_ascii)
{
    const size_t size = random_below(random, most + 1);
    char *text = ARENA_ARRAY(arena, char, size + 1);
    for (size_t i = 0; i < size; i++) {
        text[i] =
            (char)(random_below(random, 6) ? '!' + random_below(random, is_ascii ? 94 : 222) : ' ');
    }
    return text;
}

static void insert_value(Arena *arena, Random *random, readstat_writer_t *writer, int index)
{
    const readstat_variable_t *variable = readstat_get_variable(writer, index);
    const double mantissa =
        (double)(random_bits(random) >> 11) * (random_below(random, 2) ? 1 : -1);
    const size_t choice = random_below(random, 8);
    if (readstat_variable_get_type(variable) == READSTAT_TYPE_STRING) {
        readstat_insert_string_value(writer, variable,
                                     random_text(arena, random, variable->user_width, false));
    } else if (choice == 0) {
        readstat_insert_missing_value(writer, variable);
    } else if (choice == 1) {
        readstat_insert_tagged_missing_value(writer, variable,
                                             (char)('A' + random_below(random, 26)));
    } else {
        readstat_insert_double_value(writer, variable,
                                     choice < 5
                                         ? (double)random_below(random, 2000) / 10
                                         : ldexp(mantissa, (int)random_below(random, 480) - 290));
    }
}

// The first column is numeric, because ReadStat drops rows of blanks at the end.
static void write_random_file(Arena *arena, Random *random, const char *path, bool is_version_8)
{
    FILE *file = fopen(path, "wb");
    CU_ASSERT_FATAL(file != NULL);
    readstat_writer_t *writer = readstat_writer_init();
    readstat_set_data_writer(writer, write_bytes);
    readstat_writer_set_file_format_version(writer, is_version_8 ? 8 : 5);
    readstat_writer_set_table_name(writer, is_version_8 ? "A_LONGER_NAME" : "XX");
    readstat_writer_set_file_label(writer, random_text(arena, random, 40, true));
    const int columns = (int)random_below(random, MOST_COLUMNS) + 1;
    // With both long labels and long formats, it writes a file that it cannot read.
    const bool has_long_labels = is_version_8 && random_below(random, 2);
    for (int i = 0; i < columns; i++) {
        const bool is_text = i && random_below(random, 2);
        readstat_variable_t *variable = readstat_add_variable(
            writer, text_format(arena, is_version_8 && i % 2 ? "A_LONGER_NAME_%d" : "V%d", i),
            is_text ? READSTAT_TYPE_STRING : READSTAT_TYPE_DOUBLE,
            is_text ? random_below(random, i % 3 ? 20 : 300) + 1 : random_below(random, 6) + 3);
        readstat_variable_set_label(variable,
                                    random_text(arena, random, has_long_labels ? 60 : 40, true));
        const bool has_long_format = is_version_8 && !has_long_labels && i % 2;
        readstat_variable_set_format(variable, has_long_format ? "LONGFORMATNAME9." : "BEST12.3");
    }
    const size_t rows = random_below(random, random_below(random, 20) ? 30 : 3000);
    readstat_error_t error = readstat_begin_writing_xport(writer, file, (long)rows);
    for (size_t row = 0; row < rows && !error; row++) {
        error = readstat_begin_row(writer);
        for (int i = 0; i < columns; i++) {
            insert_value(arena, random, writer, i);
        }
        error = error ? error : readstat_end_row(writer);
    }
    error = error ? error : readstat_end_writing(writer);
    readstat_writer_free(writer);
    ASSERT_THAT(fclose(file) == 0 && !error, "%s: %s", path, readstat_error_message(error));
}

TEST(random_files_from_its_writer)
{
    const char *folder = temporary_folder(arena);
    for (size_t seed = 0; seed < RANDOM_FILES; seed++) {
        Arena *scope = arena_new_child(arena);
        const char *path = text_format(scope, "%s/%zu.xpt", folder, seed);
        write_random_file(scope, &(Random){seed << 32}, path, seed % 2);
        const DataTable *table = compare_readers(scope, path);
        ASSERT_TEXT(table->columns.count ? table->columns.items[0]->format : NULL, "BEST12.3");
        arena_free(scope);
    }
}

static size_t compare_below(Arena *arena, const char *folder)
{
    // The cases that ReadStat misreads are in test_data_formats.py, with their right values.
    static const char *const misread[] = {"xpt-no-variables", "xpt-nul-padding",
                                          "xpt-numeric-2-bytes"};
    for (size_t i = 0; i < COUNT_OF(misread); i++) {
        if (text_equal(path_name(folder), misread[i])) {
            return 0;
        }
    }
    size_t count = 0;
    StringList names;
    file_list_folder(arena, folder, &names);
    FOR_EACH (const char, name, names) {
        Arena *scope = arena_new_child(arena);
        const char *path = path_join(scope, folder, name);
        if (file_is_folder(path)) {
            count += compare_below(scope, path);
        } else if (text_ends_with_any_case(name, ".xpt")) {
            compare_readers(scope, path);
            count++;
        }
        arena_free(scope);
    }
    return count;
}

TEST(real_files)
{
    const char *shared = text_or(getenv("DEFINELINT_SHARED"), source_path(arena, "../shared"));
    if (!file_is_folder(path_join(arena, shared, "packages"))) {
        harness_skip("the folder of third-party files is absent");
        return;
    }
    CU_ASSERT(compare_below(arena, shared) > 50);
}
