// The values of Dataset-JSON.
#ifndef DL_DATA_JSON_CELL_H
#define DL_DATA_JSON_CELL_H

#include "data/row_block.h"

// The field is one that json_scan_row() found.
Cell json_cell(Arena *arena, const Column *column, Field field);

#endif
