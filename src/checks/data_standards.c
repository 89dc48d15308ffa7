// The versions of the standards that TS names, against those of the define.
#include <string.h>

#include "checks/data_census.h"

enum {
    DATE_SIZE = sizeof "2025-03-28" - 1,
};

void prepare_data_standards(Checker *checker, Scan *scan)
{
    if (text_equal_any_case(scan->dataset->name, "TS")) {
        LIST_PUSH(checker->arena, scan->kept_names, "TSPARMCD");
        LIST_PUSH(checker->arena, scan->kept_names, "TSVAL");
    }
}

// The values of TS's parameters that have this note in the list.
static StringList summary_values(Arena *arena, const Scan *scan, const char *note)
{
    StringList values = {0};
    if (scan->reading.status != READ_WHOLE || !text_equal_any_case(scan->dataset->name, "TS")) {
        return values;
    }
    const Column *codes = data_table_column(arena, &scan->reader.table, "TSPARMCD");
    const Column *texts = data_table_column(arena, &scan->reader.table, "TSVAL");
    FOR_EACH (const Cell, row, scan->kept_rows) {
        const Cell *value = scan_kept_cell(scan, row, texts);
        if (cell_is_legible(value) &&
            text_equal(terms_note(&terms_summary_versions, scan_kept_cell(scan, row, codes)->text),
                       note)) {
            LIST_PUSH(arena, values, value->text);
        }
    }
    return values;
}

// "3.1" in "SEND Implementation Guide Version 3.1.0"; or NULL.
static const char *guide_version_in(Arena *arena, const char *text)
{
    const char *start = text + strcspn(text, "0123456789");
    char *version = text_copy_bytes(arena, start, strspn(start, "0123456789."));
    while (text_ends_with(version, ".") || text_ends_with(version, ".0")) {
        *strrchr(version, '.') = '\0';
    }
    return *version ? version : NULL;
}

static const char *date_in(Arena *arena, const char *text)
{
    static const char shape[] = "0000-00-00";
    for (; *text; text++) {
        size_t size = 0;
        while (shape[size] &&
               (shape[size] == '-' ? text[size] == '-' : char_is_digit(text[size]))) {
            size++;
        }
        if (size == DATE_SIZE) {
            return text_copy_bytes(arena, text, size);
        }
    }
    return NULL;
}

typedef struct {
    const char *note; // in terms_summary_versions
    const char *(*version_in)(Arena *arena, const char *text);
    bool is_guide;
} VersionKind;

// A supplement, such as the guide for devices, has version numbers of its own.
static bool is_of_kind(const Standard *standard, const VersionKind *kind)
{
    const char *set = xml_value(standard->base.element, ATTR_PUBLISHING_SET);
    return kind->is_guide
               ? terms_spelling(&terms_summary_guides, standard->name) != NULL
               : standard->is_terminology && (text_equal(set, "SDTM") || text_equal(set, "SEND"));
}

// Each side may name several, and one in common is enough.
static void compare_versions(Checker *checker, const Scan *scan, const char *file,
                             const VersionKind *kind)
{
    Arena *arena = checker->arena;
    const StringList values = summary_values(arena, scan, kind->note);
    Map stated = {0};
    const char *first_stated = NULL;
    FOR_EACH (const char, value, values) {
        const char *version = kind->version_in(arena, value);
        if (version) {
            map_add(arena, &stated, version, value);
            first_stated = text_or(first_stated, value);
        }
    }
    const Standard *first = NULL;
    FOR_EACH (const Standard, standard, checker->define->standards) {
        if (!is_of_kind(standard, kind)) {
            continue;
        }
        const char *version = kind->version_in(arena, text_or(standard->version, ""));
        if (!version || map_get(&stated, version)) {
            return;
        }
        first = first ? first : standard;
    }
    if (first && first_stated) {
        const AttributeId attribute =
            checker->define->version == DEFINE_2_1 ? ATTR_VERSION : ATTR_STANDARD_VERSION;
        Finding *finding = report(
            checker, RULE_DATA_STANDARD, at_attribute(first->base.element, attribute),
            "the define declares version %s of the %s, but %s says %s",
            quoted(checker, first->version), kind->note, file, quoted(checker, first_stated));
        finding_value(checker, finding, first_stated);
    }
}

void check_data_standards(Checker *checker, const Scan *scan, const char *file)
{
    static const VersionKind kinds[] = {{"implementation guide", guide_version_in, true},
                                        {"terminology", date_in, false}};
    for (size_t i = 0; text_equal_any_case(scan->dataset->name, "TS") && i < COUNT_OF(kinds); i++) {
        compare_versions(checker, scan, file, &kinds[i]);
    }
}

const char *data_declared_release(const Checker *checker, ScanList scans)
{
    for (size_t i = 0; checker->define->version != DEFINE_2_1 && i < scans.count; i++) {
        const StringList values = summary_values(checker->arena, scans.items[i], "terminology");
        if (values.count == 1) {
            return date_in(checker->arena, values.items[0]);
        }
    }
    return NULL;
}
