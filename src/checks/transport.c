// What does not fit a SAS transport file of version 5.
#include <string.h>

#include "base/encoding.h"
#include "base/unicode.h"
#include "checks/support.h"

enum {
    LONGEST_NAME = 8,
    LONGEST_LABEL = 40,
    LONGEST_TEXT = 200,
};

// In the data's encoding, which is what the file will hold.
static size_t size_in_file(const Checker *checker, const char *text)
{
    return encoding_size(checker->arena, text,
                         options_value(&checker->profile->options, DL_OPTION_DATA_ENCODING));
}

static const char *owner_of(const Checker *checker, Place place)
{
    return describe_subject(checker->arena, subject_of(place.element, place.use));
}

static Finding *report_too_long(Checker *checker, Place place, const char *what, const char *text,
                                size_t limit)
{
    const size_t size = size_in_file(checker, text);
    const bool is_assumed = utf8_length(text) < strlen(text) &&
                            !options_value(&checker->profile->options, DL_OPTION_DATA_ENCODING);
    Finding *finding = report(checker, RULE_TRANSPORT_LIMIT, place,
                              "the %s of %s is %zu bytes long, but an XPT v5 file holds %zu", what,
                              owner_of(checker, place), size, limit);
    finding_help(checker, finding, "shorten %s to %zu bytes%s", quoted(checker, text), limit,
                 is_assumed ? "; if the data are not in UTF-8, give --data-encoding" : "");
    finding_cause(finding, (Cause){{"too long", what, text}});
    finding_size(checker, finding, "bytes", size);
    return finding;
}

// An editor or a generator that wraps long lines leaves a line break and indentation in a label.
// In an attribute, XML makes blanks of them.
static void check_label(Checker *checker, Place place, const char *written)
{
    Arena *arena = checker->arena;
    const bool has_break = written && strpbrk(written, "\r\n");
    if (!written || (!has_break && size_in_file(checker, written) <= LONGEST_LABEL)) {
        return;
    }
    const char *label = text_trim(arena, written);
    const char *mended = text_join(arena, text_split(arena, label, " \t\r\n"), " ");
    const bool is_wrapped = strpbrk(label, "\r\n") != NULL;
    const bool can_fit = size_in_file(checker, mended) <= LONGEST_LABEL;
    const bool fits = size_in_file(checker, label) <= LONGEST_LABEL;
    Finding *finding = NULL;
    if (is_wrapped || (can_fit && !fits)) {
        finding = report(
            checker, RULE_TRANSPORT_LIMIT, place, "the label of %s holds %s%s",
            owner_of(checker, place),
            is_wrapped ? "a line break" : "a run of blanks, as a line break leaves",
            !can_fit ? text_format(
                           arena, ", and is %zu bytes long without it, but an XPT v5 file holds %d",
                           size_in_file(checker, mended), LONGEST_LABEL)
            : !fits ? ", which makes it too long for an XPT v5 file"
                    : "");
        finding_help(checker, finding, "write it on one line%s: %s",
                     can_fit ? ""
                             : text_format(arena, ", and shorten it to %d bytes", LONGEST_LABEL),
                     quoted(checker, mended));
        finding_cause(finding, can_fit ? (Cause){{"wrapped label"}}
                                       : (Cause){{"too long", "label", mended}});
    } else if (!fits) {
        finding = report_too_long(checker, place, "label", label, LONGEST_LABEL);
    }
    finding_value(checker, finding, mended);
}

static void check_name_and_label(Checker *checker, const Element *element, const ItemRef *use,
                                 const char *label)
{
    const Element *description = xml_child(element, TAG_DESCRIPTION);
    Place name_place = at_attribute(element, ATTR_NAME);
    Place label_place = description ? at_element(description) : at_attribute(element, ATTR_LABEL);
    name_place.use = label_place.use = use;
    const char *name = text_trim(checker->arena, text_or(judged_value(element, ATTR_NAME), ""));
    if (size_in_file(checker, name) > LONGEST_NAME) {
        report_too_long(checker, name_place, "name", name, LONGEST_NAME);
    }
    check_label(checker, label_place, label);
}

static bool is_in_transport_file(const Checker *checker, const Dataset *dataset)
{
    return text_ends_with_any_case(leaf_path(checker->arena, dataset->leaf), ".xpt");
}

void check_transport(Checker *checker)
{
    Map seen = {0};
    FOR_EACH (const Dataset, dataset, checker->define->datasets) {
        if (!is_in_transport_file(checker, dataset)) {
            continue;
        }
        check_name_and_label(checker, dataset->base.element, NULL, dataset->label);
        FOR_EACH (const ItemRef, variable, dataset->variables) {
            const Item *item = variable->item;
            if (!item || (item->uses.count > 1 && !is_first_visit(checker, &seen, item))) {
                continue;
            }
            check_name_and_label(checker, item->base.element, variable, item->label);
            if (item->type == TYPE_TEXT && item->length.value > LONGEST_TEXT) {
                Finding *finding =
                    report(checker, RULE_TRANSPORT_LIMIT, at_item_of(variable, ATTR_LENGTH),
                           "variable %s is %lld long, but an XPT v5 file holds %d",
                           named_ref(checker, variable), item->length.value, LONGEST_TEXT);
                finding_help(
                    checker, finding,
                    "lower the Length to %d, and carry longer text on in further variables",
                    LONGEST_TEXT);
                finding_cause_value(finding, item->base.element, ATTR_LENGTH);
            }
        }
    }
}
