#include "xml/source.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"

enum {
    CHECKPOINT_STRIDE = 240, // whole vectors, and few enough line ends to count in a byte
    // In characters. A line that is longer than these allow is shown as a window.
    MOST_BEFORE = 110,
    BEFORE_IN_WINDOW = 50,
    MOST_MARKED = 80,
    LEAST_AFTER = 30,
    USUAL_WIDTH = 130,
    LETTERS = 26,
};

typedef struct {
    uint32_t line;
    uint32_t column;
} Checkpoint;

struct Source {
    Arena *arena;
    Bytes text;
    Checkpoint *checkpoints; // the position of every CHECKPOINT_STRIDE'th byte
    size_t checkpoint_count;
    bool has_cells;
    LIST(const SourceCell) cells; // by CellId - 1
};

Source *source_new(Arena *arena, Bytes text)
{
    Source *source = ARENA_NEW(arena, Source);
    *source = (Source){.arena = arena, .text = text};
    return source;
}

Source *source_of_cells(Arena *arena)
{
    Source *source = source_new(arena, (Bytes){""});
    source->has_cells = true;
    return source;
}

CellId source_add_cell(Source *source, SourceCell cell)
{
    SourceCell *kept = ARENA_NEW(source->arena, SourceCell);
    *kept = cell;
    LIST_PUSH(source->arena, source->cells, kept);
    return (CellId)source->cells.count;
}

bool source_has_cells(const Source *source)
{
    return source->has_cells;
}

const SourceCell *source_cell(const Source *source, size_t offset)
{
    return source->has_cells && offset != NO_CELL ? source->cells.items[offset - 1] : NULL;
}

const char *source_typed_text(const Source *source, const Attribute *attribute)
{
    const SourceCell *cell = attribute ? source_cell(source, attribute->cell) : NULL;
    return cell && !text_is_blank(cell->text) ? text_trim(source->arena, cell->text) : NULL;
}

static Position position_of_cell(const SourceCell *cell)
{
    return cell ? (Position){cell->row, cell->column ? cell->column : 1, cell->sheet,
                             cell->sheet_order}
                : (Position){1, 1};
}

static void add_column_letters(Buffer *text, size_t column)
{
    size_t unit = 1;
    size_t rank = column - 1; // among the columns with as many letters
    for (; rank >= unit * LETTERS; unit *= LETTERS) {
        rank -= unit * LETTERS;
    }
    for (; unit; unit /= LETTERS) {
        buffer_add_char(text, (char)('A' + rank / unit % LETTERS));
    }
}

const char *position_cell(Arena *arena, Position position)
{
    if (!position.sheet) {
        return NULL;
    }
    bool is_plain = !char_is_digit(*position.sheet);
    for (const char *at = position.sheet; *at; at++) {
        is_plain = is_plain && char_is_word(*at);
    }
    Buffer text = {.arena = arena};
    buffer_add(&text, is_plain ? "" : "'");
    for (const char *at = position.sheet; *at; at++) {
        buffer_add(&text, *at == '\'' ? "'" : "");
        buffer_add_char(&text, *at);
    }
    buffer_add(&text, is_plain ? "!" : "'!");
    add_column_letters(&text, position.column);
    buffer_format(&text, "%zu", position.line);
    return unicode_printable(arena, buffer_text(&text));
}

const char *position_words(Arena *arena, Position position)
{
    return position.sheet ? position_cell(arena, position)
                          : text_format(arena, "line %zu", position.line);
}

static unsigned ends_line(const char *at)
{
    return (unsigned)((at[0] == '\n') | ((at[0] == '\r') & (at[1] != '\n')));
}

// Without branches, so that the compiler can count a whole stride in vectors.
static inline Checkpoint advance(Checkpoint at, const char *from, size_t size)
{
    uint8_t line_ends = 0;
    for (size_t i = 0; i < size; i++) {
        line_ends = (uint8_t)(line_ends + ends_line(from + i));
    }
    at = (Checkpoint){at.line + line_ends, line_ends ? 1 : at.column};
    for (size_t i = size; i > 0 && !ends_line(from + i - 1); i--) {
        at.column += !utf8_is_continuation(from[i - 1]);
    }
    return at;
}

Position source_position(Source *source, size_t offset)
{
    if (source->has_cells) {
        return position_of_cell(source_cell(source, offset));
    }
    if (!source->checkpoints) {
        source->checkpoints =
            ARENA_ARRAY(source->arena, Checkpoint, source->text.size / CHECKPOINT_STRIDE + 1);
        source->checkpoints[source->checkpoint_count++] = (Checkpoint){1, 1};
    }
    const char *text = source->text.data;
    const size_t index = offset / CHECKPOINT_STRIDE;
    for (size_t *known = &source->checkpoint_count; *known <= index; ++*known) {
        const char *from = text + (*known - 1) * CHECKPOINT_STRIDE;
        source->checkpoints[*known] =
            advance(source->checkpoints[*known - 1], from, CHECKPOINT_STRIDE);
    }
    const Checkpoint at = advance(source->checkpoints[index], text + index * CHECKPOINT_STRIDE,
                                  offset % CHECKPOINT_STRIDE);
    return (Position){at.line, at.column};
}

static bool is_line_end(char c)
{
    return c == '\n' || c == '\r';
}

static const char *step_back(const char *cursor, const char *limit, size_t characters)
{
    while (characters && cursor > limit && !is_line_end(cursor[-1])) {
        characters -= !utf8_is_continuation(*--cursor);
    }
    return cursor;
}

static const char *step_forward(const char *cursor, const char *limit, size_t characters)
{
    for (; characters && cursor < limit && !is_line_end(*cursor); characters--) {
        utf8_next(&cursor);
    }
    return cursor;
}

static const char *printable_piece(Arena *arena, const char *lead, const char *from, const char *to,
                                   const char *trail)
{
    Buffer piece = {.arena = arena};
    buffer_reserve(&piece, (size_t)(to - from) + strlen(lead) + strlen(trail));
    buffer_add(&piece, lead);
    for (; from < to; from++) {
        if (*from == '\0') {
            buffer_add(&piece, "\\x00");
        } else {
            buffer_add_char(&piece, (char)(*from == '\t' ? ' ' : *from));
        }
    }
    buffer_add(&piece, trail);
    return unicode_printable(arena, buffer_text(&piece));
}

static Excerpt excerpt_of_cell(Arena *arena, const SourceCell *cell)
{
    if (!cell || (!cell->heading && text_is_blank(cell->text))) {
        return (Excerpt){"", "", ""};
    }
    const char *heading =
        cell->heading ? text_format(arena, "%s: ", text_clip(arena, cell->heading, MOST_MARKED))
                      : "";
    const char *text = cell->heading && !cell->column ? "(the sheet has no such column)"
                       : text_is_blank(cell->text)    ? "(empty)"
                                                      : text_clip(arena, cell->text, MOST_BEFORE);
    return (Excerpt){unicode_printable(arena, heading), unicode_printable(arena, text), ""};
}

Excerpt source_excerpt(const Source *source, Arena *arena, Span span)
{
    if (source->has_cells) {
        return excerpt_of_cell(arena, source_cell(source, span.offset));
    }
    const char *first = source->text.data;
    const char *last = first + source->text.size;
    const char *mark = first + span.offset;
    const char *mark_end = step_forward(mark, mark + span.size, MOST_MARKED);

    const char *start = step_back(mark, first, MOST_BEFORE);
    const bool cut_start = start > first && !is_line_end(start[-1]);
    if (cut_start) {
        start = step_back(mark, first, BEFORE_IN_WINDOW);
    }
    const size_t used = (size_t)(mark_end - start);
    const char *end = step_forward(
        mark_end, last, used + LEAST_AFTER < USUAL_WIDTH ? USUAL_WIDTH - used : LEAST_AFTER);
    const bool cut_end = end < last && !is_line_end(*end);

    return (Excerpt){
        .before = printable_piece(arena, cut_start ? "…" : "", start, mark, ""),
        .marked = printable_piece(arena, "", mark, mark_end, ""),
        .after = printable_piece(arena, "", mark_end, end, cut_end ? "…" : ""),
    };
}

// The parser has accepted the tag, so nothing here needs to check its form.
Span source_span(const Source *source, const Element *element, const Attribute *attribute)
{
    static const char blanks[] = " \t\r\n";
    if (source->has_cells) {
        return (Span){attribute ? attribute->cell : element->offset};
    }
    const char *text = source->text.data;
    const char *cursor = text + element->offset;
    cursor += strcspn(cursor, " \t\r\n/>");
    if (!attribute) {
        return (Span){element->offset, (size_t)(cursor - text) - element->offset};
    }
    for (const Attribute *next = element->attributes;;) {
        const char *name = cursor + strspn(cursor, blanks);
        const char *quote = name + strcspn(name, "\"'");
        cursor = strchr(quote + 1, *quote) + 1;
        const bool declares_namespace =
            text_starts_with(name, "xmlns") && (char_is_blank(name[5]) || strchr(":=", name[5]));
        if (!declares_namespace && next++ == attribute) {
            return (Span){(size_t)(name - text), (size_t)(cursor - name)};
        }
    }
}
