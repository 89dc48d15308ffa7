// A release of CDISC's controlled terminology, as NCI publishes it.
#ifndef DL_STANDARDS_RELEASE_H
#define DL_STANDARDS_RELEASE_H

#include "base/file.h"
#include "base/map.h"

typedef struct {
    const char *code;
    const char *value;   // the submission value
    const char *meaning; // NCI's preferred term, or NULL
    StringList synonyms; // in upper case
} StandardTerm;

typedef struct {
    const char *code;
    const char *name;       // NULL until the list's own row has been read
    const char *short_name; // its submission value, such as NY; may be NULL
    bool is_extensible;
    StringList values;
    Map by_code;
    Map by_value;
    Map by_alias; // by its value or a synonym, in upper case
} StandardList;

typedef struct {
    const char *name;           // for messages: "SEND 2021-12-17", else the file's name
    const char *publishing_set; // NULL if neither the file nor its name tells
    const char *date;           // likewise
    LIST(StandardList) lists;
    Map lists_by_code;
} Release;

typedef LIST(const Release) ReleaseList;

// From ODM-XML, text or a workbook. NULL on success, else the cause.
const char *release_read(Arena *arena, const char *file_name, Bytes bytes, Release *release);

// Whether it is a C and digits.
bool is_nci_code(const char *text);

// For the readers of the three formats. What they keep in the release is copied to its arena.
typedef struct {
    Arena *arena;
    Arena *scratch;
    Release *release;
} ReleaseBuilder;

const char *release_read_odm(const ReleaseBuilder *builder, Bytes bytes);
const char *release_read_text(const ReleaseBuilder *builder, Bytes text);
const char *release_read_workbook(const ReleaseBuilder *builder, Bytes bytes);

// The list of that code, made if need be.
NEVER_NULL StandardList *release_list(const ReleaseBuilder *builder, const char *code);

void release_add_term(const ReleaseBuilder *builder, StandardList *list, StandardTerm term,
                      StringList synonyms);

// What the file says of its publishing set and date counts for more than its name. The title may be
// NULL.
void release_take_title(const ReleaseBuilder *builder, const char *title);

// The publishing set that a title or a file name mentions, or NULL.
const char *publishing_set_in(Arena *arena, const char *text);

// The first YYYY-MM-DD in the text, or NULL.
const char *release_date_in(Arena *arena, const char *text);

#endif
