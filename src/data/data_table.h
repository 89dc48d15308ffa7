// What a dataset's file says of itself and of its columns.
#ifndef DL_DATA_DATA_TABLE_H
#define DL_DATA_DATA_TABLE_H

#include "base/list.h"
#include "base/map.h"
#include "data/cell.h"

typedef enum {
    DATA_XPT,
    DATA_JSON,   // one object, with the rows inside it
    DATA_NDJSON, // the object, then one row on each line
    DATA_DSJC,   // NDJSON, compressed
} DataFormat;

typedef enum {
    COLUMN_TEXT,
    COLUMN_NUMBERS,
    COLUMN_OTHER, // a type that SAS lacks, such as boolean
} ColumnType;

// How Dataset-JSON spells a column's numbers as text.
typedef enum {
    SPELT_PLAIN,
    SPELT_DECIMAL, // perhaps with commas between the thousands
    SPELT_DATE,
    SPELT_DATETIME,
    SPELT_TIME,
} Spelling;

typedef struct {
    size_t index;
    const char *name;
    const char *label;  // NULL if the file states none
    const char *format; // "DATE9."; likewise
    ColumnType type;
    Spelling spelling;
    size_t width;          // in XPT, of its field; else of text, or 0 if the file states none
    size_t offset;         // in XPT, of its field in a row
    double rounding_error; // relative, of numbers that are stored in less than 8 bytes
    Cell garbled_label;    // missing if the label is sound
    const char *item_oid;  // in Dataset-JSON, or NULL
    double key_sequence;   // likewise, or 0
} Column;

typedef struct {
    DataFormat format;
    int xpt_version;   // 5 or 8
    const char *name;  // NULL if the file states none
    const char *label; // likewise
    LIST(Column) columns;
    Map columns_by_name; // the first of each name, in upper case
    size_t row_size;     // in XPT
    size_t row_count;    // once it has been read
    Cell garbled_label;  // missing if the label is sound
    // In Dataset-JSON; each may be NULL.
    const char *item_group_oid;
    const char *study_oid;
    const char *metadata_oid;
} DataTable;

// In any letter case, as in SAS. NULL if there is none.
const Column *data_table_column(Arena *arena, const DataTable *table, const char *name);

NEVER_NULL Column *data_table_add_column(Arena *arena, DataTable *table, const char *name,
                                         ColumnType type);

#endif
