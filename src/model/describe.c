#include "model/describe.h"

#include <string.h>

#include "base/buffer.h"
#include "base/text.h"

enum {
    LONGEST_NAME = 100,
    MOST_CHECKS = 4,
    MOST_VALUES = 3,
};

static const struct {
    const char *noun;
    Tag tag;
} kinds[KIND_COUNT] = {
    [KIND_ITEM] = {"item", TAG_ITEM_DEF},
    [KIND_DATASET] = {"dataset", TAG_ITEM_GROUP_DEF},
    [KIND_VALUE_LIST] = {"value list", TAG_VALUE_LIST_DEF},
    [KIND_WHERE_CLAUSE] = {"where clause", TAG_WHERE_CLAUSE_DEF},
    [KIND_CODELIST] = {"codelist", TAG_CODE_LIST},
    [KIND_METHOD] = {"method", TAG_METHOD_DEF},
    [KIND_COMMENT] = {"comment", TAG_COMMENT_DEF},
    [KIND_LEAF] = {"leaf", TAG_LEAF},
    [KIND_STANDARD] = {"standard", TAG_STANDARD},
    [KIND_DISPLAY] = {"result display", TAG_RESULT_DISPLAY},
    [KIND_RESULT] = {"analysis result", TAG_ANALYSIS_RESULT},
};

const char *kind_noun(Kind kind)
{
    return kinds[kind].noun;
}

const char *noun_in_workbook(Kind kind)
{
    return kind == KIND_LEAF ? "document" : kind == KIND_ITEM ? "variable" : kind_noun(kind);
}

static const char *without_prefix(const char *oid)
{
    const char *dot = oid ? strchr(oid, '.') : NULL;
    return dot ? dot + 1 : oid;
}

const char *definition_id(const Definition *definition)
{
    if (!text_is_blank(definition->typed_id)) {
        return definition->typed_id;
    }
    // What no single cell names still has an OID, which is of our making only up to its first dot.
    return definition->typed_id ? without_prefix(definition->oid) : definition->oid;
}

const char *kind_element_name(Kind kind, DefineVersion version)
{
    return tag_name(kind == KIND_METHOD && version == DEFINE_1_0 ? TAG_COMPUTATION_METHOD
                                                                 : kinds[kind].tag);
}

const char *family_name(Family family)
{
    static const char *const names[] = {[FAMILY_UNKNOWN] = "an unknown standard",
                                        [FAMILY_SDTM] = "SDTM",
                                        [FAMILY_SEND] = "SEND",
                                        [FAMILY_ADAM] = "ADaM"};
    return names[family];
}

const char *describe_name(Arena *arena, const char *name)
{
    return text_clip(arena, text_or(name, "?"), LONGEST_NAME);
}

const char *ref_name(Arena *arena, const ItemRef *ref)
{
    // In a workbook a value has no name, unless we make one up.
    if (ref->list && ref->list->base.typed_id) {
        const char *label = ref->item ? ref->item->label : NULL;
        return ref->where_clauses.count ? describe_where(arena, ref->where_clauses.items[0])
               : text_is_blank(label)   ? "a row of ValueLevel"
                                        : text_quote(arena, label);
    }
    // Many generators name every value after its variable.
    const ItemRef *variable = ref->list ? ref->list->variable : NULL;
    if (ref->item && variable && variable->item &&
        text_equal(ref->item->name, variable->item->name)) {
        return describe_name(arena, ref->item->base.oid);
    }
    return describe_name(arena, ref->item ? ref->item->base.name
                                          : xml_raw_value(ref->element, ATTR_ITEM_OID));
}

static const ItemRef *ref_for(const Definition *definition)
{
    switch (definition->kind) {
    case KIND_ITEM:
        return item_main_use(
            (const Item *)(definition->earlier ? definition->earlier : definition));
    case KIND_VALUE_LIST:
        return ((const ValueList *)definition)->variable;
    case KIND_WHERE_CLAUSE: {
        const WhereClause *clause = (const WhereClause *)definition;
        return clause->uses.count ? clause->uses.items[0] : NULL;
    }
    default:
        return NULL;
    }
}

Subject subject_of(const Element *element, const ItemRef *use)
{
    Subject subject = {.ref = use};
    const Element *at = element;
    for (; at && !element_definition(at); at = at->parent) {
        if (at->tag == TAG_ITEM_REF && !subject.ref) {
            subject.ref = at->model;
            subject.oid = xml_raw_value(at, ATTR_ITEM_OID);
        }
    }
    subject.definition = element_definition(at);
    if (subject.definition) {
        subject.ref = subject.ref ? subject.ref : ref_for(subject.definition);
        subject.oid = text_or(subject.oid, subject.definition->oid);
    }
    const ItemRef *variable = ref_variable(subject.ref);
    const Element *dataset = at && at->tag == TAG_LEAF ? at->parent : at;
    if (variable) {
        subject.dataset = variable->dataset->base.name;
        subject.variable = variable->item ? variable->item->base.name : NULL;
    } else if (dataset && dataset->tag == TAG_ITEM_GROUP_DEF) {
        subject.dataset = element_definition(dataset)->name;
    } else if (at && at->tag == TAG_ITEM_DEF && !subject.ref) {
        subject.variable = xml_raw_value(at, ATTR_NAME);
    }
    return subject;
}

static void add_check(Buffer *text, const RangeCheck *check, bool is_in_workbook)
{
    static const char *const signs[] = {
        [COMPARE_UNKNOWN] = "?", [COMPARE_EQ] = "=",  [COMPARE_NE] = "!=",
        [COMPARE_LT] = "<",      [COMPARE_LE] = "<=", [COMPARE_GT] = ">",
        [COMPARE_GE] = ">=",     [COMPARE_IN] = "in", [COMPARE_NOTIN] = "not in",
    };
    Arena *arena = text->arena;
    const bool is_list = check->values.count != 1 || check->comparator >= COMPARE_IN;
    const char *oid = xml_raw_value(check->element, ATTR_DEF_ITEM_OID);
    const char *name = check->item      ? check->item->base.name
                       : is_in_workbook ? without_prefix(oid)
                                        : oid;
    buffer_format(text, "%s %s %s", describe_name(arena, name), signs[check->comparator],
                  is_list ? "(" : "");
    for (size_t i = 0; i < check->values.count && i <= MOST_VALUES; i++) {
        buffer_add(text, i ? ", " : "");
        buffer_add(text,
                   i < MOST_VALUES ? text_quote(arena, xml_text(check->values.items[i])) : "…");
    }
    buffer_add(text, is_list ? ")" : "");
}

const char *describe_where(Arena *arena, const WhereClause *clause)
{
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < clause->checks.count && i <= MOST_CHECKS; i++) {
        buffer_add(&text, i ? " and " : "");
        if (i < MOST_CHECKS) {
            add_check(&text, clause->checks.items[i], clause->base.typed_id);
        } else {
            buffer_add(&text, "…");
        }
    }
    return text.size ? buffer_text(&text) : describe_name(arena, definition_id(&clause->base));
}

const char *describe_ref(Arena *arena, const ItemRef *ref)
{
    if (ref->dataset) {
        const char *dataset = describe_name(arena, ref->dataset->base.name);
        return text_format(arena, ref->item ? "%s.%s" : "%s (%s)", dataset, ref_name(arena, ref));
    }
    if (!ref->list) {
        return ref_name(arena, ref);
    }
    const char *owner = ref->list->variable ? describe_ref(arena, ref->list->variable)
                                            : describe_name(arena, definition_id(&ref->list->base));
    if (!ref->where_clauses.count) {
        return text_format(arena, "%s (%s)", owner, ref_name(arena, ref));
    }
    return text_format(arena, "%s where %s%s", owner,
                       describe_where(arena, ref->where_clauses.items[0]),
                       ref->where_clauses.count > 1 ? " or …" : "");
}

const char *describe_item(Arena *arena, const Item *item)
{
    const ItemRef *use = item->base.earlier ? NULL : item_main_use(item);
    if (use) {
        return describe_ref(arena, use);
    }
    if (item->base.typed_id) {
        return describe_name(arena, item->base.name);
    }
    return text_format(arena, "%s (%s)", describe_name(arena, item->base.name),
                       describe_name(arena, item->base.oid));
}

// NULL where a workbook has the words of a define.xml.
static const char *describe_in_workbook(Arena *arena, Subject subject)
{
    const Definition *definition = subject.definition;
    const ItemRef *variable = ref_variable(subject.ref);
    switch (definition->kind) {
    case KIND_ITEM:
        return text_format(arena, "variable %s", describe_item(arena, (const Item *)definition));
    case KIND_VALUE_LIST:
        return text_format(arena, "the value-level metadata of %s",
                           variable ? describe_ref(arena, variable)
                                    : describe_name(arena, definition_id(definition)));
    case KIND_WHERE_CLAUSE:
        return variable ? text_format(arena, "a where clause of %s", describe_ref(arena, variable))
                        : NULL;
    case KIND_LEAF:
        return subject.dataset ? text_format(arena, "the file of dataset %s",
                                             describe_name(arena, subject.dataset))
                               : text_format(arena, "document %s",
                                             describe_name(arena, definition_id(definition)));
    default:
        return NULL;
    }
}

const char *describe_subject(Arena *arena, Subject subject)
{
    const Definition *definition = subject.definition;
    if (!definition) {
        return NULL;
    }
    const bool is_about_ref =
        subject.ref && (definition->kind == KIND_ITEM || definition->kind == KIND_DATASET ||
                        (definition->kind == KIND_VALUE_LIST && subject.ref->list));
    if (is_about_ref) {
        return text_format(arena, "%s %s", subject.ref->list ? "value" : "variable",
                           describe_ref(arena, subject.ref));
    }
    const char *in_workbook = definition->typed_id ? describe_in_workbook(arena, subject) : NULL;
    if (in_workbook) {
        return in_workbook;
    }
    switch (definition->kind) {
    case KIND_ITEM:
        return text_format(arena, "item %s", describe_item(arena, (const Item *)definition));
    case KIND_DATASET:
        return text_format(arena, "dataset %s", describe_name(arena, definition->name));
    case KIND_VALUE_LIST:
    case KIND_WHERE_CLAUSE:
        if (ref_variable(subject.ref)) {
            return text_format(arena, "%s %s of %s", kind_noun(definition->kind),
                               describe_name(arena, definition->oid),
                               describe_ref(arena, ref_variable(subject.ref)));
        }
        break;
    case KIND_LEAF:
        if (subject.dataset) {
            return text_format(arena, "the leaf of dataset %s",
                               describe_name(arena, subject.dataset));
        }
        break;
    default:
        break;
    }
    return text_format(arena, "%s %s", kind_noun(definition->kind),
                       definition->name == definition->oid
                           ? describe_name(arena, definition_id(definition))
                           : text_quote(arena, definition->name));
}

const char *describe_element(Arena *arena, const Element *element)
{
    const char *described = describe_subject(arena, subject_of(element, NULL));
    return described ? described : describe_name(arena, element->name->display);
}
