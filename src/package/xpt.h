// SAS transport files, versions 5 and 8.
#ifndef DL_PACKAGE_XPT_H
#define DL_PACKAGE_XPT_H

#include "package/data_table.h"

Reading xpt_read(DataReader *reader, FILE *stream, Bytes head);

#endif
