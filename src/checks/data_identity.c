// Whether the rows say that they are of this domain and this study.
#include <string.h>

#include "checks/data_census.h"

enum {
    DOMAIN_SIZE = 2,
    ASSOCIATED_DOMAIN_SIZE = 4, // APDM
};

// How widely a STUDYID is used.
typedef struct {
    const char *text;
    const Scan *first;
    size_t datasets;
    size_t rows;
} StudyId;

static const char *domain_variable(const Dataset *dataset)
{
    return supplemental_parent_name(dataset->base.name) ? "RDOMAIN" : "DOMAIN";
}

void prepare_data_identity(Checker *checker, Scan *scan)
{
    const Dataset *dataset = scan->dataset;
    // An analysis dataset keeps the DOMAIN of its sources, and SUPPQUAL serves all domains.
    const bool is_analysis =
        dataset->family == FAMILY_ADAM ||
        text_equal_any_case(xml_value(dataset->base.element, ATTR_PURPOSE), "Analysis");
    if (judged_value(dataset->base.element, ATTR_NAME) && !is_analysis &&
        !text_starts_with_any_case(dataset->name, "SUPPQUAL")) {
        census_ask(checker, scan, RULE_DATA_DOMAIN, domain_variable(dataset), NULL);
    }
    census_ask(checker, scan, RULE_DATA_STUDY, "STUDYID", NULL);
}

// The prefix of its only sequence number; or NULL.
static const char *domain_by_variables(Arena *arena, const Dataset *dataset)
{
    const char *found = NULL;
    FOR_EACH (const ItemRef, variable, dataset->variables) {
        const char *name = variable->item ? text_or(variable->item->name, "") : "";
        if (strlen(name) == strlen("--SEQ") && text_ends_with(name, "SEQ")) {
            if (found) {
                return NULL;
            }
            found = text_copy_bytes(arena, name, DOMAIN_SIZE);
        }
    }
    return found;
}

// LB for LBCH and for SUPPLBCH.
static const char *domain_by_name(Arena *arena, const Dataset *dataset)
{
    char *name = text_upper(
        arena, text_or(supplemental_parent_name(dataset->base.name), dataset->base.name));
    const size_t size = text_starts_with(name, "AP") ? ASSOCIATED_DOMAIN_SIZE : DOMAIN_SIZE;
    if (strlen(name) > size) {
        name[size] = '\0';
    }
    return name;
}

// A longer name, such as VITALS, need not start with its domain's code.
static const char *own_domain(Arena *arena, const Dataset *dataset, const char *by_name)
{
    const Dataset *parent = dataset->parent ? dataset->parent : dataset;
    return strlen(by_name) == DOMAIN_SIZE && strlen(parent->base.name) > DOMAIN_SIZE
               ? text_or(domain_by_variables(arena, parent), by_name)
               : by_name;
}

// Where the name, the variables and the Domain attribute disagree, the data may side with any.
void check_data_domain(Checker *checker, const Scan *scan, const char *file)
{
    Arena *arena = checker->arena;
    const Dataset *dataset = scan->dataset;
    const char *name = domain_variable(dataset);
    const Census *census = census_of(checker, scan, RULE_DATA_DOMAIN, name, NULL);
    if (!census) {
        return;
    }
    const char *by_name = domain_by_name(arena, dataset);
    const char *own = own_domain(arena, dataset, by_name);
    const char *declared = judged_value(dataset->base.element, ATTR_DOMAIN);
    declared = declared && !supplemental_parent_name(declared) ? declared : NULL;
    Tally others = {0};
    FOR_EACH (const CensusEntry, entry, census->entries) {
        const char *text = entry->value.text;
        if (cell_is_legible(&entry->value) && !text_equal(text, by_name) &&
            !text_equal(text, own) && !text_equal(text, declared)) {
            tally_include(arena, &others, &entry->rows, &entry->value);
        }
    }
    if (!others.count) {
        return;
    }
    const ItemRef *ref = map_get(&dataset->variables_by_name, name);
    Finding *finding = report(checker, RULE_DATA_DOMAIN, at_element(ref->element),
                              "%s is %s in %s, but the domain is %s", named_ref(checker, ref),
                              tally_values(arena, &others), tally_rows(arena, &others, file),
                              describe_name(arena, own));
    finding_tally(checker, finding, &others);
    finding_help(checker, finding, "set %s to %s, or move those rows to their own dataset", name,
                 quoted(checker, own));
    const CodeList *codelist = ref->item->codelist;
    if (codelist && others.values.count == 1 &&
        !codelist_term(codelist, others.values.items[0]->text)) {
        finding_cause(finding, (Cause){{"term lacking", codelist->base.oid,
                                        cell_describe(arena, others.values.items[0])}});
    }
}

static const char *letters_and_digits(Arena *arena, const char *text)
{
    char *plain = text_upper(arena, text);
    char *end = plain;
    for (const char *at = plain; *at; at++) {
        if (char_is_letter(*at) || char_is_digit(*at) || *at & 0x80) {
            *end++ = *at;
        }
    }
    *end = '\0';
    return plain;
}

// NULL unless it is filled in.
static const Element *global_variable(const Define *define, Tag tag)
{
    const Element *element =
        xml_child(xml_child(define->metadata->parent, TAG_GLOBAL_VARIABLES), tag);
    return is_judged_text(xml_text(element)) ? element : NULL;
}

static bool names_study(Arena *arena, const Element *element, const char *id)
{
    return element &&
           strstr(letters_and_digits(arena, xml_text(element)), letters_and_digits(arena, id));
}

// The one that most datasets have, and of those most rows.
static const StudyId *usual_id(Checker *checker, const Census *const *censuses, ScanList scans)
{
    Map ids = {0};
    StudyId best = {0};
    for (size_t i = 0; i < scans.count; i++) {
        for (size_t j = 0; censuses[i] && j < censuses[i]->entries.count; j++) {
            const CensusEntry *entry = censuses[i]->entries.items[j];
            if (!cell_is_legible(&entry->value)) {
                continue;
            }
            StudyId *fresh = ARENA_NEW(checker->arena, StudyId);
            *fresh = (StudyId){entry->value.text, scans.items[i]};
            StudyId *id = map_add(checker->arena, &ids, fresh->text, fresh);
            id = id ? id : fresh;
            id->datasets++;
            id->rows += entry->rows.count;
            if (id->datasets > best.datasets ||
                (id->datasets == best.datasets && id->rows > best.rows)) {
                best = *id;
            }
        }
    }
    return map_get(&ids, best.text);
}

// Pooled data has several studies: those of its subjects' dataset, each with subjects of its own.
static Map pooled_ids(Checker *checker, const Census *const *censuses, ScanList scans)
{
    Map ids = {0};
    for (size_t i = 0; i < scans.count; i++) {
        const bool lists_subjects = text_equal_any_case(scans.items[i]->dataset->name, "ADSL") ||
                                    text_equal_any_case(scans.items[i]->dataset->name, "DM");
        for (size_t j = 0; lists_subjects && censuses[i] && j < censuses[i]->entries.count; j++) {
            const CensusEntry *entry = censuses[i]->entries.items[j];
            if (cell_is_legible(&entry->value) && entry->rows.count > 1) {
                map_add(checker->arena, &ids, entry->value.text, entry);
            }
        }
    }
    return ids.count > 1 ? ids : (Map){0};
}

static void check_study_names(Checker *checker, const StudyId *usual)
{
    const Element *study = global_variable(checker->define, TAG_STUDY_NAME);
    const Element *protocol = global_variable(checker->define, TAG_PROTOCOL_NAME);
    if (study && protocol && !names_study(checker->arena, study, usual->text) &&
        !names_study(checker->arena, protocol, usual->text)) {
        Finding *finding =
            report(checker, RULE_DATA_STUDY, at_element(study),
                   "STUDYID is %s in the data, but StudyName is %s and ProtocolName is %s",
                   quoted(checker, usual->text), quoted(checker, xml_text(study)),
                   quoted(checker, xml_text(protocol)));
        finding_lower(checker, RULE_DATA_STUDY, finding, DL_NOTE);
        finding_value(checker, finding, usual->text);
        finding_help(checker, finding, "if the define is of this study, put %s into one of the two",
                     quoted(checker, usual->text));
    }
}

void check_data_study(Checker *checker, const Package *package, ScanList scans)
{
    Arena *arena = checker->arena;
    const Census **censuses = ARENA_ARRAY(arena, const Census *, scans.count);
    for (size_t i = 0; i < scans.count; i++) {
        censuses[i] = census_of(checker, scans.items[i], RULE_DATA_STUDY, "STUDYID", NULL);
    }
    const StudyId *usual = usual_id(checker, censuses, scans);
    const Map pooled = pooled_ids(checker, censuses, scans);
    for (size_t i = 0; usual && i < scans.count; i++) {
        Tally others = {0};
        for (size_t j = 0; censuses[i] && j < censuses[i]->entries.count; j++) {
            const CensusEntry *entry = censuses[i]->entries.items[j];
            if (cell_is_legible(&entry->value) && !text_equal(entry->value.text, usual->text) &&
                !map_get(&pooled, entry->value.text)) {
                tally_include(arena, &others, &entry->rows, &entry->value);
            }
        }
        if (!others.count) {
            continue;
        }
        const Dataset *dataset = scans.items[i]->dataset;
        const ItemRef *ref = map_get(&dataset->variables_by_name, "STUDYID");
        Finding *finding = report(
            checker, RULE_DATA_STUDY, at_element(ref->element), "%s is %s in %s, but %s in %s",
            named_ref(checker, ref), tally_values(arena, &others),
            tally_rows(arena, &others, package_file(package, dataset->leaf)->name),
            quoted(checker, usual->text),
            usual->datasets > 1 ? text_format(arena, "%zu datasets", usual->datasets)
            : usual->first == scans.items[i]
                ? "other rows"
                : package_file(package, usual->first->dataset->leaf)->name);
        finding_tally(checker, finding, &others);
        finding_cause(finding, (Cause){{"other study", tally_values(arena, &others)}});
    }
    if (usual && !pooled.count) {
        check_study_names(checker, usual);
    }
}
