// The rules, as rules/*.json describes them. compile-catalogue turns those files into the table
// behind rule_builtin() and into the RuleId enum, so a check cannot name a rule that has no entry.
#ifndef DL_CATALOGUE_RULE_H
#define DL_CATALOGUE_RULE_H

#include "base/list.h"
#include "definelint.h"
#include "generated/catalogue.h"
#include "xml/vocabulary.h"

typedef dl_severity Severity;

typedef struct {
    const char *name;
    const char *family; // the name up to its first hyphen
    Severity severity;
    DefineVersion versions;
    const char *title; // what is wrong
    const char *why;   // it matters
    const char *fix;
    const char *checklist; // the item that it belongs to
    StringList also;       // the same check in other tools
    const char *failing;   // examples; a user's rule may have none
    const char *passing;
    bool borrows_family; // it is the user's, and starts with a word that became a family of ours
} Rule;

typedef LIST(const Rule) RuleList;

NEVER_NULL const Rule *rule_builtin(RuleId id);

// "References" for "ref". NULL for a family of the user's.
const char *rule_family_title(const char *family);

// By its name, its family or one of its cross-references, in any letter case.
bool rule_answers_to(const Rule *rule, const char *word);

// Whether a user's rule may not start with the word. Rule files are older than the other families.
bool rule_family_is_reserved(const char *family);

// As rule_answers_to(), but a word for one of the user's rules among `known` keeps its meaning: it
// does not also name our rules of a family that is not reserved.
bool rule_is_meant(RuleList known, const Rule *rule, const char *word);

// "unknown rule ...; did you mean ...?"
NEVER_NULL const char *rule_unknown_message(Arena *arena, RuleList rules, const char *word);

// Its fix in the style of a finding's help: no capital, no full stop.
NEVER_NULL const char *rule_help(Arena *arena, const Rule *rule);

NEVER_NULL const char *severity_name(Severity severity);
bool severity_named(const char *name, Severity *severity);

#endif
