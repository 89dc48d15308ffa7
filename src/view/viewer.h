// What the parts of view_build() share.
//
// They read every value through the ledger. What is left in it at the end gets a section of its
// own, so that nothing is lost, whatever the file holds.
#ifndef DL_VIEW_VIEWER_H
#define DL_VIEW_VIEWER_H

#include "model/ledger.h"
#include "model/model.h"
#include "view/pen.h"

// A row that refers to a definition.
typedef struct {
    const char *name; // "VS.VSORRES"
    const char *anchor;
    const char *value_name; // "HEIGHT", if it is a value of that variable; else NULL
    const char *value_anchor;
} User;

// What the view knows of one element.
typedef struct {
    const Element *element;
    const char *anchor; // of the first row or section that shows it
    const ItemRef *ref; // of an item or a value list: that row's
    size_t weight;      // 0 until it has been told once
    size_t key_number;  // of a variable that def:DomainKeys lists
    LIST(const User) users;
} Entry;

typedef struct {
    Arena *arena;   // the view's
    Arena *scratch; // freed when the view is built
    const Define *define;
    const char *folder;
    View *view;
    Ledger ledger;
    Map entries;
    Map anchors;
    User user; // the row that is being written
} Viewer;

// view_entries.c: anchors, sharing and "used by".

NEVER_NULL Entry *entry_of(Viewer *viewer, const Element *element);
const Entry *entry_find(const Viewer *viewer, const Element *element);

// The nearest at or above the element that has an anchor. The root has one.
NEVER_NULL const Entry *entry_around(const Viewer *viewer, const Element *element);

// A new one, as like "prefix-name" as it can be.
NEVER_NULL const char *anchor_new(Viewer *viewer, const char *prefix, const char *name);

// For a definition that always has a row or section of its own: not an item, a value list or a
// where clause.
NEVER_NULL const char *anchor_of(Viewer *viewer, const Definition *definition);

// The ItemRef must be a dataset's.
NEVER_NULL const char *anchor_of_variable(Viewer *viewer, const ItemRef *variable);

// Whether to tell all that the element says in the current row: the first time, and after that if
// it is short. This is what keeps the view linear in size.
bool may_tell(Viewer *viewer, const Element *element);

// Makes the definition's own row or section the current one, and gives its anchor.
NEVER_NULL const char *enter_definition(Viewer *viewer, const Definition *definition);

// Notes that the current row uses it. Does nothing for NULL.
void note_use(Viewer *viewer, const void *definition);
void write_users(Viewer *viewer, Pen *pen, const Definition *definition);

// view_parts.c: what many elements have.

static inline const char *take(Viewer *viewer, const Element *element, AttributeId id)
{
    return ledger_take_value(&viewer->ledger, element, id);
}

// Whether the attribute is there only because a define needs it.
bool is_not_in_workbook(const Viewer *viewer, const Element *element, AttributeId id);

// "CL.SEX (no such codelist)"
void write_broken(Viewer *viewer, Pen *pen, const char *name, const char *noun);

// What the attribute refers to. If that is nothing, it writes the mark of a broken link.
const void *follow(Viewer *viewer, Pen *pen, Kind kind, const Element *element, AttributeId id);

// Its name, as a link.
void write_reference(Viewer *viewer, Pen *pen, const Definition *definition);

// Each translation in the children of that tag.
void write_translated(Viewer *viewer, Pen *pen, const Element *element, Tag child);

// Its Description and its def:Label.
void write_label(Viewer *viewer, Pen *pen, const Element *element);

// A line each. The C-code goes to `code_pen` instead, unless that is NULL.
void write_aliases(Viewer *viewer, Pen *pen, const Element *element, Pen *code_pen);

// Badges for no data, non-standard and extended; and on a definition, for a repeated OID.
void write_flags(Viewer *viewer, Pen *pen, const Element *element);

// Of its def:CommentOID and its Comment attribute. `caption` may be NULL.
void write_comment(Viewer *viewer, Pen *pen, const Element *element, const char *caption);
void write_method(Viewer *viewer, Pen *pen, const Element *element, AttributeId id);
void write_standard(Viewer *viewer, Pen *pen, const Element *element);
NEVER_NULL const char *standard_title(Arena *arena, const Standard *standard);

typedef struct {
    const char *heading;
    AttributeId id;
} AttributeFact;

// `attributes` ends with a zeroed entry.
void add_attribute_facts(Viewer *viewer, ViewTable *facts, const Element *element,
                         const AttributeFact *attributes);

// The element's children of those tags, by OrderNumber if they all have one.
ElementList children_in_order(Viewer *viewer, const Element *parent, Tag tag, Tag other_tag);

// view_links.c: files and their pages.

// LINK_NONE unless the href is a relative path, or an http or https address.
ViewLink link_of_href(Viewer *viewer, const char *href);

// Its title, as a link to the file.
void write_leaf(Viewer *viewer, Pen *pen, const Leaf *leaf);

// A line for each def:DocumentRef child.
void write_documents(Viewer *viewer, Pen *pen, const Element *element);

// An Origin attribute of 1.0, in which the pages are links.
void write_origin_text(Viewer *viewer, Pen *pen, const char *text, const DocumentRef *document);

// view_conditions.c

// The item's name, as a link to its variable: that of `dataset` if it has one. That may be NULL.
void write_item_name(Viewer *viewer, Pen *pen, const Item *item, const Dataset *dataset);

// The element's def:WhereClauseRefs, and one clause.
void write_criteria(Viewer *viewer, Pen *pen, const Element *element, const Dataset *dataset);
void write_where_clause(Viewer *viewer, Pen *pen, const WhereClause *clause,
                        const Dataset *dataset);

// In 1.0, where a value's name says which rows it describes. False if it does not.
bool write_implied_condition(Viewer *viewer, Pen *pen, const ItemRef *value,
                             const ItemRef *variable, size_t depth);

// view_variables.c

void add_variables(Viewer *viewer, ViewSection *section, const Dataset *dataset);

// The sections at the top.

void add_study(Viewer *viewer, ViewSection *section);
void add_standards(Viewer *viewer, ViewSection *section);
void add_results(Viewer *viewer, ViewSection *section);
void add_datasets(Viewer *viewer, ViewSection *section);
void add_unused(Viewer *viewer, ViewSection *section);
void add_codelists(Viewer *viewer, ViewSection *section);
void add_dictionaries(Viewer *viewer, ViewSection *section);
void add_methods(Viewer *viewer, ViewSection *section);
void add_comments(Viewer *viewer, ViewSection *section);
void add_documents(Viewer *viewer, ViewSection *section);
void add_the_rest(Viewer *viewer, ViewSection *section);

// view_study.c

// The view's title, subtitle, language and time.
void describe_whole(Viewer *viewer);

// view_places.c

NEVER_NULL const ViewPlaces *places_gather(const Viewer *viewer);

#endif
