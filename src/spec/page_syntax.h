// Pages as a cell writes them: 3 5 7-9; section2.1 Title="Reviewer's guide".
#ifndef DL_SPEC_PAGE_SYNTAX_H
#define DL_SPEC_PAGE_SYNTAX_H

#include "base/buffer.h"
#include "xml/tree.h"

enum {
    PAGE_TYPE,
    PAGE_LIST,
    PAGE_FIRST,
    PAGE_LAST,
    PAGE_TITLE,
    PAGE_PART_COUNT,
};

// The attributes of one def:PDFPageRef, NULL where it has none.
typedef struct {
    const char *parts[PAGE_PART_COUNT];
} PageGroup;

typedef LIST(PageGroup) PageGroupList;

AttributeId page_attribute(size_t part);

// Whether the schema allows it.
bool page_part_fits(size_t part, const char *value);

// Returns NULL on success, else what is wrong. The schema of 2.1 allows each of the groups.
const char *pages_parse(Arena *arena, const char *text, PageGroupList *groups);

// The plainest text that reads as that group.
NEVER_NULL const char *page_group_text(Arena *arena, const PageGroup *group);

#endif
