// What the parts of the text report share.
#ifndef DL_REPORT_TERMINAL_H
#define DL_REPORT_TERMINAL_H

#include "report/report.h"

// The open findings that are not shown in full.
typedef struct {
    size_t repeats; // of a cause that is shown
    size_t further; // past the room for their rule
    size_t notes;
} Unshown;

// Escape sequences, or "" each when there is no colour.
typedef struct {
    const char *severity[DL_ERROR + 1];
    const char *strong;
    const char *frame;
    const char *good;
    const char *plain;
} Palette;

NEVER_NULL const Palette *terminal_palette(const Report *report);

// The counts, what was not checked, and the verdict.
void terminal_write_summary(const Report *report, Unshown unshown);

#endif
