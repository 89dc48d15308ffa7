// From a check's place to a finding's position. For report() and its kin.
#ifndef DL_CHECKS_PLACES_H
#define DL_CHECKS_PLACES_H

#include "checks/checker.h"

// Sets its position, cell and excerpt.
void finding_locate(Checker *checker, Finding *finding, Place place);

// For a related place.
Position finding_position_of(Checker *checker, const Finding *finding, Place place);

#endif
