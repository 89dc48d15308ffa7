// References that name nothing, and definitions that nothing names.
#include "base/likeness.h"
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
    Map names; // of the variables, in upper case; see is_name()
    bool has_names;
    struct {
        bool some_are_used;
        bool some_have_oids;
        const Element *first;
    } kinds[KIND_COUNT];
} Search;

static const Suggester *suggester_for(Search *search, Kind kind, bool is_used)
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
    return *suggester;
}

// Whether it is the name of a dataset or a variable.
static bool is_name(Search *search, const char *part)
{
    const Define *define = search->checker->define;
    Arena *arena = search->checker->arena;
    if (!search->has_names) {
        search->has_names = true;
        FOR_EACH (const Item, item, define->items) {
            if (item->name && is_variable(item)) {
                map_add(arena, &search->names, text_upper(arena, item->name), item);
            }
        }
    }
    return define_dataset_named(define, part) || map_get(&search->names, part);
}

// The parts of `oid` that `other` does not have.
static StringList own_parts(Arena *arena, const char *oid, const char *other)
{
    static const char separators[] = "._- ";
    const StringList others =
        text_split(arena, text_upper(arena, text_clip(arena, other, LONGEST_FOLDED)), separators);
    const StringList parts =
        text_split(arena, text_upper(arena, text_clip(arena, oid, LONGEST_FOLDED)), separators);
    Map shared = {0};
    FOR_EACH (const char, part, others) {
        map_add(arena, &shared, part, part);
    }
    StringList own = {0};
    FOR_EACH (const char, part, parts) {
        if (!map_get(&shared, part)) {
            LIST_PUSH(arena, own, part);
        }
    }
    return own;
}

static bool has_name_among(Search *search, StringList parts)
{
    FOR_EACH (const char, part, parts) {
        if (is_name(search, part)) {
            return true;
        }
    }
    return false;
}

// MT.DM.AGEU is no typo for MT.DM.AGE if both are variables, and the ADEF of ADEF.PARAMCD is no
// prefix that ADSL could be a mistake for. A typo may stand for a name, though: MT.DM.AEG.
static bool names_another(Search *search, const char *wrong, const char *near, bool may_be_typo)
{
    Arena *scratch = arena_new_child(search->checker->arena);
    const StringList in_wrong = own_parts(scratch, wrong, near);
    const StringList in_near = own_parts(scratch, near, wrong);
    const Likeness likeness = word_likeness(wrong, near);
    const bool is_another = likeness != LIKE_BUT_FOR_PUNCTUATION && in_wrong.count &&
                            has_name_among(search, in_near) &&
                            (has_name_among(search, in_wrong) || (!may_be_typo && !likeness));
    arena_free(scratch);
    return is_another;
}

// A mistyped reference tends to leave its target unused. One that is in use, and a typo away, is a
// sibling (CL.PECAT, CL.PCCAT), and following the suggestion would link the wrong thing.
static const Definition *likely_target(Search *search, const Reference *reference)
{
    const Define *define = search->checker->define;
    const char *wrong = reference->attribute->value;
    const Suggester *unused = suggester_for(search, reference->kind, false);
    const char *unused_twin = suggester_find_same_meaning(unused, wrong);
    if (unused_twin && !names_another(search, wrong, unused_twin, false)) {
        return define_find(define, reference->kind, unused_twin);
    }
    const char *twin =
        suggester_find_same_meaning(suggester_for(search, reference->kind, true), wrong);
    if (twin && !names_another(search, wrong, twin, false)) {
        return define_find(define, reference->kind, twin);
    }
    const char *typo = unused_twin ? NULL : suggester_find(unused, wrong);
    return typo && !names_another(search, wrong, typo, true)
               ? define_find(define, reference->kind, typo)
               : NULL;
}

static const Definition *of_another_kind(const Define *define, const char *oid)
{
    const Definition *found = NULL;
    for (Kind kind = 0; kind < KIND_COUNT && !found; kind++) {
        found = define_find(define, kind, oid);
    }
    return found;
}

static AttributeId oid_attribute(Kind kind)
{
    return kind == KIND_LEAF ? ATTR_ID : ATTR_OID;
}

static void assign_dangling_cause(const Search *search, Finding *finding,
                                  const Reference *reference)
{
    const Kind kind = reference->kind;
    if (kind == KIND_STANDARD && !search->checker->define->standards.count) {
        finding_cause(finding, cause_no_standards);
    } else if (search->kinds[kind].first && !search->kinds[kind].some_have_oids) {
        finding_cause_value(finding, search->kinds[kind].first, oid_attribute(kind));
    } else {
        finding_cause(finding, (Cause){{"missing", kind_noun(kind), reference->attribute->value}});
    }
}

static void report_dangling(Search *search, const Reference *reference)
{
    Checker *checker = search->checker;
    const Element *element = reference->element;
    const char *oid = reference->attribute->value;
    const Place place = {.element = element, .attribute = reference->attribute};
    // A workbook names a variable in two cells, and points at the one that is wrong.
    const Kind kind =
        text_equal_any_case(heading_at(checker, place), "Dataset") ? KIND_DATASET : reference->kind;
    const char *noun = checker->spec ? noun_in_workbook(kind) : kind_noun(kind);
    const Definition *other = checker->spec ? NULL : of_another_kind(checker->define, oid);
    const Definition *near = likely_target(search, reference);
    // Such an element is nothing but the reference, so its parent is who refers.
    const bool is_bare = element->tag == TAG_DOCUMENT_REF ||
                         (element->tag == TAG_ITEM_REF && reference->kind == KIND_ITEM);
    Finding *finding = report(checker, rules[reference->kind].dangling, place,
                              "%s refers to the %s %s, which is not defined",
                              named(checker, is_bare ? element->parent : element), noun,
                              quoted(checker, typed_value(checker, reference->attribute)));
    finding_distinguish(finding, oid);
    assign_dangling_cause(search, finding, reference);
    const char *elsewhere =
        other ? text_format(checker->arena, "that OID belongs to another kind of object, %s; ",
                            kind_element_name(other->kind, checker->define->version))
              : "";
    if (near) {
        is_first_visit(checker, &search->suggested, near);
        finding_help(checker, finding, "%sdid you mean %s?", elsewhere,
                     quoted(checker, definition_id(near)));
        finding_relate(checker, finding, at_element(near->element), "%s is defined",
                       quoted(checker, definition_id(near)));
    } else if (checker->spec) {
        finding_help(checker, finding, "correct this cell, or add the %s to the sheet %s", noun,
                     sheet_of_kind(kind));
    } else {
        finding_help(checker, finding, "%sadd the %s, or correct or remove this reference",
                     elsewhere, kind_element_name(kind, checker->define->version));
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
    // The terms that the define itself is written in: nothing can refer to them.
    const bool is_own_terminology =
        definition->kind == KIND_STANDARD &&
        text_equal_any_case(xml_raw_value(element, ATTR_PUBLISHING_SET), "DEFINE-XML");
    size_t size = 0;
    if (rule == RULE_COUNT || find_placeholder(definition->oid, &size) || is_dataset_leaf ||
        is_own_terminology || !is_first_visit(checker, &search->suggested, definition)) {
        return;
    }
    const bool has_name = definition->name != definition->oid && definition->kind != KIND_ITEM &&
                          !text_equal(definition->name, definition->typed_id);
    Finding *finding =
        report(checker, rule, at_attribute(element, oid_attribute(definition->kind)),
               "nothing refers to %s%s", named(checker, element),
               has_name ? text_format(checker->arena, " (%s)",
                                      describe_name(checker->arena, definition_id(definition)))
                        : "");
    // A column of references that was left blank leaves all its targets unused.
    const Reference *blank = checker->define->first_blank_reference[definition->kind];
    if (blank && !search->kinds[definition->kind].some_are_used) {
        finding_cause_value(finding, blank->element, blank->attribute->id);
    }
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
                       named(checker, list),
                       quoted(checker, typed_value(checker, xml_attribute(child, id))));
            finding_relate(checker, finding, at_attribute(first, id), "it is first listed");
        }
    }
}

void check_references(Checker *checker)
{
    const Define *define = checker->define;
    Search search = {.checker = checker};
    FOR_EACH (const Definition, definition, define->definitions) {
        const Kind kind = definition->kind;
        search.kinds[kind].some_are_used |= definition->is_used;
        search.kinds[kind].some_have_oids |= !text_is_blank(definition->oid);
        if (!search.kinds[kind].first) {
            search.kinds[kind].first = definition->element;
        }
    }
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
