// One change, for the terminal.
#ifndef DL_DIFF_CHANGE_LINE_H
#define DL_DIFF_CHANGE_LINE_H

#include "diff/diff_formats.h"
#include "diff/paragraph.h"

// Writes the sign of the change's type, after `indentation` spaces.
Paragraph change_line_start(const DiffReport *report, ChangeType type, size_t indentation);

// What follows the name of the change's subject, which may be absent.
void change_line_add(const DiffReport *report, Paragraph *line, const Change *change,
                     bool has_subject);

// "used by A, B and 7 more"
void change_line_add_names(const DiffReport *report, Paragraph *line, const char *lead,
                           StringList names);
void change_line_add_users(const DiffReport *report, Paragraph *line, const char *lead,
                           const Change *change);

#endif
