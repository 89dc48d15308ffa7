// Which sheet a name means, and which column a heading.
#include <string.h>

#include "base/suggest.h"
#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

enum {
    SHORTEST_MISSPELT = 5, // a shorter word is a letter away from too many others
    LONGEST_HEADING = 100,
};

static bool is_among(Arena *arena, const char *key, const char *names)
{
    const StringList list = text_split(arena, names, ",");
    FOR_EACH (const char, name, list) {
        if (text_equal(key, sheet_key(arena, name))) {
            return true;
        }
    }
    return false;
}

static const char *nearest(const char *word, StringList known)
{
    return strlen(word) >= SHORTEST_MISSPELT ? suggest_word(word, known) : NULL;
}

SheetKind match_sheet(Arena *arena, const char *name, Match *match)
{
    const char *key = sheet_key(arena, name);
    StringList names = {0};
    for (SheetKind kind = 0; kind < SHEET_KIND_COUNT; kind++) {
        const SheetLayout *layout = spec_sheet(kind);
        *match = is_among(arena, key, layout->name) ? MATCH_OWN : MATCH_OTHER;
        if (*match == MATCH_OWN || is_among(arena, key, layout->other_names)) {
            return kind;
        }
        LIST_PUSH(arena, names, layout->name);
    }
    *match = MATCH_NEARLY;
    // "Variables 2" is rather a copy than a slip.
    const char *near = strpbrk(key, "0123456789") ? NULL : nearest(name, names);
    SheetKind kind = 0;
    while (kind < SHEET_KIND_COUNT && !text_equal(near, spec_sheet(kind)->name)) {
        kind++;
    }
    return kind;
}

SheetKind sheet_kind_named(Arena *arena, const char *name, bool *is_misspelt)
{
    Match match = MATCH_OWN;
    const SheetKind kind = match_sheet(arena, name, &match);
    *is_misspelt = match == MATCH_NEARLY && kind < SHEET_KIND_COUNT;
    return kind;
}

Column column_headed(SheetKind kind, const char *heading)
{
    size_t i = 0;
    while (spec_sheet_column(kind, i) &&
           !text_equal(spec_column(spec_sheet_column(kind, i))->heading, heading)) {
        i++;
    }
    return spec_sheet_column(kind, i);
}

StringList heading_keys(Arena *arena, SheetKind kind)
{
    StringList keys = {0};
    for (const Column *column = spec_sheet(kind)->usual; *column; column++) {
        LIST_PUSH(arena, keys, sheet_key(arena, spec_column(*column)->heading));
    }
    return keys;
}

typedef struct {
    SpecReader *reader;
    SpecSheet *sheet;
    Map columns[MATCH_NEARLY]; // by key
    Map found;                 // the headings, by heading_identity()
} Matcher;

static void index_columns(Matcher *matcher)
{
    Arena *arena = matcher->reader->arena;
    for (size_t i = 0; spec_sheet_column(matcher->sheet->kind, i); i++) {
        Column *column = ARENA_NEW(arena, Column);
        *column = spec_sheet_column(matcher->sheet->kind, i);
        const ColumnLayout *layout = spec_column(*column);
        map_add(arena, &matcher->columns[MATCH_OWN], sheet_key(arena, layout->heading), column);
        const StringList others = text_split(arena, layout->other_headings, ",");
        FOR_EACH (const char, other, others) {
            map_add(arena, &matcher->columns[MATCH_OTHER], sheet_key(arena, other), column);
        }
    }
}

// Fills in the qualifiers, and returns what stands before them; NULL if one is none of ours.
static const char *read_qualifiers(Arena *arena, Heading *heading, long long *part)
{
    const char *bracket = strchr(heading->text, '[');
    if (!bracket) {
        return heading->text;
    }
    const StringList qualifiers = text_split(arena, bracket, "[]");
    FOR_EACH (const char, qualifier, qualifiers) {
        long long number = 0;
        if (text_to_integer(qualifier, &number) && number > 0 && number <= SPEC_MOST_HEADINGS) {
            heading->repeat = (unsigned)number;
        } else if (text_starts_with_any_case(qualifier, SPEC_CONTINUED " ") &&
                   text_to_integer(qualifier + strlen(SPEC_CONTINUED), &number) && number > 0) {
            *part = number;
        } else if (text_equal_any_case(qualifier, SPEC_LANGUAGE_OF)) {
            heading->variant = SPEC_LANGUAGE_OF;
        } else if (form_is_language(qualifier)) {
            heading->variant = qualifier;
        } else {
            return NULL;
        }
    }
    return text_copy_bytes(arena, heading->text, (size_t)(bracket - heading->text));
}

static const char *heading_identity(Arena *arena, const Heading *heading, long long part)
{
    return text_format(arena, "%d %u %lld %s", (int)heading->column, heading->repeat, part,
                       text_or(heading->variant, ""));
}

static Column column_nearly(const Matcher *matcher, const char *text)
{
    StringList absent = {0};
    for (const Column *column = spec_sheet(matcher->sheet->kind)->usual; *column; column++) {
        if (!sheet_has(matcher->sheet, *column)) {
            LIST_PUSH(matcher->reader->arena, absent, spec_column(*column)->heading);
        }
    }
    return column_headed(matcher->sheet->kind, nearest(text, absent));
}

static void report_heading(Matcher *matcher, const Heading *heading, const Heading *earlier)
{
    SpecReader *reader = matcher->reader;
    const char *quoted = text_quote(reader->arena, heading->text);
    const char *right = spec_column(heading->column)->heading;
    const CellId cell = heading_cell(reader, matcher->sheet, heading->place, heading->text);
    if (earlier) {
        SpecFault *fault = fault_at(
            reader, RULE_SPEC_HEADING, cell,
            "the heading %s is there twice, and only the first one's cells are read", quoted);
        fault->help = "keep one of the two, or give this one another name";
        fault->related_cell = heading_cell(reader, matcher->sheet, earlier->place, earlier->text);
        fault->related_message = "the first is";
    } else {
        fault_at(reader, RULE_SPEC_HEADING, cell, "the heading %s is unknown, and was taken for %s",
                 quoted, right)
            ->help = text_format(reader->arena, "write \"%s\"", right);
    }
}

// The schema takes nearly any word for a language, also that of Label [old].
static void report_odd_language(Matcher *matcher, const Heading *heading)
{
    SpecReader *reader = matcher->reader;
    const char *language = heading->variant;
    if (text_equal(language, SPEC_LANGUAGE_OF) || strcspn(language, "-") == strlen("en")) {
        return;
    }
    fault_at(reader, RULE_SPEC_HEADING,
             heading_cell(reader, matcher->sheet, heading->place, heading->text),
             "the heading %s was taken for a translation into the language %s",
             text_quote(reader->arena, heading->text), text_quote(reader->arena, language))
        ->help = "write a language's code of two letters, as in [ja]; if the column is no "
                 "translation, use round brackets";
}

// Whether the cell has been dealt with.
static bool match_heading(Matcher *matcher, const SheetCell *cell, Match match)
{
    Arena *arena = matcher->reader->arena;
    SpecSheet *sheet = matcher->sheet;
    Heading *heading = ARENA_NEW(arena, Heading);
    *heading = (Heading){.place = cell->column, .repeat = 1, .text = text_trim(arena, cell->text)};
    long long part = 0;
    const char *base =
        strlen(cell->text) <= LONGEST_HEADING ? read_qualifiers(arena, heading, &part) : NULL;
    if (!base || sheet->headings.count == SPEC_MOST_HEADINGS) {
        return false;
    }
    const Column *known =
        match == MATCH_NEARLY ? NULL : map_get(&matcher->columns[match], sheet_key(arena, base));
    heading->column = known                   ? *known
                      : match == MATCH_NEARLY ? column_nearly(matcher, base)
                                              : NO_COLUMN;
    Heading *before =
        part ? map_get(&matcher->found, heading_identity(arena, heading, part - 1)) : NULL;
    if (!heading->column || (part && !before)) {
        return false;
    }
    const Heading *earlier =
        map_add(arena, &matcher->found, heading_identity(arena, heading, part), heading);
    if (earlier && (heading->column == COLUMN_NOTES || match != MATCH_OWN)) {
        return heading->column == COLUMN_NOTES;
    }
    if (earlier || match == MATCH_NEARLY) {
        report_heading(matcher, heading, earlier);
    }
    if (earlier) {
        return true;
    }
    if (before) {
        before->continuation = heading;
        heading->is_continuation = true;
    } else if (heading->variant) {
        report_odd_language(matcher, heading);
    } else if (heading->repeat == 1) {
        sheet->by_column[heading->column] = heading;
    }
    LIST_PUSH(arena, sheet->headings, heading);
    return true;
}

// A record's repeats are made in this order.
static int compare_headings(const void *left_slot, const void *right_slot)
{
    const Heading *left = *(const Heading *const *)left_slot;
    const Heading *right = *(const Heading *const *)right_slot;
    if (left->repeat != right->repeat) {
        return left->repeat < right->repeat ? -1 : 1;
    }
    return left->place < right->place ? -1 : 1;
}

void read_headings(SpecReader *reader, SpecSheet *sheet, const SheetRow *row, Map *dealt_with)
{
    Matcher matcher = {.reader = reader, .sheet = sheet};
    index_columns(&matcher);
    for (Match match = 0; match < MATCH_COUNT; match++) {
        for (const SheetCell *cell = row->cells; cell < row->cells + row->count; cell++) {
            if (!map_get_bytes(dealt_with, &cell->column, sizeof cell->column) &&
                match_heading(&matcher, cell, match)) {
                map_add_bytes(reader->arena, dealt_with, &cell->column, sizeof cell->column, cell);
            }
        }
    }
    LIST_SORT(sheet->headings, compare_headings);
}
