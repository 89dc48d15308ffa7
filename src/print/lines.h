// Lines of shaped text: setting them from the view's paragraphs, and breaking them to a width.
#ifndef DL_PRINT_LINES_H
#define DL_PRINT_LINES_H

#include "base/map.h"
#include "print/shaper.h"
#include "view/view.h"

// As 0xRRGGBB. All print well in grey.
typedef enum {
    INK_TEXT = 0x000000,
    INK_QUIET = 0x484848,
    INK_LINK = 0x0000D0,
    INK_BROKEN = 0xB00000,
    INK_RULE = 0xB0B0B0,
    INK_HEADING_GROUND = 0xE0E0E0,
    INK_LIGHT_GROUND = 0xF4F4F4,
} Ink;

typedef struct {
    Clusters clusters; // at least one
    Ink ink;
    const ViewLink *link; // or NULL
    bool is_phrase;       // broken between its words only if it must be
    double width;
} Piece;

typedef struct {
    LIST(const Piece) pieces;
    double width;
    double height;
    double gap; // above it, between paragraphs
} Line;

typedef LIST(const Line) LineList;

// Start one with its arena and shaper.
typedef struct {
    Arena *arena;
    Shaper shaper;
    Map shaped[FACE_COUNT]; // a define says most things many times
} Typesetter;

// One line for each paragraph and line feed, however long. Plain runs are in `face`.
LineList lines_of_cell(Typesetter *setter, const ViewCell *cell, Face face);
LineList lines_of_run(Typesetter *setter, ViewRun run, Face face);

// Between words if it can be, else at punctuation, else anywhere.
LineList lines_break(Arena *arena, LineList lines, double width);

// The least width in which lines_break() would part no word.
double line_widest_word(const Line *line);

double lines_height(LineList lines);

#endif
