// The headers of a SAS transport file, as SAS's technical paper TS-140 and its sequel lay them out.
#ifndef DL_DATA_XPT_HEADER_H
#define DL_DATA_XPT_HEADER_H

#include "data/data_reader.h"

enum {
    XPT_RECORD_SIZE = 80,
    XPT_TITLE_SIZE = 48, // the start of a header's record, which says what it is
};

// Fills in the reader's table, and says where the rows start.
Reading xpt_read_headers(DataReader *reader, FILE *file, uint64_t *rows_start);

// Whether these XPT_TITLE_SIZE bytes start the headers of a dataset, or of a whole file.
bool xpt_starts_dataset(const char *record);

#endif
