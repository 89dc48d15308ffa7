// A user's text on a terminal: made printable, coloured and wrapped.
#ifndef DL_DIFF_PARAGRAPH_H
#define DL_DIFF_PARAGRAPH_H

#include <stdio.h>

#include "base/arena.h"

typedef enum {
    INK_PLAIN,
    INK_STRONG,
    INK_FAINT,
    INK_ADDED,
    INK_REMOVED,
    INK_CHANGED,
    INK_COUNT,
} Ink;

enum {
    PARAGRAPH_WIDTH = 100,
};

typedef struct {
    Arena *arena;
    FILE *stream;
    bool has_color;
    size_t indentation; // of the lines after the first
    size_t column;
    size_t spaces; // that are due before the next word, unless it starts a line
} Paragraph;

// A line break in the text, with the blanks around it, becomes a space.
void paragraph_add(Paragraph *paragraph, Ink ink, const char *text);

// Goes on in the next line.
void paragraph_break(Paragraph *paragraph);
void paragraph_end(Paragraph *paragraph);

#endif
