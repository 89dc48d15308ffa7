// The text itself, wherever it stands. The model does not link text, so this walks the elements.
#include <string.h>

#include "base/unicode.h"
#include "checks/support.h"

enum {
    LONGEST_ATTRIBUTE = 1000,
    LONGEST_GARBLE = 3,
};

typedef struct {
    Checker *checker;
    bool is_badly_encoded; // then U+FFFD is ours, and has been reported
    bool has_decodes;      // that are not blank
    bool must_have_text[ATTR_COUNT];
    bool is_reference[ATTR_COUNT];
    Map seen;
} Context;

static const char *name_of(const Checker *checker, Place place)
{
    const Element *element = place.element;
    const char *part = place.attribute
                           ? attribute_name(place.attribute->id)
                           : tag_name(element->tag == TAG_TRANSLATED_TEXT && element->parent->tag
                                          ? element->parent->tag
                                          : element->tag);
    const char *owner = describe_subject(checker->arena, subject_of(element, NULL));
    const char *heading = heading_at(checker, place);
    if (heading) {
        const bool is_name =
            text_equal_any_case(heading, "Dataset") || text_equal_any_case(heading, "Variable");
        heading = is_name ? "name" : heading;
        return owner ? text_format(checker->arena, "the %s of %s", heading, owner) : "the cell";
    }
    const bool is_of_part =
        place.attribute && (element->tag == TAG_ALIAS || element->tag == TAG_ORIGIN);
    if (owner && is_of_part) {
        const char *term =
            element->tag == TAG_ALIAS ? xml_raw_value(element->parent, ATTR_CODED_VALUE) : NULL;
        return text_format(checker->arena, "the %s of %s %s of %s%s%s", part,
                           element->tag == TAG_ALIAS ? "an" : "the", tag_name(element->tag),
                           term ? quoted(checker, term) : "", term ? " in " : "", owner);
    }
    if (owner) {
        return text_format(checker->arena, "the %s of %s", part, owner);
    }
    return place.attribute
               ? text_format(checker->arena, "the %s of %s", part, tag_name(element->tag))
               : text_format(checker->arena, "the %s", part);
}

// What the second byte of a UTF-8 sequence becomes when it is read as Windows-1252.
static bool is_garbled_tail(uint32_t character)
{
    return (character >= 0x80 && character <= 0xBF) || (character >= 0x152 && character <= 0x2DC) ||
           (character >= 0x2013 && character <= 0x2122);
}

static bool starts_mojibake(uint32_t first, const char *rest)
{
    const uint32_t second = *rest ? utf8_next(&rest) : 0;
    const uint32_t third = *rest ? utf8_next(&rest) : 0;
    const bool is_of_latin =
        first == 0xC2 || first == 0xC3 || (first == 0xCE && second >= 0xB1 && second <= 0xBC);
    return is_garbled_tail(second) &&
           (is_of_latin || (first == 0xE2 && (second == 0x20AC || is_garbled_tail(third))));
}

// Most text is ASCII, and is passed over eight bytes at a time. Adding 1 makes DEL a high byte.
static const char *skip_plain(const char *text)
{
    const uint64_t ones = UINT64_C(0x0101010101010101);
    uint64_t word = 0;
    for (size_t left = strlen(text); left >= sizeof word;
         left -= sizeof word, text += sizeof word) {
        memcpy(&word, text, sizeof word);
        if ((word | (word + ones)) & ones << 7) {
            break;
        }
    }
    return text;
}

// The size of _x000D_ or &#10; at this place, or 0.
static size_t escape_size(const char *at)
{
    if (at[0] == '_' && text_starts_with(at + 1, "x00")) {
        return strspn(at + 2, "0123456789ABCDEFabcdef") == 4 && at[6] == '_' ? strlen("_x000D_")
                                                                             : 0;
    }
    const size_t digits =
        at[0] == '&' && at[1] == '#' ? strspn(at + 2, "x0123456789ABCDEFabcdef") : 0;
    return digits && at[2 + digits] == ';' ? digits + strlen("&#;") : 0;
}

// What a spreadsheet, or escaping twice, left in the text.
static void check_debris(Checker *checker, Place place, const char *text)
{
    for (const char *at = strpbrk(text, "#&_"); at; at = strpbrk(at + 1, "#&_")) {
        size_t size = escape_size(at);
        for (size_t i = 0; !size && *at != '_' && i < terms_debris.values.count; i++) {
            const char *known = terms_debris.values.items[i];
            size = text_starts_with(at, known) ? strlen(known) : 0;
        }
        if (!size) {
            continue;
        }
        const char *debris = text_copy_bytes(checker->arena, at, size);
        Finding *finding = report(checker, RULE_TEXT_CONTROL, place, "%s holds %s, %s",
                                  name_of(checker, place), quoted(checker, debris),
                                  *at == '#'   ? "the error of a spreadsheet's formula"
                                  : *at == '&' ? "a character that was escaped twice"
                                               : "a spreadsheet's code for a character");
        finding_distinguish(finding, "debris");
        finding_help(
            checker, finding,
            *at == '#' ? "mend the formula in the specification"
            : *at == '&'
                ? "write the character itself in the specification, and escape it only once"
                : "remove it, or the line break that it stands for, from the specification");
        finding_cause(finding, (Cause){{"debris", *at == '&' ? "&" : debris}});
        return;
    }
}

static void check_characters(const Context *context, Place place, const char *text)
{
    Checker *checker = context->checker;
    for (const char *at = skip_plain(text); *at;) {
        if ((unsigned char)*at < 0x7F) {
            at++; // XML allows no control character here but tabs and line ends
            continue;
        }
        const char *start = at;
        const uint32_t character = utf8_next(&at);
        Finding *finding = NULL;
        if (starts_mojibake(character, at)) {
            finding =
                report(checker, RULE_TEXT_CONTROL, place,
                       "%s holds \"%s\": UTF-8 that was read as Windows-1252",
                       name_of(checker, place), text_clip(checker->arena, start, LONGEST_GARBLE));
            finding_help(checker, finding,
                         "retype the character in the specification, and read that as UTF-8");
            finding_cause(finding, (Cause){{"UTF-8 read as Windows-1252"}});
            return;
        }
        const bool is_lost = character == REPLACEMENT_CHARACTER && !context->is_badly_encoded;
        // Some scripts, and emoji, need joiners between their letters.
        const bool is_joiner = (character == 0x200C || character == 0x200D) && (*at & 0x80);
        if (is_lost || (unicode_is_unprintable(character) && !is_joiner)) {
            finding = report(checker, RULE_TEXT_CONTROL, place, "%s holds U+%04X, %s",
                             name_of(checker, place), (unsigned)character,
                             is_lost ? "the mark of a character lost in a conversion"
                                     : "a character that does not print");
            // What was lost differs from text to text.
            finding_cause(finding,
                          (Cause){{"character", is_lost ? text
                                                        : text_copy_bytes(checker->arena, start,
                                                                          (size_t)(at - start))}});
            return;
        }
    }
}

static void check_placeholder(Checker *checker, Place place, const char *text)
{
    size_t size = 0;
    const char *found = find_placeholder(text, &size);
    if (found) {
        const char *marker = text_copy_bytes(checker->arena, found, size);
        Finding *finding = report(
            checker, RULE_TEXT_PLACEHOLDER, place, "%s holds the %s %s", name_of(checker, place),
            *found == '&' ? "unresolved macro variable" : "template text", quoted(checker, marker));
        if (*found == '&') {
            finding_cause(finding, (Cause){{"macro variable", marker}});
        } else if (place.attribute) {
            finding_cause_value(finding, place.element, place.attribute->id);
        } else {
            finding_cause(finding, (Cause){{"text", place.element->parent->name->local, text}});
        }
    }
}

// The Context that an alias must have meant, or NULL.
static const char *likely_context(const Element *alias)
{
    const Tag owner = alias->parent->tag;
    const bool is_coded =
        owner == TAG_CODE_LIST || owner == TAG_CODE_LIST_ITEM || owner == TAG_ENUMERATED_ITEM;
    const char *context = is_coded && is_nci_code(xml_raw_value(alias, ATTR_NAME)) ? "nci:ExtCodeID"
                          : owner == TAG_ITEM_GROUP_DEF ? "DomainDescription"
                                                        : NULL;
    return context && !element_alias(alias->parent, context) ? context : NULL;
}

static void report_blank(Checker *checker, Place place)
{
    const AttributeId id = place.attribute->id;
    Finding *finding =
        report(checker, RULE_TEXT_BLANK, place, "%s is blank", name_of(checker, place));
    finding_cause_value(finding, place.element, id);
    const char *context = finding && place.element->tag == TAG_ALIAS && id == ATTR_CONTEXT
                              ? likely_context(place.element)
                              : NULL;
    if (context) {
        finding_help(checker, finding, "write Context=\"%s\"", context);
    }
}

static void check_attribute(const Context *context, const Element *element,
                            const Attribute *attribute)
{
    Checker *checker = context->checker;
    const Place place = {.element = element, .attribute = attribute};
    const char *value = attribute->value;
    const size_t size = strlen(value);
    const AttributeId id = attribute->id;
    if (text_is_blank(value)) {
        const bool is_optional_here = (id == ATTR_CONTEXT && element->tag != TAG_ALIAS) ||
                                      (id == ATTR_VERSION && element->tag != TAG_STANDARD);
        if ((context->must_have_text[id] && !is_optional_here) || context->is_reference[id]) {
            report_blank(checker, place);
        }
        return;
    }
    if (checker->spec && is_made_up(checker, place)) {
        return;
    }
    const bool is_identifier = id == ATTR_OID || id == ATTR_NAME || id == ATTR_CODED_VALUE;
    if (is_identifier && is_padded(value)) {
        Finding *finding = report(checker, RULE_TEXT_PADDING, place, "%s has blanks around it: %s",
                                  name_of(checker, place), quoted(checker, value));
        finding_cause(finding, (Cause){{"padding", element->name->local, attribute_name(id)}});
    }
    if (size > LONGEST_ATTRIBUTE && utf8_length(value) > LONGEST_ATTRIBUTE) {
        report(checker, RULE_TEXT_TOO_LONG, place, "%s is %zu characters long",
               name_of(checker, place), utf8_length(value));
    }
    check_characters(context, place, value);
    // A reference only repeats an OID, and a value that is an error has to be replaced anyway.
    if (!context->is_reference[id] && id != ATTR_ARCHIVE_LOCATION_ID && !attribute->has_error) {
        check_debris(checker, place, value);
        check_placeholder(checker, place, value);
    }
}

// Labels, predecessors and analysis results have rules of their own.
static bool needs_text(const Element *element)
{
    const Element *holder = element->parent;
    if (element->tag != TAG_TRANSLATED_TEXT) {
        return element->tag == TAG_FORMAL_EXPRESSION || element->tag == TAG_COMPUTATION_METHOD;
    }
    return holder->tag == TAG_DECODE ||
           (holder->tag == TAG_DESCRIPTION &&
            (holder->parent->tag == TAG_METHOD_DEF || holder->parent->tag == TAG_COMMENT_DEF));
}

static void check_content(const Context *context, const Element *element)
{
    Checker *checker = context->checker;
    const Place place = at_element(element);
    if (text_is_blank(element->text)) {
        if (needs_text(element) && !element->first_child) {
            Finding *finding =
                report(checker, RULE_TEXT_BLANK, place, "%s is blank", name_of(checker, place));
            if (element->parent->tag == TAG_DECODE) {
                const char *codelist = context->has_decodes ? subject_of(element, NULL).oid : NULL;
                finding_cause(finding, (Cause){{"blank decode", codelist}});
            }
        } else if (element->tag == TAG_COMMENT_DEF && !xml_child(element, TAG_DESCRIPTION)) {
            report(checker, RULE_TEXT_BLANK, place, "%s has no text", named(checker, element));
        }
        return;
    }
    if (checker->spec && is_made_up(checker, place)) {
        return;
    }
    check_characters(context, place, element->text);
    check_debris(checker, place, element->text);
    // Program code has macro variables by right.
    if (element->tag != TAG_FORMAL_EXPRESSION && element->tag != TAG_CODE) {
        check_placeholder(checker, place, element->text);
    }
}

static void check_repeats(Context *context, const Element *parent, Tag tag, AttributeId id)
{
    Checker *checker = context->checker;
    if (!xml_next(xml_child(parent, tag), tag)) {
        return;
    }
    map_clear(&context->seen);
    FOR_EACH_CHILD (child, parent, tag) {
        const bool is_alias = tag == TAG_ALIAS;
        const char *key = xml_has(child, id) || is_alias ? xml_value(child, id) : "";
        const Element *first = key ? map_add(checker->arena, &context->seen,
                                             is_alias ? key : text_trim(checker->arena, key), child)
                                   : NULL;
        if (first) {
            Finding *finding =
                report(checker, RULE_TEXT_REPEATED, at_attribute(child, id), "%s has two %s %s",
                       named(checker, child),
                       is_alias ? "aliases of the context"
                       : *key   ? "texts in the language"
                                : "texts",
                       *key || is_alias ? quoted(checker, key) : "without a language");
            finding_relate(checker, finding, at_element(first), "the first is");
            finding_cause(finding,
                          (Cause){{"repeated", child->name->local, parent->name->local, key}});
        }
    }
}

static bool has_decodes(const Define *define)
{
    FOR_EACH (const CodeList, codelist, define->codelists) {
        FOR_EACH (const Term, term, codelist->terms) {
            if (!text_is_blank(term->decode)) {
                return true;
            }
        }
    }
    return false;
}

void check_text(Checker *checker)
{
    Context context = {.checker = checker, .has_decodes = has_decodes(checker->define)};
    FOR_EACH (const Problem, problem, checker->document->problems) {
        context.is_badly_encoded |= problem->kind == PROBLEM_ENCODING;
    }
    FOR_EACH (const char, name, terms_attributes_with_text.values) {
        context.must_have_text[attribute_named(name)] = true;
    }
    FOR_EACH (const char, name, terms_references.values) {
        context.is_reference[attribute_named(name)] = true;
    }
    const Define *define = checker->define;
    for (const Element *element = define->root; element;
         element = define_following(define, element)) {
        if (!xml_is_define(element)) {
            continue;
        }
        for (const Attribute *attribute = element->attributes;
             attribute < element->attributes + element->attribute_count; attribute++) {
            if (attribute->id && !attribute->is_rejected) {
                check_attribute(&context, element, attribute);
            }
        }
        if (!element->is_rejected) {
            check_content(&context, element);
        }
        check_repeats(&context, element, TAG_TRANSLATED_TEXT, ATTR_LANG);
        check_repeats(&context, element, TAG_ALIAS, ATTR_CONTEXT);
    }
}
