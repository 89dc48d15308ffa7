// What the parts of the text report share.
#ifndef DL_REPORT_TERMINAL_H
#define DL_REPORT_TERMINAL_H

#include "report/report.h"

enum {
    FINDINGS_SHOWN_PER_RULE = 10,
};

// Escape sequences, or "" each when there is no colour.
typedef struct {
    const char *severity[DL_ERROR + 1];
    const char *strong;
    const char *frame;
    const char *good;
    const char *plain;
} Palette;

NEVER_NULL const Palette *terminal_palette(const Report *report);

// The counts, what was not checked, and the verdict. `hidden` findings were not shown.
void terminal_write_summary(const Report *report, size_t hidden);

#endif
