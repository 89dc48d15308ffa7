// One way to read a dataset's file in any format: its columns first, then row after row. No reader
// holds more than one row.
#ifndef DL_DATA_DATA_TABLE_H
#define DL_DATA_DATA_TABLE_H

#include "base/map.h"
#include "base/progress.h"
#include "base/reading.h"
#include "data/cell.h"

typedef enum {
    COLUMN_TEXT,
    COLUMN_NUMBERS,
    COLUMN_OTHER, // a type that SAS lacks, such as boolean
} ColumnType;

typedef struct {
    size_t index;
    const char *name;
    const char *label; // NULL if the file states none
    ColumnType type;
    size_t width;          // of text; 0 if the file states none
    double rounding_error; // relative, of numbers that are stored in less than 8 bytes
} Column;

typedef struct {
    const char *name;  // NULL if the file states none
    const char *label; // likewise
    LIST(Column) columns;
    Map columns_by_name; // the first of each name, in upper case
    size_t row_count;    // so far, with the row that is being taken
} DataTable;

typedef struct {
    Arena *arena;
    const char *encoding; // of XPT text; NULL for UTF-8 where that is valid, else Windows-1252
    Progress *progress;   // may be NULL
    void (*start)(void *context); // once the columns are known
    void (*take_row)(void *context, const Cell *cells);
    void *context;
    DataTable table; // filled in by reading
} DataReader;

// The format follows from the end of the name. A fault can show after rows have been taken.
Reading data_table_read(DataReader *reader, const char *path);

// The same for an open file, which starts with `head`.
Reading data_table_read_stream(DataReader *reader, const char *name, FILE *stream, Bytes head);

// In any letter case, as in SAS. NULL if there is none.
const Column *data_table_column(Arena *arena, const DataTable *table, const char *name);

// Whether the file holds a dataset: by its name, and for .json and .xml by its first bytes.
bool data_table_is_dataset_file(Arena *arena, const char *path);

// For the readers of the formats.
NEVER_NULL Column *data_table_add_column(DataReader *reader, const char *name, ColumnType type);
void data_table_add_row(DataReader *reader, const Cell *cells);

#endif
