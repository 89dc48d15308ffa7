// Text as glyphs, in terms that need no library. All lengths in this folder are points.
#ifndef DL_PRINT_SHAPER_H
#define DL_PRINT_SHAPER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    FACE_TEXT,
    FACE_BOLD,
    FACE_CODE,
    FACE_HEADING,
    FACE_SUBHEADING,
    FACE_MINOR_HEADING,
    FACE_TITLE,
    FACE_COUNT,
} Face;

// FDA asks for 9 to 12 points, and 9 or 10 in tables.
static inline double face_size(Face face)
{
    static const double sizes[FACE_COUNT] = {
        [FACE_TEXT] = 9,        [FACE_BOLD] = 9,           [FACE_CODE] = 9,   [FACE_HEADING] = 12,
        [FACE_SUBHEADING] = 11, [FACE_MINOR_HEADING] = 10, [FACE_TITLE] = 18,
    };
    return sizes[face];
}

typedef struct {
    uint32_t index; // in its font
    float advance;
    float x_offset, y_offset;
} Glyph;

// Characters and glyphs that cannot be parted: most often one of each.
typedef struct {
    const char *text; // not ended by a NUL
    const Glyph *glyphs;
    void *font;
    float width;
    uint16_t size;
    uint16_t glyph_count; // 0 for what takes no room, such as a soft hyphen
    uint8_t level;        // of Unicode's bidirectional algorithm: odd from right to left
    bool may_start_line;  // by Unicode's rules for breaking lines
} Cluster;

// In the order of reading.
typedef struct {
    const Cluster *items;
    size_t count;
} Clusters;

enum {
    SHAPER_LONGEST_TEXT = 4096, // bytes
};

typedef struct {
    // The text is valid UTF-8 without control characters, and outlasts the result.
    Clusters (*shape)(void *context, Face face, const char *text);
    void *context;
} Shaper;

#endif
