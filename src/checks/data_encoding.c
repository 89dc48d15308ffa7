// Text of an XPT file that cannot be read as its writer meant it.
#include <string.h>

#include "base/buffer.h"
#include "checks/package.h"
#include "xml/guess_encoding.h"

enum {
    MOST_NAMED = 5,
    TELLING_SIZE = 10, // fewer bytes of Chinese are often Korean as well
};

// What is garbled in one way in a file.
typedef struct {
    Garbling garbling;
    StringList places;
    Buffer sample; // its bytes as they are stored
    size_t count;
} Damage;

static void note_cell(Damage *damage, const Cell *cell)
{
    buffer_add_separated(&damage->sample, " ", text_or(cell->stored, cell->text));
}

static void note_label(Arena *arena, Damage *damage, const Cell *label, const char *owner)
{
    if (label->garbling == damage->garbling) {
        note_cell(damage, label);
        damage->count++;
        LIST_PUSH(arena, damage->places,
                  text_format(arena, "the label of %s", describe_name(arena, owner)));
    }
}

// Text in the wrong encoding can look cut by chance, so one misread value speaks for its column.
static Garbling garbling_of(const Tally *garbled)
{
    FOR_EACH (const Cell, cell, garbled->values) {
        if (cell->garbling == GARBLED_MISREAD) {
            return GARBLED_MISREAD;
        }
    }
    return garbled->count ? GARBLED_CUT : NOT_GARBLED;
}

static Damage damage_in(Arena *arena, const Scan *scan, const char *file, Garbling garbling)
{
    Damage damage = {garbling, .sample = {.arena = arena}};
    FOR_EACH (const VariableScan, variable, scan->variables) {
        const Tally *garbled = &variable->item.garbled;
        if (garbling_of(garbled) != garbling) {
            continue;
        }
        FOR_EACH (const Cell, cell, garbled->values) {
            note_cell(&damage, cell);
        }
        const char *name = describe_name(arena, variable->item.column->name);
        damage.count += garbled->count;
        LIST_PUSH(arena, damage.places,
                  damage.places.count
                      ? name
                      : text_format(arena, "%s in %s", name, tally_rows(arena, garbled, file)));
    }
    note_label(arena, &damage, &scan->reader.table.garbled_label, scan->dataset->base.name);
    FOR_EACH (const Column, column, scan->reader.table.columns) {
        note_label(arena, &damage, &column->garbled_label, column->name);
    }
    return damage;
}

static const char *decoded(Arena *arena, const Cell *cell, const char *encoding)
{
    Converted converted;
    return cell->stored && encoding_convert(arena, (Bytes){cell->stored, strlen(cell->stored)},
                                            encoding, &converted)
               ? converted.text.data
               : NULL;
}

// Whether that reading gives a label or a term of the define.
static bool is_borne_out(Arena *arena, const Scan *scan, const char *encoding)
{
    FOR_EACH (const VariableScan, variable, scan->variables) {
        const Item *item = variable->item.ref->item;
        const Column *column = variable->item.column;
        const Tally *garbled = &variable->item.garbled;
        const char *value = garbled->count && item->codelist
                                ? decoded(arena, garbled->values.items[0], encoding)
                                : NULL;
        if ((value && codelist_term(item->codelist, value)) ||
            (column && text_equal(decoded(arena, &column->garbled_label, encoding), item->label))) {
            return true;
        }
    }
    return false;
}

static const char *likely_encoding(Arena *arena, const Scan *scan, Buffer *sample)
{
    FOR_EACH (const char, encoding, terms_double_byte_encodings.values) {
        if (is_borne_out(arena, scan, encoding)) {
            return encoding;
        }
    }
    const char *guess = guess_encoding(arena, (Bytes){buffer_text(sample), sample->size}).name;
    if (strchr(guess, ' ') ||
        text_equal_any_case(guess, text_or(scan->reader.encoding, "Windows-1252"))) {
        return NULL; // a mixture, or no news
    }
    return text_equal(guess, "EUC-KR") && sample->size < TELLING_SIZE ? "EUC-KR or GBK" : guess;
}

static Finding *report_misread(Checker *checker, Place place, const Scan *scan, Damage *damage,
                               const char *places)
{
    Arena *arena = checker->arena;
    const char *given = scan->reader.encoding;
    const char *guess = likely_encoding(arena, scan, &damage->sample);
    Finding *finding =
        report(checker, RULE_DATA_ENCODING, place, "%s has text that %s%s: %s",
               named(checker, place.element),
               given ? text_format(arena, "is not %s", describe_name(arena, given))
                     : "is neither UTF-8 nor Windows-1252",
               guess ? text_format(arena, ", and looks like %s", guess) : "", places);
    if (guess) {
        finding_help(checker, finding,
                     "give --data-encoding %s, or whichever encoding the data were written in",
                     guess);
    }
    finding_cause(finding, (Cause){{"encoding of the data"}});
    return finding;
}

void check_data_encoding(Checker *checker, const Scan *scan, const char *file)
{
    Arena *arena = checker->arena;
    const Place place = at_element(scan->dataset->base.element);
    size_t count = 0;
    for (Garbling garbling = GARBLED_CUT; garbling <= GARBLED_MISREAD; garbling++) {
        Damage damage = damage_in(arena, scan, file, garbling);
        if (!damage.count) {
            continue;
        }
        const char *places = text_enumerate(arena, damage.places, "and", MOST_NAMED);
        Finding *finding = NULL;
        if (garbling == GARBLED_CUT) {
            finding = report(checker, RULE_DATA_ENCODING, place,
                             "%s has text that ends within a character: %s",
                             named(checker, place.element), places);
            finding_help(checker, finding,
                         "widen the column, or shorten the text by whole characters; if the data "
                         "are in another encoding, name it with --data-encoding");
        } else {
            finding = report_misread(checker, place, scan, &damage, places);
        }
        finding_distinguish(finding, garbling == GARBLED_CUT ? "cut" : "misread");
        finding_size(checker, finding, "values", damage.count);
        count += damage.count;
    }
    if (count) {
        checker_skip_part(checker, "data", NULL, scan->dataset->base.name,
                          "garbled text was not judged");
    }
}
