#include <string.h>

#include "checks/domains.h"
#include "checks/support.h"

enum {
    LONGEST_VAGUE_TEXT = 100,
};

// The dates that a method names, but for the reference dates.
typedef struct {
    Map names;
    const char *first;
    bool is_general; // it has --DTC or the like, or gives examples
} Dates;

static bool is_vague(Arena *arena, const char *text)
{
    if (!text || strlen(text) > LONGEST_VAGUE_TEXT) {
        return false;
    }
    const StringList words = text_split(arena, text, " \t\r\n.,:;()0123456789");
    bool has_stand_in = false;
    FOR_EACH (const char, word, words) {
        if (terms_spelling(&terms_vague_words, word)) {
            has_stand_in = true;
        } else if (!terms_spelling(&terms_filler_words, word)) {
            return false;
        }
    }
    return has_stand_in;
}

static void check_content(Checker *checker, const Method *method)
{
    const Element *element = method->base.element;
    if (method->base.is_used && !xml_child(element, TAG_DOCUMENT_REF) &&
        !xml_child(element, TAG_FORMAL_EXPRESSION) && is_vague(checker->arena, method->text)) {
        Finding *finding = report(checker, RULE_METHOD_VAGUE, at_element(element),
                                  "%s says only %s", named(checker, element),
                                  quoted(checker, text_trim(checker->arena, method->text)));
        if (checker->define->version == DEFINE_1_0) {
            finding_help(checker, finding,
                         "say how the value is computed, and from which variables");
        }
    }
}

static const Dates *dates_of(Arena *arena, const Method *method, Map *by_method)
{
    Dates *dates = map_get(by_method, method->base.oid);
    if (dates) {
        return dates;
    }
    dates = ARENA_NEW(arena, Dates);
    map_add(arena, by_method, method->base.oid, dates);
    const char *text = text_upper(arena, method->text);
    dates->is_general = strstr(text, "E.G") || strstr(text, "EXAMPLE");
    for (const char *at = strstr(text, "DTC"); at; at = strstr(at + 1, "DTC")) {
        const char *end = at + strlen("DTC");
        const char *start = at;
        while (!char_is_word(*end) && start > text && char_is_word(start[-1])) {
            start--;
        }
        const char *name = text_copy_bytes(arena, start, (size_t)(end - start));
        if (terms_contain(&terms_general_dates, name)) {
            dates->is_general = true;
        } else if (!text_starts_with(name, "RF")) {
            map_add(arena, &dates->names, name, name);
            dates->first = text_or(dates->first, name);
        }
    }
    return dates;
}

// The method of one study day is often copied to the next.
static void check_study_day(Checker *checker, const ItemRef *day, Map *dates_by_method)
{
    Arena *arena = checker->arena;
    const Dates *dates = dates_of(arena, day->method, dates_by_method);
    if (!dates->first || dates->is_general) {
        return;
    }
    const char *name = day->item->name;
    const char *own = text_format(arena, "%.*sDTC", (int)(strlen(name) - strlen("DY")), name);
    if (dataset_variable_named(day->dataset, own) && !map_get(&dates->names, own)) {
        Finding *finding =
            report(checker, RULE_METHOD_REFERENCE, at_attribute(day->element, ATTR_METHOD_OID),
                   "%s is the study day of %s, but its method names %s", named_ref(checker, day),
                   own, describe_name(arena, dates->first));
        finding_relate(checker, finding, at_element(day->method->base.element),
                       "the method is defined");
        finding_help(
            checker, finding,
            "give it a method of its own, or write --DTC in one that all study days share");
        finding_cause(finding, (Cause){{"method of another day", day->method->base.oid}});
        finding_value(checker, finding, dates->first);
    }
}

void check_methods(Checker *checker)
{
    FOR_EACH (const Method, method, checker->define->methods) {
        const Element *element = method->base.element;
        const Place place = at_attribute(element, ATTR_TYPE);
        const char *type = xml_value(element, ATTR_TYPE);
        Finding *finding = NULL;
        if (element->tag == TAG_METHOD_DEF && !place.attribute) {
            finding =
                report(checker, RULE_METHOD_TYPE, place, "%s has no Type", named(checker, element));
        } else if (type && !terms_contain(&terms_method_types, type)) {
            finding = report(checker, RULE_METHOD_TYPE, place,
                             "%s has the Type %s, which Define-XML does not allow",
                             named(checker, element), quoted(checker, type));
        }
        finding_cause_value(finding, element, ATTR_TYPE);
        check_content(checker, method);
    }
    Map dates_by_method = {0};
    FOR_EACH (const ItemRef, ref, checker->define->item_refs) {
        if (ref->method && ref->method->text && ref->dataset && ref->item &&
            is_study_day(ref->item->name)) {
            check_study_day(checker, ref, &dates_by_method);
        }
    }
}
