#include "checks/support.h"

enum {
    MOST_VALUES_LISTED = 3,
};

// What a variable may leave to its values, worked out once for each list.
typedef struct {
    StringList without_origin;
    bool some_lack_method;
    bool some_have_pages;
} ValueFacts;

typedef struct {
    Checker *checker;
    Map facts_by_list;
    bool is_crf_list_broken;
} Context;

static bool has_type(const Item *item, const char *type)
{
    FOR_EACH (const Origin, origin, item->origins) {
        if (text_equal(origin->type, type)) {
            return true;
        }
    }
    return false;
}

static bool has_pages(const Origin *origin)
{
    FOR_EACH (const DocumentRef, document, origin->documents) {
        if (document->pages.count) {
            return true;
        }
    }
    return false;
}

static const ValueFacts *facts_of(Context *context, const ValueList *list)
{
    Arena *arena = context->checker->arena;
    ValueFacts *facts = map_get(&context->facts_by_list, list->base.oid);
    if (facts) {
        return facts;
    }
    facts = ARENA_NEW(arena, ValueFacts);
    map_add(arena, &context->facts_by_list, list->base.oid, facts);
    FOR_EACH (const ItemRef, value, list->values) {
        const Item *item = value->item;
        if (item && !item->origins.count && !value->has_no_data) {
            LIST_PUSH(arena, facts->without_origin, ref_name(arena, value));
            facts->some_lack_method =
                facts->some_lack_method || !xml_has(value->element, ATTR_METHOD_OID);
        }
        facts->some_have_pages = facts->some_have_pages ||
                                 (item && item->origins.count && has_pages(item->origins.items[0]));
    }
    return facts;
}

static bool has_lost_value_list(const Item *item)
{
    return !item->value_list && xml_child(item->base.element, TAG_VALUE_LIST_REF);
}

static void check_presence(Context *context, const Item *item)
{
    Checker *checker = context->checker;
    const Place place = at_element(item->base.element);
    if (item->origins.count || has_lost_value_list(item)) {
        return;
    }
    if (!item->value_list) {
        report(checker, RULE_ORIGIN_MISSING, place, "variable %s has no origin",
               named_item(checker, item));
        return;
    }
    const StringList lacking = facts_of(context, item->value_list)->without_origin;
    if (lacking.count) {
        Finding *finding =
            report(checker, RULE_ORIGIN_MISSING, place,
                   "variable %s has no origin, nor %s its value%s %s", named_item(checker, item),
                   lacking.count > 1 ? "have" : "has", text_plural(lacking.count),
                   text_enumerate(checker->arena, lacking, "and", MOST_VALUES_LISTED));
        finding_relate(checker, finding, at_element(item->value_list->base.element),
                       "its values are listed");
        finding_size(checker, finding, "values", lacking.count);
    }
}

static Family family_of(const Define *define, const Item *item)
{
    const ItemRef *variable = ref_variable(item_main_use(item));
    return variable ? variable->dataset->family : define->family;
}

const Terms *origin_types_for(const Define *define, const Item *item)
{
    const Family family = family_of(define, item);
    if (define->version == DEFINE_2_0) {
        return family == FAMILY_SEND || !family ? &terms_origins_2_0_send : &terms_origins_2_0;
    }
    return family == FAMILY_ADAM   ? &terms_origins_2_1_adam
           : family == FAMILY_SDTM ? &terms_origins_2_1_sdtm
                                   : NULL;
}

bool origin_type_is_allowed(const Define *define, const Item *item, const Origin *origin)
{
    const Terms *allowed = origin_types_for(define, item);
    return !allowed || terms_contain(allowed, origin->type) ||
           (allowed == &terms_origins_2_0_send && terms_spelling(allowed, origin->type));
}

static void check_type(Checker *checker, const Item *item, const Origin *origin, Family family)
{
    const DefineVersion version = checker->define->version;
    const Terms *allowed = origin_types_for(checker->define, item);
    const char *type = filled_value(origin->element, ATTR_TYPE);
    if (!allowed || !type || origin_type_is_allowed(checker->define, item, origin)) {
        return;
    }
    Finding *finding = report(checker, RULE_ORIGIN_TYPE, at_attribute(origin->element, ATTR_TYPE),
                              "%s has the origin %s, which %s does not allow in Define-XML %s",
                              named_item(checker, item), quoted(checker, type),
                              family ? family_name(family) : "any standard", version_name(version));
    const char *spelling = terms_spelling(allowed, text_trim(checker->arena, type));
    finding_help(
        checker, finding, "write %s",
        spelling ? quoted(checker, spelling)
                 : text_enumerate(checker->arena, allowed->values, "or", allowed->values.count));
    finding_cause_value(finding, origin->element, ATTR_TYPE);
}

static bool is_from_crf(const Origin *origin, DefineVersion version, Family family)
{
    if (version == DEFINE_2_0) {
        return family != FAMILY_SEND && text_equal(origin->type, "CRF");
    }
    return family == FAMILY_SDTM && text_equal(origin->type, "Collected") &&
           (text_equal(origin->source, "Investigator") || text_equal(origin->source, "Subject"));
}

// A document that def:AnnotatedCRF lacks is one fault, however many origins point into it.
static void check_pages(Context *context, const Item *item, const Origin *origin)
{
    Checker *checker = context->checker;
    if (!has_pages(origin) &&
        !(item->value_list && facts_of(context, item->value_list)->some_have_pages)) {
        report(checker, RULE_ORIGIN_PAGES, at_element(origin->element),
               "%s comes from the CRF, but has no page reference", named_item(checker, item));
        return;
    }
    const DocumentRef *elsewhere = NULL;
    FOR_EACH (const DocumentRef, document, origin->documents) {
        if (!document->pages.count) {
            continue;
        }
        if (!document->leaf || document->leaf->is_annotated_crf || context->is_crf_list_broken) {
            return;
        }
        elsewhere = elsewhere ? elsewhere : document;
    }
    if (elsewhere) {
        Finding *finding = report_cause(
            checker, RULE_ORIGIN_PAGES, (Cause){{elsewhere->leaf->href}},
            at_attribute(elsewhere->element, ATTR_LEAF_ID),
            checker->define->annotated_crf
                ? "%s has CRF pages in %s, which def:AnnotatedCRF does not list"
                : "%s has CRF pages in %s, but no def:AnnotatedCRF names that as the CRF",
            named_item(checker, item), quoted(checker, definition_id(&elsewhere->leaf->base)));
        finding_help(checker, finding,
                     "list that document in def:AnnotatedCRF, or point this origin, and any like "
                     "it, at the CRF");
        finding_cause(finding, (Cause){{"not the annotated CRF", elsewhere->leaf->base.oid}});
        // CDISC's own SDTM example for 2.1 has CRF pages and no def:AnnotatedCRF at all.
        if (checker->define->version == DEFINE_2_1 && !checker->define->annotated_crf) {
            finding_soften(checker, RULE_ORIGIN_PAGES, finding);
        }
    }
}

static void check_origin(Context *context, const Item *item, const Origin *origin)
{
    Checker *checker = context->checker;
    const Family family = family_of(checker->define, item);
    const Element *description = xml_child(origin->element, TAG_DESCRIPTION);
    check_type(checker, item, origin, family);
    if (is_from_crf(origin, checker->define->version, family)) {
        check_pages(context, item, origin);
    }
    if (text_equal(origin->type, "Predecessor") && text_is_blank(origin->description) &&
        !(description && description->is_rejected)) {
        report(checker, RULE_ORIGIN_PREDECESSOR, at_element(origin->element),
               "%s has the origin Predecessor, but does not say which", named_item(checker, item));
    }
}

// A value may rely on its variable's method. A value that states an origin answers for itself.
static bool has_method(Context *context, const ItemRef *ref)
{
    const ItemRef *variable = ref_variable(ref);
    return xml_has(ref->element, ATTR_METHOD_OID) ||
           (variable && xml_has(variable->element, ATTR_METHOD_OID)) ||
           has_lost_value_list(ref->item) ||
           (ref->item->value_list && !facts_of(context, ref->item->value_list)->some_lack_method);
}

static void check_item(Context *context, const Item *item)
{
    if (context->checker->define->is_submission && is_variable(item)) {
        check_presence(context, item);
    }
    FOR_EACH (const Origin, origin, item->origins) {
        check_origin(context, item, origin);
    }
    const bool is_derived = has_type(item, "Derived") || has_type(item, "DERIVED");
    FOR_EACH (const ItemRef, ref, item->uses) {
        if (is_derived && !has_method(context, ref)) {
            Finding *finding =
                report(context->checker, RULE_ORIGIN_METHOD, at_element(ref->element),
                       "%s is derived, but has no method", named_ref(context->checker, ref));
            // One cell calls a shared item derived, in all its datasets.
            if (item->uses.count > 1) {
                finding_cause_cell(finding, &item->base, ATTR_ORIGIN);
            }
        }
    }
}

void check_origins(Checker *checker)
{
    const Define *define = checker->define;
    if (define->version == DEFINE_1_0) {
        return;
    }
    Context context = {.checker = checker};
    FOR_EACH (const DocumentRef, document, define->document_refs) {
        context.is_crf_list_broken |=
            !document->leaf && document->element->parent->tag == TAG_ANNOTATED_CRF;
    }
    FOR_EACH (const Item, item, define->items) {
        if (!item->base.earlier) {
            check_item(&context, item);
        }
    }
}
