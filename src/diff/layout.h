// A value without its layout.
#ifndef DL_DIFF_LAYOUT_H
#define DL_DIFF_LAYOUT_H

#include "base/arena.h"

// Trimmed, with one space for each run of blanks and line ends.
NEVER_NULL const char *prose_without_layout(Arena *arena, const char *text);

// Without blank lines, blanks at the ends of lines, and the indentation that the lines share.
NEVER_NULL const char *code_without_layout(Arena *arena, const char *text);

// "8" for "08" and "8.0". What is no number is only trimmed.
NEVER_NULL const char *number_without_layout(Arena *arena, const char *text);

#endif
