// Keeping every output off the user's own files.
#ifndef DL_API_PROTECT_H
#define DL_API_PROTECT_H

#include "api/linter.h"

// As linter_protect_inputs(), for several files of one folder at the cost of one.
const char *protect_from(const dl_linter *linter, StringList outputs, bool writes_baseline);

#endif
