// Turning the define's elements into cells.
//
// The tables read every value through a take_ function, which notes that it has a place. What is
// left at the end goes into a table of its own, so that nothing is lost, whatever the file holds.
// Each takes a NULL element, and returns NULL where there is nothing.
#ifndef DL_EXPORT_CELLS_H
#define DL_EXPORT_CELLS_H

#include "model/ledger.h"
#include "model/model.h"
#include "sheet/table.h"

typedef struct {
    Arena *arena;
    const Define *define;
    Ledger ledger;
    TableList tables;
} Tabulator;

typedef struct {
    const char *name;
    AttributeId id;
} AttributeColumn;

Tabulator tabulator_new(Arena *arena, const Define *define);
NEVER_NULL Table *tabulator_add_table(Tabulator *tabulator, const char *name, const char *columns);

// Adds a row for each attribute and each text that has not been taken.
void tabulator_list_the_rest(const Tabulator *tabulator, Table *table);

const char *take_value(Tabulator *tabulator, const Element *element, AttributeId id);

// Without the blanks around it.
const char *take_text(Tabulator *tabulator, const Element *element);

// The text of the Description or Decode child.
const char *take_translated(Tabulator *tabulator, const Element *element, Tag child);

// Its Description, or else its def:Label.
const char *take_label(Tabulator *tabulator, const Element *element);

// What the attribute refers to. An OID that names nothing is not taken.
const void *take_target(Tabulator *tabulator, Kind kind, const Element *element, AttributeId id);

// The text of its def:CommentOID, or else its Comment attribute.
const char *take_comment(Tabulator *tabulator, const Element *element);

// A line for each Alias, "Context: Name". If `nci_code` is not NULL, that alias goes there instead.
const char *take_aliases(Tabulator *tabulator, const Element *element, const char **nci_code);

// A line for each def:DocumentRef: "acrf.pdf 3 7-9 #destination".
const char *take_documents(Tabulator *tabulator, const Element *element);

// The name and version of its def:StandardOID.
const char *take_standard(Tabulator *tabulator, const Element *element);

// The pages of these references alone: "3 7-9 destination".
const char *pages_text(Arena *arena, DocumentRefList documents);

// A line each, the blank ones too, so that the lines of neighbouring cells match.
const char *lines_text(Arena *arena, StringList lines);

void put_text(const Row *row, const char *column, const char *text);

// As a number if that changes nothing: 8, but not 08 or 8.0.
void put_integer(const Row *row, const char *column, const char *text);

// `columns` ends with a zeroed entry.
void put_attributes(Tabulator *tabulator, const Row *row, const Element *element,
                    const AttributeColumn *columns);

// A row outside the table, for the cells that several rows share.
NEVER_NULL Row *shared_cells(const Table *table);

// Copies those of the shared cells that are filled.
void put_shared(const Row *row, const Row *shared);

// A new row that starts with the shared cells.
NEVER_NULL Row *add_row_like(Table *table, const Row *shared);

#endif
