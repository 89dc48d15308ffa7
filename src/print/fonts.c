#include "print/fonts.h"

#ifdef CAN_PRINT

#include <string.h>

#include "base/map.h"
#include "base/text.h"
#include "base/unicode.h"

// FDA's standard fonts, then free ones of the same widths.
#define TEXT_FAMILIES "Arial,Liberation Sans,sans-serif"
#define CODE_FAMILIES "Courier New,Liberation Mono,monospace"

// A reader's search for "fi" may not find it as one glyph.
#define NO_LIGATURES "liga=0,clig=0,calt=0,kern=0"

// The font that cairo has inside it. Its glyphs are numbered as in ASCII, and 0 is a box.
#define SPARE_FAMILY "@cairo:"

enum {
    MOST_NAMED_CHARACTERS = 8,
};

struct Fonts {
    Arena *arena;
    const PrintLibraries *lib;
    PangoFontMap *font_map;
    PangoContext *context;
    cairo_font_options_t *options;
    PangoAttrList *attributes[FACE_COUNT];
    cairo_scaled_font_t *spares[FACE_COUNT];
    LIST(cairo_scaled_font_t) used;
    Map used_by_address;
    StringList missing; // the characters that no font has
    Map missing_by_text;

    // Of the text in hand.
    GList *items;
    PangoGlyphString *shaped;
    PangoLogAttr breaks[SHAPER_LONGEST_TEXT + 1];
};

static void forget_items(Fonts *fonts)
{
    fonts->lib->g_list_free_full(fonts->items, (GDestroyNotify)fonts->lib->pango_item_free);
    fonts->items = NULL;
}

static void close_fonts(void *resource)
{
    Fonts *fonts = resource;
    const PrintLibraries *lib = fonts->lib;
    forget_items(fonts);
    FOR_EACH (cairo_scaled_font_t, font, fonts->used) {
        lib->cairo_scaled_font_destroy(font);
    }
    for (Face face = 0; face < FACE_COUNT; face++) {
        lib->pango_attr_list_unref(fonts->attributes[face]);
        lib->cairo_scaled_font_destroy(fonts->spares[face]);
    }
    lib->pango_glyph_string_free(fonts->shaped);
    lib->cairo_font_options_destroy(fonts->options);
    lib->g_object_unref(fonts->context);
    lib->g_object_unref(fonts->font_map);
}

static void open_face(Fonts *fonts, Face face)
{
    const PrintLibraries *lib = fonts->lib;
    const bool is_bold = face != FACE_TEXT && face != FACE_CODE;
    const double size = face_size(face);
    PangoFontDescription *wanted = lib->pango_font_description_new();
    lib->pango_font_description_set_family(wanted,
                                           face == FACE_CODE ? CODE_FAMILIES : TEXT_FAMILIES);
    lib->pango_font_description_set_weight(wanted,
                                           is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    lib->pango_font_description_set_absolute_size(wanted, size * PANGO_SCALE);
    PangoAttrList *attributes = fonts->attributes[face] = lib->pango_attr_list_new();
    lib->pango_attr_list_insert(attributes, lib->pango_attr_font_desc_new(wanted));
    lib->pango_attr_list_insert(attributes, lib->pango_attr_font_features_new(NO_LIGATURES));
    lib->pango_font_description_free(wanted);

    cairo_font_face_t *spare = lib->cairo_toy_font_face_create(
        SPARE_FAMILY, CAIRO_FONT_SLANT_NORMAL,
        is_bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
    fonts->spares[face] =
        lib->cairo_scaled_font_create(spare, &(cairo_matrix_t){.xx = size, .yy = size},
                                      &(cairo_matrix_t){.xx = 1, .yy = 1}, fonts->options);
    lib->cairo_font_face_destroy(spare);
}

Fonts *fonts_open(Arena *arena, const PrintLibraries *libraries, const char *language)
{
    const PrintLibraries *lib = libraries;
    Fonts *fonts = ARENA_NEW(arena, Fonts);
    fonts->arena = arena;
    fonts->lib = lib;
    fonts->options = lib->cairo_font_options_create();
    lib->cairo_font_options_set_hint_style(fonts->options, CAIRO_HINT_STYLE_NONE);
    lib->cairo_font_options_set_hint_metrics(fonts->options, CAIRO_HINT_METRICS_OFF);
    fonts->font_map = lib->pango_cairo_font_map_new();
    fonts->context = lib->pango_font_map_create_context(fonts->font_map);
    lib->pango_cairo_context_set_font_options(fonts->context, fonts->options);
    lib->pango_context_set_language(fonts->context,
                                    lib->pango_language_from_string(text_or(language, "en")));
    fonts->shaped = lib->pango_glyph_string_new();
    for (Face face = 0; face < FACE_COUNT; face++) {
        open_face(fonts, face);
    }
    return arena_defer(arena, close_fonts, fonts);
}

// NULL if Pango found none. Its own cache may drop a font, so we hold each.
static cairo_scaled_font_t *font_of(Fonts *fonts, const PangoItem *item)
{
    const PrintLibraries *lib = fonts->lib;
    PangoCairoFont *found = (PangoCairoFont *)item->analysis.font;
    cairo_scaled_font_t *font = found ? lib->pango_cairo_font_get_scaled_font(found) : NULL;
    if (!font || lib->cairo_scaled_font_status(font) != CAIRO_STATUS_SUCCESS) {
        return NULL;
    }
    if (!map_get_bytes(&fonts->used_by_address, &font, sizeof font)) {
        const char *key = text_copy_bytes(fonts->arena, (const char *)&font, sizeof font);
        map_add_bytes(fonts->arena, &fonts->used_by_address, key, sizeof font, font);
        LIST_PUSH(fonts->arena, fonts->used, font);
        lib->cairo_scaled_font_reference(font);
    }
    return font;
}

// The cluster keeps its text, so a search still finds what is shown as a box.
static void use_spare_font(Fonts *fonts, Face face, Cluster *cluster)
{
    const unsigned char first = (unsigned char)*cluster->text;
    const cairo_glyph_t spare = {.index = cluster->size == 1 ? first : 0};
    cairo_text_extents_t extents;
    fonts->lib->cairo_scaled_font_glyph_extents(fonts->spares[face], &spare, 1, &extents);
    Glyph *glyph = ARENA_NEW(fonts->arena, Glyph);
    *glyph = (Glyph){(uint32_t)spare.index, (float)extents.x_advance};
    cluster->font = fonts->spares[face];
    cluster->glyphs = glyph;
    cluster->glyph_count = 1;
    cluster->width = glyph->advance;
    if (!spare.index && !map_get_bytes(&fonts->missing_by_text, cluster->text, cluster->size)) {
        const char *text = text_copy_bytes(fonts->arena, cluster->text, cluster->size);
        map_add(fonts->arena, &fonts->missing_by_text, text, text);
        LIST_PUSH(fonts->arena, fonts->missing, text);
    }
}

static float to_points(int units)
{
    return (float)units / PANGO_SCALE;
}

// False if the font lacks one of them.
static bool take_glyphs(Fonts *fonts, const PangoGlyphInfo *infos, int count, Cluster *cluster)
{
    Glyph *glyphs = ARENA_ARRAY(fonts->arena, Glyph, (size_t)count);
    cluster->glyphs = glyphs;
    for (const PangoGlyphInfo *info = infos; info < infos + count; info++) {
        if (info->glyph == PANGO_GLYPH_EMPTY) {
            continue;
        }
        if (info->glyph & PANGO_GLYPH_UNKNOWN_FLAG) {
            return false;
        }
        const PangoGlyphGeometry *at = &info->geometry;
        glyphs[cluster->glyph_count++] = (Glyph){info->glyph, to_points(at->width),
                                                 to_points(at->x_offset), to_points(at->y_offset)};
        cluster->width += to_points(at->width);
    }
    return true;
}

// Each of these two fills in the item's clusters, and returns how many there are.
static size_t shape_without_font(Fonts *fonts, Face face, const char *text, const PangoItem *item,
                                 Cluster *clusters)
{
    size_t count = 0;
    for (const char *at = text; at < text + item->length; count++) {
        clusters[count] = (Cluster){at, .level = item->analysis.level};
        utf8_next(&at);
        clusters[count].size = (uint16_t)(at - clusters[count].text);
        use_spare_font(fonts, face, &clusters[count]);
    }
    return count;
}

static size_t shape_item(Fonts *fonts, Face face, const char *text, const PangoItem *item,
                         Cluster *clusters)
{
    cairo_scaled_font_t *font = font_of(fonts, item);
    if (!font) {
        return shape_without_font(fonts, face, text, item, clusters);
    }
    PangoGlyphString *shaped = fonts->shaped;
    fonts->lib->pango_shape_with_flags(text, item->length, NULL, 0, &item->analysis, shaped,
                                       PANGO_SHAPE_NONE);
    // Pango gives the glyphs from left to right, whichever way they are read.
    const int step = item->analysis.level % 2 ? -1 : 1;
    const int end = step > 0 ? shaped->num_glyphs : -1;
    const int *offsets = shaped->log_clusters;
    size_t count = 0;
    for (int at = step > 0 ? 0 : shaped->num_glyphs - 1, next = at; at != end; at = next) {
        while (next != end && offsets[next] <= offsets[at]) {
            next += step;
        }
        Cluster *cluster = &clusters[count++];
        *cluster = (Cluster){text + offsets[at], .font = font, .level = item->analysis.level};
        cluster->size = (uint16_t)((next == end ? item->length : offsets[next]) - offsets[at]);
        const PangoGlyphInfo *leftmost = &shaped->glyphs[step > 0 ? at : next + 1];
        if (!take_glyphs(fonts, leftmost, abs(next - at), cluster)) {
            use_spare_font(fonts, face, cluster);
        }
    }
    return count;
}

static Clusters shape(void *context, Face face, const char *text)
{
    Fonts *fonts = context;
    const PrintLibraries *lib = fonts->lib;
    const int size = (int)strlen(text);
    const size_t length = utf8_length(text);
    Cluster *clusters = ARENA_ARRAY(fonts->arena, Cluster, length);
    size_t count = 0;
    fonts->items = lib->pango_itemize_with_base_dir(fonts->context, PANGO_DIRECTION_LTR, text, 0,
                                                    size, fonts->attributes[face], NULL);
    for (const GList *node = fonts->items; node; node = node->next) {
        const PangoItem *item = node->data;
        count += shape_item(fonts, face, text + item->offset, item, clusters + count);
    }
    forget_items(fonts);

    lib->pango_get_log_attrs(text, size, -1, NULL, fonts->breaks, (int)length + 1);
    const PangoLogAttr *breaks = fonts->breaks;
    for (Cluster *cluster = clusters; cluster < clusters + count; cluster++) {
        for (; text < cluster->text; breaks++) {
            utf8_next(&text);
        }
        cluster->may_start_line = breaks->is_line_break;
    }
    return (Clusters){clusters, count};
}

Shaper fonts_shaper(Fonts *fonts)
{
    return (Shaper){shape, fonts};
}

const char *fonts_warning(const Fonts *fonts)
{
    Arena *arena = fonts->arena;
    if (!fonts->used.count) {
        return "no font is installed, so the PDF is in plain strokes, with boxes for all but "
               "ASCII; install Arial or Liberation Sans (on Debian, fonts-liberation)";
    }
    if (!fonts->missing.count) {
        return NULL;
    }
    StringList names = {0};
    FOR_EACH (const char, text, fonts->missing) {
        Buffer name = {.arena = arena};
        for (const char *at = text; *at;) {
            buffer_format(&name, "U+%04X ", (unsigned)utf8_next(&at));
        }
        buffer_format(&name, "(%s)", text);
        LIST_PUSH(arena, names, buffer_text(&name));
    }
    return text_format(arena,
                       "no installed font has %s, so the PDF shows %s; install a font that does "
                       "(for Japanese and Chinese on Debian, fonts-noto-cjk)",
                       text_enumerate(arena, names, "or", MOST_NAMED_CHARACTERS),
                       names.count == 1 ? "a box for it" : "boxes for them");
}

#endif
