// Which of the study's rules apply to a define, and can run.
#include "checks/study_parts.h"

enum {
    MOST_FILES_NAMED = 5,
};

static const char needs_tabulation[] =
    "needs an SDTM define with the same StudyName or eCTD study folder";

static void rule_out(Checker *checker, RuleId rule)
{
    if (checker_wants(checker, rule)) {
        checker->result->outcomes[rule].state = RULE_NOT_APPLICABLE;
    }
}

// NULL if ADSL can be compared with DM.
static const char *obstacle_to_values(const StudyNotes *notes, const StudyIndex *index)
{
    bool has_package = false;
    bool has_dm = false;
    FOR_EACH (const FileResult, file, index->tabulations) {
        has_package = has_package || file->study_notes->with_package;
        has_dm = has_dm || file->study_notes->subjects;
    }
    return !index->tabulations.count              ? needs_tabulation
           : !notes->with_package || !has_package ? "needs --package"
           : !notes->subjects                     ? "the subjects of ADSL could not be read"
           : !has_dm                              ? "the subjects of DM could not be read"
                                                  : NULL;
}

static void plan_analysis(Checker *checker, const StudyIndex *index)
{
    const StudyNotes *notes = checker->result->study_notes;
    if (!index->tabulations.count) {
        checker_skip_rule(checker, RULE_STUDY_PREDECESSOR, needs_tabulation);
        checker_skip_rule(checker, RULE_STUDY_VARIABLE, needs_tabulation);
        checker_skip_rule(checker, RULE_STUDY_DICTIONARY, needs_tabulation);
        // A copied variable is as wide as its longest value in SDTM.
        checker_skip_rule(checker, RULE_AGENCY_WIDTH, needs_tabulation);
    }
    const char *obstacle = obstacle_to_values(notes, index);
    if (!notes->has_subject_dataset) {
        rule_out(checker, RULE_STUDY_VALUES);
    } else if (obstacle) {
        checker_skip_rule(checker, RULE_STUDY_VALUES, obstacle);
    }
}

// ADaM rests on SDTM, so without it something is left unchecked. SDTM rests on nothing.
bool study_plan(Checker *checker, const StudyIndex *index)
{
    const StudyNotes *notes = checker->result->study_notes;
    if (!checker->result->was_found) {
        rule_out(checker, RULE_STUDY_UNDESCRIBED);
    }
    if (!notes->dictionaries.count) {
        rule_out(checker, RULE_STUDY_DICTIONARY);
    }
    if (notes->family == FAMILY_ADAM) {
        plan_analysis(checker, index);
    } else {
        rule_out(checker, RULE_STUDY_PREDECESSOR);
        rule_out(checker, RULE_STUDY_VARIABLE);
        rule_out(checker, RULE_STUDY_VALUES);
    }
    if (index->define_count == 1) {
        rule_out(checker, RULE_STUDY_DICTIONARY);
    }
    return checker_wants(checker, RULE_STUDY_PREDECESSOR) ||
           checker_wants(checker, RULE_STUDY_VARIABLE) ||
           checker_wants(checker, RULE_STUDY_VALUES) ||
           (checker_wants(checker, RULE_STUDY_DICTIONARY) &&
            has_other_dictionary(checker, index)) ||
           (checker_wants(checker, RULE_AGENCY_WIDTH) && notes->widths.count);
}

void check_study(Checker *checker, const StudyIndex *index)
{
    if (checker->define->family == FAMILY_ADAM && index->tabulations.count) {
        check_study_variables(checker, index);
        check_study_subjects(checker, index);
    }
    check_study_dictionaries(checker, index);
    check_study_widths(checker, index);
}

void report_undescribed(Checker *checker, const char *folder_name, StringList names,
                        const char *misnamed_define)
{
    Finding *finding = report(checker, RULE_STUDY_UNDESCRIBED, (Place){0},
                              "the folder %s has no define for its %zu dataset file%s: %s",
                              quoted(checker, folder_name), names.count, text_plural(names.count),
                              text_enumerate(checker->arena, names, "and", MOST_FILES_NAMED));
    if (misnamed_define) {
        finding_help(checker, finding,
                     "a folder is searched only for define*.xml; if %s is the define, call it "
                     "define.xml, or give it as an input too",
                     quoted(checker, misnamed_define));
    }
    FOR_EACH (const char, name, names) {
        finding_value(checker, finding, name);
    }
}
