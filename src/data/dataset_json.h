// Dataset-JSON 1.1 in its three forms.
#ifndef DL_DATA_DATASET_JSON_H
#define DL_DATA_DATASET_JSON_H

#include "data/data_reader.h"

Reading dataset_json_read(DataReader *reader, FILE *file, Bytes head);

#endif
