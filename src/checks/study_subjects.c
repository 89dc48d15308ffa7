// ADSL against DM, subject by subject.
#include "checks/study_parts.h"

// A DM, ready for looking up.
typedef struct {
    Map rows;     // the first of each subject
    Map repeated; // the subjects that have more, and so no one value
    Map columns;  // by name in capitals, its slot in `table->columns`
    const SubjectTable *table;
} Demographics;

typedef LIST(const Demographics) DemographicsList;

// NULL if the row has none.
static const char *subject_in(Arena *arena, const Cell *row)
{
    return row->kind == CELL_NUMBER ? cell_describe(arena, row) : row->text;
}

static const Demographics *demographics_of(Arena *arena, const SubjectTable *table)
{
    Demographics *dm = ARENA_NEW(arena, Demographics);
    dm->table = table;
    FOR_EACH (const Cell, row, table->rows) {
        const char *subject = subject_in(arena, row);
        if (subject && map_add(arena, &dm->rows, subject, row)) {
            map_add(arena, &dm->repeated, subject, row);
        }
    }
    for (size_t i = 0; i < table->columns.count; i++) {
        map_add(arena, &dm->columns, text_upper(arena, table->columns.items[i]),
                (const void *)&table->columns.items[i]);
    }
    return dm;
}

static bool agree(const Cell *left, const Cell *right)
{
    // XPT may store a number in as few as three bytes, which is exact only for small integers.
    static const double tolerance = 1e-6;
    if (left->kind == CELL_MISSING || right->kind == CELL_MISSING) {
        return left->kind == right->kind;
    }
    if (left->kind == CELL_NUMBER && right->kind == CELL_NUMBER) {
        const double gap = left->number - right->number;
        return gap * gap <= tolerance * tolerance * left->number * left->number;
    }
    // A number against text is for study-variable.
    return !left->text || !right->text || text_equal(left->text, right->text);
}

// DM's cell, if the subject has one and it is another.
static const Cell *other_value(DemographicsList sources, const char *subject, const char *column,
                               const Cell *cell)
{
    const Cell *other = NULL;
    FOR_EACH (const Demographics, dm, sources) {
        const Cell *row = map_get(&dm->rows, subject);
        const char *const *slot = (const char *const *)map_get(&dm->columns, column);
        if (row && slot) {
            other = &row[slot - dm->table->columns.items];
            if (agree(cell, other) || map_get(&dm->repeated, subject)) {
                return NULL;
            }
        }
    }
    return other;
}

static Place at_variable(const Dataset *dataset, const char *name)
{
    const ItemRef *ref = map_get(&dataset->variables_by_name, name);
    return at_element(ref ? ref->element : dataset->base.element);
}

static void check_column(Checker *checker, const Dataset *adsl, DemographicsList sources,
                         size_t column)
{
    Arena *arena = checker->arena;
    const SubjectTable *table = checker->result->study_notes->subjects;
    const char *name = table->columns.items[column];
    const char *key = text_upper(arena, name);
    Tally subjects = {0};
    const char *first = NULL;
    for (size_t i = 0; i < table->rows.count; i++) {
        const Cell *row = table->rows.items[i];
        const Cell *other = other_value(sources, subject_in(arena, row), key, &row[column]);
        if (other) {
            tally_add(arena, &subjects, i + 1, row);
            first = first
                        ? first
                        : text_format(arena, "%s has %s in ADSL and %s in DM",
                                      cell_describe(arena, row), cell_describe(arena, &row[column]),
                                      cell_describe(arena, other));
        }
    }
    if (subjects.count) {
        Finding *finding =
            report(checker, RULE_STUDY_VALUES, at_variable(adsl, name),
                   "ADSL.%s differs from DM for %zu subject%s: %s", describe_name(arena, name),
                   subjects.count, text_plural(subjects.count), first);
        finding_tally(checker, finding, &subjects);
    }
}

static void check_strangers(Checker *checker, const Dataset *adsl, DemographicsList sources)
{
    Arena *arena = checker->arena;
    const SubjectTable *table = checker->result->study_notes->subjects;
    Tally strangers = {0};
    for (size_t i = 0; i < table->rows.count; i++) {
        const char *subject = subject_in(arena, table->rows.items[i]);
        bool is_known = !subject;
        FOR_EACH (const Demographics, dm, sources) {
            is_known = is_known || map_get(&dm->rows, subject);
        }
        if (!is_known) {
            tally_add(arena, &strangers, i + 1, table->rows.items[i]);
        }
    }
    if (strangers.count) {
        Finding *finding = report(checker, RULE_STUDY_VALUES, at_variable(adsl, "USUBJID"),
                                  "ADSL has %zu subject%s that DM lacks: %s", strangers.count,
                                  text_plural(strangers.count), tally_values(arena, &strangers));
        finding_help(checker, finding,
                     "make ADSL again from the submitted DM, and copy USUBJID unchanged");
        finding_tally(checker, finding, &strangers);
    }
}

void check_study_subjects(Checker *checker, const StudyIndex *index)
{
    const Dataset *adsl = define_dataset_named(checker->define, "ADSL");
    if (!adsl || !checker_wants(checker, RULE_STUDY_VALUES)) {
        return;
    }
    DemographicsList sources = {0};
    FOR_EACH (const FileResult, file, index->tabulations) {
        if (file->study_notes->subjects) {
            LIST_PUSH(checker->arena, sources,
                      demographics_of(checker->arena, file->study_notes->subjects));
        }
    }
    check_strangers(checker, adsl, sources);
    for (size_t i = 1; i < checker->result->study_notes->subjects->columns.count; i++) {
        check_column(checker, adsl, sources, i);
    }
}
