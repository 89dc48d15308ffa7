#include <string.h>

#include "base/iso8601.h"
#include "checks/support.h"

static void check_name(Checker *checker, const Element *metadata)
{
    const bool is_first_version = checker->define->version == DEFINE_1_0;
    const Terms *names = is_first_version ? &terms_standard_names_1_0 : &terms_standard_names_2_0;
    const char *name = filled_value(metadata, ATTR_STANDARD_NAME);
    if (name &&
        !(is_first_version ? terms_spelling(names, name) != NULL : terms_contain(names, name))) {
        Finding *finding =
            report(checker, RULE_STANDARD_NAME, at_attribute(metadata, ATTR_STANDARD_NAME),
                   "%s is not the name of a standard in Define-XML %s", quoted(checker, name),
                   version_name(checker->define->version));
        advise_on_term(checker, RULE_STANDARD_NAME, finding, names, name);
    }
}

static bool is_date(const char *text)
{
    double seconds = 0;
    return strlen(text) == strlen("2025-03-28") && text[strlen("2025")] == '-' &&
           iso8601_date_to_seconds(text, &seconds);
}

static void check_version(Checker *checker, const Standard *standard)
{
    const Element *element = standard->base.element;
    const AttributeId id = element->tag == TAG_STANDARD ? ATTR_VERSION : ATTR_STANDARD_VERSION;
    const char *version = judged_value(element, id);
    if (version && standard->is_terminology && !is_date(version)) {
        Finding *finding = report(checker, RULE_STANDARD_VERSION, at_attribute(element, id),
                                  "the version of terminology %s is %s, which is not a date",
                                  describe_name(checker->arena, definition_id(&standard->base)),
                                  quoted(checker, version));
        finding_help(checker, finding, "write the date of the release, as in 2025-03-28");
        finding_cause_value(finding, element, id);
    }
    const StringList known =
        text_split(checker->arena, terms_note(&terms_guide_versions, standard->name), " ");
    bool is_known = !version || !standard->is_guide || !known.count;
    FOR_EACH (const char, candidate, known) {
        is_known = is_known || text_equal(candidate, version);
    }
    if (!is_known) {
        Finding *finding = report(checker, RULE_STANDARD_VERSION, at_attribute(element, id),
                                  "%s has no version %s in our list of %s", standard->name,
                                  quoted(checker, version), terms_guide_versions.date);
        finding_help(checker, finding, "write %s, unless this one is newer than that list",
                     text_enumerate(checker->arena, known, "or", known.count));
    }
}

static void check_date(Checker *checker, const Standard *standard)
{
    const Element *root = checker->define->root;
    const char *created =
        text_clip(checker->arena, xml_value(root, ATTR_CREATION_DATE_TIME), strlen("2025-03-28"));
    const char *day = text_copy_bytes(checker->arena, created, strspn(created, "0123456789-"));
    if (standard->is_terminology && standard->version && is_date(standard->version) &&
        is_date(day) && strcmp(standard->version, day) > 0) {
        Finding *finding = report(
            checker, RULE_STANDARD_DATE, at_attribute(standard->base.element, ATTR_VERSION),
            "terminology %s is of %s, but the define was created on %s",
            describe_name(checker->arena, definition_id(&standard->base)), standard->version, day);
        finding_relate(checker, finding, at_attribute(root, ATTR_CREATION_DATE_TIME),
                       "the date of creation is");
        finding_cause(finding, (Cause){{"created before its terminology"}});
    }
}

static void check_attributes(Checker *checker, const Standard *standard)
{
    const Element *element = standard->base.element;
    const Place set = at_attribute(element, ATTR_PUBLISHING_SET);
    if (standard->is_terminology && !set.attribute) {
        Finding *finding = report(checker, RULE_STANDARD_PUBLISHING_SET, set,
                                  "terminology %s has no PublishingSet",
                                  describe_name(checker->arena, definition_id(&standard->base)));
        finding_help(checker, finding, "add PublishingSet: SDTM, SEND, ADaM, CDASH or DEFINE-XML");
    } else if (standard->is_guide && xml_value(element, ATTR_PUBLISHING_SET)) {
        Finding *finding = report(checker, RULE_STANDARD_PUBLISHING_SET, set,
                                  "%s is an implementation guide, but has a PublishingSet",
                                  named(checker, element));
        finding_help(checker, finding, "remove PublishingSet; only terminology has one");
    }
    const char *status = judged_value(element, ATTR_STATUS);
    if (status && !terms_contain(&terms_standard_statuses, status)) {
        Finding *finding = report(checker, RULE_STANDARD_STATUS, at_attribute(element, ATTR_STATUS),
                                  "%s has the unknown status %s", named(checker, element),
                                  quoted(checker, status));
        advise_on_term(checker, RULE_STANDARD_STATUS, finding, &terms_standard_statuses, status);
        finding_cause_value(finding, element, ATTR_STATUS);
    }
}

// Where a workbook names its terminology.
static Place at_first_coded_list(const Define *define)
{
    FOR_EACH (const CodeList, codelist, define->codelists) {
        if (codelist->nci_code) {
            return at_lacking(codelist->base.element, ATTR_STANDARD_OID);
        }
    }
    return (Place){0};
}

// And its implementation guide.
static Place at_first_dataset(const Define *define)
{
    return at_lacking(define->datasets.count ? define->datasets.items[0]->base.element : NULL,
                      ATTR_STANDARD_OID);
}

static void report_no_terminology(Checker *checker, Place place, const Standard *guide)
{
    Arena *arena = checker->arena;
    const char *name = describe_name(arena, guide->base.name);
    FOR_EACH (const Standard, other, checker->define->standards) {
        const char *set = xml_value(other->base.element, ATTR_PUBLISHING_SET);
        if (!other->is_terminology || !other->family) {
            continue;
        }
        Finding *finding =
            report(checker, RULE_STANDARD_MISSING, place,
                   "def:Standards lists %s terminology, which is the wrong set for %s",
                   describe_name(arena, set), name);
        finding_relate(checker, finding, at_attribute(other->base.element, ATTR_PUBLISHING_SET),
                       "that set is named");
        finding_help(checker, finding,
                     "write PublishingSet=\"%s\", or add that set's terminology beside it",
                     family_name(checker->define->family));
        finding_value(checker, finding, set);
        return;
    }
    Finding *finding = report(checker, RULE_STANDARD_MISSING, place,
                              "def:Standards lists no terminology (Type=\"CT\") for %s", name);
    finding_value(checker, finding, "CT");
    finding_move_to_cell(checker, finding, at_first_coded_list(checker->define));
}

static void check_completeness(Checker *checker)
{
    const Define *define = checker->define;
    const Element *list = xml_child(define->metadata, TAG_STANDARDS);
    const Standard *guide = NULL;
    bool has_terminology = false;
    bool is_unsure = list && list->is_rejected;
    FOR_EACH (const Standard, standard, define->standards) {
        guide = !guide && standard->is_guide ? standard : guide;
        is_unsure = is_unsure || (!standard->is_guide && !standard->is_terminology);
        // ADaM takes much of its terminology from SDTM. Without a PublishingSet, we cannot tell.
        has_terminology =
            has_terminology ||
            (standard->is_terminology && (!define->family || define->family == FAMILY_ADAM ||
                                          standard->family == define->family ||
                                          !xml_value(standard->base.element, ATTR_PUBLISHING_SET)));
    }
    const Place place = at_element(list ? list : define->metadata);
    if (is_unsure) {
        return;
    }
    if (!define->standards.count) {
        Finding *finding =
            report(checker, RULE_STANDARD_MISSING, place,
                   "the define has no def:Standards, in which Define-XML 2.1 lists its standards");
        finding_cause(finding, cause_no_standards);
        finding_move_to_cell(checker, finding, at_first_dataset(define));
    } else if (!guide) {
        Finding *finding = report(checker, RULE_STANDARD_MISSING, place,
                                  "def:Standards lists no implementation guide (Type=\"IG\")");
        finding_value(checker, finding, "IG");
        finding_move_to_cell(checker, finding, at_first_dataset(define));
    } else if (!has_terminology) {
        report_no_terminology(checker, place, guide);
    }
}

static void check_link(Checker *checker, const Element *element, const Standard *standard)
{
    const bool is_dataset = element->tag == TAG_ITEM_GROUP_DEF;
    if (standard && (is_dataset ? standard->is_terminology : standard->is_guide)) {
        Finding *finding =
            report(checker, RULE_STANDARD_TYPE, at_attribute(element, ATTR_STANDARD_OID),
                   "%s points at %s", named(checker, element),
                   is_dataset ? "terminology, not at an implementation guide"
                              : "an implementation guide, not at terminology");
        finding_relate(checker, finding, at_element(standard->base.element),
                       "that standard is defined");
        finding_cause_value(finding, element, ATTR_STANDARD_OID);
    }
    const bool has_standard = xml_has(element, ATTR_STANDARD_OID);
    if (has_standard && xml_value(element, ATTR_IS_NON_STANDARD)) {
        Finding *finding =
            report(checker, RULE_STANDARD_LINK, at_attribute(element, ATTR_IS_NON_STANDARD),
                   "%s has both def:StandardOID and def:IsNonStandard", named(checker, element));
        finding_help(checker, finding,
                     "keep def:StandardOID if the standard defines it, else def:IsNonStandard");
    }
    // With no standard to point at, standard-missing is the one fault.
    if (!has_standard && !xml_has(element, ATTR_IS_NON_STANDARD) &&
        checker->define->standards.count) {
        Finding *finding =
            report(checker, RULE_STANDARD_LINK, at_element(element),
                   "%s has neither def:StandardOID nor def:IsNonStandard", named(checker, element));
        finding_cause_value(finding, element, ATTR_STANDARD_OID);
    }
}

void check_standards(Checker *checker)
{
    const Define *define = checker->define;
    FOR_EACH (const Standard, standard, define->standards) {
        check_version(checker, standard);
        check_date(checker, standard);
        check_attributes(checker, standard);
    }
    if (define->version != DEFINE_2_1) {
        check_name(checker, define->metadata);
        return;
    }
    if (define->is_submission && define->metadata) {
        check_completeness(checker);
    }
    FOR_EACH (const Dataset, dataset, define->datasets) {
        check_link(checker, dataset->base.element, dataset->standard);
    }
    FOR_EACH (const CodeList, codelist, define->codelists) {
        if (!codelist->external) {
            check_link(checker, codelist->base.element, codelist->standard);
        }
    }
}
