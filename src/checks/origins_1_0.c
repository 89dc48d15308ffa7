// Origins in Define-XML 1.0. They are free text there, so these findings are only warnings.
#include <string.h>

#include "checks/support.h"

// A value list hangs on the variable with the code, but speaks for those with the results too.
typedef struct {
    bool has_origin;
    bool has_method;
    bool has_pages;
} Stated;

static Stated stated_by(const Item *item)
{
    const Element *element = item->base.element;
    const char *origin = xml_raw_value(element, ATTR_ORIGIN);
    return (Stated){
        .has_origin = !text_is_blank(origin),
        .has_method = xml_has(element, ATTR_COMPUTATION_METHOD_OID) ||
                      !text_is_blank(xml_raw_value(element, ATTR_COMMENT)),
        .has_pages = origin && strpbrk(origin, "0123456789"),
    };
}

static Stated either(Stated left, Stated right)
{
    return (Stated){left.has_origin || right.has_origin, left.has_method || right.has_method,
                    left.has_pages || right.has_pages};
}

static void check_item(Checker *checker, const Item *item, Family family, Stated elsewhere)
{
    const Element *element = item->base.element;
    const Stated stated = either(stated_by(item), elsewhere);
    const Place place = at_attribute(element, ATTR_ORIGIN);
    const char *origin = text_upper(
        checker->arena, text_trim(checker->arena, text_or(judged_value(element, ATTR_ORIGIN), "")));
    Finding *finding = NULL;
    // ADaM had no origins then, but a source or derivation in the comment.
    if (!stated.has_origin && is_variable(item) && !(family == FAMILY_ADAM && stated.has_method)) {
        finding = report(checker, RULE_ORIGIN_MISSING, place, "variable %s has no origin",
                         named_item(checker, item));
        finding_soften(checker, RULE_ORIGIN_MISSING, finding);
        finding_help(checker, finding,
                     "add an Origin, such as \"CRF Page 12\", \"Derived\" or \"Assigned\"");
    } else if (text_equal(origin, "DERIVED") && !stated.has_method) {
        finding = report(checker, RULE_ORIGIN_METHOD, place,
                         "%s is derived, but has neither a method nor a comment",
                         named_item(checker, item));
        finding_help(checker, finding, "add a def:ComputationMethodOID, or say how in a Comment");
    } else if (family == FAMILY_SDTM && strstr(origin, "CRF") && !stated.has_pages) {
        finding =
            report(checker, RULE_ORIGIN_PAGES, place,
                   "%s comes from the CRF, but has no page reference", named_item(checker, item));
        finding_soften(checker, RULE_ORIGIN_PAGES, finding);
        finding_help(checker, finding, "name the pages, as in Origin=\"CRF Page 12\"");
    }
}

// What any value of the dataset states.
static Stated *values_of(Arena *arena, Map *by_dataset, const Dataset *dataset)
{
    const uint32_t *key = &dataset->base.element->offset;
    Stated *stated = map_get_bytes(by_dataset, key, sizeof *key);
    if (!stated) {
        stated = ARENA_NEW(arena, Stated);
        map_add_bytes(arena, by_dataset, key, sizeof *key, stated);
    }
    return stated;
}

void check_origins_1_0(Checker *checker)
{
    const Define *define = checker->define;
    Map by_dataset = {0};
    if (define->version != DEFINE_1_0) {
        return;
    }
    FOR_EACH (const ItemRef, ref, define->item_refs) {
        if (ref->item && ref->list && ref->list->variable) {
            Stated *stated = values_of(checker->arena, &by_dataset, ref->list->variable->dataset);
            *stated = either(*stated, stated_by(ref->item));
        }
    }
    FOR_EACH (const Item, item, define->items) {
        const ItemRef *variable = ref_variable(item_main_use(item));
        if (!variable) {
            continue;
        }
        Stated elsewhere = {0};
        if (!is_variable(item)) {
            elsewhere.has_method = stated_by(variable->item).has_method;
        } else if (item->value_list || !is_judged_text(item->name) ||
                   terms_ending(&terms_result_endings, item->name)) {
            elsewhere = *values_of(checker->arena, &by_dataset, variable->dataset);
        }
        check_item(checker, item, variable->dataset->family, elsewhere);
    }
}
