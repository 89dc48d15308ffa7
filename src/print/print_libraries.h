// The libraries that make a PDF, loaded at first use.
#ifndef DL_PRINT_PRINT_LIBRARIES_H
#define DL_PRINT_PRINT_LIBRARIES_H

#include "base/arena.h"

typedef struct PrintLibraries PrintLibraries;

#if defined(HAVE_PANGO) && defined(HAVE_QPDF)
#define CAN_PRINT

#include <cairo-pdf.h>
#include <pango/pangocairo.h>
#include <qpdf/qpdf-c.h>

// Pango's library brings cairo and GLib with it.
// clang-format off
#define FOR_EACH_PANGO_FUNCTION(X) \
    X(cairo_create) \
    X(cairo_destroy) \
    X(cairo_fill) \
    X(cairo_font_face_destroy) \
    X(cairo_font_options_create) \
    X(cairo_font_options_destroy) \
    X(cairo_font_options_set_hint_metrics) \
    X(cairo_font_options_set_hint_style) \
    X(cairo_pdf_surface_create_for_stream) \
    X(cairo_pdf_surface_restrict_to_version) \
    X(cairo_rectangle) \
    X(cairo_scaled_font_create) \
    X(cairo_scaled_font_destroy) \
    X(cairo_scaled_font_glyph_extents) \
    X(cairo_scaled_font_reference) \
    X(cairo_scaled_font_status) \
    X(cairo_set_scaled_font) \
    X(cairo_set_source_rgb) \
    X(cairo_show_page) \
    X(cairo_show_text_glyphs) \
    X(cairo_status) \
    X(cairo_status_to_string) \
    X(cairo_surface_destroy) \
    X(cairo_surface_finish) \
    X(cairo_surface_status) \
    X(cairo_toy_font_face_create) \
    X(g_list_free_full) \
    X(g_object_unref) \
    X(pango_attr_font_desc_new) \
    X(pango_attr_font_features_new) \
    X(pango_attr_list_insert) \
    X(pango_attr_list_new) \
    X(pango_attr_list_unref) \
    X(pango_cairo_context_set_font_options) \
    X(pango_cairo_font_get_scaled_font) \
    X(pango_cairo_font_map_new) \
    X(pango_context_set_language) \
    X(pango_font_description_free) \
    X(pango_font_description_new) \
    X(pango_font_description_set_absolute_size) \
    X(pango_font_description_set_family) \
    X(pango_font_description_set_weight) \
    X(pango_font_map_create_context) \
    X(pango_get_log_attrs) \
    X(pango_glyph_string_free) \
    X(pango_glyph_string_new) \
    X(pango_item_free) \
    X(pango_itemize_with_base_dir) \
    X(pango_language_from_string) \
    X(pango_shape_with_flags)

#define FOR_EACH_QPDF_FUNCTION(X) \
    X(qpdf_cleanup) \
    X(qpdf_get_buffer) \
    X(qpdf_get_buffer_length) \
    X(qpdf_get_error) \
    X(qpdf_get_error_message_detail) \
    X(qpdf_get_page_n) \
    X(qpdf_get_root) \
    X(qpdf_get_trailer) \
    X(qpdf_has_error) \
    X(qpdf_init) \
    X(qpdf_init_write_memory) \
    X(qpdf_make_indirect_object) \
    X(qpdf_oh_append_item) \
    X(qpdf_oh_new_array) \
    X(qpdf_oh_new_dictionary) \
    X(qpdf_oh_new_integer) \
    X(qpdf_oh_new_name) \
    X(qpdf_oh_new_null) \
    X(qpdf_oh_new_string) \
    X(qpdf_oh_new_unicode_string) \
    X(qpdf_oh_parse) \
    X(qpdf_oh_release_all) \
    X(qpdf_oh_replace_key) \
    X(qpdf_read_memory) \
    X(qpdf_set_decode_level) \
    X(qpdf_set_deterministic_ID) \
    X(qpdf_set_linearization) \
    X(qpdf_set_minimum_pdf_version) \
    X(qpdf_set_object_stream_mode) \
    X(qpdf_set_suppress_warnings) \
    X(qpdf_silence_errors) \
    X(qpdf_write)
// clang-format on

#define AS_POINTER(name) __typeof__(name) *name;

struct PrintLibraries {
    FOR_EACH_PANGO_FUNCTION(AS_POINTER)
    FOR_EACH_QPDF_FUNCTION(AS_POINTER)
};

#undef AS_POINTER

// NULL on success, else the cause.
const char *print_libraries_load(Arena *arena, PrintLibraries *libraries);

#endif

#endif
