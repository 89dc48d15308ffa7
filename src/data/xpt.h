// SAS transport files, versions 5 and 8.
#ifndef DL_DATA_XPT_H
#define DL_DATA_XPT_H

#include "data/data_part.h"

Reading xpt_read(DataReader *reader, FILE *file, Bytes head);
PartReader xpt_read_part;

#endif
