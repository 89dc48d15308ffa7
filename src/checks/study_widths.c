// agency-width, which goes by a variable's longest value in all the study's datasets.
#include <string.h>

#include "checks/agency.h"
#include "checks/study_parts.h"

// Each SUPP dataset goes by its own values.
static bool is_shared(const WidthNote *note)
{
    return !supplemental_parent_name(note->dataset);
}

void index_widths(StudyIndex *index, const FileResult *file)
{
    Arena *arena = index->arena;
    FOR_EACH (const WidthNote, note, file->study_notes->widths) {
        if (is_shared(note)) {
            WidthNote *fresh = ARENA_NEW(arena, WidthNote);
            *fresh = *note;
            WidthNote *known =
                map_add(arena, &index->longest, text_upper(arena, note->variable), fresh);
            if (known && known->longest < note->longest) {
                *known = *note;
            }
        }
    }
}

// A Length that a planned term does not fit would be a finding of its own.
static size_t longest_term(Checker *checker, Map *known, const CodeList *codelist)
{
    size_t *longest = codelist ? map_get(known, codelist->base.oid) : NULL;
    if (codelist && !longest) {
        longest = ARENA_NEW(checker->arena, size_t);
        map_add(checker->arena, known, codelist->base.oid, longest);
        FOR_EACH (const Term, term, codelist->terms) {
            const size_t size = strlen(text_or(term->value, ""));
            *longest = size > *longest ? size : *longest;
        }
    }
    return longest ? *longest : 0;
}

static void report_width(Checker *checker, const ItemRef *ref, const WidthNote *note,
                         size_t longest, size_t needed)
{
    const char *where = is_shared(note) ? "the study" : "the dataset";
    Finding *finding =
        report(checker, RULE_AGENCY_WIDTH, at_item_of(ref, ATTR_LENGTH),
               "the column %s is %zu bytes wide, but its longest value in %s has %zu (%s)",
               named_ref(checker, ref), note->width, where, longest,
               agency_requirement(checker, RULE_AGENCY_WIDTH, NULL)->criterion);
    finding_help(checker, finding, "trim the column to %zu%s%s", needed,
                 needed > longest && needed > 1 ? ", which its codelist needs" : "",
                 !ref->item->length.is_known ? ""
                 : ref->item->value_list ? ", and lower its Length and those of its values to fit"
                                         : ", and set Length to that");
    finding_size(checker, finding, "width", note->width);
    finding_cause(finding, (Cause){{"untrimmed dataset", note->dataset}});
}

void check_study_widths(Checker *checker, const StudyIndex *index)
{
    if (!checker_wants(checker, RULE_AGENCY_WIDTH)) {
        return;
    }
    Map terms = {0};
    FOR_EACH (const WidthNote, note, checker->result->study_notes->widths) {
        const Dataset *dataset = define_dataset_named(checker->define, note->dataset);
        const ItemRef *ref = dataset ? map_get(&dataset->variables_by_name, note->variable) : NULL;
        if (!ref || note->width <= 1) {
            continue;
        }
        const WidthNote *widest =
            is_shared(note) ? map_get(&index->longest, text_upper(checker->arena, note->variable))
                            : note;
        const size_t term = longest_term(checker, &terms, ref->item->codelist);
        const size_t needed = term > widest->longest ? term : widest->longest;
        if (widest->longest == SIZE_MAX) {
            checker_skip_part(checker, "agency", rule_builtin(RULE_AGENCY_WIDTH), note->dataset,
                              "another dataset with some of its variables was not read");
        } else if (note->width > needed) {
            report_width(checker, ref, note, widest->longest, needed ? needed : 1);
        }
    }
}
