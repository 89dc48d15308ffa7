// From Define-XML 2.0 to 2.1: standards, classes, the sources of origins, and the context.
#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "model/old_names.h"
#include "rewrite/rewriter.h"

static const char *allowed_spelling(const Grammar *grammar, Tag tag, AttributeId id,
                                    const char *value)
{
    const Terms allowed = {.values = grammar_attribute(grammar, tag, id)->value.values};
    return terms_spelling(&allowed, value);
}

// Returns its OID, or NULL if 2.1 has no name for it.
static const char *add_guide(Rewriter *rewriter, const Grammar *next)
{
    Arena *arena = rewriter->arena;
    const Element *metadata = rewriter->define->metadata;
    const char *old_name = text_or(edit_take(metadata, ATTR_STANDARD_NAME), "");
    const char *version = text_or(edit_take(metadata, ATTR_STANDARD_VERSION), "");
    const char *name = text_or(terms_note(&terms_guide_successors, guide_name_in_2_0(old_name)),
                               allowed_spelling(next, TAG_STANDARD, ATTR_NAME, old_name));
    if (!name) {
        const char *text = text_format(arena, "%s %s", old_name, version);
        if (!text_is_blank(text)) {
            edit_set(rewriter, metadata, ATTR_COMMENT_OID,
                     edit_add_comment(rewriter, "COM.STANDARD", text));
        }
        note_for_rule(
            rewriter->notes, RULE_STANDARD_MISSING, text_quote(arena, text),
            "Define-XML 2.1 has no name for the standard, which is now only a comment; add "
            "def:Standards, with the guide and the release of the terminology");
        return NULL;
    }
    const Element *standards = xml_child(metadata, TAG_STANDARDS);
    const Element *guide =
        edit_add(rewriter, standards ? standards : edit_add(rewriter, metadata, TAG_STANDARDS),
                 TAG_STANDARD);
    const char *oid = edit_new_oid(rewriter, text_format(arena, "STD.%s.%s", name, version));
    edit_set(rewriter, guide, ATTR_OID, oid);
    edit_set(rewriter, guide, ATTR_NAME, name);
    edit_set(rewriter, guide, ATTR_TYPE, "IG");
    edit_set(rewriter, guide, ATTR_VERSION, version);
    edit_set(rewriter, guide, ATTR_STATUS, "Final");
    note(rewriter->notes, NOTE_TO_DECIDE, NULL,
         "every dataset follows %s %s, with the Status Final; check that version, and mark the "
         "datasets that it does not define with def:IsNonStandard",
         name, text_quote(arena, version));
    note_for_rule(
        rewriter->notes, RULE_STANDARD_MISSING, NULL,
        "nothing says which release of the terminology was used; add it to def:Standards");
    return oid;
}

static void upgrade_class(Rewriter *rewriter, const Dataset *dataset)
{
    const Element *element = dataset->base.element;
    const char *known = respelt_class(rewriter, dataset);
    const char *old = edit_take(element, ATTR_CLASS);
    if (known) {
        edit_set(rewriter, edit_add(rewriter, element, TAG_CLASS), ATTR_NAME, known);
    } else if (!text_is_blank(old)) {
        note(rewriter->notes, NOTE_TO_DECIDE, name_with_value(rewriter, element, old),
             "a class that Define-XML 2.1 does not have is left out; add def:Class");
    }
}

// In a define that gives C-codes, a codelist without one is the sponsor's.
static void link_codelists(Rewriter *rewriter, bool has_standards)
{
    bool gives_codes = false;
    FOR_EACH (const CodeList, codelist, rewriter->define->codelists) {
        gives_codes |= codelist->nci_code != NULL;
    }
    FOR_EACH (const CodeList, codelist, rewriter->define->codelists) {
        const Element *element = codelist->base.element;
        if (codelist->external) {
            continue;
        }
        if (gives_codes && !codelist->nci_code) {
            edit_set(rewriter, element, ATTR_IS_NON_STANDARD, "Yes");
            note(rewriter->notes, NOTE_CHANGED, name_for_note(rewriter, element),
                 "a codelist without a C-code is marked def:IsNonStandard");
        } else if (has_standards) {
            note_for_rule(rewriter->notes, RULE_STANDARD_LINK, name_for_note(rewriter, element),
                          "a codelist needs the def:StandardOID of its terminology, or else "
                          "def:IsNonStandard");
        }
    }
}

static void add_source(Rewriter *rewriter, const Element *origin, const char *type, Family family)
{
    const char *sources =
        terms_note(family == FAMILY_ADAM ? &terms_adam_sources : &terms_sdtm_sources, type);
    if (!sources || (family != FAMILY_ADAM && family != FAMILY_SDTM) ||
        xml_has(origin, ATTR_SOURCE)) {
        return;
    }
    if (strchr(sources, ' ')) {
        note(rewriter->notes, NOTE_TO_DECIDE, name_for_note(rewriter, origin),
             "an origin of the type %s needs a Source: %s", type, sources);
    } else {
        edit_set(rewriter, origin, ATTR_SOURCE, sources);
    }
}

static void keep_as_other(Rewriter *rewriter, const Origin *origin)
{
    const Element *element = origin->element;
    Element *text = (Element *)xml_child(xml_child(element, TAG_DESCRIPTION), TAG_TRANSLATED_TEXT);
    if (text && !text_is_blank(origin->type)) {
        text->text = text_format(rewriter->arena, "%s: %s", origin->type, xml_text(text));
    } else if (!text_is_blank(origin->type)) {
        edit_describe(rewriter, element, origin->type);
    }
    edit_set(rewriter, element, ATTR_TYPE, "Other");
    note(rewriter->notes, NOTE_TO_DECIDE, name_with_value(rewriter, element, origin->type),
         "an origin of no known type is now Other, with that text as its description; choose its "
         "type");
}

static void upgrade_origin(Rewriter *rewriter, const Grammar *next, const Origin *origin,
                           Family family)
{
    const Element *element = origin->element;
    const char *written = text_trim(rewriter->arena, origin->type);
    const char *collected = terms_spelling(&terms_collected_origins, written);
    const char *type = allowed_spelling(next, TAG_ORIGIN, ATTR_TYPE, written);
    if (collected) {
        const char *source = terms_note(&terms_collected_origins, collected);
        edit_set(rewriter, element, ATTR_TYPE, "Collected");
        edit_set(rewriter, element, ATTR_SOURCE, text_or(xml_value(element, ATTR_SOURCE), source));
        note(rewriter->notes, NOTE_TO_DECIDE, name_for_note(rewriter, element),
             "the origin %s is now Collected, with the Source %s; write Subject where subjects "
             "gave the data themselves",
             collected, source);
    } else if (type) {
        edit_set(rewriter, element, ATTR_TYPE, type);
        add_source(rewriter, element, type, family);
    } else {
        keep_as_other(rewriter, origin);
    }
}

static void fit_to_2_1(Rewriter *rewriter, Element *element)
{
    if (element->tag == TAG_COMMENT_DEF && !xml_child(element, TAG_DESCRIPTION)) {
        edit_describe(rewriter, element, "");
        note(rewriter->notes, NOTE_TO_DECIDE, name_for_note(rewriter, element),
             "a comment now needs a text, and has an empty one; write it");
    } else if (element->tag == TAG_PDF_PAGE_REF || element->tag == TAG_WHERE_CLAUSE_REF) {
        leave_out_text(rewriter, element);
    }
}

void upgrade_from_2_0(Rewriter *rewriter)
{
    const Define *define = rewriter->define;
    const Grammar *next = rewriter_grammar(rewriter, DEFINE_2_1);
    if (!xml_has(define->root, ATTR_DEF_CONTEXT)) {
        edit_set(rewriter, define->root, ATTR_DEF_CONTEXT, "Submission");
        note(rewriter->notes, NOTE_TO_DECIDE, NULL,
             "def:Context is Submission; write Other if the define goes to no regulator");
    }
    const char *guide = add_guide(rewriter, next);
    FOR_EACH (const Dataset, dataset, define->datasets) {
        edit_set(rewriter, dataset->base.element, ATTR_STANDARD_OID, guide);
        upgrade_class(rewriter, dataset);
    }
    link_codelists(rewriter, guide != NULL);
    FOR_EACH (const Item, item, define->items) {
        FOR_EACH (const Origin, origin, item->origins) {
            if (origin->type) {
                upgrade_origin(rewriter, next, origin, define->family);
            }
        }
    }
    for (Element *at = define->document->root; at; at = define_following(define, at)) {
        fit_to_2_1(rewriter, at);
    }
}
