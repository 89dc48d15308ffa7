// From the view's runs to lines that are not yet broken.
#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "print/lines.h"

enum {
    TAB_WIDTH = 8,
    ZERO_WIDTH_NON_JOINER = 0x200C,
    ZERO_WIDTH_JOINER = 0x200D,
    LINE_SEPARATOR = 0x2028,
    PARAGRAPH_SEPARATOR = 0x2029,
    LAST_CONTROL = 0x9F,
};

static const double LEADING = 1.25;
static const double PARAGRAPH_GAP = 2;

typedef struct {
    Typesetter *setter;
    Face face;
    LineList lines;
    Line *line;    // the last of them
    size_t column; // characters in it
    Buffer text;   // of the run in hand, not yet shaped
} Setting;

static void start_line(Setting *setting, double gap)
{
    Arena *arena = setting->setter->arena;
    setting->line = ARENA_NEW(arena, Line);
    *setting->line = (Line){.height = face_size(setting->face) * LEADING, .gap = gap};
    setting->column = 0;
    LIST_PUSH(arena, setting->lines, setting->line);
}

static Clusters shape_once(Typesetter *setter, Face face, const char *bytes, size_t size)
{
    Clusters *clusters = map_get_bytes(&setter->shaped[face], bytes, size);
    if (!clusters) {
        const char *text = text_copy_bytes(setter->arena, bytes, size);
        clusters = ARENA_NEW(setter->arena, Clusters);
        *clusters = setter->shaper.shape(setter->shaper.context, face, text);
        map_add(setter->arena, &setter->shaped[face], text, clusters);
    }
    return *clusters;
}

// How much of the text the shaper takes at once: up to a space, if there is one near the end.
static size_t portion_size(const char *text, size_t size)
{
    if (size <= SHAPER_LONGEST_TEXT) {
        return size;
    }
    for (size = SHAPER_LONGEST_TEXT; size > SHAPER_LONGEST_TEXT / 2; size--) {
        if (text[size - 1] == ' ') {
            return size;
        }
    }
    while (utf8_is_continuation(text[size])) {
        size--;
    }
    return size;
}

static Ink ink_of(const ViewRun *run)
{
    if (run->style == STYLE_BROKEN) {
        return INK_BROKEN;
    }
    if (run->link.kind != LINK_NONE) {
        return INK_LINK;
    }
    return run->style == STYLE_QUIET || run->style == STYLE_BADGE ? INK_QUIET : INK_TEXT;
}

static void shape_text(Setting *setting, const ViewRun *run, Face face)
{
    Arena *arena = setting->setter->arena;
    Buffer *text = &setting->text;
    for (size_t at = 0, size = 0; at < text->size; at += size) {
        size = portion_size(text->bytes + at, text->size - at);
        Piece *piece = ARENA_NEW(arena, Piece);
        *piece =
            (Piece){shape_once(setting->setter, face, text->bytes + at, size), ink_of(run),
                    run->link.kind == LINK_NONE ? NULL : &run->link, run->style == STYLE_BADGE};
        for (size_t i = 0; i < piece->clusters.count; i++) {
            piece->width += piece->clusters.items[i].width;
        }
        if (piece->clusters.count) {
            LIST_PUSH(arena, setting->line->pieces, piece);
            setting->line->width += piece->width;
        }
    }
    text->size = 0;
}

// cairo refuses a text that has one.
static bool is_noncharacter(uint32_t character)
{
    return (character >= 0xFDD0 && character <= 0xFDEF) || (character & 0xFFFE) == 0xFFFE;
}

// A control character is spelt out. One that would hide text or turn it round is left out.
static void add_character(Setting *setting, uint32_t character, Face face)
{
    setting->column++;
    if (character == '\t') {
        buffer_add_char(&setting->text, ' ');
        for (; face == FACE_CODE && setting->column % TAB_WIDTH; setting->column++) {
            buffer_add_char(&setting->text, ' ');
        }
    } else if (is_noncharacter(character)) {
        utf8_add(&setting->text, REPLACEMENT_CHARACTER);
    } else if (!unicode_is_unprintable(character) || character == ZERO_WIDTH_JOINER ||
               character == ZERO_WIDTH_NON_JOINER) {
        utf8_add(&setting->text, character);
    } else if (character <= LAST_CONTROL) {
        buffer_format(&setting->text, "\\x%02X", (unsigned)character);
    }
}

static void set_run(Setting *setting, const ViewRun *run, bool is_code)
{
    Face face = is_code ? FACE_CODE : setting->face;
    if (face == FACE_TEXT && run->style != STYLE_PLAIN && run->style != STYLE_QUIET) {
        face = FACE_BOLD;
    }
    for (const char *at = run->text; *at;) {
        const uint32_t character = utf8_next(&at);
        if (character == '\r' && *at == '\n') {
            continue;
        }
        if (character == '\n' || character == '\r' || character == LINE_SEPARATOR ||
            character == PARAGRAPH_SEPARATOR) {
            shape_text(setting, run, face);
            start_line(setting, 0);
        } else {
            add_character(setting, character, face);
        }
    }
    shape_text(setting, run, face);
}

LineList lines_of_cell(Typesetter *setter, const ViewCell *cell, Face face)
{
    Setting setting = {setter, face, .text = {.arena = setter->arena}};
    FOR_EACH (const ViewParagraph, paragraph, cell->paragraphs) {
        start_line(&setting, setting.line ? PARAGRAPH_GAP : 0);
        FOR_EACH (const ViewRun, run, paragraph->runs) {
            set_run(&setting, run, paragraph->is_code);
        }
    }
    return setting.lines;
}

LineList lines_of_run(Typesetter *setter, ViewRun run, Face face)
{
    ViewRun *kept = ARENA_NEW(setter->arena, ViewRun);
    *kept = run;
    Setting setting = {setter, face, .text = {.arena = setter->arena}};
    start_line(&setting, 0);
    set_run(&setting, kept, false);
    return setting.lines;
}

double lines_height(LineList lines)
{
    double height = 0;
    FOR_EACH (const Line, line, lines) {
        height += line->gap + line->height;
    }
    return height;
}
