// Dataset-JSON 1.1 in its three forms.
#ifndef DL_DATA_DATASET_JSON_H
#define DL_DATA_DATASET_JSON_H

#include "data/data_table.h"

// One object, with the rows inside it.
Reading dataset_json_read(DataReader *reader, FILE *stream, Bytes head);

// NDJSON: the object, then one row on each line.
Reading dataset_json_read_lines(DataReader *reader, FILE *stream, Bytes head);

// NDJSON, compressed.
Reading dataset_json_read_compressed(DataReader *reader, FILE *stream, Bytes head);

#endif
