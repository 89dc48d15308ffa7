// The study, its standards, and what describes the view as a whole.

#include "base/text.h"
#include "base/unicode.h"
#include "model/describe.h"
#include "view/viewer.h"

enum {
    LONGEST_LANGUAGE = 35,
    MOST_GUIDES_NAMED = 3,
};

static void add_global_variables(Viewer *viewer, ViewTable *facts, const Element *study)
{
    static const struct {
        const char *heading;
        Tag tag;
    } texts[] = {{"Name", TAG_STUDY_NAME},
                 {"Description", TAG_STUDY_DESCRIPTION},
                 {"Protocol", TAG_PROTOCOL_NAME}};
    const Element *globals = xml_child(study, TAG_GLOBAL_VARIABLES);
    take(viewer, study, ATTR_OID);
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        Pen pen = fact_start(viewer->arena, facts, texts[i].heading);
        pen_prose(&pen, ledger_take_text(&viewer->ledger, xml_child(globals, texts[i].tag)));
    }
}

static void add_listed_documents(Viewer *viewer, ViewTable *facts, const char *heading, Tag tag)
{
    Pen pen = fact_start(viewer->arena, facts, heading);
    FOR_EACH_CHILD (list, viewer->define->metadata, tag) {
        write_documents(viewer, &pen, list);
    }
}

void add_study(Viewer *viewer, ViewSection *section)
{
    static const AttributeFact of_metadata[] = {
        {"Metadata name", ATTR_NAME}, {"Metadata description", ATTR_DESCRIPTION}, {0}};
    static const AttributeFact of_version[] = {{"Define-XML", ATTR_DEFINE_VERSION}, {0}};
    static const AttributeFact of_file[] = {
        {"Context", ATTR_DEF_CONTEXT},
        {"Created", ATTR_CREATION_DATE_TIME},
        {"As of", ATTR_AS_OF_DATE_TIME},
        {"Originator", ATTR_ORIGINATOR},
        {"Source system", ATTR_SOURCE_SYSTEM},
        {"System version", ATTR_SOURCE_SYSTEM_VERSION},
        {"File description", ATTR_DESCRIPTION},
        {"File OID", ATTR_FILE_OID},
        {"Prior file", ATTR_PRIOR_FILE_OID},
        {"File type", ATTR_FILE_TYPE},
        {"Granularity", ATTR_GRANULARITY},
        {"ODM", ATTR_ODM_VERSION},
        {0},
    };
    const Define *define = viewer->define;
    viewer->user = (User){"the study", section->anchor};
    entry_of(viewer, define->root)->anchor = section->anchor;
    ViewTable *facts = section_add_facts(viewer->arena, section);
    add_global_variables(viewer, facts, xml_child(define->root, TAG_STUDY));
    take(viewer, define->metadata, ATTR_OID);
    add_attribute_facts(viewer, facts, define->metadata, of_metadata);
    Pen pen = fact_start(viewer->arena, facts, "Comment");
    write_comment(viewer, &pen, define->metadata, NULL);
    add_listed_documents(viewer, facts, "Annotated CRF", TAG_ANNOTATED_CRF);
    add_listed_documents(viewer, facts, "Supplemental documents", TAG_SUPPLEMENTAL_DOC);

    facts = section_add_facts(viewer->arena, section);
    add_attribute_facts(viewer, facts, define->metadata, of_version);
    add_attribute_facts(viewer, facts, define->root, of_file);
    if (text_is_blank(xml_raw_value(define->metadata, ATTR_DEFINE_VERSION))) {
        pen = fact_start(viewer->arena, facts, "Define-XML");
        pen_write(&pen, version_name(define->version), STYLE_PLAIN);
    }
}

void add_standards(Viewer *viewer, ViewSection *section)
{
    enum {
        NAME,
        RELEASE,
        TYPE,
        SET,
        STATUS,
        COMMENT
    };
    static const ViewColumn columns[] = {{"Standard", 14},       {"Version", 12}, {"Type", 8},
                                         {"Publishing set", 13}, {"Status", 10},  {"Comment", 42}};
    static const AttributeId ids[] = {ATTR_NAME, ATTR_VERSION, ATTR_TYPE, ATTR_PUBLISHING_SET,
                                      ATTR_STATUS};
    static const AttributeId ids_before_2_1[COUNT_OF(ids)] = {ATTR_STANDARD_NAME,
                                                              ATTR_STANDARD_VERSION};
    Arena *arena = viewer->arena;
    ViewTable *table = section_add_table(arena, section, columns, COUNT_OF(columns));
    FOR_EACH (const Standard, standard, viewer->define->standards) {
        const Element *element = standard->base.element;
        const bool is_own = element->tag == TAG_STANDARD;
        const ViewRow *row = rows_add(arena, table, &table->rows,
                                      is_own ? enter_definition(viewer, &standard->base) : NULL);
        for (size_t column = NAME; column < COMMENT; column++) {
            const AttributeId id = is_own ? ids[column] : ids_before_2_1[column];
            Pen pen = pen_in(arena, row, column);
            pen_write(&pen, id ? take(viewer, element, id) : NULL,
                      column == NAME ? STYLE_NAME : STYLE_PLAIN);
            write_flags(viewer, &pen, column == NAME ? element : NULL);
        }
        viewer->user.name = standard_title(viewer->scratch, standard);
        Pen pen = pen_in(arena, row, COMMENT);
        write_comment(viewer, &pen, is_own ? element : NULL, NULL);
    }
}

typedef struct {
    bool has_han;
    const char *certain; // the language of a script that only one has
    const char *declared;
} Scripts;

static void note_scripts(Scripts *scripts, const char *text)
{
    enum {
        LEAST_LEAD_BYTE = 0xE3,
        FIRST_KANA = 0x3041,
        LAST_KANA = 0x30FA,
        FIRST_HAN = 0x4E00,
        LAST_HAN = 0x9FFF,
        FIRST_HANGUL = 0xAC00,
        LAST_HANGUL = 0xD7A3,
    };
    while (*text) {
        if ((unsigned char)*text < LEAST_LEAD_BYTE) {
            text++;
            continue;
        }
        const uint32_t character = utf8_next(&text);
        scripts->has_han |= character >= FIRST_HAN && character <= LAST_HAN;
        if (character >= FIRST_KANA && character <= LAST_KANA) {
            scripts->certain = "ja";
        } else if (character >= FIRST_HANGUL && character <= LAST_HANGUL) {
            scripts->certain = "ko";
        }
    }
}

static bool is_language_tag(const char *text)
{
    size_t size = 0;
    while (text && (char_is_letter(text[size]) || (size && text[size] == '-'))) {
        size++;
    }
    return size && size <= LONGEST_LANGUAGE && !text[size];
}

// Chinese and Japanese draw the same characters differently, and many files say "en" whatever
// they hold.
static const char *language_of(const Element *root)
{
    Scripts scripts = {0};
    for (const Element *element = root; element; element = xml_following(element, root, true)) {
        note_scripts(&scripts, xml_text(element));
        for (size_t i = 0; i < element->attribute_count; i++) {
            note_scripts(&scripts, element->attributes[i].value);
        }
        const char *language = xml_raw_value(element, ATTR_LANG);
        if (!scripts.declared && !text_starts_with_any_case(language, "en") &&
            is_language_tag(language)) {
            scripts.declared = language;
        }
    }
    return text_or(scripts.certain, text_or(scripts.declared, scripts.has_han ? "zh" : "en"));
}

void describe_whole(Viewer *viewer)
{
    Arena *arena = viewer->arena;
    const Define *define = viewer->define;
    StringList parts = {0};
    FOR_EACH (const Standard, standard, define->standards) {
        if (standard->is_guide && standard->name && parts.count < MOST_GUIDES_NAMED) {
            LIST_PUSH(viewer->scratch, parts, standard_title(viewer->scratch, standard));
        }
    }
    LIST_PUSH(viewer->scratch, parts,
              text_format(viewer->scratch, "Define-XML %s", version_name(define->version)));
    View *view = viewer->view;
    view->title = text_is_blank(define->study_name)
                      ? "Unnamed study"
                      : text_copy(arena, describe_name(viewer->scratch, define->study_name));
    view->subtitle = text_copy(arena, text_join(viewer->scratch, parts, ", "));
    view->language = text_copy(arena, language_of(define->root));
    view->created = is_not_in_workbook(viewer, define->root, ATTR_CREATION_DATE_TIME)
                        ? NULL
                        : text_copy(arena, xml_raw_value(define->root, ATTR_CREATION_DATE_TIME));
    view->broken_count = define->dangling.count;
}
