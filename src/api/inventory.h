// What a report says of a define besides its findings: the study, its standards, and how much
// there was to check.
#ifndef DL_API_INVENTORY_H
#define DL_API_INVENTORY_H

#include "findings/result.h"
#include "model/model.h"

void inventory_take(FileResult *result, const Define *define);

#endif
