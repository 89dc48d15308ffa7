#include "findings/fingerprint.h"

#include <inttypes.h>
#include <stdio.h>

#include "base/text.h"

// A bound on the time for one finding, however long the names and clauses are.
enum {
    MOST_BYTES = 256,
    MOST_PARTS = 8,
};

// 64-bit FNV-1a, with a NUL after each part.
uint64_t fingerprint_add(uint64_t identity, const char *part)
{
    static const uint64_t prime = UINT64_C(0x100000001B3);
    for (size_t i = 0; part && part[i] && i < MOST_BYTES; i++) {
        identity = (identity ^ (unsigned char)part[i]) * prime;
    }
    return identity * prime;
}

static uint64_t add_check(uint64_t identity, const RangeCheck *check)
{
    identity = fingerprint_add(identity, check->item ? check->item->name : NULL);
    identity = fingerprint_add(identity, xml_raw_value(check->element, ATTR_COMPARATOR));
    for (size_t i = 0; i < check->values.count && i < MOST_PARTS; i++) {
        identity = fingerprint_add(identity, xml_text(check->values.items[i]));
    }
    return identity;
}

static uint64_t add_clause(uint64_t identity, const WhereClause *clause)
{
    for (size_t i = 0; i < clause->checks.count && i < MOST_PARTS; i++) {
        identity = add_check(identity, clause->checks.items[i]);
    }
    return identity;
}

static uint64_t add_ref(uint64_t identity, const ItemRef *ref)
{
    if (ref->where_clauses.count) {
        return add_clause(identity, ref->where_clauses.items[0]);
    }
    return fingerprint_add(identity, ref->item ? ref->item->base.name
                                               : xml_raw_value(ref->element, ATTR_ITEM_OID));
}

static uint64_t add_subject(uint64_t identity, Subject subject)
{
    const Definition *definition = subject.definition;
    if (definition && definition->kind == KIND_WHERE_CLAUSE) {
        return add_clause(identity, (const WhereClause *)definition);
    }
    identity = fingerprint_add(fingerprint_add(identity, subject.dataset), subject.variable);
    if (subject.ref) {
        return add_ref(identity, subject.ref);
    }
    return fingerprint_add(identity, definition && !subject.dataset ? definition->name : NULL);
}

// What tells an element from its siblings.
static const char *key_of(const Element *element)
{
    static const AttributeId keys[] = {ATTR_CODED_VALUE, ATTR_LEAF_ID, ATTR_CONTEXT, ATTR_LANG};
    const char *key = element->tag == TAG_CHECK_VALUE ? xml_text(element) : NULL;
    for (size_t i = 0; i < COUNT_OF(keys) && !key; i++) {
        key = xml_raw_value(element, keys[i]);
    }
    return key;
}

// A foreign name's prefix is the file's own choice, so only local names count.
uint64_t fingerprint_identity(const Rule *rule, Subject subject, const Element *element,
                              const Attribute *attribute)
{
    uint64_t identity =
        add_subject(fingerprint_add(UINT64_C(0xCBF29CE484222325), rule->name), subject);
    for (; element; element = element_definition(element) ? NULL : element->parent) {
        identity =
            fingerprint_add(fingerprint_add(identity, element->name->local), key_of(element));
    }
    return fingerprint_add(identity, attribute ? attribute->name->local : NULL);
}

void fingerprint_assign(Arena *arena, FindingList findings)
{
    Map repeats = {0};
    size_t *counts = ARENA_ARRAY(arena, size_t, findings.count);
    FOR_EACH (Finding, finding, findings) {
        size_t *seen =
            map_add_bytes(arena, &repeats, &finding->identity, sizeof finding->identity, counts++);
        const uint64_t value =
            seen ? fingerprint_add(finding->identity, text_format(arena, "%zu", ++*seen))
                 : finding->identity;
        snprintf(finding->fingerprint, sizeof finding->fingerprint, "%016" PRIx64, value);
        snprintf(finding->cause, sizeof finding->cause, "%016" PRIx64,
                 finding->cause_identity ? finding->cause_identity : value);
    }
}
