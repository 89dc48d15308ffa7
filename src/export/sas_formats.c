// PROC FORMAT for the codelists that have decodes.
#include <math.h>
#include <string.h>

#include "base/text.h"
#include "export/sas_names.h"
#include "export/sas_text.h"
#include "model/describe.h"

// In bytes. With every quote doubled, a term still fits in SAS's longest line of 32,767.
enum {
    LONGEST_VALUE = 4000,
    LONGEST_DECODE = 12000,
    LONGEST_QUIET_STRING = 262, // of a longer one SAS warns that a quote may be missing
};

typedef struct {
    const CodeList *codelist;
    bool is_numeric;
    const char *given_name; // SASFormatName without its $ and its final period, or NULL
    const char *name;       // without $
} SasFormat;

typedef LIST(SasFormat) SasFormatList;

static bool is_decoded(const Term *term)
{
    return term->value && !text_is_blank(term->decode);
}

// "." is SAS's missing number.
static bool is_sas_number(const char *text)
{
    double number = 0;
    return text_equal(text, ".") || (text_to_double(text, &number) && isfinite(number));
}

static const char *given_name(Arena *arena, const CodeList *codelist)
{
    const char *name =
        text_trim(arena, text_or(xml_value(codelist->base.element, ATTR_SAS_FORMAT_NAME), ""));
    name += *name == '$';
    const size_t size = strlen(name) - text_ends_with(name, ".");
    return size ? text_copy_bytes(arena, name, size) : NULL;
}

// NULL for a codelist without decodes.
static SasFormat *plan_format(Export *export, const CodeList *codelist)
{
    bool has_decodes = false;
    bool is_numeric = type_is_number(codelist->type);
    FOR_EACH (const Term, term, codelist->terms) {
        has_decodes = has_decodes || is_decoded(term);
        if (is_numeric && is_decoded(term) && !is_sas_number(term->value)) {
            export_warn(export, term->element, "%s gets a character format: %s is not a number",
                        describe_element(export->arena, term->element),
                        text_quote(export->arena, term->value));
            is_numeric = false;
        }
    }
    if (!has_decodes) {
        return NULL;
    }
    SasFormat *format = ARENA_NEW(export->arena, SasFormat);
    *format = (SasFormat){codelist, is_numeric, given_name(export->arena, codelist)};
    return format;
}

// A name in another script leaves nothing to derive from, but the OID may.
static const char *name_source(const SasFormat *format)
{
    const Definition *codelist = &format->codelist->base;
    for (const char *at = codelist->name; !format->given_name && *at; at++) {
        if (char_is_letter(*at)) {
            return codelist->name;
        }
    }
    return text_or(format->given_name, text_or(codelist->oid, ""));
}

// Why the format does not have its SASFormatName as that is written; NULL if it does.
static const char *renaming_reason(const SasFormat *format, const char *written, SasNameKind kind)
{
    const char *given = format->given_name;
    if (format->name == given) {
        return format->is_numeric && strchr(written, '$') ? "is a name for a character format"
                                                          : NULL;
    }
    return sas_name_is_legal(given, kind)            ? "is taken"
           : char_is_digit(given[strlen(given) - 1]) ? "ends in a digit"
           : sas_supplies_format(given, kind)        ? "is one of SAS's own"
                                                     : "is no SAS name";
}

static void name_formats(Export *export, SasFormatList formats)
{
    Arena *arena = export->arena;
    SasNames characters = {.arena = arena, .kind = SAS_CHARACTER_FORMAT};
    SasNames numerics = {.arena = arena, .kind = SAS_NUMERIC_FORMAT};
    FOR_EACH (SasFormat, format, formats) {
        if (sas_names_claim(format->is_numeric ? &numerics : &characters, format->given_name)) {
            format->name = format->given_name;
        }
    }
    FOR_EACH (SasFormat, format, formats) {
        SasNames *names = format->is_numeric ? &numerics : &characters;
        if (!format->name) {
            format->name = sas_names_derive(names, name_source(format));
        }
        const Element *element = format->codelist->base.element;
        const char *written = xml_value(element, ATTR_SAS_FORMAT_NAME);
        const char *reason =
            format->given_name ? renaming_reason(format, written, names->kind) : NULL;
        if (reason) {
            export_warn(export, element, "%s gets the format %s%s, because %s %s",
                        describe_element(arena, element), format->is_numeric ? "" : "$",
                        format->name, text_quote(arena, written), reason);
        }
    }
}

// The value as SAS compares it: a number by its size, a text without trailing blanks.
static const char *comparison_key(Arena *arena, const SasFormat *format, const char *value)
{
    double number = 0;
    if (format->is_numeric && text_to_double(value, &number)) {
        return text_format(arena, "%a", number + 0.0); // -0 becomes 0
    }
    size_t size = strlen(value);
    while (size && value[size - 1] == ' ') {
        size--;
    }
    return text_copy_bytes(arena, value, size);
}

static void add_term(Export *export, Buffer *code, const SasFormat *format, const Term *term)
{
    buffer_add(code, "    ");
    if (format->is_numeric) {
        const char *number = text_trim(export->arena, term->value);
        buffer_add(code, number + (*number == '+'));
    } else {
        // Quoted, so OTHER, LOW and HIGH are values like any other.
        sas_add_string(code, term->value);
    }
    buffer_add(code, " = ");
    sas_add_label(export, code, term->element, term->decode, LONGEST_DECODE);
    buffer_add(code, "\n");
}

static void add_format(Export *export, Buffer *code, const SasFormat *format)
{
    Arena *arena = export->arena;
    const Definition *codelist = &format->codelist->base;
    buffer_add(code, "\n  ");
    sas_add_comment(code, text_format(arena, "%s: %s", describe_name(arena, codelist->oid),
                                      describe_name(arena, codelist->name)));
    buffer_format(code, "\n  value %s%s\n", format->is_numeric ? "" : "$", format->name);
    Map seen = {0};
    FOR_EACH (const Term, term, format->codelist->terms) {
        if (!is_decoded(term)) {
            continue;
        }
        const bool is_too_long = strlen(term->value) > LONGEST_VALUE;
        if (is_too_long ||
            map_add(arena, &seen, comparison_key(arena, format, term->value), term)) {
            export_warn(export, term->element, "the format of %s leaves out %s, which %s",
                        describe_element(arena, term->element), text_quote(arena, term->value),
                        is_too_long ? "is too long" : "to SAS repeats an earlier value");
        } else {
            add_term(export, code, format, term);
        }
    }
    buffer_add(code, "  ;\n");
}

static bool has_long_string(SasFormatList formats)
{
    FOR_EACH (const SasFormat, format, formats) {
        FOR_EACH (const Term, term, format->codelist->terms) {
            if (is_decoded(term) && (strlen(term->value) > LONGEST_QUIET_STRING ||
                                     strlen(term->decode) > LONGEST_QUIET_STRING)) {
                return true;
            }
        }
    }
    return false;
}

void export_sas_formats(Export *export, Buffer *code)
{
    SasFormatList formats = {0};
    FOR_EACH (const CodeList, codelist, export->define->codelists) {
        SasFormat *format = plan_format(export, codelist);
        if (format) {
            LIST_PUSH(export->arena, formats, format);
        }
    }
    if (!formats.count) {
        export_warn(export, NULL, "there are no formats, because no codelist has decodes");
    }
    name_formats(export, formats);
    sas_add_heading(export, code, "Formats for the codelists");
    buffer_add(code, has_long_string(formats) ? "options noquotelenmax;\n" : "");
    buffer_add(code, "proc format;\n");
    FOR_EACH (const SasFormat, format, formats) {
        add_format(export, code, format);
    }
    buffer_add(code, "run;\n");
}
