// The sheets of a guide: which they are, and what they hold.
#ifndef DL_STANDARDS_GUIDE_SHEETS_H
#define DL_STANDARDS_GUIDE_SHEETS_H

#include "sheet/sheet.h"
#include "standards/guide.h"

enum {
    GUIDE_ROWS_TO_IDENTIFY = 12,
};

typedef enum {
    GUIDE_PART_NONE, // it is no sheet of a guide
    GUIDE_PART_VARIABLES,
    GUIDE_PART_DATASETS, // or ADaM's data structures
    GUIDE_PART_COUNT,
} GuidePart;

// By its headings and its first row. Fills in `guide`, unless the sheet is none of a guide's.
GuidePart guide_sheet_identify(Arena *arena, const Sheet *sheet, Guide *guide);

// NULL, or which of the cells that we read has lost its text.
const char *guide_sheet_fault(Arena *arena, const Sheet *sheet);

typedef struct {
    Arena *arena; // to which the texts are copied
    const Guide *guide;
    LIST(GuideDataset) datasets;
    Map datasets_by_key;
    Map common_variables; // by name
} GuideContents;

// The variables come first, because a dataset without any is left out.
void guide_read_variables(GuideContents *contents, Arena *scratch, const Sheet *sheet);
void guide_read_datasets(GuideContents *contents, Arena *scratch, const Sheet *sheet);

// Puts right what is wrong in the guide itself, and finds its common variables.
void guide_mend(GuideContents *contents, Arena *scratch);

#endif
