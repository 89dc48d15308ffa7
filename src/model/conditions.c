#include "model/conditions.h"

#include <string.h>

#include "base/buffer.h"
#include "base/text.h"

enum {
    DEEPEST_NESTING = 8, // of the value lists of 1.0, which can also form a cycle
};

typedef enum {
    ROLE_TOPIC,
    ROLE_RESULT,
} Role;

// How the names of a topic and of its result end.
static const char *const endings[][2] = {
    {"TESTCD", "ORRES"},  {"TESTCD", "ORRESU"}, {"TESTCD", "STRESC"}, {"TESTCD", "STRESN"},
    {"TESTCD", "STRESU"}, {"QNAM", "QVAL"},     {"PARMCD", "VAL"},
};

static const char *partner(Arena *arena, const Dataset *dataset, const char *name, Role role)
{
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        if (text_ends_with(name, endings[i][role])) {
            const int stem_size = (int)(strlen(name) - strlen(endings[i][role]));
            const char *other = text_format(arena, "%.*s%s", stem_size, name, endings[i][!role]);
            if (map_get(&dataset->variables_by_name, other)) {
                return other;
            }
        }
    }
    return NULL;
}

const char *result_variable(Arena *arena, const Dataset *dataset, const char *name)
{
    return partner(arena, dataset, name, ROLE_TOPIC);
}

ItemRefList value_list_variables(Arena *arena, const ValueList *list)
{
    ItemRefList variables = {0};
    if (list->variable) {
        LIST_PUSH(arena, variables, (ItemRef *)list->variable);
    }
    FOR_EACH (const Item, owner, list->owners) {
        FOR_EACH (ItemRef, use, owner->uses) {
            if (use->dataset && use != list->variable) {
                LIST_PUSH(arena, variables, use);
            }
        }
    }
    return variables;
}

const Condition *condition_of_check(Arena *arena, const RangeCheck *check)
{
    Condition *condition = ARENA_NEW(arena, Condition);
    condition->variable = check->item ? check->item->base.name : NULL;
    condition->comparator = text_or(xml_raw_value(check->element, ATTR_COMPARATOR), "?");
    FOR_EACH (const Element, value, check->values) {
        LIST_PUSH(arena, condition->values, xml_text(value));
    }
    return condition;
}

Criteria criteria_of_element(const Define *define, const Element *element)
{
    Criteria criteria = {0};
    FOR_EACH_CHILD (ref, element, TAG_WHERE_CLAUSE_REF) {
        const WhereClause *clause =
            define_target(define, KIND_WHERE_CLAUSE, ref, ATTR_WHERE_CLAUSE_OID);
        if (!clause || !clause->checks.count) {
            return (Criteria){0};
        }
        Conjunction *conjunction = ARENA_NEW(define->arena, Conjunction);
        FOR_EACH (const RangeCheck, check, clause->checks) {
            if (!check->item) {
                return (Criteria){0};
            }
            LIST_PUSH(define->arena, *conjunction, condition_of_check(define->arena, check));
        }
        LIST_PUSH(define->arena, criteria, conjunction);
    }
    return criteria;
}

// In 1.0 a value can have a list of its own. NULL for a list that belongs to a variable.
static const ItemRef *enclosing_value(const ValueList *list)
{
    const ItemRef *use = list->owners.count ? item_main_use(list->owners.items[0]) : NULL;
    return use && use->list && list->variable && list->variable->item->value_list != list ? use
                                                                                          : NULL;
}

static bool has_term(const Item *item, const char *value)
{
    return item->codelist && codelist_term(item->codelist, value);
}

const char *selecting_variable(Arena *arena, const ItemRef *value, const ItemRef *variable)
{
    const Map *variables = &variable->dataset->variables_by_name;
    if (enclosing_value(value->list)) {
        // By custom the OID ends in it: ValueList.LB.LBCAT.CHEMISTRY.LBTESTCD.
        const char *dot = strrchr(text_or(value->list->base.oid, ""), '.');
        return dot && map_get(variables, dot + 1) ? dot + 1 : NULL;
    }
    // In ADaM any variable can have a list, which is then one of parameters.
    const ItemRef *parameter = map_get(variables, "PARAMCD");
    const char *name = value->item->base.name;
    if (parameter && !has_term(variable->item, name)) {
        return !parameter->item->codelist || has_term(parameter->item, name) ? "PARAMCD" : NULL;
    }
    const char *holder = variable->item->base.name;
    return text_or(partner(arena, variable->dataset, holder, ROLE_RESULT), holder);
}

static Criteria criteria_of_names(Arena *arena, const ItemRef *value, const ItemRef *variable)
{
    const ItemRef *path[DEEPEST_NESTING];
    size_t depth = 0;
    for (; value && depth < DEEPEST_NESTING; value = enclosing_value(value->list)) {
        path[depth++] = value;
    }
    Criteria criteria = {0};
    if (value) {
        return criteria;
    }
    Conjunction *conjunction = ARENA_NEW(arena, Conjunction);
    while (depth--) {
        const ItemRef *step = path[depth];
        const char *selector = step->item ? selecting_variable(arena, step, variable) : NULL;
        if (!selector) {
            return criteria;
        }
        Condition *condition = ARENA_NEW(arena, Condition);
        *condition = (Condition){.variable = selector, .comparator = "EQ"};
        LIST_PUSH(arena, condition->values, step->item->base.name);
        LIST_PUSH(arena, *conjunction, condition);
    }
    LIST_PUSH(arena, criteria, conjunction);
    return criteria;
}

Criteria criteria_of_value(const Define *define, const ItemRef *value, const ItemRef *variable)
{
    return define->version == DEFINE_1_0 && variable
               ? criteria_of_names(define->arena, value, variable)
               : criteria_of_element(define, value->element);
}

static void add_value(Buffer *text, const char *value, Wording wording)
{
    if (wording == WORDING_ANNOTATION && *value) {
        buffer_add(text, value);
        return;
    }
    buffer_add_char(text, '"');
    for (; *value; value++) {
        buffer_add(text, *value == '"' ? "\"" : "");
        buffer_add_char(text, *value);
    }
    buffer_add_char(text, '"');
}

const char *condition_values_text(Arena *arena, const Condition *condition, Wording wording)
{
    const bool is_list =
        condition->values.count != 1 || text_ends_with(condition->comparator, "IN");
    Buffer text = {.arena = arena};
    buffer_add(&text, is_list ? "(" : "");
    for (size_t i = 0; i < condition->values.count; i++) {
        buffer_add(&text, i == 0 ? "" : wording == WORDING_TABLE ? "," : ", ");
        add_value(&text, condition->values.items[i], wording);
    }
    buffer_add(&text, is_list ? ")" : "");
    return buffer_text(&text);
}

const char *comparator_text(const char *comparator, Wording wording)
{
    static const char *const words[][WORDING_COUNT] = {
        {"EQ", "=", "is"},           {"NE", "!=", "is not"},
        {"LT", "<", "is less than"}, {"LE", "<=", "is at most"},
        {"GT", ">", "is more than"}, {"GE", ">=", "is at least"},
        {"IN", "in", "is one of"},   {"NOTIN", "not in", "is none of"},
    };
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (text_equal(words[i][WORDING_TABLE], comparator)) {
            return words[i][wording];
        }
    }
    return comparator;
}

static const char *conjunction_text(Arena *arena, const Conjunction *conjunction, Wording wording)
{
    const bool has_brackets = wording == WORDING_TABLE && conjunction->count > 1;
    Buffer text = {.arena = arena};
    FOR_EACH (const Condition, condition, *conjunction) {
        buffer_add_separated(&text, wording == WORDING_TABLE ? " AND " : " and ", "");
        buffer_format(&text, has_brackets ? "(%s %s %s)" : "%s %s %s", condition->variable,
                      comparator_text(condition->comparator, wording),
                      condition_values_text(arena, condition, wording));
    }
    return buffer_text(&text);
}

const char *criteria_text(Arena *arena, Criteria criteria, Wording wording)
{
    Buffer text = {.arena = arena};
    FOR_EACH (const Conjunction, conjunction, criteria) {
        const bool has_brackets =
            criteria.count > 1 && (wording == WORDING_TABLE || conjunction->count > 1);
        buffer_add_separated(&text, wording == WORDING_TABLE ? " OR " : " or ", "");
        buffer_format(&text, has_brackets ? "(%s)" : "%s",
                      conjunction_text(arena, conjunction, wording));
    }
    return text.size ? buffer_text(&text) : NULL;
}
