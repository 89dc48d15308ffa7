// What the schema of Define-XML 1.0 lets pass, and those of 2.0 and 2.1 do not. Its own rules
// on what must be unique select nothing, so they never applied.
#include "base/text.h"
#include "model/ref_order.h"
#include "rewrite/rewriter.h"

static void rename_references(Rewriter *rewriter, const Map new_oids[KIND_COUNT])
{
    static const struct {
        AttributeId id;
        Kind kind;
    } references[] = {
        {ATTR_CODE_LIST_OID, KIND_CODELIST},
        {ATTR_ROLE_CODE_LIST_OID, KIND_CODELIST},
        {ATTR_VALUE_LIST_OID, KIND_VALUE_LIST},
        {ATTR_COMPUTATION_METHOD_OID, KIND_METHOD},
    };
    const Define *define = rewriter->define;
    for (const Element *at = define->root; at; at = define_following(define, at)) {
        for (size_t i = 0; i < COUNT_OF(references); i++) {
            const AttributeId id = references[i].id;
            edit_set(rewriter, at, id, map_get(&new_oids[references[i].kind], xml_value(at, id)));
        }
    }
}

// Objects of different kinds could share an OID. The first item that has it keeps it.
void separate_oids(Rewriter *rewriter)
{
    static const char *const prefixes[KIND_COUNT] = {[KIND_ITEM] = "IT",
                                                     [KIND_DATASET] = "IG",
                                                     [KIND_VALUE_LIST] = "VL",
                                                     [KIND_CODELIST] = "CL",
                                                     [KIND_METHOD] = "MT"};
    Arena *arena = rewriter->arena;
    Map taken = {0};
    Map new_oids[KIND_COUNT] = {{0}};
    FOR_EACH (const Definition, definition, rewriter->define->definitions) {
        const char *oid = xml_value(definition->element, ATTR_OID);
        const Definition *item = define_find(rewriter->define, KIND_ITEM, oid);
        if (!oid || !prefixes[definition->kind] || item == definition ||
            (*oid && !item && !map_add(arena, &taken, oid, oid))) {
            continue;
        }
        const char *other =
            edit_new_oid(rewriter, text_format(arena, "%s.%s", prefixes[definition->kind], oid));
        edit_set(rewriter, definition->element, ATTR_OID, other);
        if (!definition->earlier) {
            map_add(arena, &new_oids[definition->kind], oid, other);
        }
        note(rewriter->notes, NOTE_CHANGED,
             text_format(arena, "%s to %s", text_quote(arena, oid), text_quote(arena, other)),
             "an OID that another object has too is now one of its own");
    }
    rename_references(rewriter, new_oids);
}

static void leave_out_repeats(Rewriter *rewriter, const Element *parent, Map *seen)
{
    static const struct {
        Tag parent;
        Tag child;
        AttributeId id;
        bool is_number; // then only the attribute has to go
    } unique[] = {
        {TAG_ITEM_GROUP_DEF, TAG_ITEM_REF, ATTR_KEY_SEQUENCE, true},
        {TAG_VALUE_LIST_DEF, TAG_ITEM_REF, ATTR_ITEM_OID},
        {TAG_ITEM_GROUP_DEF, TAG_ITEM_REF, ATTR_ITEM_OID},
        {TAG_CODE_LIST, TAG_CODE_LIST_ITEM, ATTR_CODED_VALUE},
        {TAG_ITEM_GROUP_DEF, TAG_ALIAS, ATTR_CONTEXT},
        {TAG_ITEM_DEF, TAG_ALIAS, ATTR_CONTEXT},
        {TAG_DECODE, TAG_TRANSLATED_TEXT, ATTR_LANG},
        {TAG_SUPPLEMENTAL_DOC, TAG_DOCUMENT_REF, ATTR_LEAF_ID},
    };
    for (size_t i = 0; i < COUNT_OF(unique); i++) {
        map_clear(seen);
        FOR_EACH_CHILD (child, parent->tag == unique[i].parent ? parent : NULL, unique[i].child) {
            const char *value = xml_value(child, unique[i].id);
            long long number = 0;
            if (unique[i].is_number && text_to_integer(value, &number)) {
                value = text_format(rewriter->arena, "%lld", number);
            }
            if (!value || !map_add(rewriter->arena, seen, value, value)) {
                continue;
            }
            const char *decode = element_translated(child, TAG_DECODE);
            const char *said =
                decode ? text_format(rewriter->arena, "%s = %s", value, decode)
                       : text_or(xml_value(child, ATTR_NAME), text_or(child->text, value));
            note(rewriter->notes, NOTE_LEFT_OUT, name_with_value(rewriter, child, said),
                 "%s that repeats an earlier %s in its %s",
                 unique[i].is_number ? "a number" : tag_name(child->tag),
                 attribute_name(unique[i].id), tag_name(parent->tag));
            if (unique[i].is_number) {
                edit_take(child, unique[i].id);
            } else {
                edit_remove(child);
            }
        }
    }
}

// They keep their order, and of two with one number the earlier comes first.
static void renumber_if_repeated(Rewriter *rewriter, const Definition *owner, ItemRefList refs)
{
    const ItemRefList sorted = refs_in_order(rewriter->arena, refs);
    bool repeats = false;
    for (size_t i = 1; i < sorted.count; i++) {
        const Number order = sorted.items[i]->order;
        repeats |= order.is_known && order.value == sorted.items[i - 1]->order.value;
    }
    if (!repeats || edit_is_removed(owner->element)) {
        return;
    }
    for (size_t i = 0; i < sorted.count; i++) {
        edit_set(rewriter, sorted.items[i]->element, ATTR_ORDER_NUMBER,
                 text_format(rewriter->arena, "%zu", i + 1));
    }
    note(rewriter->notes, NOTE_CHANGED, name_for_note(rewriter, owner->element),
         "a list in which an OrderNumber repeats is numbered again");
}

static void merge_document_lists(Rewriter *rewriter, Tag tag)
{
    const Element *first = xml_child(rewriter->define->metadata, tag);
    for (const Element *other = xml_next(first, tag); other; other = xml_next(other, tag)) {
        for (const Element *child = other->first_child; child; child = child->next) {
            edit_add_copy(rewriter, first, child);
        }
        edit_remove(other);
    }
}

static void leave_out_below(Rewriter *rewriter, const Element *item, AttributeId id,
                            long long least)
{
    long long number = 0;
    if (text_to_integer(xml_value(item, id), &number) && number < least) {
        note(rewriter->notes, NOTE_LEFT_OUT, name_with_value(rewriter, item, edit_take(item, id)),
             "a %s below %lld, which the schema does not allow", attribute_name(id), least);
    }
}

static bool is_empty_codelist(const CodeList *codelist)
{
    return codelist && !codelist->terms.count && !codelist->external;
}

static void fit_element(Rewriter *rewriter, Element *element)
{
    const Define *define = rewriter->define;
    if (element->tag == TAG_ITEM_DEF) {
        leave_out_below(rewriter, element, ATTR_LENGTH, 1);
        leave_out_below(rewriter, element, ATTR_SIGNIFICANT_DIGITS, 0);
    } else if (element->tag == TAG_RANGE_CHECK && element->parent->tag == TAG_ITEM_DEF) {
        edit_set(rewriter, element, ATTR_DEF_ITEM_OID, xml_value(element->parent, ATTR_OID));
    } else if (element->tag == TAG_DOCUMENT_REF) {
        leave_out_text(rewriter, element);
    } else if (element->tag == TAG_TITLE && xml_child(element->parent, TAG_TITLE) != element) {
        note(rewriter->notes, NOTE_LEFT_OUT, name_with_value(rewriter, element, xml_text(element)),
             "a second def:title of a leaf");
        edit_remove(element);
    } else if (element->tag == TAG_CODE_LIST && is_empty_codelist(element->model)) {
        note(rewriter->notes, NOTE_LEFT_OUT, name_for_note(rewriter, element),
             "a codelist without terms, which is no longer allowed, and the references to it");
        edit_remove(element);
    } else if (is_empty_codelist(
                   define_target(define, KIND_CODELIST, element, ATTR_CODE_LIST_OID))) {
        edit_remove(element);
    } else if (is_empty_codelist(
                   define_target(define, KIND_CODELIST, element, ATTR_ROLE_CODE_LIST_OID))) {
        edit_take(element, ATTR_ROLE_CODE_LIST_OID);
    }
}

void fit_to_odm_1_3(Rewriter *rewriter)
{
    const Define *define = rewriter->define;
    merge_document_lists(rewriter, TAG_ANNOTATED_CRF);
    merge_document_lists(rewriter, TAG_SUPPLEMENTAL_DOC);
    FOR_EACH (const Dataset, dataset, define->datasets) {
        renumber_if_repeated(rewriter, &dataset->base, dataset->variables);
    }
    FOR_EACH (const ValueList, list, define->value_lists) {
        renumber_if_repeated(rewriter, &list->base, list->values);
    }
    Map seen = {0};
    for (Element *at = define->document->root; at; at = define_following(define, at)) {
        fit_element(rewriter, at);
        leave_out_repeats(rewriter, at, &seen);
    }
}
