// The formats of a report. Each is one file with one function, which sees results and never a tree.
#ifndef DL_REPORT_REPORT_H
#define DL_REPORT_REPORT_H

#include "findings/result.h"

typedef struct {
    Arena *arena; // freed when the report is written
    FILE *stream; // the caller checks it for errors
    FileResultList files;
    bool shows_all;
    bool has_color;
} Report;

typedef struct {
    const char *name;
    const char *(*write)(const Report *report); // NULL on success, else the cause
    bool shows_hash;                            // of each input, which costs time
    bool is_binary;
} Format;

// Text, for NULL or an unknown name.
NEVER_NULL const Format *format_named(const char *name);
StringList format_names(Arena *arena);

const char *report_text(const Report *report);
const char *report_compact(const Report *report);
const char *report_json(const Report *report);
const char *report_sarif(const Report *report);
const char *report_junit(const Report *report);
const char *report_github(const Report *report);
const char *report_csv(const Report *report);
const char *report_checklist(const Report *report);
const char *report_html(const Report *report);
const char *report_xlsx(const Report *report);

#endif
