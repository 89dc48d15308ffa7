#include "checks/support.h"

// In 2.x these kinds, the children of MetaDataVersion, share one space of OIDs.
static bool shares_oids(Kind kind)
{
    return kind != KIND_LEAF && kind != KIND_STANDARD && kind != KIND_DISPLAY &&
           kind != KIND_RESULT;
}

// `has_begun` tells the kinds of which the file has had a definition so far.
static const Definition *first_with_oid(const Define *define, const Definition *definition,
                                        const bool *has_begun)
{
    const Definition *first = definition->earlier;
    for (Kind kind = 0; !first && define->version != DEFINE_1_0 && kind < KIND_COUNT; kind++) {
        const bool can_clash = has_begun[kind] && kind != definition->kind && shares_oids(kind) &&
                               shares_oids(definition->kind);
        const Definition *other = can_clash ? define_find(define, kind, definition->oid) : NULL;
        first = other && other->element->offset < definition->element->offset ? other : NULL;
    }
    return first;
}

void check_oids(Checker *checker)
{
    const Define *define = checker->define;
    bool has_begun[KIND_COUNT] = {0};
    FOR_EACH (const Definition, definition, define->definitions) {
        has_begun[definition->kind] = true;
        const bool has_own_rule =
            !shares_oids(definition->kind) && definition->kind != KIND_STANDARD;
        const Definition *first =
            definition->oid && !has_own_rule ? first_with_oid(define, definition, has_begun) : NULL;
        if (!first) {
            continue;
        }
        Finding *finding =
            report(checker, RULE_OID_DUPLICATE, at_attribute(definition->element, ATTR_OID),
                   "the OID %s of this %s is already that of %s",
                   quoted(checker, definition_id(definition)), kind_word(checker, definition->kind),
                   named(checker, first->element));
        finding_relate(checker, finding, at_attribute(first->element, ATTR_OID),
                       "it is first defined");
        if (first->kind != definition->kind) {
            finding_help(checker, finding,
                         "give one of them another OID: in Define-XML 2, objects of different "
                         "kinds cannot share one");
            finding_cause(finding, (Cause){{"kinds share OIDs", kind_noun(first->kind),
                                            kind_noun(definition->kind)}});
        }
    }
}
