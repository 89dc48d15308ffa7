#include "diff/dialects.h"

#include "base/likeness.h"
#include "base/text.h"
#include "xml/source.h"

enum {
    BEFORE_2_1 = DEFINE_1_0 | DEFINE_2_0,
};

// A NULL noun is any.
static const struct {
    const char *noun;
    const char *field;
    Dialects silent; // those that have no place for it, or need not fill that
} unsaid[] = {
    {"study", "context", BEFORE_2_1 | DIALECT_WORKBOOK},
    {"study", "Define-XML version", DIALECT_WORKBOOK},
    {"study", "file description", DIALECT_WORKBOOK},
    {"study", "metadata description", DIALECT_WORKBOOK},
    {"study", "originator", DIALECT_WORKBOOK},
    {"study", "source system", DIALECT_WORKBOOK},
    {"study", "source system version", DIALECT_WORKBOOK},
    {"standard", "status", BEFORE_2_1 | DIALECT_WORKBOOK},
    {"dataset", "domain", DEFINE_1_0},
    {"dataset", "alias", DIALECT_WORKBOOK},
    {"codelist", "standard", BEFORE_2_1},
    {"codelist", "non-standard", BEFORE_2_1 | DIALECT_WORKBOOK},
    {"dictionary", "non-standard", BEFORE_2_1 | DIALECT_WORKBOOK},
    {"method", "name", DEFINE_1_0},
    {"method", "type", DEFINE_1_0},
    {NULL, "SAS name", DEFINE_1_0},
};

static const struct {
    const char *field;
    const char *value;
} defaults[] = {
    {"context", "Submission"},
    {"status", "Final"},
    {"reference data", "No"},
    {"type", "Computation"},
};

// Letter case and punctuation do not count in these.
static const struct {
    const char *noun;
    const char *field;
} spelt_loosely[] = {
    {"origin", "origin"},   {"origin", "origin source"},
    {"dataset", "class"},   {"dataset", "subclass"},
    {"dataset", "purpose"}, {"standard", "name"},
    {"standard", "status"}, {"standard", "publishing set"},
    {NULL, "type"},         {NULL, "mandatory"},
    {NULL, "repeating"},    {NULL, "reference data"},
};

// What each generator makes up in its own way, if the workbook does not say.
static const struct {
    const char *noun;
    const char *field;
} made_up[] = {
    {"study", "Define-XML version"}, {"study", "metadata name"}, {"study", "context"},
    {"standard", "status"},          {"item", "name"},           {"item", "SAS name"},
};

static bool is_about(const char *noun, const char *name, const Record *record, const Field *field)
{
    return text_equal(name, field->name) && (!noun || text_equal(noun, record->noun));
}

void dialects_respell(Field *field, const char *today)
{
    if (field && today) {
        const Folded folded = word_fold(today);
        const bool is_whole = folded.size && folded.size < LONGEST_FOLDED;
        field->meaning = hash_text(is_whole ? folded.letters : today);
    }
}

void dialects_adjust(const Outliner *outliner, const Record *record, Field *field)
{
    if (!outliner->is_lenient) {
        return;
    }
    if (!field->target) {
        field->meaning = hash_text(text_trim(outliner->arena, field->value));
    }
    for (size_t i = 0; i < COUNT_OF(spelt_loosely); i++) {
        if (is_about(spelt_loosely[i].noun, spelt_loosely[i].field, record, field)) {
            dialects_respell(field, field->value);
        }
    }
    for (size_t i = 0; i < COUNT_OF(unsaid); i++) {
        if (is_about(unsaid[i].noun, unsaid[i].field, record, field)) {
            field->is_soft |= (unsaid[i].silent & (outliner->own | outliner->other)) != 0;
            field->absence = unsaid[i].silent & outliner->other ? ABSENCE_UNKNOWN : field->absence;
        }
    }
    for (size_t i = 0; i < COUNT_OF(defaults); i++) {
        outline_usual(outliner, field,
                      text_equal(defaults[i].field, field->name) &&
                          text_equal_any_case(defaults[i].value, field->value));
    }
}

const char *dialects_written(const Outliner *outliner, const Attribute *attribute)
{
    return attribute->is_rejected && outliner->own & DIALECT_WORKBOOK
               ? text_or(source_typed_text(outliner->define->document->source, attribute), "")
               : attribute->value;
}

bool dialects_is_default(const Outliner *outliner, const Attribute *attribute)
{
    if (!attribute || !(outliner->own & DIALECT_WORKBOOK)) {
        return false;
    }
    const SourceCell *cell = source_cell(outliner->define->document->source, attribute->cell);
    return !cell || !cell->heading || text_is_blank(cell->text);
}

void dialects_mark_default(const Outliner *outliner, const Record *record, Field *field,
                           const Attribute *attribute)
{
    if (!field || !dialects_is_default(outliner, attribute)) {
        return;
    }
    for (size_t i = 0; i < COUNT_OF(made_up); i++) {
        if (is_about(made_up[i].noun, made_up[i].field, record, field)) {
            field->is_open = !(outliner->other & DIALECT_WORKBOOK);
            field->is_soft = true;
            field->pattern = hash_text(NULL);
        }
    }
}
