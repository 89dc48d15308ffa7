// Terminology as ODM-XML.
#include "base/text.h"
#include "standards/release.h"
#include "xml/document.h"

static bool is_named(const Element *element, const char *local_name)
{
    return text_equal(element->name->local, local_name);
}

static void read_term(const ReleaseBuilder *builder, StandardList *list, const Element *element)
{
    StandardTerm term = {xml_value_named(element, "ExtCodeID"),
                         xml_value_named(element, "CodedValue")};
    StringList synonyms = {0};
    for (const Element *child = element->first_child; child; child = child->next) {
        if (is_named(child, "CDISCSynonym")) {
            LIST_PUSH(builder->scratch, synonyms, xml_text(child));
        } else if (is_named(child, "PreferredTerm")) {
            term.meaning = xml_text(child);
        }
    }
    if (term.code && term.value) {
        release_add_term(builder, list, term, synonyms);
    }
}

static void read_list(const ReleaseBuilder *builder, const Element *element, const char *code)
{
    StandardList *list = release_list(builder, code);
    list->name = text_copy(builder->arena, text_or(xml_value_named(element, "Name"), code));
    list->is_extensible =
        !text_equal_any_case(xml_value_named(element, "CodeListExtensible"), "No");
    for (const Element *child = element->first_child; child; child = child->next) {
        if (is_named(child, "CDISCSubmissionValue")) {
            list->short_name = text_copy(builder->arena, xml_text(child));
        }
        read_term(builder, list, child);
    }
}

const char *release_read_odm(const ReleaseBuilder *builder, Bytes bytes)
{
    Document *document = document_read(builder->scratch, bytes);
    const Element *root = document->root;
    if (!root || document->refusal) {
        return document->refusal ? document->refusal : document_failure(document);
    }
    release_take_title(builder, xml_value_named(root, "FileOID")); // CDISC_CT.SDTM.2025-03-28
    for (const Element *element = root; element;) {
        const char *code =
            is_named(element, "CodeList") ? xml_value_named(element, "ExtCodeID") : NULL;
        if (code) {
            read_list(builder, element, code);
        }
        element = xml_following(element, root, !code);
    }
    return NULL;
}
