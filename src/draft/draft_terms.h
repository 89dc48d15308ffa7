// Whether an item's values make a codelist, and which of CDISC's that is.
#ifndef DL_DRAFT_DRAFT_TERMS_H
#define DL_DRAFT_DRAFT_TERMS_H

#include "draft/outline.h"

// A define is published, so this asks for a reason to list values, not for one to leave them out.
bool item_has_terms(Arena *arena, const DraftItem *item);

// Whether its values are Y, N or both.
bool item_is_flag(const DraftItem *item);

// Sets the list's `standard` and `release`, if a given release has a list for the item.
void item_find_standard_list(const Outline *outline, Family family, const DraftItem *item,
                             DraftList *list);

// Whether the datasets of that family take terms from the release.
bool release_serves(const Release *release, Family family);

#endif
