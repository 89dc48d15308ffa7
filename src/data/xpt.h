// SAS transport files, versions 5 and 8.
#ifndef DL_DATA_XPT_H
#define DL_DATA_XPT_H

#include "data/data_table.h"

Reading xpt_read(DataReader *reader, FILE *stream, Bytes head);

#endif
