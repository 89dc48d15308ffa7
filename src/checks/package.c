#include "checks/support.h"

void check_package(Checker *checker)
{
    checker_skip_family(checker, "file", "needs --package");
    checker_skip_family(checker, "data", "needs --package");
}
