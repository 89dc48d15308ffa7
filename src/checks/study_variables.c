// ADaM's variables against those of SDTM that they come from.
#include "base/suggest.h"
#include "catalogue/terms.h"
#include "checks/study_parts.h"
#include "model/predecessor.h"

enum {
    MOST_NAMES_COMPARED = 500,
};

// A dataset of ADaM itself, and raw data, are for origin-reference.
static bool cites_tabulation(const Checker *checker, const StudyIndex *index,
                             const Citation *source)
{
    return (!*source->library ||
            text_equal(terms_note(&terms_study_libraries, source->library), "submitted")) &&
           !terms_contain(&terms_study_libraries, source->dataset) &&
           !define_dataset_named(checker->define, source->dataset) &&
           !map_get(&index->analysis_datasets, source->dataset);
}

static void advise_on_source(Checker *checker, const StudyIndex *index, Finding *finding,
                             const Citation *source)
{
    const TabulatedDataset *dataset = map_get(&index->datasets, source->dataset);
    const char *near = dataset && dataset->names.count <= MOST_NAMES_COMPARED
                           ? suggest_same_meaning(source->variable, dataset->names)
                           : NULL;
    const TabulatedVariable *namesake = map_get(&index->namesakes, source->variable);
    if (near) {
        finding_help(checker, finding, "did you mean %s.%s?", source->dataset, near);
    } else if (namesake) {
        finding_help(checker, finding,
                     "name the submitted variable that it is copied from; SDTM has %s.%s",
                     describe_name(checker->arena, namesake->dataset), source->variable);
    }
}

static void report_predecessor(Checker *checker, const StudyIndex *index, const Item *item,
                               Place place, const Citation *source)
{
    const TabulatedDataset *dataset = map_get(&index->datasets, source->dataset);
    if (dataset && dataset->may_have_more) {
        checker_skip_part(checker, "study", rule_builtin(RULE_STUDY_PREDECESSOR), NULL,
                          "the SDTM define does not name all variables and qualifiers of %s",
                          source->dataset);
        return;
    }
    const char *cited = text_format(checker->arena, "%s.%s", source->dataset, source->variable);
    Finding *finding =
        report(checker, RULE_STUDY_PREDECESSOR, place,
               dataset ? "%s has the predecessor %s, but in the SDTM define %s has no such variable"
                       : "%s has the predecessor %s, but no define of the study has a dataset %s",
               named_item(checker, item), cited, source->dataset);
    finding_value(checker, finding, cited);
    finding_cause(finding, (Cause){{"study predecessor", dataset ? cited : source->dataset}});
    advise_on_source(checker, index, finding, source);
}

// Returns the variable of SDTM, if the item has its name; or NULL.
static const TabulatedVariable *check_source(Checker *checker, const StudyIndex *index,
                                             const Item *item, Place place, const Citation *source)
{
    if (!cites_tabulation(checker, index, source)) {
        return NULL;
    }
    const TabulatedDataset *dataset = map_get(&index->datasets, source->dataset);
    const TabulatedVariable *variable =
        dataset ? map_get(&dataset->variables, source->variable) : NULL;
    if (!variable) {
        report_predecessor(checker, index, item, place, source);
        return NULL;
    }
    return variable->dataset && text_equal_any_case(source->variable, item->name) ? variable : NULL;
}

// Likewise, for all that the item cites.
static const TabulatedVariable *check_predecessors(Checker *checker, const StudyIndex *index,
                                                   const Item *item)
{
    const TabulatedVariable *original = NULL;
    Citation source;
    bool has_predecessor = false;
    FOR_EACH (const Origin, origin, item->origins) {
        if (origin_predecessor(origin, &source)) {
            const Place place = at_attribute(origin->element, ATTR_ORIGIN);
            const TabulatedVariable *cited = check_source(checker, index, item, place, &source);
            original = original ? original : cited;
            has_predecessor = true;
        }
    }
    // 1.0 has no origin Predecessor, so the custom was a Comment that is only DS.VAR.
    const char *comment = checker->define->version == DEFINE_1_0 && !has_predecessor
                              ? judged_value(item->base.element, ATTR_COMMENT)
                              : NULL;
    const char *rest = comment ? citation_read(text_trim(checker->arena, comment), &source) : NULL;
    return rest && !*rest ? check_source(checker, index, item,
                                         at_attribute(item->base.element, ATTR_COMMENT), &source)
                          : original;
}

static bool differ_only_in_form(Arena *arena, const char *left, const char *right)
{
    return text_equal_any_case(text_join(arena, text_split(arena, left, " \t\r\n"), ""),
                               text_join(arena, text_split(arena, right, " \t\r\n"), ""));
}

static void report_label(Checker *checker, const Item *item, const char *label,
                         const TabulatedVariable *original)
{
    const Element *description = xml_child(item->base.element, TAG_DESCRIPTION);
    const char *name = describe_name(checker->arena, item->name);
    Finding *finding =
        report(checker, RULE_STUDY_VARIABLE,
               description ? at_element(description) : at_attribute(item->base.element, ATTR_LABEL),
               "%s has the label %s, but in SDTM %s.%s has %s", named_item(checker, item),
               quoted(checker, label), describe_name(checker->arena, original->dataset), name,
               quoted(checker, original->label));
    finding_help(checker, finding,
                 "give it one label in both, in the defines and the data; or, if it is no copy, a "
                 "name of its own");
    finding_value(checker, finding, label);
    finding_value(checker, finding, original->label);
    finding_cause(finding, (Cause){{"study label", name, label}});
    if (differ_only_in_form(checker->arena, label, original->label)) {
        finding_lower(checker, RULE_STUDY_VARIABLE, finding, DL_NOTE);
    }
}

static void report_type(Checker *checker, const Item *item, const TabulatedVariable *original)
{
    const char *name = describe_name(checker->arena, item->name);
    Finding *finding =
        report(checker, RULE_STUDY_VARIABLE, at_attribute(item->base.element, ATTR_DATA_TYPE),
               "%s is of type %s, but in SDTM %s.%s is of type %s", named_item(checker, item),
               item->type_name, describe_name(checker->arena, original->dataset), name,
               original->type_name);
    finding_help(checker, finding,
                 "copy it unchanged, and give a converted variable a name of its own");
    finding_cause(finding, (Cause){{"study type", name}});
}

// Where SDTM's datasets disagree among themselves, agreeing with any of them will do.
static void check_copy(Checker *checker, const StudyIndex *index, const Item *item,
                       const TabulatedVariable *original)
{
    Arena *arena = checker->arena;
    const char *name = text_upper(arena, item->name);
    original = original ? original : map_get(&index->namesakes, name);
    if (!original) {
        return;
    }
    const char *label = judged_label(arena, item);
    if (label && original->label && !map_get(&index->traits, label_trait(arena, name, label))) {
        report_label(checker, item, label, original);
    }
    const char *type = type_trait(arena, name, item->type);
    if (type && type_trait(arena, name, original->type) && !map_get(&index->traits, type)) {
        report_type(checker, item, original);
    }
}

void check_study_variables(Checker *checker, const StudyIndex *index)
{
    FOR_EACH (const Item, item, checker->define->items) {
        if (!item->uses.count) {
            continue;
        }
        const TabulatedVariable *original = check_predecessors(checker, index, item);
        if (item->name && is_variable(item)) {
            check_copy(checker, index, item, original);
        }
    }
}
