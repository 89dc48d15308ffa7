// References that name nothing, and definitions that nothing names.
#include "base/suggest.h"
#include "checks/support.h"

// RULE_COUNT where there is no such rule.
static const struct {
    RuleId dangling;
    RuleId unused;
} rules[KIND_COUNT] = {
    [KIND_ITEM] = {RULE_REF_ITEM, RULE_UNUSED_ITEM},
    [KIND_DATASET] = {RULE_REF_DATASET, RULE_COUNT},
    [KIND_VALUE_LIST] = {RULE_REF_VALUELIST, RULE_UNUSED_VALUELIST},
    [KIND_WHERE_CLAUSE] = {RULE_REF_WHERECLAUSE, RULE_UNUSED_WHERECLAUSE},
    [KIND_CODELIST] = {RULE_REF_CODELIST, RULE_UNUSED_CODELIST},
    [KIND_METHOD] = {RULE_REF_METHOD, RULE_UNUSED_METHOD},
    [KIND_COMMENT] = {RULE_REF_COMMENT, RULE_UNUSED_COMMENT},
    [KIND_LEAF] = {RULE_REF_LEAF, RULE_UNUSED_LEAF},
    [KIND_STANDARD] = {RULE_REF_STANDARD, RULE_UNUSED_STANDARD},
    [KIND_DISPLAY] = {RULE_COUNT, RULE_COUNT},
    [KIND_RESULT] = {RULE_COUNT, RULE_COUNT},
};

typedef struct {
    Checker *checker;
    const Suggester *suggesters[KIND_COUNT][2]; // by whether the definitions are used
    Map suggested;
} Search;

static const char *near_oid(Search *search, Kind kind, bool is_used, const char *wrong)
{
    const Suggester **suggester = &search->suggesters[kind][is_used];
    if (!*suggester) {
        StringList oids = {0};
        FOR_EACH (const Definition, definition, search->checker->define->definitions) {
            if (definition->kind == kind && definition->oid && !definition->earlier &&
                definition->is_used == is_used) {
                LIST_PUSH(search->checker->arena, oids, definition->oid);
            }
        }
        *suggester = suggester_new(search->checker->arena, oids);
    }
    return suggester_find(*suggester, wrong);
}

static bool differ_only_in_digits(const char *left, const char *right)
{
    while (*left || *right) {
        if (char_is_digit(*left)) {
            left++;
        } else if (char_is_digit(*right)) {
            right++;
        } else if (*left++ != *right++) {
            return false;
        }
    }
    return true;
}

// A mistyped reference tends to leave its target unused, so those come first. One that is in use
// and has another number is a sibling, not the target.
static const Definition *likely_target(Search *search, const Reference *reference)
{
    const char *wrong = reference->attribute->value;
    const char *near = near_oid(search, reference->kind, false, wrong);
    if (!near) {
        near = near_oid(search, reference->kind, true, wrong);
        near = near && differ_only_in_digits(near, wrong) ? NULL : near;
    }
    return define_find(search->checker->define, reference->kind, near);
}

static const Definition *of_another_kind(const Define *define, const char *oid)
{
    const Definition *found = NULL;
    for (Kind kind = 0; kind < KIND_COUNT && !found; kind++) {
        found = define_find(define, kind, oid);
    }
    return found;
}

static void report_dangling(Search *search, const Reference *reference)
{
    Checker *checker = search->checker;
    const Element *element = reference->element;
    const char *oid = reference->attribute->value;
    const char *noun = kind_noun(reference->kind);
    const Definition *other = of_another_kind(checker->define, oid);
    const Definition *near = likely_target(search, reference);
    // Such an element is nothing but the reference, so its parent is who refers.
    const bool is_bare = element->tag == TAG_DOCUMENT_REF ||
                         (element->tag == TAG_ITEM_REF && reference->kind == KIND_ITEM);
    Finding *finding =
        report(checker, rules[reference->kind].dangling,
               (Place){.element = element, .attribute = reference->attribute},
               "%s refers to the %s %s, which is not defined",
               named(checker, is_bare ? element->parent : element), noun, quoted(checker, oid));
    finding_distinguish(finding, oid);
    const char *elsewhere =
        other ? text_format(checker->arena, "that OID belongs to another kind of object, %s; ",
                            kind_element_name(other->kind, checker->define->version))
              : "";
    if (near) {
        is_first_visit(checker, &search->suggested, near);
        finding_help(checker, finding, "%sdid you mean %s?", elsewhere, quoted(checker, near->oid));
        finding_relate(checker, finding, at_element(near->element), "%s is defined",
                       quoted(checker, near->oid));
    } else {
        finding_help(checker, finding, "%sadd the %s, or correct or remove this reference",
                     elsewhere, kind_element_name(reference->kind, checker->define->version));
    }
    if (other) {
        finding_relate(checker, finding, at_element(other->element),
                       "the %s of that OID is defined", kind_noun(other->kind));
    }
}

static void report_unused(Search *search, const Definition *definition)
{
    Checker *checker = search->checker;
    const Element *element = definition->element;
    const RuleId rule = rules[definition->kind].unused;
    const bool is_dataset_leaf =
        definition->kind == KIND_LEAF && element->parent->tag == TAG_ITEM_GROUP_DEF;
    if (rule == RULE_COUNT || is_dataset_leaf ||
        !is_first_visit(checker, &search->suggested, definition)) {
        return;
    }
    const bool has_name = definition->name != definition->oid && definition->kind != KIND_ITEM;
    report(checker, rule, at_attribute(element, definition->kind == KIND_LEAF ? ATTR_ID : ATTR_OID),
           "nothing refers to %s%s", named(checker, element),
           has_name ? text_format(checker->arena, " (%s)",
                                  describe_name(checker->arena, definition->oid))
                    : "");
}

static void check_repeats(Checker *checker, Map *seen, const Element *list, Tag tag, AttributeId id)
{
    map_clear(seen);
    FOR_EACH_CHILD (child, list, tag) {
        const char *oid = xml_value(child, id);
        const Element *first = oid ? map_add(checker->arena, seen, oid, child) : NULL;
        if (first) {
            Finding *finding =
                report(checker, RULE_REF_REPEATED, at_attribute(child, id), "%s lists %s twice",
                       named(checker, list), quoted(checker, oid));
            finding_relate(checker, finding, at_attribute(first, id), "it is first listed");
        }
    }
}

void check_references(Checker *checker)
{
    const Define *define = checker->define;
    Search search = {.checker = checker};
    FOR_EACH (const Reference, reference, define->dangling) {
        report_dangling(&search, reference);
    }
    Map seen = {0};
    FOR_EACH (const Definition, definition, define->definitions) {
        if (definition->oid && !definition->is_used && !definition->earlier) {
            report_unused(&search, definition);
        }
        if (definition->kind == KIND_DATASET || definition->kind == KIND_VALUE_LIST) {
            check_repeats(checker, &seen, definition->element, TAG_ITEM_REF, ATTR_ITEM_OID);
        }
    }
    FOR_EACH_CHILD (list, define->metadata, TAG_SUPPLEMENTAL_DOC) {
        check_repeats(checker, &seen, list, TAG_DOCUMENT_REF, ATTR_LEAF_ID);
    }
}
