// One way to read a dataset's file in any format: its columns first, then its rows in blocks. A
// large file is read in consecutive parts, each on a thread of its own.
#ifndef DL_DATA_DATA_READER_H
#define DL_DATA_DATA_READER_H

#include "base/progress.h"
#include "base/reading.h"
#include "data/row_block.h"
#include "data/text_decoder.h"

typedef struct {
    Arena *arena;
    const char *path;     // whose ending tells the format
    const char *encoding; // of XPT text; NULL for UTF-8 where that is valid, else Windows-1252
    Progress *progress;   // may be NULL
    size_t most_parts;    // 0 is as 1
    void (*start)(void *context); // once the columns are known
    // A sink for each part. Of several, each has an arena family of its own; one alone is of the
    // reader's. If it is called again, the rows are read anew and the earlier sinks count for
    // nothing.
    const RowSink *(*open_parts)(void *context, size_t count);
    void *context;
    DataTable table; // filled in by reading
} DataReader;

// A fault can show after rows have been taken.
Reading data_read(DataReader *reader);

// Gives the rows of one block again, perhaps as several blocks. The file must have been read whole.
Reading data_read_again(const DataReader *reader, ByteRange range, RowSink sink);

// The cell's text is in the arena.
Cell data_cell(Arena *arena, TextDecoder *decoder, const DataTable *table, const Column *column,
               Field field);

// Whether a file of the reader's format and of that size would be read in parts.
bool data_can_be_split(const DataReader *reader, uint64_t size);

// Whether the file holds a dataset: by its name, and for .json and .xml by its first bytes.
bool data_table_is_dataset_file(Arena *arena, const char *path);

#endif
