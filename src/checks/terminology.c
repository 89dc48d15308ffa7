#include "checks/support.h"

void check_terminology(Checker *checker)
{
    checker_skip_family(checker, "ct", "needs --ct FILE");
}
