// libxlsxwriter, loaded at first use. Only for a build with HAVE_XLSXWRITER.
#ifndef DL_SHEET_XLSX_LIBRARY_H
#define DL_SHEET_XLSX_LIBRARY_H

#include <xlsxwriter.h>

#include "sheet/table.h"

// clang-format off
#define FOR_EACH_XLSX_FUNCTION(X) \
    X(format_set_align) \
    X(format_set_bg_color) \
    X(format_set_bold) \
    X(format_set_border) \
    X(format_set_font_color) \
    X(format_set_num_format) \
    X(format_set_text_wrap) \
    X(lxw_strerror) \
    X(lxw_workbook_free) \
    X(workbook_add_format) \
    X(workbook_add_worksheet) \
    X(workbook_close) \
    X(workbook_new) \
    X(workbook_set_properties) \
    X(worksheet_autofilter) \
    X(worksheet_data_validation_range) \
    X(worksheet_fit_to_pages) \
    X(worksheet_freeze_panes) \
    X(worksheet_gridlines) \
    X(worksheet_ignore_errors) \
    X(worksheet_print_row_col_headers) \
    X(worksheet_repeat_rows) \
    X(worksheet_set_column) \
    X(worksheet_set_footer) \
    X(worksheet_set_landscape) \
    X(worksheet_set_row) \
    X(worksheet_write_number) \
    X(worksheet_write_string)
// clang-format on

#define AS_POINTER(name) __typeof__(name) *name;

typedef struct {
    FOR_EACH_XLSX_FUNCTION(AS_POINTER)
} XlsxLibrary;

#undef AS_POINTER

// NULL on success, else the cause.
const char *xlsx_library_load(Arena *arena, XlsxLibrary *library);

// The drop-down lists of a table that has aids.
lxw_error xlsx_add_aids(Arena *arena, const XlsxLibrary *xlsx, lxw_worksheet *worksheet,
                        const Table *table);

#endif
