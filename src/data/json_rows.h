// The rows of Dataset-JSON.
#ifndef DL_DATA_JSON_ROWS_H
#define DL_DATA_JSON_ROWS_H

#include "data/data_part.h"
#include "data/json_stream.h"

// From the stream's first row to its last, or to the first block that ends past `most` rows.
// Returns their number. A table without columns has its rows only passed over.
size_t json_rows_read(const DataReader *reader, JsonStream *stream, size_t most);

PartReader json_rows_read_part;

#endif
