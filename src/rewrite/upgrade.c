// The order of the steps, and what every change of version does.
#include "rewrite/upgrade.h"

#include "base/text.h"
#include "rewrite/extensions.h"
#include "spec/spec_defaults.h"

static void leave_out_attributes(Rewriter *rewriter, const Element *element, const Grammar *next)
{
    for (size_t i = element->attribute_count; i--;) {
        const Attribute *attribute = &element->attributes[i];
        const Name *name = attribute->name;
        const bool is_outdated =
            name->space == SPACE_XSI && text_equal(name->local, "schemaLocation");
        if (is_outdated || (grammar_attribute(rewriter->grammar, element->tag, attribute->id) &&
                            !grammar_attribute(next, element->tag, attribute->id))) {
            note(rewriter->notes, NOTE_LEFT_OUT,
                 text_equal(attribute->value, "Yes")
                     ? name_for_note(rewriter, element)
                     : name_with_value(rewriter, element, attribute->value),
                 is_outdated ? "%s of %s, which names no schema of Define-XML %s"
                             : "%s of %s, which Define-XML %s does not have",
                 name->display, tag_name(element->tag), version_name(rewriter->goal));
            edit_remove_attribute(element, attribute);
        }
    }
}

// What the step has found no place for.
static void leave_out_the_rest(Rewriter *rewriter, DefineVersion version)
{
    const Define *define = rewriter->define;
    const Grammar *next = rewriter_grammar(rewriter, version);
    for (const Element *element = define->root; element;
         element = define_following(define, element)) {
        const Tag parent = element->parent ? element->parent->tag : TAG_UNKNOWN;
        if (!xml_is_define(element)) {
            continue;
        }
        if (parent && grammar_child(rewriter->grammar, parent, element->tag) &&
            !grammar_child(next, parent, element->tag)) {
            const char *text = xml_text(xml_child(element, TAG_TRANSLATED_TEXT));
            note(rewriter->notes, NOTE_LEFT_OUT,
                 text ? name_with_value(rewriter, element, text) : name_for_note(rewriter, element),
                 "%s in %s, which Define-XML %s does not have", tag_name(element->tag),
                 tag_name(parent), version_name(rewriter->goal));
            edit_remove(element);
        } else {
            leave_out_attributes(rewriter, element, next);
        }
    }
}

static void take_step(Rewriter *rewriter, void (*step)(Rewriter *rewriter), DefineVersion version)
{
    const Define *define = rewriter->define;
    FOR_EACH (const Element, other, define->other_metadata) {
        note(rewriter->notes, NOTE_LEFT_OUT, xml_raw_value(other, ATTR_OID),
             "each MetaDataVersion but the first");
        edit_remove(other);
    }
    if (define->metadata) {
        step(rewriter);
        edit_set(rewriter, define->metadata, ATTR_DEFINE_VERSION,
                 text_format(rewriter->arena, "%s.0", version_name(version)));
    }
    edit_set(rewriter, define->root, ATTR_ODM_VERSION, "1.3.2");
    leave_out_the_rest(rewriter, version);
    rewriter_settle(rewriter, version);
}

static void change_stylesheet(Rewriter *rewriter)
{
    Document *document = rewriter->define->document;
    const char *usual = default_of_study(rewriter->arena, COLUMN_STYLESHEET, "", rewriter->goal);
    if (document->has_stylesheet && !text_equal(document->stylesheet, usual)) {
        note(rewriter->notes, NOTE_TO_DECIDE, NULL,
             "the stylesheet is now %s, not %s; put that file beside the define", usual,
             text_quote(rewriter->arena, text_or(document->stylesheet, "")));
        document->stylesheet = usual;
        document->stylesheet_span = (Span){0};
    }
}

Rewritten rewrite_define(const Define *define, DefineVersion version)
{
    Notes notes = {.arena = define->arena};
    Rewriter rewriter = {.arena = define->arena, .notes = &notes, .goal = version};
    rewriter_start(&rewriter, define);
    mend_plain_faults(&rewriter);
    if (version != define->version) {
        const ExtensionList extensions = extensions_of(&rewriter);
        if (define->version == DEFINE_1_0) {
            separate_oids(&rewriter);
            rewriter_settle(&rewriter, DEFINE_1_0);
            take_step(&rewriter, upgrade_from_1_0, DEFINE_2_0);
        }
        if (version != rewriter.define->version) {
            take_step(&rewriter, version == DEFINE_2_1 ? upgrade_from_2_0 : downgrade_from_2_1,
                      version);
        }
        note_lost_extensions(&rewriter, extensions);
        // What was a fault, or none, in the old version may be a plain one in the new.
        mend_plain_faults(&rewriter);
        change_stylesheet(&rewriter);
    }
    Document *document = rewriter.define->document;
    for (Element *at = document->root; at; at = xml_following(at, document->root, true)) {
        at->model = NULL;
    }
    return (Rewritten){document, notes_as_lines(&notes, false), notes_as_lines(&notes, true)};
}
