// What the checks against the implementation guides share. guide_choice.c runs them.
#ifndef DL_CHECKS_GUIDE_PARTS_H
#define DL_CHECKS_GUIDE_PARTS_H

#include "checks/support.h"
#include "standards/guide_blueprint.h"
#include "standards/guide_label.h"

typedef struct {
    Checker *checker;
    GuideReader reader;
    Map unused_items;      // by name
    Map codelists_by_code; // the first of each C-code; an unused one before others
    Map coded_lists;       // by value list: whether one of its values has a codelist
    Map said;              // see is_first_saying()
    Map overlaps;          // see guide_overlaps.c
} GuideRun;

// A variable of the define, and what the guides make of it.
typedef struct {
    const ItemRef *ref;
    const char *name; // in capitals
    VariableMatch match;
    const char *meant; // the absent variable whose misspelling it seems to be; or NULL
} Pairing;

typedef struct {
    GuideRun *run;
    Checker *checker;
    const Dataset *dataset;
    const Blueprint *blueprint;
    bool is_unsure; // that the blueprint applies, so nothing is an error
    LIST(Pairing) pairings;
} Judgement;

void check_guide_dataset(const Judgement *judgement);
void check_guide_needs(const Judgement *judgement);
void check_guide_names(const Judgement *judgement);
void check_guide_attributes(const Judgement *judgement);
void check_guide_codelists(const Judgement *judgement);

// Of the findings about a variable with a wrong name, and about the absence of the right one.
void finding_cause_name(Finding *finding, const Judgement *judgement, const Pairing *pairing);

// "text", or "integer or float".
NEVER_NULL const char *type_advice(const Define *define, const char *name, Storage storage);

// "NY (C66742)", with "or" between several.
NEVER_NULL const char *codelist_advice(Arena *arena, const GuideVariable *variable);

// For an ItemDef that several datasets share: whether this is new about it.
bool is_first_saying(GuideRun *run, RuleId rule, const void *object, const char *detail);

// That rule's findings at the place only say the same less exactly, so they go.
void guide_replaces(GuideRun *run, const Finding *finding, RuleId rule, Place place);

// That rule's findings about the definition have the cause of this one.
void guide_explains(GuideRun *run, Finding *finding, RuleId rule, const Definition *definition);

// Likewise for a variable that only the data have.
void guide_explains_absent(GuideRun *run, Finding *finding, RuleId rule);

// Applies those three.
void guide_settle_overlaps(GuideRun *run);

#endif
