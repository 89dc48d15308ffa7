#include "checks/causes.h"

#include "checks/support.h"
#include "findings/fingerprint.h"

void finding_cause(Finding *finding, Cause cause)
{
    if (finding) {
        finding->cause_identity = fingerprint_add(1, "cause");
        for (size_t i = 0; i < COUNT_OF(cause.names); i++) {
            finding->cause_identity = fingerprint_add(finding->cause_identity, cause.names[i]);
        }
    }
}

void finding_cause_value(Finding *finding, const Element *element, AttributeId id)
{
    const char *value = xml_raw_value(element, id);
    // A codelist's type must be that of its items, so the two are changed together.
    const char *owner = id == ATTR_DATA_TYPE ? NULL : element->name->local;
    finding_cause(finding, (Cause){{"value", owner, attribute_name(id),
                                    text_is_blank(value) ? NULL : value}});
}

void finding_cause_if_unfilled(Finding *finding, const Element *element, AttributeId id)
{
    if (!judged_value(element, id)) {
        finding_cause_value(finding, element, id);
    }
}

void finding_cause_cell(Finding *finding, const Definition *definition, AttributeId id)
{
    // Names repeat among items, and a cause need not outlast the file as a fingerprint must.
    finding_cause(finding, (Cause){{"cell", kind_noun(definition->kind), definition->oid,
                                    attribute_name(id)}});
}

const Cause cause_no_standards = {{"no standards"}};

// `filled` is by the rule that reports an empty cell of the column.
static void count_item(size_t *filled, const Item *item)
{
    filled[RULE_ITEM_LENGTH_MISSING] += type_is_basic(item->type) && item->length.is_known;
    filled[RULE_ITEM_DIGITS_MISSING] += item->type == TYPE_FLOAT && item->digits.is_known;
    filled[RULE_ITEM_LABEL] += is_variable(item) && !text_is_blank(item->label);
    filled[RULE_ORIGIN_MISSING] += is_variable(item) && item->origins.count;
    FOR_EACH (const Origin, origin, item->origins) {
        filled[RULE_ORIGIN_PAGES] +=
            origin->documents.count && origin->documents.items[0]->pages.count;
        filled[RULE_ORIGIN_PREDECESSOR] +=
            text_equal(origin->type, "Predecessor") && !text_is_blank(origin->description);
    }
}

static void count_filled(size_t *filled, const Define *define)
{
    FOR_EACH (const Item, item, define->items) {
        count_item(filled, item);
    }
    FOR_EACH (const ItemRef, ref, define->item_refs) {
        filled[RULE_ORIGIN_METHOD] +=
            ref->method || xml_has(ref->element, ATTR_METHOD_OID) ||
            (ref->item && filled_value(ref->item->base.element, ATTR_COMMENT));
        filled[RULE_VLM_WHERE_MISSING] += ref->where_clauses.count > 0;
    }
    FOR_EACH (const Dataset, dataset, define->datasets) {
        filled[RULE_KEY_MISSING] += dataset->keys.count > 0;
        filled[RULE_DATASET_LABEL] += !text_is_blank(dataset->label);
        filled[RULE_DATASET_CLASS] += !text_is_blank(dataset->class_name);
    }
    FOR_EACH (const Method, method, define->methods) {
        filled[RULE_TEXT_BLANK] += !text_is_blank(method->text);
    }
    FOR_EACH (const Comment, comment, define->comments) {
        filled[RULE_TEXT_BLANK] += !text_is_blank(comment->text);
    }
}

void assign_empty_column_causes(Checker *checker)
{
    // Whatever else these rules report has been given a cause by now. Those of origin-method are
    // all gaps, though the uses of one item have a cause already.
    static const RuleId rules[] = {
        RULE_ITEM_LENGTH_MISSING, RULE_ITEM_DIGITS_MISSING, RULE_ITEM_LABEL,
        RULE_ORIGIN_MISSING,      RULE_ORIGIN_PAGES,        RULE_ORIGIN_PREDECESSOR,
        RULE_ORIGIN_METHOD,       RULE_VLM_WHERE_MISSING,   RULE_KEY_MISSING,
        RULE_DATASET_LABEL,       RULE_DATASET_CLASS,       RULE_TEXT_BLANK,
    };
    const FileResult *result = checker->result;
    if (result->findings.count < 2) {
        return;
    }
    size_t filled[RULE_COUNT] = {0};
    count_filled(filled, checker->define);
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        const Rule *rule = result->outcomes[rules[i]].rule;
        FindingList gaps = {0};
        FOR_EACH (Finding, finding, result->findings) {
            if (finding->rule == rule &&
                (!finding->cause_identity || rules[i] == RULE_ORIGIN_METHOD)) {
                LIST_PUSH(checker->arena, gaps, finding);
            }
        }
        for (size_t gap = 0; gaps.count > filled[rules[i]] && gap < gaps.count; gap++) {
            finding_cause(gaps.items[gap], (Cause){{"empty column", rule->name}});
        }
    }
}
