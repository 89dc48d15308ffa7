// Today's names for what an older define calls a standard or a class. NULL if it is not plain.
#ifndef DL_MODEL_OLD_NAMES_H
#define DL_MODEL_OLD_NAMES_H

#include "model/datasets.h"

// Takes its name in any version. terms_guide_successors has the name in 2.1.
const char *guide_name_in_2_0(const char *name);

const char *class_name_of_today(Arena *arena, const Dataset *dataset);

#endif
