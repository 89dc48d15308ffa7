// What the files that turn a define into a specification's rows share.
//
// They read the tree through carry_ functions, which note that a thing has its place. What is left
// at the end gets a warning, so that nothing is lost unnoticed. Each takes a NULL element.
#ifndef DL_EXPORT_SPEC_WRITER_H
#define DL_EXPORT_SPEC_WRITER_H

#include "base/text.h"
#include "export/spec_grid.h"

typedef struct {
    GridRow row;
    Column column; // for its Item OID
    const Item *item;
} ItemRow;

typedef struct {
    Arena *arena;
    const Define *define;
    Grid grid;
    bool is_draft;
    const char *language;      // of most texts
    const Leaf *annotated_crf; // the one that Pages alone belong to
    Map carried;               // elements and attributes, by address
    Map ids;                   // by the address of a definition
    Map taken_ids[KIND_COUNT];
    Map cited_items;  // that have no name to be called by, by address
    Map clause_forms; // by the address of a where clause
    LIST(const ItemRow) item_rows;
} SpecWriter;

// The tree: spec_carry.c.

void *by_address(const Map *map, const void *address);
void keep_by_address(Arena *arena, Map *map, const void *address, const void *value);

// Returns the element.
const Element *carry(SpecWriter *writer, const Element *element);
const char *carry_value(SpecWriter *writer, const Element *element, AttributeId id);
const char *carry_text(SpecWriter *writer, const Element *element);

// The attribute of each column, as it is or as the ID of what it refers to. `columns` ends with
// NO_COLUMN.
void carry_columns(SpecWriter *writer, GridRow row, const Element *element, const Column *columns);

// For a column whose empty cell means `granted`. Returns the value that the reader will have.
const char *carry_unless(SpecWriter *writer, GridRow row, const Element *element, Column column,
                         const char *granted);
void carry_flag(SpecWriter *writer, GridRow row, const Element *element, Column column,
                bool is_granted);

// A Description or a Decode. If `is_required`, an empty cell means a blank one.
void carry_translated(SpecWriter *writer, GridRow row, const Element *element, Column column,
                      bool is_required);

// The alias of the column `own`, which may be NO_COLUMN, and the others. Whether it has that one.
bool carry_aliases(SpecWriter *writer, GridRow row, const Element *element, Column own,
                   Column context, Column name);

// Notes if the reader would put these children in another order.
void note_order(SpecWriter *writer, const Element *parent);

void warn_of_the_rest(SpecWriter *writer);

// IDs: spec_naming.c.

void assign_ids(SpecWriter *writer);
NEVER_NULL const char *id_of(const SpecWriter *writer, const void *definition);

// NULL if the attribute is absent or blank.
const char *carry_reference(SpecWriter *writer, const Element *element, AttributeId id, Kind kind);

// Starts the definition's row with its ID.
GridRow add_definition(SpecWriter *writer, SheetKind sheet, const Definition *definition);

// The item as a variable that its dataset's name and its own lead to; in `dataset` if it is there.
const ItemRef *variable_by_name(const Item *item, const Dataset *dataset);

// What a where clause or a result calls the item that the attribute refers to.
NEVER_NULL const char *carry_item_name(SpecWriter *writer, const Element *element, AttributeId id,
                                       const Dataset *dataset);

// The sheets.

void add_rows_of_documents(SpecWriter *writer);
void add_rows_of_methods_and_comments(SpecWriter *writer);
// `pages` may be NO_COLUMN.
void carry_documents(SpecWriter *writer, GridRow row, const Element *element, Column documents,
                     Column pages);

void add_rows_of_where_clauses(SpecWriter *writer);
// The element's def:WhereClauseRefs as a cell's text, or NULL. Their comments go into `row`.
const char *carry_where(SpecWriter *writer, GridRow row, const Element *element,
                        const Dataset *dataset);

void add_rows_of_datasets(SpecWriter *writer);
void add_rows_of_variables(SpecWriter *writer, const Dataset *dataset, bool has_key_variables);
void add_rows_of_values(SpecWriter *writer);
void add_item_oids(SpecWriter *writer);
void add_rows_of_codelists(SpecWriter *writer);
void add_rows_of_results(SpecWriter *writer);

#endif
