// Breaking lines to a width. Pango's own layout would part "NON-STUDY" at its hyphen, where a
// reader's search takes the hyphen for ours and drops it.
#include <math.h>
#include <string.h>

#include "print/lines.h"

// Sums of the same widths in another order differ by less.
static const double TOLERANCE = 0.01;

typedef enum {
    BREAK_WITHIN_WORD,
    BREAK_AT_PUNCTUATION,
    BREAK_BETWEEN_WORDS,
} BreakKind;

// Before a cluster of a line. At the line's end, `piece` is their count.
typedef struct {
    size_t piece;
    size_t cluster;
} Spot;

static const Cluster *cluster_at(const Line *line, Spot spot)
{
    return spot.piece < line->pieces.count
               ? &line->pieces.items[spot.piece]->clusters.items[spot.cluster]
               : NULL;
}

static Spot spot_after(const Line *line, Spot spot)
{
    return spot.cluster + 1 < line->pieces.items[spot.piece]->clusters.count
               ? (Spot){spot.piece, spot.cluster + 1}
               : (Spot){spot.piece + 1};
}

static bool is_space(const Cluster *cluster)
{
    return *cluster->text == ' ' && cluster->size == 1;
}

static BreakKind break_between(const Cluster *left, const Cluster *right)
{
    const bool is_ascii = left->size == 1 && right->size == 1;
    if (is_space(left) || (right->may_start_line && !is_ascii && *left->text != '-')) {
        return BREAK_BETWEEN_WORDS;
    }
    if (*left->text != '-' && (strchr("-_./(", *right->text) || strchr(",;=", *left->text))) {
        return BREAK_AT_PUNCTUATION;
    }
    return BREAK_WITHIN_WORD;
}

// Where the line that begins at `start` ends. Spaces at its end take no room.
static Spot find_end(const Line *line, Spot start, double width)
{
    const Cluster *left = cluster_at(line, start);
    double used = left->width;
    Spot best = start;
    BreakKind best_kind = BREAK_WITHIN_WORD;
    Spot spot = spot_after(line, start);
    for (const Cluster *right; (right = cluster_at(line, spot)); spot = spot_after(line, spot)) {
        used += right->width;
        if (!is_space(right)) {
            const bool is_in_phrase = spot.cluster && line->pieces.items[spot.piece]->is_phrase;
            const BreakKind kind =
                is_in_phrase && is_space(left) ? BREAK_AT_PUNCTUATION : break_between(left, right);
            if (kind >= best_kind) {
                best = spot;
                best_kind = kind;
            }
            if (used > width + TOLERANCE) {
                return best;
            }
        }
        left = right;
    }
    return spot;
}

static const Line *part_of(Arena *arena, const Line *line, Spot start, Spot end)
{
    // Without the spaces at its end.
    Spot last = start;
    for (Spot spot = start; spot.piece != end.piece || spot.cluster != end.cluster;) {
        const bool is_ink = !is_space(cluster_at(line, spot));
        spot = spot_after(line, spot);
        last = is_ink ? spot : last;
    }
    Line *part = ARENA_NEW(arena, Line);
    *part = (Line){.height = line->height, .gap = start.piece || start.cluster ? 0 : line->gap};
    for (size_t i = start.piece; i <= last.piece && i < line->pieces.count; i++) {
        const Piece *whole = line->pieces.items[i];
        const size_t from = i == start.piece ? start.cluster : 0;
        const size_t to = i == last.piece ? last.cluster : whole->clusters.count;
        if (from == to) {
            continue;
        }
        Piece *piece = ARENA_NEW(arena, Piece);
        *piece = (Piece){{whole->clusters.items + from, to - from}, whole->ink, whole->link};
        for (size_t j = from; j < to; j++) {
            piece->width += whole->clusters.items[j].width;
        }
        part->width += piece->width;
        LIST_PUSH(arena, part->pieces, piece);
    }
    return part;
}

LineList lines_break(Arena *arena, LineList lines, double width)
{
    LineList broken = {0};
    FOR_EACH (const Line, line, lines) {
        if (!line->pieces.count || line->width <= width + TOLERANCE) {
            LIST_PUSH(arena, broken, line);
            continue;
        }
        for (Spot start = {0}; cluster_at(line, start);) {
            const Spot end = find_end(line, start, width);
            LIST_PUSH(arena, broken, part_of(arena, line, start, end));
            start = end;
        }
    }
    return broken;
}

double line_widest_word(const Line *line)
{
    double widest = 0;
    double word = 0;
    const Cluster *left = NULL;
    Spot spot = {0};
    for (const Cluster *right; (right = cluster_at(line, spot)); spot = spot_after(line, spot)) {
        if (left && break_between(left, right) == BREAK_BETWEEN_WORDS) {
            word = 0;
        }
        word += is_space(right) ? 0 : right->width;
        widest = fmax(widest, word);
        left = right;
    }
    return widest;
}
