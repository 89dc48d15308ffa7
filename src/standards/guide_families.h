// The two halves of a blueprint: SDTM and SEND, and ADaM.
#ifndef DL_STANDARDS_GUIDE_FAMILIES_H
#define DL_STANDARDS_GUIDE_FAMILIES_H

#include "standards/guide_blueprint.h"

// A blueprint in the making.
typedef struct {
    GuideReader *reader;
    const DatasetSketch *sketch;
    const char *name;       // the dataset's, in capitals
    const char *class_name; // as it states it; NULL if that is no class
    const Guide *main;      // NULL if the guide is a supplement, and its main guide was not given
    Blueprint *blueprint;
} Plan;

bool plan_has_variable(const Plan *plan, const char *name);

// In the guides that the define names.
const GuideDataset *plan_stated_dataset(const Plan *plan, const char *name);

// In the latest supplement on the shelf that has it.
const GuideDataset *plan_assumed_dataset(const Plan *plan, const char *name);

void plan_tabulation(Plan *plan);
void plan_analysis(Plan *plan);

VariableMatch match_tabulation(GuideReader *reader, const Blueprint *blueprint, const char *name);
VariableMatch match_analysis(GuideReader *reader, const Blueprint *blueprint, const char *name);

#endif
