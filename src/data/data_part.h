// A stretch of a dataset's rows, which one thread reads.
#ifndef DL_DATA_DATA_PART_H
#define DL_DATA_DATA_PART_H

#include "data/data_reader.h"

typedef struct {
    const DataReader *reader;
    ByteRange range; // in which its rows start
    RowSink sink;
    // What came of it.
    Reading reading;
    size_t row_count;
    bool is_out_of_memory;
    // In Dataset-JSON, where nothing says beforehand where a row starts.
    bool has_next_row;
    uint64_t stopped_at;
    size_t line_count;
} DataPart;

// `scope` is freed after the call. A fault's cause goes into the sink's arena.
typedef Reading PartReader(DataPart *part, Arena *scope, FILE *file);

// Into how many parts that many bytes are worth splitting: 1 or more.
size_t parts_worth(const DataReader *reader, uint64_t size);

// With the file open for it alone.
void part_read(DataPart *part, PartReader *read);

// Each needs only its range. They are read at once, into new sinks of the reader's.
void parts_read(const DataReader *reader, DataPart *parts, size_t count, PartReader *read);

#endif
