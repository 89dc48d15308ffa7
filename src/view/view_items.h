// A row of a table of variables.
#ifndef DL_VIEW_VIEW_ITEMS_H
#define DL_VIEW_VIEW_ITEMS_H

#include "view/viewer.h"

typedef struct {
    Pen name;
    Pen label;
    Pen type;
    Pen length;
    Pen role;
    Pen terms;
    Pen source;
} ItemPens;

NEVER_NULL ViewTable *items_add_table(Viewer *viewer, ViewSection *section);

// When it has its rows: without values, the first column needs less room.
void items_fit_table(ViewTable *table);

ItemPens items_pens(const Viewer *viewer, const ViewRow *row);

// All that the item and the ItemRef say, but for the name, conditions and value lists. Either may
// be NULL. False if the item was too long to repeat.
bool items_write(Viewer *viewer, ItemPens *pens, const Item *item, const ItemRef *ref);

#endif
