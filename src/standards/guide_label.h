// The labels that a guide allows.
#ifndef DL_STANDARDS_GUIDE_LABEL_H
#define DL_STANDARDS_GUIDE_LABEL_H

#include "standards/guide.h"

enum {
    LONGEST_GUIDE_LABEL = 40, // that a transport file holds
};

// But for letter case, blanks and a closing full stop. NULL agrees with nothing.
bool labels_agree(const char *left, const char *right);

typedef enum {
    LABEL_FREE,
    LABEL_WHOLE,
    LABEL_START, // it may go on
    LABEL_PART,  // it must have these words
} LabelForm;

typedef struct {
    LabelForm form;
    const char *text;
    const char *other; // that will do as well; or NULL
} LabelDemand;

// For the variable of that name, whose indexes are filled in.
LabelDemand label_demand(Arena *arena, const GuideVariable *variable, const char *name);

// For a dataset. Where the guide leaves a gap for a domain's name, the label may go on.
LabelDemand label_demand_of_dataset(Arena *arena, const GuideDataset *dataset);

bool label_meets(Arena *arena, LabelDemand demand, const char *label);

#endif
