// Finding installed fonts for a text, and shaping it, with Pango. Only for a build with CAN_PRINT.
#ifndef DL_PRINT_FONTS_H
#define DL_PRINT_FONTS_H

#include "print/print_libraries.h"
#include "print/shaper.h"

typedef struct Fonts Fonts;

// The language chooses between the Japanese and the Chinese form of a character. It may be NULL.
NEVER_NULL Fonts *fonts_open(Arena *arena, const PrintLibraries *libraries, const char *language);

// Each cluster's font is a cairo_scaled_font_t, which lasts as long as the arena.
Shaper fonts_shaper(Fonts *fonts);

// Of what has been shaped so far and had no font; or NULL.
const char *fonts_warning(const Fonts *fonts);

#endif
