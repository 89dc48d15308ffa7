// From Define-XML 2.1 down to 2.0. What has no place there is listed by leave_out_the_rest().
#include "base/text.h"
#include "catalogue/terms.h"
#include "model/describe.h"
#include "model/old_names.h"
#include "rewrite/rewriter.h"

// The first guide that 2.0 has a name for, else the first.
static const Standard *main_guide(const Define *define)
{
    const Standard *first = NULL;
    FOR_EACH (const Standard, standard, define->standards) {
        if (standard->is_guide && guide_name_in_2_0(standard->name)) {
            return standard;
        }
        first = first || !standard->is_guide ? first : standard;
    }
    return first;
}

static void downgrade_standards(Rewriter *rewriter, const Standard *guide)
{
    Arena *arena = rewriter->arena;
    const Element *metadata = rewriter->define->metadata;
    const char *name = guide ? text_or(guide_name_in_2_0(guide->name), guide->name) : NULL;
    edit_set(rewriter, metadata, ATTR_STANDARD_NAME, text_or(name, ""));
    edit_set(rewriter, metadata, ATTR_STANDARD_VERSION, text_or(guide ? guide->version : NULL, ""));
    if (!guide) {
        note(rewriter->notes, NOTE_TO_DECIDE, NULL,
             "no guide is named, so def:StandardName and def:StandardVersion are empty; fill them "
             "in");
    }
    FOR_EACH (const Standard, standard, rewriter->define->standards) {
        const Element *element = standard->base.element;
        const char *set = xml_value(element, ATTR_PUBLISHING_SET);
        const char *status = xml_value(element, ATTR_STATUS);
        if (standard != guide) {
            note(rewriter->notes, NOTE_LEFT_OUT,
                 text_format(arena, "%s %s", describe_name(arena, text_or(set, standard->name)),
                             describe_name(arena, standard->version)),
                 standard->is_guide
                     ? "further guides, since Define-XML 2.0 names only one"
                     : "the releases of terminology, which Define-XML 2.0 does not name");
        } else if (status && !text_equal_any_case(status, "Final")) {
            note(rewriter->notes, NOTE_LEFT_OUT, name_with_value(rewriter, element, status),
                 "the Status of the guide, which Define-XML 2.0 does not have");
        }
        if (xml_has(element, ATTR_COMMENT_OID)) {
            note(rewriter->notes, NOTE_LEFT_OUT,
                 describe_name(arena, xml_value(element, ATTR_COMMENT_OID)),
                 "the link from a standard to its comment; the comment is kept");
        }
    }
    FOR_EACH_CHILD (list, metadata, TAG_STANDARDS) {
        edit_remove(list);
    }
}

static void downgrade_dataset(Rewriter *rewriter, const Dataset *dataset, const Standard *guide)
{
    const Element *element = dataset->base.element;
    if (guide && dataset->standard == guide) {
        edit_take(element, ATTR_STANDARD_OID);
    }
    edit_set(rewriter, element, ATTR_CLASS, dataset->class_name);
    const Element *class_element = xml_child(element, TAG_CLASS);
    FOR_EACH_CHILD (subclass, class_element, TAG_SUB_CLASS) {
        note(rewriter->notes, NOTE_LEFT_OUT,
             name_with_value(rewriter, element, text_or(xml_value(subclass, ATTR_NAME), "")),
             "def:SubClass, which Define-XML 2.0 does not have");
    }
    if (class_element) {
        edit_remove(class_element);
    }
}

// Data that a subject gave is on the CRF if it has pages there.
static const char *collected_type(const Origin *origin)
{
    const bool is_transferred = text_equal(origin->source, "Vendor") ||
                                (text_equal(origin->source, "Subject") && !origin->documents.count);
    return is_transferred ? "eDT" : "CRF";
}

static void downgrade_origin(Rewriter *rewriter, const Origin *origin, Family family)
{
    const char *type = origin->type;
    if (family == FAMILY_SEND) {
        type = text_or(terms_spelling(&terms_origins_2_0_send, type), type);
    } else if (text_equal(type, "Collected")) {
        type = collected_type(origin);
        if (!origin->source) {
            note(rewriter->notes, NOTE_TO_DECIDE, name_for_note(rewriter, origin->element),
                 "the origin Collected without a Source is now CRF; write eDT where the data was "
                 "transferred");
        }
    }
    edit_set(rewriter, origin->element, ATTR_TYPE, type);
    if (text_equal(origin->source, terms_note(&terms_collected_origins, type))) {
        edit_take(origin->element, ATTR_SOURCE);
    }
}

void downgrade_from_2_1(Rewriter *rewriter)
{
    const Define *define = rewriter->define;
    const Standard *guide = main_guide(define);
    if (define->is_submission) {
        edit_take(define->root, ATTR_DEF_CONTEXT);
    }
    FOR_EACH (const Dataset, dataset, define->datasets) {
        downgrade_dataset(rewriter, dataset, guide);
    }
    FOR_EACH (const Item, item, define->items) {
        FOR_EACH (const Origin, origin, item->origins) {
            if (origin->element->tag == TAG_ORIGIN) {
                downgrade_origin(rewriter, origin, guide ? guide->family : FAMILY_UNKNOWN);
            }
        }
    }
    downgrade_standards(rewriter, guide);
}
