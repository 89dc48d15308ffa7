// What a report says of a define besides its findings: the study, its standards, and how much
// there was to check.
#ifndef DL_LINT_INVENTORY_H
#define DL_LINT_INVENTORY_H

#include "lint/result.h"
#include "model/model.h"

void inventory_take(FileResult *result, const Define *define);

#endif
