#include "checks/cell_words.h"

#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "spec/spec_layout.h"

// With any prefix: "def:Origin", "item-role".
static size_t word_size(const char *text)
{
    size_t size = 0;
    while (char_is_word(text[size]) ||
           (size && (text[size] == '-' || text[size] == ':') && char_is_letter(text[size + 1]))) {
        size++;
    }
    return size;
}

// The index of the longest phrase with which the text starts, as whole words; else their count.
static size_t longest_phrase(const char *text)
{
    const StringList phrases = terms_workbook_phrases.values;
    size_t best = phrases.count;
    size_t best_size = 0;
    for (size_t i = 0; i < phrases.count; i++) {
        const char *phrase = phrases.items[i];
        const size_t size = *phrase == *text && text_starts_with(text, phrase) ? strlen(phrase) : 0;
        if (size > best_size && word_size(text + size - 1) <= 1) {
            best = i;
            best_size = size;
        }
    }
    return best;
}

// A plain word such as Type or Origin means in a message what it says, whatever column holds the
// attribute of that name.
static const char *heading_of(const char *word)
{
    bool is_plain = !strchr(word, ':');
    for (const char *at = word + 1; *at; at++) {
        is_plain = is_plain && char_lower(*at) == *at;
    }
    const AttributeId id = is_plain ? ATTR_UNKNOWN : attribute_named(word);
    for (Column column = NO_COLUMN + 1; id && column < COLUMN_COUNT; column++) {
        if (spec_column(column)->attribute == id) {
            return spec_column(column)->heading;
        }
    }
    return word;
}

// IsReferenceData="No" becomes "No" under Reference Data. Returns what follows.
static const char *add_word(Buffer *text, const char *start, size_t size)
{
    const char *after = start + size;
    const char *end = text_starts_with(after, "=\"") ? strchr(after + 2, '"') : NULL;
    if (end) {
        buffer_add_bytes(text, after + 1, (size_t)(end - after));
        buffer_add(text, " under ");
    }
    buffer_add(text, heading_of(text_copy_bytes(text->arena, start, size)));
    return end ? end + 1 : after;
}

static const char *reword(Arena *arena, const char *ours)
{
    const Terms *phrases = &terms_workbook_phrases;
    Buffer text = {.arena = arena};
    while (*ours) {
        const size_t phrase = longest_phrase(ours);
        if (phrase < phrases->values.count) {
            buffer_add(&text, phrases->notes[phrase]);
            ours += strlen(phrases->values.items[phrase]);
        } else if (word_size(ours)) {
            ours = add_word(&text, ours, word_size(ours));
        } else {
            buffer_add_char(&text, *ours++);
        }
    }
    return buffer_text(&text);
}

const char *in_own_words(Checker *checker, const char *ours)
{
    if (!checker->spec) {
        return ours;
    }
    const char *known = map_get(&checker->own_words, ours);
    if (!known) {
        known = reword(checker->arena, ours);
        map_add(checker->arena, &checker->own_words, text_copy(checker->arena, ours), known);
    }
    return known;
}

const char *attribute_word(Checker *checker, AttributeId id)
{
    return in_own_words(checker, attribute_name(id));
}

const char *sheet_of_kind(Kind kind)
{
    static const SheetKind sheets[KIND_COUNT] = {
        [KIND_ITEM] = SHEET_VARIABLES,     [KIND_DATASET] = SHEET_DATASETS,
        [KIND_VALUE_LIST] = SHEET_VALUES,  [KIND_WHERE_CLAUSE] = SHEET_WHERE_CLAUSES,
        [KIND_CODELIST] = SHEET_CODELISTS, [KIND_METHOD] = SHEET_METHODS,
        [KIND_COMMENT] = SHEET_COMMENTS,   [KIND_LEAF] = SHEET_DOCUMENTS,
        [KIND_STANDARD] = SHEET_STANDARDS, [KIND_DISPLAY] = SHEET_DISPLAYS,
        [KIND_RESULT] = SHEET_RESULTS};
    return spec_sheet(sheets[kind])->name;
}

const char *kind_word(const Checker *checker, Kind kind)
{
    return checker->spec ? noun_in_workbook(kind)
                         : kind_element_name(kind, checker->define->version);
}

static const SourceCell *own_cell(const Checker *checker, Place place)
{
    const Source *source = checker->document->source;
    return checker->spec
               ? source_cell(source, source_span(source, place.element, place.attribute).offset)
               : NULL;
}

const char *heading_at(const Checker *checker, Place place)
{
    const SourceCell *cell = own_cell(checker, place);
    return cell ? cell->heading : NULL;
}

bool is_made_up(const Checker *checker, Place place)
{
    const SourceCell *cell = own_cell(checker, place);
    return checker->spec && (!cell || !cell->heading || text_is_blank(cell->text));
}

const char *typed_value(const Checker *checker, const Attribute *attribute)
{
    return text_or(source_typed_text(checker->document->source, attribute), attribute->value);
}
