// Phrases that several formats share. All are printable, and none is escaped.
#ifndef DL_REPORT_WORDING_H
#define DL_REPORT_WORDING_H

#include "report/rule_tally.h"

// "1 dataset", "31 datasets".
NEVER_NULL const char *wording_count(Arena *arena, size_t count, const char *noun);

// "2 errors, 1 note", or "" if there are none.
NEVER_NULL const char *wording_severities(Arena *arena, const Summary *summary);

NEVER_NULL const char *wording_join(Arena *arena, StringList words, const char *separator);

// "AE.AETERM", "AE", else the OID, else "".
NEVER_NULL const char *wording_subject(Arena *arena, const Finding *finding);

// "AE.AETERM at line 12", "line 12" or "Codelists!F7".
NEVER_NULL const char *wording_place(Arena *arena, const Finding *finding);

// "Variables!G12: ", to go before the message in a format that has no place for a sheet; or "".
NEVER_NULL const char *wording_cell_prefix(Arena *arena, const Finding *finding);

// "ref-item (2), ref-leaf (1)".
NEVER_NULL const char *wording_tallies(Arena *arena, RuleTallyList tallies);

// "error", or "note, lowered from error".
NEVER_NULL const char *wording_severity(Arena *arena, const Finding *finding);

// That a baseline once accepted it, and for what reason. NULL unless that has lapsed.
const char *wording_lapse(Arena *arena, const Finding *finding);

// "AE.AETERM is defined at line 12".
NEVER_NULL const char *wording_related(Arena *arena, const Related *related);

// The message, the related places, any lapse and the help, with `separator` between them.
NEVER_NULL const char *wording_whole(Arena *arena, const Finding *finding, const char *separator);

bool finding_lacks_reason(const Finding *accepted);

// Says so if there is none, or only a placeholder.
NEVER_NULL const char *wording_reason(Arena *arena, const Finding *accepted);

// Without "./" before it, which services that map findings to a repository do not expect.
NEVER_NULL const char *repository_path(const FileResult *file);
NEVER_NULL const char *repository_path_at(const FileResult *file, Position position);

#endif
