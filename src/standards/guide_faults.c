// The guides have faults of their own, which must never be taken for the user's.
#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "standards/guide_label.h"
#include "standards/guide_sheets.h"

static void mend_label(Arena *arena, const char **label, const char **other_label)
{
    const char *right = terms_note(&terms_guide_misprints, *label);
    if (right) {
        *other_label = *label;
        *label = *right ? right : NULL;
    } else if (text_ends_with(*label, ".") && !text_ends_with(*label, "..")) {
        *label = text_copy_bytes(arena, *label, strlen(*label) - 1);
    }
}

static void mend_codelists(Arena *scratch, GuideVariable *variable)
{
    for (size_t i = 0; i < variable->codelists.count; i++) {
        const char **code = &variable->codelists.items[i];
        const char *right = terms_note(&terms_guide_miscodings,
                                       text_format(scratch, "%s %s", variable->name, *code));
        if (right) {
            *code = right;
            variable->codelist_names = (StringList){0};
        }
    }
}

// SEQ for AESEQ in AE. NULL for a variable without its domain's prefix.
static const char *stem_of(const GuideVariable *variable)
{
    const size_t size = strlen(variable->dataset_name);
    return size == strlen("--") && text_starts_with(variable->name, variable->dataset_name)
               ? variable->name + size
               : NULL;
}

typedef struct {
    size_t by_storage[STORED_AS_NUMBER + 1];
} Votes;

static void count_storage(Arena *scratch, Map *votes_by_stem, const GuideVariable *variable)
{
    const char *stem = stem_of(variable);
    if (stem && !map_get(votes_by_stem, stem)) {
        map_add(scratch, votes_by_stem, stem, ARENA_NEW(scratch, Votes));
    }
    Votes *votes = map_get(votes_by_stem, stem);
    if (votes) {
        votes->by_storage[variable->storage]++;
    }
}

// The model gives a stem one type in all domains, so a lone dissenter is a slip.
static void mend_storage(const Map *votes_by_stem, GuideVariable *variable)
{
    const Votes *votes = map_get(votes_by_stem, stem_of(variable));
    if (!votes) {
        return;
    }
    const size_t texts = votes->by_storage[STORED_AS_TEXT];
    const size_t numbers = votes->by_storage[STORED_AS_NUMBER];
    if (texts > 1 && numbers <= 1) {
        variable->storage = STORED_AS_TEXT;
    } else if (numbers > 1 && texts <= 1) {
        variable->storage = STORED_AS_NUMBER;
    }
}

static void note_common(GuideContents *contents, Arena *scratch, Map *firsts,
                        const GuideVariable *variable)
{
    const GuideVariable *first = map_add(scratch, firsts, variable->name, variable);
    if (!first) {
        return;
    }
    GuideVariable *common = map_get(&contents->common_variables, variable->name);
    if (!common) {
        common = ARENA_NEW(contents->arena, GuideVariable);
        *common = *first;
        map_add(contents->arena, &contents->common_variables, common->name, common);
    }
    if (!labels_agree(common->label, variable->label)) {
        common->label = NULL;
    }
    if (!text_equal(text_join(scratch, common->codelists, " "),
                    text_join(scratch, variable->codelists, " "))) {
        common->codelists = common->codelist_names = (StringList){0};
    }
}

void guide_mend(GuideContents *contents, Arena *scratch)
{
    Map votes_by_stem = {0};
    FOR_EACH (GuideDataset, dataset, contents->datasets) {
        mend_label(contents->arena, &dataset->label, &dataset->other_label);
        FOR_EACH (GuideVariable, variable, dataset->variables) {
            mend_label(contents->arena, &variable->label, &variable->other_label);
            mend_codelists(scratch, variable);
            count_storage(scratch, &votes_by_stem, variable);
        }
    }
    Map firsts = {0};
    FOR_EACH (GuideDataset, dataset, contents->datasets) {
        FOR_EACH (GuideVariable, variable, dataset->variables) {
            mend_storage(&votes_by_stem, variable);
            note_common(contents, scratch, &firsts, variable);
        }
    }
}
