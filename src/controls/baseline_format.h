// A baseline as it is stored.
#ifndef DL_CONTROLS_BASELINE_FORMAT_H
#define DL_CONTROLS_BASELINE_FORMAT_H

#include "base/map.h"
#include "controls/baseline.h"

// Only the fingerprint and the count are matched; the rest is for the people who write the reasons.
typedef struct {
    const char *rule;
    const char *dataset;
    const char *variable;
    const char *message;
    const char *fingerprint;
    const char *reason;
    size_t count; // of the faults that the finding stood for: more of them are not accepted
} BaselineEntry;

// The entries of one define.
typedef struct {
    const char *path; // from the baseline's folder; "-" for standard input
    const char *study;
    const char *standard;
    LIST(const BaselineEntry) entries;
    Map by_fingerprint;
} BaselineSection;

struct Baseline {
    const char *folder;
    LIST(BaselineSection) sections;
};

void baseline_add_entry(Arena *arena, BaselineSection *section, BaselineEntry entry);

// Sorts it, so that the file changes only where the findings do.
const char *baseline_save(Arena *arena, const char *path, Baseline *baseline);

#endif
