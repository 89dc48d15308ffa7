// ADaM's names with an index, which is the part in lower case: TRTxxP, ANLzzFL, TRxxPGy.
#ifndef DL_STANDARDS_GUIDE_TEMPLATE_H
#define DL_STANDARDS_GUIDE_TEMPLATE_H

#include "base/list.h"

// Whether it has indexes, and nothing else in lower case.
bool template_has_index(const char *pattern);

// What a template shares with the names that may fit it: TRT#P for TRTxxP, TRT01P and TRT1P.
NEVER_NULL const char *template_shape(Arena *arena, const char *name);

typedef struct {
    const char *letters; // "xx"
    const char *range;   // "01 to 99"
    const char *digits;  // as the name has them
    bool is_right;
} TemplateIndex;

typedef struct {
    bool has_form; // the name is the template, with digits for each index
    LIST(const TemplateIndex) indexes;
    const TemplateIndex *wrong; // the first
    const char *mended; // the name with its indexes as they are written; NULL if out of range
} TemplateFit;

TemplateFit template_fit(Arena *arena, const char *pattern, const char *name);

// The name with the first value of each index: TRT01P.
NEVER_NULL const char *template_first_name(Arena *arena, const char *pattern);

#endif
