// The characters that a regulator takes in names, labels and values.
#include <string.h>

#include "base/unicode.h"
#include "checks/agency_parts.h"

enum {
    LAST_ASCII = 0x7F,
};

// Chinese labels have full-width brackets and curly quotes.
static const struct {
    const char *opening;
    const char *closing;
    const char *name;
} pairs[] = {
    {"(", ")", "parenthesis"},
    {"[", "]", "bracket"},
    {"{", "}", "brace"},
    {"\"", "\"", "quotation mark"},
    {"'", "'", "apostrophe"},
    {"\xEF\xBC\x88", "\xEF\xBC\x89", "parenthesis"},
    {"\xE2\x80\x9C", "\xE2\x80\x9D", "quotation mark"},
    {"\xE2\x80\x98", "\xE2\x80\x99", "apostrophe"},
};

static const Requirement *asks(const Checker *checker, const char *name)
{
    return agency_requirement(checker, RULE_AGENCY_TEXT, name);
}

// 0 if there is none.
static uint32_t first_beyond_ascii(const char *text)
{
    while (*text) {
        const uint32_t character = utf8_next(&text);
        if (character > LAST_ASCII) {
            return character;
        }
    }
    return 0;
}

static bool is_balanced(const char *text, const char *opening, const char *closing)
{
    size_t depth = 0;
    for (; *text; text++) {
        if (depth && text_starts_with(text, closing)) {
            depth--;
        } else if (text_starts_with(text, opening)) {
            depth++;
        } else if (text_starts_with(text, closing)) {
            return false;
        }
    }
    return depth == 0;
}

// What has no partner, or NULL.
static const char *unbalanced_mark(const char *text)
{
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        if (!is_balanced(text, pairs[i].opening, pairs[i].closing)) {
            return pairs[i].name;
        }
    }
    return NULL;
}

// `what` is "name", "label" or "label in dm.xpt".
static void check_words(Checker *checker, Place place, const char *what, const char *text)
{
    const Requirement *ascii = asks(checker, "ASCII names and labels");
    const Requirement *balanced = asks(checker, "balanced labels");
    const uint32_t foreign = ascii && text ? first_beyond_ascii(text) : 0;
    const char *mark = balanced && text ? unbalanced_mark(text) : NULL;
    size_t size = 0;
    if ((!foreign && !mark) || find_placeholder(text, &size)) {
        return;
    }
    Arena *arena = checker->arena;
    Finding *finding =
        report(checker, RULE_AGENCY_TEXT, place, "the %s of %s, %s, has %s (%s)", what,
               describe_subject(arena, subject_of(place.element, place.use)), quoted(checker, text),
               foreign ? text_format(arena, "U+%04X, which is not ASCII", (unsigned)foreign)
                       : text_format(arena, "an unbalanced %s", mark),
               (foreign ? ascii : balanced)->criterion);
    finding_help(checker, finding, "%s, in the define and in the data",
                 !mark     ? "write it in ASCII"
                 : foreign ? "write it in ASCII, with quotes and brackets only in pairs"
                           : "reword it, with quotes and brackets only in pairs");
    finding_distinguish(finding, what);
    finding_value(checker, finding, text);
    finding_cause(finding, (Cause){{"characters of a label", text}});
}

static void check_name_and_label(Checker *checker, const Element *element, const ItemRef *use,
                                 const char *label)
{
    const Element *description = xml_child(element, TAG_DESCRIPTION);
    Place name_place = at_attribute(element, ATTR_NAME);
    Place label_place = description ? at_element(description) : at_attribute(element, ATTR_LABEL);
    name_place.use = label_place.use = use;
    const char *name = judged_value(element, ATTR_NAME);
    if (name && first_beyond_ascii(name)) {
        check_words(checker, name_place, "name", name);
    }
    check_words(checker, label_place, "label", label);
}

static void check_stored_label(Checker *checker, Place place, const char *stored,
                               const char *declared, const char *file)
{
    if (stored && !text_equal(stored, text_trim(checker->arena, text_or(declared, "")))) {
        check_words(checker, place, text_format(checker->arena, "label in %s", file), stored);
    }
}

static void check_values(Checker *checker, const ItemScan *item, const char *file)
{
    const Requirement *required = asks(checker, "ASCII values");
    if (!required || !item->unprintable.count) {
        return;
    }
    Finding *finding =
        report(checker, RULE_AGENCY_TEXT, at_item_of(item->ref, ATTR_UNKNOWN),
               "%s is not printable ASCII in %s: %s (%s)", named_ref(checker, item->ref),
               tally_rows(checker->arena, &item->unprintable, file),
               tally_values(checker->arena, &item->unprintable), required->criterion);
    finding_lower(checker, RULE_AGENCY_TEXT, finding, DL_NOTE);
    finding_help(checker, finding,
                 "write the values in ASCII, or name their encoding in the reviewer's guide");
    finding_distinguish(finding, "values");
    finding_tally(checker, finding, &item->unprintable);
}

static void check_stored_text(Checker *checker, const Scan *scan, const char *file)
{
    check_stored_label(checker, at_element(scan->dataset->base.element), scan->reader.table.label,
                       scan->dataset->label, file);
    FOR_EACH (const VariableScan, variable, scan->variables) {
        const ItemScan *item = &variable->item;
        if (item->column) {
            check_stored_label(checker, at_item_of(item->ref, ATTR_UNKNOWN), item->column->label,
                               item->ref->item->label, file);
            check_values(checker, item, file);
        }
    }
}

void check_agency_text(Checker *checker, const Package *package, ScanList scans)
{
    if (!checker_wants(checker, RULE_AGENCY_TEXT)) {
        return;
    }
    Map seen = {0};
    size_t unread = 0;
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        unread += !dataset->has_no_data || (package && package_file(package, dataset->leaf));
        check_name_and_label(checker, dataset->base.element, NULL, dataset->label);
        FOR_EACH (const ItemRef, ref, dataset->variables) {
            if (ref->item && is_first_visit(checker, &seen, ref->item)) {
                check_name_and_label(checker, ref->item->base.element, ref, ref->item->label);
            }
        }
    }
    FOR_EACH (const Scan, scan, scans) {
        if (scan->reading.status == READ_WHOLE) {
            check_stored_text(checker, scan, package_file(package, scan->dataset->leaf)->name);
            unread--;
        }
    }
    if (!package) {
        checker_skip_part(checker, "agency", rule_builtin(RULE_AGENCY_TEXT), NULL,
                          "the files need --package");
    } else if (unread) {
        checker_skip_part(checker, "agency", rule_builtin(RULE_AGENCY_TEXT), NULL,
                          "%zu dataset%s not read", unread, unread == 1 ? " was" : "s were");
    }
}
