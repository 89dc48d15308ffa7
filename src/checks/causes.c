// Which findings one change mends.
#include "checks/checker.h"
#include "findings/fingerprint.h"

void finding_cause(Finding *finding, Cause cause)
{
    if (finding) {
        finding->cause_identity = fingerprint_add(1, "cause");
        for (size_t i = 0; i < COUNT_OF(cause.names); i++) {
            finding->cause_identity = fingerprint_add(finding->cause_identity, cause.names[i]);
        }
    }
}
