// The table of contents. It comes first, so its page numbers are filled in last.
#ifndef DL_PRINT_CONTENTS_H
#define DL_PRINT_CONTENTS_H

#include "print/flow.h"

typedef struct Contents Contents;

NEVER_NULL const Contents *flow_add_contents(Flow *flow);

// Once every section has its place.
void contents_add_numbers(const Contents *contents, Flow *flow);

#endif
