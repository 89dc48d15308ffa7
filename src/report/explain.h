// --list-rules and --explain.
#ifndef DL_REPORT_EXPLAIN_H
#define DL_REPORT_EXPLAIN_H

#include "catalogue/rule.h"

typedef struct {
    Arena *arena;
    RuleList rules;
    bool is_brief; // a line for each rule; JSON is always whole
    bool is_json;
} Explanation;

void explain_write(FILE *stream, const Explanation *explanation);

#endif
