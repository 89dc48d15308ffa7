#include "api/linter.h"

bool dl_linter_diff(dl_linter *linter, FILE *stream)
{
    (void)stream;
    linter->error = "--diff is not built yet";
    return false;
}
