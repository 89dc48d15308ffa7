// The header of the define.
#include "spec/spec_defaults.h"
#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

// No check of dates can fail against it.
#define LAST_DATE "9999-12-31T00:00:00"

static void put_globals(SpecReader *reader, Element *study)
{
    static const Column columns[] = {COLUMN_STUDY_NAME, COLUMN_STUDY_DESCRIPTION,
                                     COLUMN_PROTOCOL_NAME};
    Element *globals =
        compose_element(reader->composer, study, TAG_GLOBAL_VARIABLES, study->offset);
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        const ColumnLayout *layout = spec_column(columns[i]);
        Element *child =
            put_text_child(reader, globals, layout->tag, reader->study, columns[i], true);
        if (!child->text && layout->stand_in) {
            fault_missing(reader, reader->study, columns[i],
                          text_format(reader->arena, "\"%s\" stands in", layout->stand_in));
            child->text = layout->stand_in;
            child->is_rejected = true;
        }
    }
}

// Those of the study's rows that are attributes of the element.
static void put_own_rows(SpecReader *reader, Element *element, const char *name)
{
    for (const Column *column = spec_sheet(SHEET_STUDY)->further; *column; column++) {
        if (spec_column(*column)->tag == element->tag) {
            put_or(reader, element, reader->study, *column,
                   default_of_study(reader->arena, *column, name, reader->version));
        }
    }
}

static void put_define_version(SpecReader *reader)
{
    const char *stated = record_take(reader->study, COLUMN_DEFINE_VERSION);
    const char *full = form_define_version(reader->arena, stated);
    const char *plain = text_format(reader->arena, "%s.0", version_name(reader->version));
    if (stated && !full) {
        fault_invalid(
            reader, reader->study, COLUMN_DEFINE_VERSION,
            text_format(reader->arena, "the define is of %s", version_name(reader->version)))
            ->help = "write 2.1 or 2.0";
    }
    const bool is_followed = text_starts_with(full, version_name(reader->version));
    compose_attribute(reader->composer, reader->metadata, ATTR_DEFINE_VERSION,
                      is_followed ? full : plain,
                      is_followed ? column_cell(reader, reader->study, COLUMN_DEFINE_VERSION)
                                  : reader->metadata->offset);
}

static void put_stylesheet(SpecReader *reader)
{
    Document *document = composer_document(reader->composer);
    const char *stated = record_take(reader->study, COLUMN_STYLESHEET);
    if (!record_slot(reader, reader->study, COLUMN_STYLESHEET)->says_none) {
        document->has_stylesheet = true;
        document->stylesheet = text_or(
            stated, default_of_study(reader->arena, COLUMN_STYLESHEET, NULL, reader->version));
        document->stylesheet_span.offset = column_cell(reader, reader->study, COLUMN_STYLESHEET);
    }
}

void compose_study(SpecReader *reader)
{
    Record *record = reader->study;
    const CellId row = row_cell_of(reader, record);
    const char *name = record_peek(record, COLUMN_STUDY_NAME);
    reader->language = take_checked(reader, record, COLUMN_LANGUAGE);
    take_checked(reader, record, COLUMN_VERBATIM);
    put_stylesheet(reader);

    Element *root = compose_element(reader->composer, NULL, TAG_ODM, row);
    compose_attribute(reader->composer, root, ATTR_CREATION_DATE_TIME, LAST_DATE, NO_CELL);
    put_own_rows(reader, root, name);
    Element *study = compose_element(reader->composer, root, TAG_STUDY, row);
    put_own_rows(reader, study, name);
    put_globals(reader, study);
    reader->metadata = compose_element(reader->composer, study, TAG_META_DATA_VERSION, row);
    put_own_rows(reader, reader->metadata, name);
    put_define_version(reader);
    if (reader->version == DEFINE_2_1) {
        put(reader, reader->metadata, record, COLUMN_COMMENT);
    }
}
