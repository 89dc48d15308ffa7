#include "export/spec_tables.h"

#include "export/spec_writer.h"
#include "spec/spec_defaults.h"
#include "spec/spec_forms.h"

// That of most texts; NULL if most have none.
static const char *usual_language(const SpecWriter *writer)
{
    Map counts = {0};
    const char *usual = "";
    size_t most = 0;
    for (const Element *element = writer->define->root; element;
         element = define_following(writer->define, element)) {
        if (element->tag == TAG_TRANSLATED_TEXT) {
            const char *language = text_or(xml_raw_value(element, ATTR_LANG), "");
            map_add(writer->arena, &counts, language, ARENA_NEW(writer->arena, size_t));
            size_t *count = map_get(&counts, language);
            usual = ++*count > most ? language : usual;
            most = *count > most ? *count : most;
        }
    }
    return form_is_language(usual) ? usual : NULL;
}

static void write_standards(SpecWriter *writer, GridRow study)
{
    const Define *define = writer->define;
    bool has_guide = false;
    FOR_EACH (const Standard, standard, define->standards) {
        has_guide = has_guide || standard->is_guide;
        if (standard->base.element->tag == TAG_STANDARD) {
            const GridRow row = add_definition(writer, SHEET_STANDARDS, &standard->base);
            carry(writer, standard->base.element->parent);
            carry_columns(writer, row, standard->base.element,
                          (const Column[]){COLUMN_GUIDE_NAME, COLUMN_STANDARD_TYPE,
                                           COLUMN_PUBLISHING_SET, COLUMN_VERSION, COLUMN_STATUS,
                                           COLUMN_COMMENT, NO_COLUMN});
            grid_mark(row, COLUMN_VERSION, text_is_blank(standard->version));
        }
    }
    static const Column columns[] = {COLUMN_STANDARD_NAME, COLUMN_STANDARD_VERSION};
    for (size_t i = 0; i < COUNT_OF(columns) && (define->version == DEFINE_2_0 || !has_guide);
         i++) {
        const char *value =
            define->version == DEFINE_2_0
                ? carry_value(writer, define->metadata, spec_column(columns[i])->attribute)
                : NULL;
        grid_set_unless(study, columns[i], value, "");
        grid_mark(study, columns[i], text_is_blank(value));
    }
}

static void write_header(SpecWriter *writer, GridRow row, const Element *study, const char *name)
{
    const Define *define = writer->define;
    const Element *const elements[] = {define->root, study, define->metadata};
    for (const Column *column = spec_sheet(SHEET_STUDY)->further; *column; column++) {
        for (size_t i = 0; i < COUNT_OF(elements); i++) {
            if (elements[i] && elements[i]->tag == spec_column(*column)->tag) {
                carry_unless(writer, row, elements[i], *column,
                             default_of_study(writer->arena, *column, name, define->version));
            }
        }
    }
    const char *version = form_define_version(
        writer->arena, carry_value(writer, define->metadata, ATTR_DEFINE_VERSION));
    const bool is_release =
        text_starts_with(version, version_name(define->version)) && !text_ends_with(version, ".0");
    grid_set(row, COLUMN_DEFINE_VERSION, is_release ? version : version_name(define->version));
    carry_value(writer, define->root, ATTR_CREATION_DATE_TIME); // each build has its own
    carry_columns(writer, row, define->metadata, (const Column[]){COLUMN_COMMENT, NO_COLUMN});
    if (!writer->is_draft) {
        grid_set_unless(row, COLUMN_STYLESHEET, define->document->stylesheet,
                        default_of_study(writer->arena, COLUMN_STYLESHEET, name, define->version));
    }
}

static void write_study(SpecWriter *writer)
{
    static const Column columns[] = {COLUMN_STUDY_NAME, COLUMN_STUDY_DESCRIPTION,
                                     COLUMN_PROTOCOL_NAME};
    const Define *define = writer->define;
    const GridRow row = grid_add_row(&writer->grid, SHEET_STUDY);
    const Element *study =
        define->metadata ? define->metadata->parent : xml_child(define->root, TAG_STUDY);
    const Element *globals = carry(writer, xml_child(carry(writer, study), TAG_GLOBAL_VARIABLES));
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        const char *text = carry_text(writer, xml_child(globals, spec_column(columns[i])->tag));
        grid_set_unless(row, columns[i], text, "");
        grid_mark(row, columns[i], text_is_blank(text));
    }
    grid_set(row, COLUMN_LANGUAGE, writer->language);
    write_header(writer, row, study, xml_text(xml_child(globals, TAG_STUDY_NAME)));
    write_standards(writer, row);
}

TableList export_spec_tables(Export *export, SpecTablesKind kind)
{
    SpecWriter writer = {.arena = export->arena,
                         .define = export->define,
                         .grid = {export},
                         .is_draft = kind == SPEC_DRAFT};
    writer.language = usual_language(&writer);
    assign_ids(&writer);
    write_study(&writer);
    add_rows_of_documents(&writer);
    add_rows_of_where_clauses(&writer);
    add_rows_of_datasets(&writer);
    add_rows_of_values(&writer);
    add_rows_of_codelists(&writer);
    add_rows_of_methods_and_comments(&writer);
    add_rows_of_results(&writer);
    add_item_oids(&writer);
    warn_of_the_rest(&writer);
    return grid_tables(&writer.grid);
}
