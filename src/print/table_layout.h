// A table on pages.
#ifndef DL_PRINT_TABLE_LAYOUT_H
#define DL_PRINT_TABLE_LAYOUT_H

#include "print/flow.h"

// Its column headings stand on each of its pages, and a tall row goes on over the next. A few facts
// stay together, and on the page of what follows them in their section, if anything does.
void flow_add_table(Flow *flow, const ViewTable *table, bool is_followed);

#endif
