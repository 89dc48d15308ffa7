#include "print/paint.h"

#ifdef CAN_PRINT

// How far down its line the letters stand.
static const double BASELINE = 0.77;

typedef struct {
    const PrintLibraries *lib;
    Buffer *file;
    bool is_out_of_memory;
    cairo_surface_t *surface;
    cairo_t *cairo;

    // What is not yet shown. It is of one font, and within one piece.
    void *font;
    Buffer text;
    int cluster_count;
    int glyph_count;
    cairo_text_cluster_t clusters[SHAPER_LONGEST_TEXT];
    cairo_glyph_t glyphs[UINT16_MAX];
} Painter;

typedef struct {
    Buffer *file;
    const unsigned char *bytes;
    size_t size;
} Output;

static void keep_output(void *context)
{
    const Output *output = context;
    buffer_add_bytes(output->file, output->bytes, output->size);
}

static cairo_status_t take_output(void *context, const unsigned char *bytes, unsigned size)
{
    Painter *painter = context;
    Buffer *file = painter->file;
    if (file && !arena_try(file->arena, keep_output, &(Output){file, bytes, size})) {
        painter->is_out_of_memory = true;
    }
    return painter->is_out_of_memory ? CAIRO_STATUS_WRITE_ERROR : CAIRO_STATUS_SUCCESS;
}

static void close_painter(void *resource)
{
    Painter *painter = resource;
    painter->file = NULL; // cairo would finish the file, in an arena that is being freed
    painter->lib->cairo_destroy(painter->cairo);
    painter->lib->cairo_surface_destroy(painter->surface);
}

static void choose_ink(const Painter *painter, Ink ink)
{
    painter->lib->cairo_set_source_rgb(painter->cairo, (ink >> 16 & 0xFF) / 255.0,
                                       (ink >> 8 & 0xFF) / 255.0, (ink & 0xFF) / 255.0);
}

// With their text, so that it can be searched and copied whatever the glyphs are.
static void show_glyphs(Painter *painter)
{
    if (!painter->glyph_count) {
        return;
    }
    painter->lib->cairo_set_scaled_font(painter->cairo, painter->font);
    painter->lib->cairo_show_text_glyphs(
        painter->cairo, painter->text.bytes, (int)painter->text.size, painter->glyphs,
        painter->glyph_count, painter->clusters, painter->cluster_count, 0);
    painter->text.size = 0;
    painter->glyph_count = painter->cluster_count = 0;
}

static void add_cluster(Painter *painter, const Cluster *cluster, double x, double y)
{
    if (!cluster->glyph_count) {
        return;
    }
    if (cluster->font != painter->font ||
        painter->glyph_count + cluster->glyph_count > UINT16_MAX) {
        show_glyphs(painter);
        painter->font = cluster->font;
    }
    for (const Glyph *at = cluster->glyphs; at < cluster->glyphs + cluster->glyph_count; at++) {
        painter->glyphs[painter->glyph_count++] =
            (cairo_glyph_t){at->index, x + at->x_offset, y + at->y_offset};
        x += at->advance;
    }
    painter->clusters[painter->cluster_count++] =
        (cairo_text_cluster_t){cluster->size, cluster->glyph_count};
    buffer_add_bytes(&painter->text, cluster->text, cluster->size);
}

// From left to right: clusters of this level in their direction, and within them those of higher
// levels in theirs. Returns where they end.
static double add_level(Painter *painter, Clusters clusters, unsigned level, double x, double y)
{
    const bool is_reversed = level % 2;
    for (size_t done = 0; done < clusters.count;) {
        const Cluster *first = &clusters.items[is_reversed ? clusters.count - 1 - done : done];
        size_t count = 1;
        if (first->level <= level) {
            add_cluster(painter, first, x, y);
            x += first->width;
        } else {
            while (done + count < clusters.count &&
                   (is_reversed ? first - count : first + count)->level > level) {
                count++;
            }
            const Clusters inner = {is_reversed ? first - (count - 1) : first, count};
            x = add_level(painter, inner, level + 1, x, y);
        }
        done += count;
    }
    return x;
}

static void paint_boxes(const Painter *painter, const Page *page, bool are_rules)
{
    FOR_EACH (const Box, box, page->boxes) {
        if ((box->ink == INK_RULE) == are_rules) {
            choose_ink(painter, box->ink);
            painter->lib->cairo_rectangle(painter->cairo, box->x, box->y, box->width, box->height);
            painter->lib->cairo_fill(painter->cairo);
        }
    }
}

static void paint_page(Painter *painter, const Page *page)
{
    // On a screen a rule shares its pixels with the ground below it.
    paint_boxes(painter, page, false);
    paint_boxes(painter, page, true);
    FOR_EACH (const PlacedLine, placed, page->lines) {
        double x = placed->x;
        FOR_EACH (const Piece, piece, placed->line->pieces) {
            choose_ink(painter, piece->ink);
            x = add_level(painter, piece->clusters, 0, x,
                          placed->y + placed->line->height * BASELINE);
            show_glyphs(painter);
        }
    }
    painter->lib->cairo_show_page(painter->cairo);
}

const char *paint_pages(const PrintLibraries *libraries, const Printout *printout, Buffer *file)
{
    const PrintLibraries *lib = libraries;
    Arena *scope = arena_new_child(file->arena);
    Painter *painter = ARENA_NEW(scope, Painter);
    painter->lib = lib;
    painter->file = file;
    painter->text.arena = scope;
    painter->surface =
        lib->cairo_pdf_surface_create_for_stream(take_output, painter, PAGE_WIDTH, PAGE_HEIGHT);
    // The first in which cairo tells the text of a glyph that stands for several.
    lib->cairo_pdf_surface_restrict_to_version(painter->surface, CAIRO_PDF_VERSION_1_5);
    painter->cairo = lib->cairo_create(painter->surface);
    arena_defer(scope, close_painter, painter);
    FOR_EACH (const Page, page, printout->pages) {
        paint_page(painter, page);
    }
    cairo_status_t status = lib->cairo_status(painter->cairo);
    lib->cairo_surface_finish(painter->surface);
    status = status ? status : lib->cairo_surface_status(painter->surface);
    if (painter->is_out_of_memory || status == CAIRO_STATUS_NO_MEMORY) {
        arena_fail(scope);
    }
    arena_free(scope);
    return status ? lib->cairo_status_to_string(status) : NULL;
}

#endif
