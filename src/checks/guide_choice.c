// Which guide judges each dataset, and what could not be judged.
#include <string.h>

#include "checks/guide_parts.h"
#include "model/old_names.h"

enum {
    MOST_LISTED = 3,
    LONGEST_JUDGED_NAME = 200,
};

// "SDTMIG" for SDTM-IG or CDISC SDTM.
static const char *name_of(const Standard *standard)
{
    return text_or(terms_note(&terms_guide_successors, guide_name_in_2_0(standard->name)),
                   standard->name);
}

// A dataset that names no standard follows the define's first main guide.
static const Standard *default_standard(const Define *define)
{
    const Standard *first = NULL;
    FOR_EACH (const Standard, standard, define->standards) {
        if (standard->is_guide && terms_contain(&terms_main_guides, name_of(standard))) {
            return standard;
        }
        first = !first && standard->is_guide ? standard : first;
    }
    return first;
}

static const Standard *standard_of(const Dataset *dataset, const Standard *fallback)
{
    if (!xml_has(dataset->base.element, ATTR_STANDARD_OID)) {
        return fallback;
    }
    return dataset->standard && dataset->standard->is_guide ? dataset->standard : NULL;
}

// 3.2 for "v3.2" or "Version 3.2 Final". An amendment or a draft is another guide.
static const char *version_of(Arena *arena, const Standard *standard)
{
    const StringList words = text_split(arena, standard->version, " \t\r\n()");
    StringList kept = {0};
    FOR_EACH (const char, word, words) {
        if (!text_equal_any_case(word, "Version") && !text_equal_any_case(word, "Final")) {
            LIST_PUSH(arena, kept, word);
        }
    }
    const char *version = kept.count == 1 ? kept.items[0] : text_trim(arena, standard->version);
    return version + (char_lower(version[0]) == 'v' && char_is_digit(version[1]));
}

static bool is_of_model(Arena *arena, const char *name, const char *version)
{
    const char *versions = text_or(terms_note(&terms_model_versions, name), "");
    return strstr(text_format(arena, " %s ", versions), text_format(arena, " %s ", version));
}

static const char *needs(const GuideRun *run, const char *title)
{
    Arena *arena = run->checker->arena;
    const StringList unread = guide_shelf_unread(run->reader.shelf);
    return text_format(arena, "needs --guide with %s, from the CDISC Library%s%s", title,
                       unread.count ? "; could not read " : "",
                       text_enumerate(arena, unread, "and", MOST_LISTED));
}

// Which guide a standard names.
typedef struct {
    const Guide *guide;
    const char *obstacle; // without a guide: why; NULL if CDISC has none
} Choice;

static Choice choose(const GuideRun *run, const Standard *standard)
{
    Arena *arena = run->checker->arena;
    if (standard && terms_spelling(&terms_standards_without_guide, standard->name)) {
        return (Choice){0};
    }
    if (!standard || !is_judged_text(standard->name) || !is_judged_text(standard->version)) {
        return (Choice){
            .obstacle = in_own_words(run->checker,
                                     "the define does not say which guide and version it follows")};
    }
    const char *name = name_of(standard);
    const char *version = version_of(arena, standard);
    const Guide *guide = guide_find(run->reader.shelf, name, version);
    if (guide && guide->kind != GUIDE_MODEL) {
        return (Choice){guide};
    }
    if (is_of_model(arena, name, version)) {
        return (Choice){.obstacle = text_format(arena,
                                                "the define states %s, a version of the model: "
                                                "state that of %s, and give it with --guide",
                                                version, name)};
    }
    const char *title =
        text_format(arena, "%s %s", describe_name(arena, name), describe_name(arena, version));
    return (Choice){.obstacle = needs(run, title)};
}

static void report_gaps(const Judgement *judgement)
{
    Checker *checker = judgement->checker;
    const Blueprint *blueprint = judgement->blueprint;
    const char *name = judgement->dataset->name;
    bool has_strangers = false;
    FOR_EACH (const Pairing, pairing, judgement->pairings) {
        has_strangers = has_strangers || !pairing->match.kind;
    }
    if (blueprint->lacking && (blueprint->is_analysis || has_strangers || !blueprint->kind)) {
        checker_skip_part(checker, "guide", NULL, name, "%s%s",
                          blueprint->kind ? "checked in part: the rest " : "",
                          needs(judgement->run, blueprint->lacking));
    } else if (!blueprint->kind) {
        checker_skip_part(checker, "guide", NULL, name,
                          "no given guide has it, and it is of no general observation class");
    }
    const Guide *guide = blueprint->dataset ? blueprint->dataset->guide : blueprint->guide;
    if (blueprint->kind && guide->absent_columns) {
        checker_skip_part(checker, "guide", NULL, name,
                          "checked in part: the file of %s has no column of %s",
                          describe_name(checker->arena, guide->title), guide->absent_columns);
    }
}

static void judge(GuideRun *run, const Dataset *dataset, const Guide *guide, GuideList declared)
{
    Checker *checker = run->checker;
    Arena *arena = checker->arena;
    Judgement judgement = {run, checker, dataset};
    DatasetSketch sketch = {dataset->name,
                            dataset->class_name ? class_name_of_today(arena, dataset) : NULL,
                            .declared = declared};
    FOR_EACH (const ItemRef, ref, dataset->variables) {
        const char *name =
            ref->item && is_judged_text(ref->item->name)
                ? text_upper(arena, text_clip(arena, ref->item->name, LONGEST_JUDGED_NAME))
                : NULL;
        if (name && dataset_variable_named(dataset, name) == ref) {
            Pairing *pairing = ARENA_NEW(arena, Pairing);
            *pairing = (Pairing){ref, name};
            LIST_PUSH(arena, judgement.pairings, pairing);
            LIST_PUSH(arena, sketch.variables, name);
        }
    }
    const Blueprint *blueprint = judgement.blueprint = blueprint_of(&run->reader, guide, &sketch);
    judgement.is_unsure = blueprint->is_assumed ||
                          (blueprint->kind == BLUEPRINT_STANDARD && !blueprint->is_analysis &&
                           xml_has(dataset->base.element, ATTR_IS_NON_STANDARD));
    if (blueprint->kind) {
        FOR_EACH (Pairing, pairing, judgement.pairings) {
            pairing->match = blueprint_variable(&run->reader, blueprint, pairing->name);
        }
        check_guide_dataset(&judgement);
        check_guide_needs(&judgement);
        check_guide_names(&judgement);
        check_guide_attributes(&judgement);
        check_guide_codelists(&judgement);
    }
    report_gaps(&judgement);
}

static void index_define(GuideRun *run)
{
    const Define *define = run->checker->define;
    Arena *arena = run->checker->arena;
    FOR_EACH (const Item, item, define->items) {
        if (item->name && !item->base.is_used) {
            map_add(arena, &run->unused_items, item->name, item);
        }
    }
    for (int wants_used = 0; wants_used <= 1; wants_used++) {
        FOR_EACH (const CodeList, codelist, define->codelists) {
            if (codelist->nci_code && codelist->base.is_used == wants_used) {
                map_add(arena, &run->codelists_by_code, codelist->nci_code, codelist);
            }
        }
    }
}

static GuideList declared_guides(const GuideRun *run)
{
    GuideList guides = {0};
    Map seen = {0};
    FOR_EACH (const Standard, standard, run->checker->define->standards) {
        const Guide *guide = standard->is_guide ? choose(run, standard).guide : NULL;
        if (guide && is_first_visit(run->checker, &seen, guide)) {
            LIST_PUSH(run->checker->arena, guides, guide);
        }
    }
    return guides;
}

static void declare_inapplicable(const Checker *checker)
{
    for (RuleId rule = 0; rule < RULE_COUNT; rule++) {
        if (text_equal(rule_builtin(rule)->family, "guide")) {
            checker->result->outcomes[rule].state = RULE_NOT_APPLICABLE;
        }
    }
}

void check_guides(Checker *checker)
{
    if (!checker->profile->guides) {
        checker_skip_family(checker, "guide", "needs --guide PATH");
        return;
    }
    const Define *define = checker->define;
    GuideRun run = {checker, {checker->arena, checker->profile->guides}};
    index_define(&run);
    const GuideList declared = declared_guides(&run);
    const Standard *fallback = default_standard(define);
    Choice *choices = ARENA_ARRAY(checker->arena, Choice, define->datasets.count);
    const char *sole_obstacle = NULL;
    bool is_uniform = true;
    for (size_t i = 0; i < define->datasets.count; i++) {
        const Dataset *dataset = define->datasets.items[i];
        choices[i] = choose(&run, standard_of(dataset, fallback));
        sole_obstacle = text_or(sole_obstacle, choices[i].obstacle);
        is_uniform = is_uniform && !choices[i].guide &&
                     (!choices[i].obstacle || text_equal(choices[i].obstacle, sole_obstacle));
    }
    if (is_uniform) {
        sole_obstacle ? checker_skip_family(checker, "guide", "%s", sole_obstacle)
                      : declare_inapplicable(checker);
        return;
    }
    for (size_t i = 0; i < define->datasets.count; i++) {
        const Dataset *dataset = define->datasets.items[i];
        if (choices[i].obstacle) {
            checker_skip_part(checker, "guide", NULL, dataset->name, "%s", choices[i].obstacle);
        } else if (choices[i].guide && is_judged_text(dataset->name) &&
                   define_dataset_named(define, dataset->name) == dataset) {
            judge(&run, dataset, choices[i].guide, declared);
        }
    }
    guide_settle_overlaps(&run);
    if (run.reader.error) {
        checker->result->error = text_copy(checker->result->arena, run.reader.error);
    }
}
