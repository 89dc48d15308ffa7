// What several families of checks need.
#ifndef DL_CHECKS_SUPPORT_H
#define DL_CHECKS_SUPPORT_H

#include "checks/checks.h"

// Short for describe_element(), describe_item(), describe_ref() and text_quote().
NEVER_NULL const char *named(const Checker *checker, const Element *element);
NEVER_NULL const char *named_item(const Checker *checker, const Item *item);
NEVER_NULL const char *named_ref(const Checker *checker, const ItemRef *ref);
NEVER_NULL const char *quoted(const Checker *checker, const char *text);

// Finishes a finding about a value that `list` lacks: suggests the near term, or lists them. A term
// that may be newer than the list is only a warning.
void advise_on_term(Checker *checker, RuleId rule, Finding *finding, const Terms *list,
                    const char *value);

// The left-over template text in it, or NULL. `size` is set to its length.
const char *find_placeholder(const char *text, size_t *size);

// The attribute's value, unless it is absent, rejected or blank: each of those has its own finding.
const char *filled_value(const Element *element, AttributeId id);

// Nor a placeholder. This is for warnings: text-placeholder is too mild to stand in for an error.
const char *judged_value(const Element *element, AttributeId id);

// Whether it starts or ends with a blank, a no-break space or an ideographic space.
bool is_padded(const char *text);

// Whether this is the first time that `seen` is asked about the object.
bool is_first_visit(const Checker *checker, Map *seen, const void *object);

// Whether some dataset has the item as a variable.
bool is_variable(const Item *item);

// Whether a value is a number of the type. Any value fits a type that is no number.
bool fits_type(const char *value, DataType type);

#endif
