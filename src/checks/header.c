#include <string.h>

#include "checks/support.h"

static void check_odm_version(Checker *checker)
{
    const Define *define = checker->define;
    const char *version = xml_value(define->root, ATTR_ODM_VERSION);
    const char *right = define->version == DEFINE_1_0 ? "1.2" : "1.3.2";
    const Place place = at_attribute(define->root, ATTR_ODM_VERSION);
    Finding *finding = NULL;
    if (!place.attribute) {
        finding = report(checker, RULE_HEADER_ODM_VERSION, place, "ODM has no ODMVersion");
    } else if (version && !text_equal(terms_note(&terms_odm_versions, version),
                                      space_uri(SPACE_ODM, define->version))) {
        finding = report(checker, RULE_HEADER_ODM_VERSION, place,
                         "ODMVersion is %s, but Define-XML %s is built on ODM %s",
                         quoted(checker, version), version_name(define->version), right);
    }
    finding_help(checker, finding, "write ODMVersion=\"%s\"", right);
}

static bool is_release_of(const char *stated, DefineVersion version)
{
    const char *start = version_name(version);
    if (!text_starts_with(stated, start) || stated[strlen(start)] != '.') {
        return false;
    }
    const char *release = stated + strlen(start) + 1;
    const bool is_number = *release && *release != '0' && !release[strspn(release, "0123456789")];
    return text_equal(release, "0") || (version == DEFINE_2_1 && is_number);
}

static void check_define_version(Checker *checker)
{
    const Define *define = checker->define;
    const char *stated = xml_value(define->metadata, ATTR_DEFINE_VERSION);
    if (stated && !is_release_of(stated, define->version)) {
        Finding *finding = report(checker, RULE_HEADER_DEFINE_VERSION,
                                  at_attribute(define->metadata, ATTR_DEFINE_VERSION),
                                  "def:DefineVersion is %s, which is no release of Define-XML %s, "
                                  "the version of the def namespace",
                                  quoted(checker, stated), version_name(define->version));
        finding_help(checker, finding,
                     "write \"%s.0\"%s, or declare the namespace of the version that you mean",
                     version_name(define->version),
                     define->version == DEFINE_2_1 ? " or a later 2.1.n" : "");
    }
}

static void report_another(Checker *checker, const Element *element, const Element *first)
{
    Finding *finding = report(checker, RULE_HEADER_ONE_STUDY, at_element(element),
                              "the file has more than one %s; the rules ran only on the first",
                              tag_name(element->tag));
    finding_relate(checker, finding, at_element(first), "the first is");
}

static void check_one_study(Checker *checker)
{
    const Define *define = checker->define;
    const Element *study = xml_child(define->root, TAG_STUDY);
    if (!define->metadata) {
        report(checker, RULE_HEADER_ONE_STUDY, at_element(study ? study : define->root),
               study ? "Study has no MetaDataVersion" : "ODM has no Study");
    }
    for (const Element *other = xml_next(study, TAG_STUDY); other;
         other = xml_next(other, TAG_STUDY)) {
        report_another(checker, other, study);
    }
    FOR_EACH (const Element, other, define->other_metadata) {
        const Element *parent = other->parent;
        const bool is_in_another_study =
            parent != study && parent->tag == TAG_STUDY && parent->parent == define->root;
        if (!is_in_another_study) {
            report_another(checker, other, define->metadata);
        }
    }
}

// Without a valid def:Context there is no telling whether the rules for a submission apply.
static void check_context(Checker *checker)
{
    static const RuleId for_submissions[] = {
        RULE_HEADER_NO_DATASETS, RULE_STANDARD_MISSING, RULE_LEAF_ARCHIVE_MISSING,
        RULE_LEAF_CRF_NAME,      RULE_KEY_MISSING,      RULE_DATASET_NAME,
        RULE_DATASET_CLASS,      RULE_DATASET_LABEL,    RULE_ITEM_NAME,
        RULE_ITEM_LABEL,         RULE_ORIGIN_MISSING,
    };
    const Define *define = checker->define;
    if (define->is_submission || xml_value(define->root, ATTR_DEF_CONTEXT)) {
        return;
    }
    for (size_t i = 0; i < COUNT_OF(for_submissions); i++) {
        const Rule *rule = rule_builtin(for_submissions[i]);
        checker_skip_part(checker, rule->family, rule, NULL,
                          "def:Context does not say whether this is a submission");
    }
}

void check_header(Checker *checker)
{
    const Define *define = checker->define;
    const char *file_type = xml_value(define->root, ATTR_FILE_TYPE);
    if (file_type && !text_equal(file_type, "Snapshot")) {
        report(checker, RULE_HEADER_FILE_TYPE, at_attribute(define->root, ATTR_FILE_TYPE),
               "FileType is %s, but a define is a \"Snapshot\"", quoted(checker, file_type));
    }
    check_odm_version(checker);
    check_define_version(checker);
    check_one_study(checker);
    check_context(checker);
    if (define->is_submission && define->metadata && !define->datasets.count) {
        report(checker, RULE_HEADER_NO_DATASETS, at_element(define->metadata),
               "the define describes no dataset");
    }
    if (!checker->document->has_stylesheet) {
        report(checker, RULE_HEADER_STYLESHEET, at_element(define->root),
               "the file names no stylesheet, so a browser shows raw XML");
    }
    report(checker, RULE_HEADER_SUPERSEDED,
           at_attribute(define->metadata ? define->metadata : define->root, ATTR_DEFINE_VERSION),
           "this is Define-XML 1.0, for which the FDA has ended support");
}
