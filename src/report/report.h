// The formats of a report. Each is one file with one function, which sees results and never a tree.
#ifndef DL_REPORT_REPORT_H
#define DL_REPORT_REPORT_H

#include "controls/formats.h"
#include "findings/result.h"

typedef struct {
    Arena *arena; // freed when the report is written
    FILE *stream; // the caller checks it for errors
    FILE *log;    // for what a format has no place for; may be NULL
    FileResultList files;
    StudyList studies;
    StringList export_notes; // of export define; only JSON has a place for them
    bool shows_all;
    bool has_color;
} Report;

// NULL on success, else the cause.
const char *report_write(FormatId format, const Report *report);

// A line of printable text for the log, after all that is written so far.
void report_log(const Report *report, const char *text);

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
