// From Define-XML 1.0 to 2.0: what were attributes become elements and definitions.
#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "model/describe.h"
#include "model/old_names.h"
#include "rewrite/rewriter.h"
#include "spec/spec_defaults.h"

static void upgrade_label(Rewriter *rewriter, const Element *element)
{
    const char *label = edit_take(element, ATTR_LABEL);
    if (!text_is_blank(label)) {
        edit_describe(rewriter, element, label);
    }
}

// One definition serves all that have the same text.
static void upgrade_comment(Rewriter *rewriter, const Definition *owner, Map *oids_by_text)
{
    const char *text = edit_take(owner->element, ATTR_COMMENT);
    if (text_is_blank(text)) {
        return;
    }
    const char *oid = map_get(oids_by_text, text);
    if (!oid) {
        const char *wanted = text_format(rewriter->arena, "COM.%s", text_or(owner->oid, "1"));
        oid = edit_add_comment(rewriter, wanted, text);
        map_add(rewriter->arena, oids_by_text, text, oid);
    }
    edit_set(rewriter, owner->element, ATTR_COMMENT_OID, oid);
}

static void add_sas_name(Rewriter *rewriter, const Element *element, AttributeId id)
{
    const char *name = default_sas_name(text_or(xml_raw_value(element, ATTR_NAME), ""));
    if (name && !xml_has(element, id)) {
        edit_set(rewriter, element, id, name);
        note(rewriter->notes, NOTE_CHANGED, name_for_note(rewriter, element),
             "a missing %s is now the Name", attribute_name(id));
    }
}

static void add_domain(Rewriter *rewriter, const Dataset *dataset)
{
    const char *name = text_or(dataset->name, "");
    const char *domain = default_domain(rewriter->arena, name);
    if ((dataset->family == FAMILY_SDTM || dataset->family == FAMILY_SEND) && domain &&
        !xml_has(dataset->base.element, ATTR_DOMAIN)) {
        edit_set(rewriter, dataset->base.element, ATTR_DOMAIN, domain);
        note(rewriter->notes, NOTE_CHANGED, name, "a missing Domain is now the one in the Name");
    }
}

// Some generators wrote ODM's KeySequence too. def:DomainKeys is what reviewers were shown.
static void upgrade_keys(Rewriter *rewriter, const Dataset *dataset)
{
    Arena *arena = rewriter->arena;
    const StringList names =
        text_split(arena, edit_take(dataset->base.element, ATTR_DOMAIN_KEYS), ", \t\r\n");
    Map numbers = {0};
    FOR_EACH (const char, name, names) {
        const ItemRef *key = dataset_variable_named(dataset, text_upper(arena, name));
        if (key) {
            map_add(arena, &numbers, key->item->name, text_format(arena, "%zu", numbers.count + 1));
        } else {
            note(rewriter->notes, NOTE_TO_DECIDE,
                 name_with_value(rewriter, dataset->base.element, name),
                 "a key that is no variable of its dataset has no KeySequence; say which is meant");
        }
    }
    for (size_t i = 0; numbers.count && i < dataset->variables.count; i++) {
        const ItemRef *variable = dataset->variables.items[i];
        const char *number = variable->item ? map_get(&numbers, variable->item->name) : NULL;
        const char *old = edit_take(variable->element, ATTR_KEY_SEQUENCE);
        if (old && !text_equal(old, number)) {
            note(rewriter->notes, NOTE_LEFT_OUT, name_with_value(rewriter, variable->element, old),
                 "a KeySequence that disagrees with def:DomainKeys");
        }
        edit_set(rewriter, variable->element, ATTR_KEY_SEQUENCE, number);
    }
}

static void upgrade_dataset(Rewriter *rewriter, const Dataset *dataset)
{
    const Element *element = dataset->base.element;
    upgrade_label(rewriter, element);
    edit_set(rewriter, element, ATTR_CLASS, respelt_class(rewriter, dataset));
    upgrade_keys(rewriter, dataset);
    add_sas_name(rewriter, element, ATTR_SAS_DATASET_NAME);
    add_domain(rewriter, dataset);
    if (!xml_has(element, ATTR_STRUCTURE)) {
        edit_set(rewriter, element, ATTR_STRUCTURE, "");
        note(rewriter->notes, NOTE_TO_DECIDE, name_for_note(rewriter, element),
             "def:Structure is now required, and is empty; say what one row is");
    }
}

static void upgrade_item(Rewriter *rewriter, const Item *item)
{
    const Element *element = item->base.element;
    const ItemRef *use = item_main_use(item);
    const char *method = use ? edit_take(element, ATTR_COMPUTATION_METHOD_OID) : NULL;
    FOR_EACH (const ItemRef, ref, item->uses) {
        edit_set(rewriter, ref->element, ATTR_METHOD_OID, text_is_blank(method) ? NULL : method);
    }
    if (use && use->dataset) {
        add_sas_name(rewriter, element, ATTR_SAS_FIELD_NAME);
    }
    if (text_is_blank(method) && text_equal_any_case(xml_value(element, ATTR_ORIGIN), "Derived") &&
        !text_is_blank(xml_value(element, ATTR_COMMENT))) {
        note(rewriter->notes, NOTE_TO_DECIDE, name_for_note(rewriter, element),
             "what is derived has a comment but no method; make the comment a method if it says "
             "how");
    }
    upgrade_label(rewriter, element);
    upgrade_origin_text(rewriter, item);
}

static void upgrade_method(Rewriter *rewriter, const Method *method)
{
    const Element *old = method->base.element;
    if (old->tag != TAG_COMPUTATION_METHOD) {
        return;
    }
    Element *element = edit_add(rewriter, rewriter->define->metadata, TAG_METHOD_DEF);
    element->offset = old->offset;
    for (size_t i = 0; i < old->attribute_count; i++) {
        compose_attribute(rewriter->composer, element, ATTR_UNKNOWN, "", NO_CELL);
        element->attributes[i] = old->attributes[i];
    }
    edit_set(rewriter, element, ATTR_NAME, method->base.name);
    edit_set(rewriter, element, ATTR_TYPE, "Computation");
    edit_describe(rewriter, element, method->text);
    note(rewriter->notes, NOTE_TO_DECIDE, name_for_note(rewriter, old),
         "each method has its OID as its Name, and the Type Computation; change those that are an "
         "Imputation");
    edit_remove(old);
}

// It was a floating-point number, and is now a decimal one.
static void upgrade_rank(Rewriter *rewriter, const Term *term)
{
    const char *rank = edit_take(term->element, ATTR_DEF_RANK);
    const char *decimal = rank;
    double number = 0;
    if (rank && strpbrk(rank, "eE") && text_to_double(rank, &number) && number > -1e15 &&
        number < 1e15 && number == (double)(long long)number) {
        decimal = text_format(rewriter->arena, "%lld", (long long)number);
    }
    if (decimal && strpbrk(decimal, "eEIN")) {
        note(rewriter->notes, NOTE_LEFT_OUT, name_with_value(rewriter, term->element, rank),
             "a def:Rank that is not written as a decimal number");
    } else {
        edit_set(rewriter, term->element, ATTR_RANK, decimal);
    }
}

void upgrade_from_1_0(Rewriter *rewriter)
{
    const Define *define = rewriter->define;
    edit_set(rewriter, define->metadata, ATTR_STANDARD_NAME,
             guide_name_in_2_0(xml_value(define->metadata, ATTR_STANDARD_NAME)));
    Map comments = {0};
    FOR_EACH (const Dataset, dataset, define->datasets) {
        upgrade_dataset(rewriter, dataset);
        upgrade_comment(rewriter, &dataset->base, &comments);
    }
    FOR_EACH (const Item, item, define->items) {
        upgrade_item(rewriter, item);
        upgrade_comment(rewriter, &item->base, &comments);
    }
    FOR_EACH (const Method, method, define->methods) {
        upgrade_method(rewriter, method);
    }
    FOR_EACH (const CodeList, codelist, define->codelists) {
        FOR_EACH (const Term, term, codelist->terms) {
            upgrade_rank(rewriter, term);
        }
    }
    upgrade_value_lists(rewriter);
    fit_to_odm_1_3(rewriter);
}
