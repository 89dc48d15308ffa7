// Which row or section of a view shows a position in the define.
#ifndef DL_VIEW_VIEW_PLACES_H
#define DL_VIEW_VIEW_PLACES_H

#include "view/view.h"
#include "xml/source.h"

// Its anchor; NULL for a row of a workbook that is not in the define.
// An ItemDef can be the variable of many datasets: `dataset` and `variable` pick one,
// and may be NULL. The view must be from view_build_with_places().
const char *view_anchor_at(Arena *arena, const View *view, Position position, const char *dataset,
                           const char *variable);

#endif
