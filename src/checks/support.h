// What several families of checks need.
#ifndef DL_CHECKS_SUPPORT_H
#define DL_CHECKS_SUPPORT_H

#include "checks/causes.h"
#include "checks/cell_words.h"
#include "checks/checks.h"
#include "model/placeholders.h"

// Short for describe_element(), describe_item(), describe_ref() and text_quote().
NEVER_NULL const char *named(const Checker *checker, const Element *element);
NEVER_NULL const char *named_item(const Checker *checker, const Item *item);
NEVER_NULL const char *named_ref(const Checker *checker, const ItemRef *ref);
NEVER_NULL const char *quoted(const Checker *checker, const char *text);

// Finishes a finding about a value that `list` lacks: suggests the near term, or lists them. A term
// that may be newer than the list is only a warning.
void advise_on_term(Checker *checker, RuleId rule, Finding *finding, const Terms *list,
                    const char *value);

// Advice must not lead to another finding, so it names only the classes of the dataset's model.
Terms classes_for(Arena *arena, const Dataset *dataset);

// Likewise. NULL if only the schema limits them.
const Terms *origin_types_for(const Define *define, const Item *item);

// Lists the classes that the dataset can have.
void advise_on_class(Checker *checker, Finding *finding, const Dataset *dataset);

// An alias whose Context is at fault may be the one, and has its own finding.
bool lacks_alias(const Element *owner, const char *context);

// Whether it starts or ends with a blank, a no-break space or an ideographic space.
bool is_padded(const char *text);

// Whether this is the first time that `seen` is asked about the object.
bool is_first_visit(const Checker *checker, Map *seen, const void *object);

// Whether the standard allows the type; origin-type reports it if not.
bool origin_type_is_allowed(const Define *define, const Item *item, const Origin *origin);

// Whether some dataset has the item as a variable.
bool is_variable(const Item *item);

// Whether the codelist, which may be NULL, says which values there are.
bool is_closed_list(const CodeList *codelist);

// A dataset's or an item's label. `use` may be NULL.
Place at_label(const Element *element, const ItemRef *use);

// The alias that holds this very string; failing that, its owner.
Place at_nci_code(const Element *owner, const char *code);

// 'Y' or "Y", as a program would write the value.
bool is_in_quotes(const char *text);

// The first of the list's values that the name ends with, or NULL.
const char *terms_ending(const Terms *endings, const char *name);

// Whether a value is a number of the type. Any value fits a type that is no number.
bool fits_type(const char *value, DataType type);

// Whether the first where clause of the value tests that variable.
bool value_tests_item(const ItemRef *value, const Item *item);

#endif
