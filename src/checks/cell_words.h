// Our messages in a workbook's own words: the column Codelist, not CodeListOID.
#ifndef DL_CHECKS_CELL_WORDS_H
#define DL_CHECKS_CELL_WORDS_H

#include "checks/checker.h"

// `ours` is a format or a phrase that we wrote, and never holds a user's text. For a define.xml it
// stays as it is. report() and its kin do this to their formats, so a check calls it only for
// words that it passes as an argument.
NEVER_NULL const char *in_own_words(Checker *checker, const char *ours);

// The attribute's name; in a workbook, the heading of its column.
NEVER_NULL const char *attribute_word(Checker *checker, AttributeId id);

// The sheet whose rows define that kind.
NEVER_NULL const char *sheet_of_kind(Kind kind);

// The element that defines that kind; in a workbook, a noun.
NEVER_NULL const char *kind_word(const Checker *checker, Kind kind);

// The heading of the place's cell. NULL in a define.xml, and for a whole row.
const char *heading_at(const Checker *checker, Place place);

// Whether the text at the place is of our making: a default, or made of other cells.
bool is_made_up(const Checker *checker, Place place);

// The attribute's value; in a workbook, as it was typed: an ID, and not the OID that we made of it.
NEVER_NULL const char *typed_value(const Checker *checker, const Attribute *attribute);

#endif
