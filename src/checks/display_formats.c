// item-format: def:DisplayFormat as a SAS format.
#include <string.h>

#include "checks/support.h"

typedef enum {
    FORMAT_NONE,  // it cannot be one
    FORMAT_WIDTH, // a bare number, which generators write for both types
    FORMAT_OF_TEXT,
    FORMAT_OF_NUMBERS,
} FormatKind;

enum {
    MOST_DIGITS_OF_WIDTH = 3,
};

// The point is often left out, so DATE9 passes; a word without a width, or ISO8601, does not.
static FormatKind kind_of(const char *format)
{
    const bool is_of_text = *format == '$';
    const char *name = format + is_of_text;
    const char *at = name;
    size_t digits = 0;
    for (; char_is_word(*at); at++) {
        digits = char_is_digit(*at) ? digits + 1 : 0;
    }
    const bool has_name = (size_t)(at - name) > digits;
    const bool has_point = *at == '.';
    const char *end = has_point ? at + 1 + strspn(at + 1, "0123456789") : at;
    if (*end || (has_name && char_is_digit(*name)) || (at == name && !is_of_text) ||
        (!has_point && (!digits || (has_name && digits > MOST_DIGITS_OF_WIDTH)))) {
        return FORMAT_NONE;
    }
    return is_of_text ? FORMAT_OF_TEXT : has_name || has_point ? FORMAT_OF_NUMBERS : FORMAT_WIDTH;
}

// Defines give E8601DA. to ISO 8601 text, to say how it is written.
static bool is_iso_format(const char *format)
{
    return strstr(format, "8601") != NULL;
}

static void check_format(Checker *checker, const Item *item, const char *format)
{
    const Place place = at_attribute(item->base.element, ATTR_DISPLAY_FORMAT);
    const FormatKind kind = kind_of(text_trim(checker->arena, format));
    if (kind == FORMAT_NONE) {
        Finding *finding = report_cause(checker, RULE_ITEM_FORMAT, (Cause){{format}}, place,
                                        "%s has the display format %s, which is no SAS format",
                                        named_item(checker, item), quoted(checker, format));
        finding_lower(checker, RULE_ITEM_FORMAT, finding, DL_NOTE);
        finding_help(checker, finding, "write one such as 8.2 or DATE9., or remove it");
        return;
    }
    // A value that is a number may well be held, and shown, as text.
    const bool is_text = item->type == TYPE_TEXT ||
                         (item->type == TYPE_DATE_OR_TIME &&
                          text_ends_with(text_or(item->name, ""), "DTC") && !is_iso_format(format));
    const bool is_wrong = kind == FORMAT_OF_TEXT ? type_is_number(item->type) && is_variable(item)
                                                 : kind == FORMAT_OF_NUMBERS && is_text;
    if (is_wrong) {
        Finding *finding = report(
            checker, RULE_ITEM_FORMAT, place, "%s is %s, but its display format %s is one for %s",
            named_item(checker, item), item->type_name, quoted(checker, format),
            kind == FORMAT_OF_TEXT ? "text" : "numbers");
        finding_cause(finding,
                      (Cause){{kind == FORMAT_OF_TEXT ? "format with $" : "format without $"}});
    }
}

void check_display_formats(Checker *checker)
{
    FOR_EACH (const Item, item, checker->define->items) {
        const char *format = judged_value(item->base.element, ATTR_DISPLAY_FORMAT);
        if (format && !item->base.earlier) {
            check_format(checker, item, format);
        }
    }
}
