// The standards: from their own sheet, from cells such as "SDTMIG 3.4", and from the study's sheet.
#include <string.h>

#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

#define TERMINOLOGY_NAME "CDISC/NCI"

// A guide or a set of terminology, and its version.
typedef struct {
    const char *name;
    const char *version;
    CellId name_cell;
    CellId version_cell;
} Mention;

static Mention mention_in(SpecReader *reader, Record *record, Column column)
{
    const char *text = record_peek(record, column);
    const char *blank = text ? strrchr(text, ' ') : NULL;
    if (!blank) {
        return (Mention){0};
    }
    const char *name =
        text_trim(reader->arena, text_copy_bytes(reader->arena, text, (size_t)(blank - text)));
    const char *version = blank + 1 + (char_lower(blank[1]) == 'v' && char_is_digit(blank[2]));
    const CellId cell = column_cell(reader, record, column);
    return (Mention){name, version, cell, cell};
}

static Element *standards_list(SpecReader *reader, CellId cell)
{
    if (!reader->standards) {
        reader->standards =
            compose_element(reader->composer, reader->metadata, TAG_STANDARDS, cell);
    }
    return reader->standards;
}

static const char *usual_id(const SpecReader *reader, const char *name, const char *version)
{
    return text_format(reader->arena, "%s %s", name, version);
}

// NULL unless it names a guide, or a set of terminology, that the schema knows.
static Named *mentioned_standard(SpecReader *reader, Mention mention, bool is_terminology)
{
    const char *name = form_choice(
        is_terminology ? &terms_spec_publishing_sets : &terms_spec_standard_names, mention.name);
    if (!name || text_equal(name, TERMINOLOGY_NAME)) {
        return NULL;
    }
    const char *id = usual_id(reader, name, mention.version);
    Named *named = id_refer(reader, ID_OF_STANDARD, id);
    if (named->element) {
        return named;
    }
    Composer *composer = reader->composer;
    const CellId cell = mention.name_cell;
    Element *element = compose_element(composer, standards_list(reader, cell), TAG_STANDARD, cell);
    compose_attribute(composer, element, ATTR_OID, named->oid, cell);
    compose_attribute(composer, element, ATTR_NAME, is_terminology ? TERMINOLOGY_NAME : name, cell);
    compose_attribute(composer, element, ATTR_TYPE, is_terminology ? "CT" : "IG", cell);
    compose_attribute(composer, element, ATTR_PUBLISHING_SET, is_terminology ? name : NULL, cell);
    compose_attribute(composer, element, ATTR_VERSION, mention.version, mention.version_cell);
    compose_attribute(composer, element, ATTR_STATUS, "Final", NO_CELL);
    named->element = element;
    named->name = name;
    return named;
}

static void compose_listed(SpecReader *reader, Named *named)
{
    Record *record = named->records.items[0];
    named->name = take_checked(reader, record, COLUMN_GUIDE_NAME);
    if (!named->name) {
        fault_missing(reader, record, COLUMN_GUIDE_NAME, "it is left out");
        record_drop(reader, record);
        return;
    }
    Element *element = compose_named(reader, standards_list(reader, row_cell_of(reader, record)),
                                     TAG_STANDARD, named);
    put(reader, element, record, COLUMN_GUIDE_NAME);
    put_or(reader, element, record, COLUMN_STANDARD_TYPE,
           text_equal(named->name, TERMINOLOGY_NAME) ? "CT" : "IG");
    const char *set = put(reader, element, record, COLUMN_PUBLISHING_SET);
    const char *version = put_or(reader, element, record, COLUMN_VERSION, "");
    put_or(reader, element, record, COLUMN_STATUS, "Final");
    put(reader, element, record, COLUMN_COMMENT);
    map_add(reader->arena, &reader->ids[ID_OF_STANDARD],
            usual_id(reader, text_or(set, named->name), text_or(version, "")), named);
}

// Where the datasets name their guides, the study's two rows can only agree with one of them.
static void check_study_guide(SpecReader *reader)
{
    Record *study = reader->study;
    const char *stated = record_peek(study, COLUMN_STANDARD_NAME);
    const char *name = text_or(form_choice(&terms_spec_standard_names, stated), stated);
    const char *version = record_peek(study, COLUMN_STANDARD_VERSION);
    if (!name || !version || id_find(reader, ID_OF_STANDARD, usual_id(reader, name, version))) {
        return;
    }
    FOR_EACH (Record, dataset, reader->sheets[SHEET_DATASETS].records) {
        const Mention own = mention_in(reader, dataset, COLUMN_STANDARD);
        if (text_equal(form_choice(&terms_spec_standard_names, own.name), name) &&
            text_equal(own.version, version)) {
            return;
        }
    }
    fault_in(reader, RULE_SPEC_LEFT_OUT, study, record_slot(reader, study, COLUMN_STANDARD_NAME),
             "the study's standard, %s, is left out: the datasets name their own, and none names "
             "this one",
             text_quote(reader->arena, usual_id(reader, name, version)))
        ->help = "make StandardName and StandardVersion agree with the column Standard of Datasets";
}

static void compose_study_guide(SpecReader *reader)
{
    Record *study = reader->study;
    const Mention mention = {record_take(study, COLUMN_STANDARD_NAME),
                             record_take(study, COLUMN_STANDARD_VERSION),
                             column_cell(reader, study, COLUMN_STANDARD_NAME),
                             column_cell(reader, study, COLUMN_STANDARD_VERSION)};
    if (!mention.name && !mention.version) {
        return;
    }
    if (sheet_uses(&reader->sheets[SHEET_DATASETS], COLUMN_STANDARD)) {
        check_study_guide(reader);
        return;
    }
    static const char outcome[] = "the define names no guide";
    if (!mention.name || !mention.version) {
        fault_missing(reader, study, mention.name ? COLUMN_STANDARD_VERSION : COLUMN_STANDARD_NAME,
                      outcome);
    } else if (!(reader->guide = mentioned_standard(reader, mention, false))) {
        fault_invalid(reader, study, COLUMN_STANDARD_NAME, outcome);
    }
    if (!reader->guide) {
        explain(reader, RULE_STANDARD_MISSING, reader->metadata);
        explain(reader, RULE_STANDARD_LINK, reader->metadata);
    }
}

// The first of these is for the codelists that name none.
static void compose_study_terminology(SpecReader *reader)
{
    static const struct {
        Column column;
        const char *set;
    } rows[] = {{COLUMN_SEND_TERMINOLOGY, "SEND"},
                {COLUMN_SDTM_TERMINOLOGY, "SDTM"},
                {COLUMN_ADAM_TERMINOLOGY, "ADaM"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const char *version = record_take(reader->study, rows[i].column);
        if (version) {
            const CellId cell = column_cell(reader, reader->study, rows[i].column);
            Named *named =
                mentioned_standard(reader, (Mention){rows[i].set, version, cell, cell}, true);
            reader->terminology = reader->terminology ? reader->terminology : named;
        }
    }
}

// The guide that a dataset names, for a workbook of 2.1 that is read as 2.0.
static Mention guide_of(SpecReader *reader, Record *dataset)
{
    const Named *listed = id_find(reader, ID_OF_STANDARD, record_peek(dataset, COLUMN_STANDARD));
    Record *row = listed ? listed->records.items[0] : NULL;
    Mention mention =
        row ? (Mention){record_take(row, COLUMN_GUIDE_NAME), record_take(row, COLUMN_VERSION),
                        column_cell(reader, row, COLUMN_GUIDE_NAME),
                        column_cell(reader, row, COLUMN_VERSION)}
            : mention_in(reader, dataset, COLUMN_STANDARD);
    mention.name = text_or(form_choice(&terms_standard_names_2_0, mention.name), mention.name);
    return mention;
}

static void put_only_standard(SpecReader *reader)
{
    Mention first = {0};
    FOR_EACH (Record, dataset, reader->sheets[SHEET_DATASETS].records) {
        first = first.name ? first : guide_of(reader, dataset);
    }
    const struct {
        Column column;
        const char *fallback;
        CellId cell;
    } rows[] = {{COLUMN_STANDARD_NAME, first.name, first.name_cell},
                {COLUMN_STANDARD_VERSION, first.version, first.version_cell}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        if (rows[i].fallback && !record_peek(reader->study, rows[i].column)) {
            compose_attribute(reader->composer, reader->metadata,
                              spec_column(rows[i].column)->attribute, rows[i].fallback,
                              rows[i].cell);
        } else {
            put(reader, reader->metadata, reader->study, rows[i].column);
        }
    }
}

void compose_standards(SpecReader *reader)
{
    if (reader->version == DEFINE_2_0) {
        put_only_standard(reader);
        return;
    }
    FOR_EACH (Named, named, reader->named[ID_OF_STANDARD]) {
        compose_listed(reader, named);
    }
    compose_study_guide(reader);
    compose_study_terminology(reader);
}

static const char *only_standard(SpecReader *reader, Record *record)
{
    const char *name = xml_raw_value(reader->metadata, ATTR_STANDARD_NAME);
    const Mention own = guide_of(reader, record);
    if (text_equal(own.name, name) &&
        text_equal(own.version, xml_raw_value(reader->metadata, ATTR_STANDARD_VERSION))) {
        record_take(record, COLUMN_STANDARD);
    }
    return name;
}

static const Named *put_named_standard(SpecReader *reader, Element *element, Record *record,
                                       Column column)
{
    const bool is_terminology = column == COLUMN_TERMINOLOGY;
    const Named *named = id_find(reader, ID_OF_STANDARD, record_take(record, column));
    named = named ? named
                  : mentioned_standard(reader, mention_in(reader, record, column), is_terminology);
    if (named && named->element) {
        compose_attribute(reader->composer, element, ATTR_STANDARD_OID, named->oid,
                          column_cell(reader, record, column));
        return named;
    }
    if (!named && reader->named[ID_OF_STANDARD].count) {
        put(reader, element, record, column);
        return NULL;
    }
    if (!named) {
        fault_invalid(reader, record, column, "it is left out")->help =
            is_terminology ? "write the set and the date of its release, as in SDTM 2025-03-28"
                           : "write the guide and its version, as in SDTMIG 3.4";
    }
    explain(reader, RULE_STANDARD_LINK, element);
    explain(reader, RULE_STANDARD_MISSING, reader->metadata);
    return NULL;
}

const char *put_standard(SpecReader *reader, Element *element, Record *record, bool others_name_one)
{
    const bool is_list = element->tag == TAG_CODE_LIST;
    const Column column = is_list ? COLUMN_TERMINOLOGY : COLUMN_STANDARD;
    const Column flag = is_list ? COLUMN_LIST_NON_STANDARD : COLUMN_NON_STANDARD;
    if (reader->version == DEFINE_2_0) {
        return only_standard(reader, record);
    }
    const Named *named = NULL;
    bool is_non_standard = false;
    if (record_peek(record, column)) {
        named = put_named_standard(reader, element, record, column);
    } else if (record->sheet->kind != SHEET_DICTIONARIES) {
        is_non_standard = others_name_one || (is_list && !record_peek(record, COLUMN_LIST_CODE));
        const bool is_said =
            text_equal(form_choice(&terms_spec_yes_no, record_peek(record, flag)), "Yes");
        named = is_non_standard || is_said ? NULL : is_list ? reader->terminology : reader->guide;
        compose_attribute(reader->composer, element, ATTR_STANDARD_OID, named ? named->oid : NULL,
                          element->offset);
    }
    put_or(reader, element, record, flag, is_non_standard ? "Yes" : NULL);
    // That no terminology is named at all is one fault, and standard-missing says it.
    if (is_list && !others_name_one && !named &&
        text_equal(xml_value(composer_document(reader->composer)->root, ATTR_DEF_CONTEXT),
                   "Submission")) {
        explain(reader, RULE_STANDARD_LINK, element);
    }
    return named ? named->name : NULL;
}
