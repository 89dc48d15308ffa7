// Terminology as an Excel workbook: NCI's, saved as .xlsx, or the CDISC Library's.
#include <string.h>

#include "base/text.h"
#include "sheet/xlsx_reader.h"
#include "standards/release_rows.h"

enum {
    MOST_TITLE_ROWS = 20,
};

// The index of the first row after the headings; 0 if the sheet has none.
static size_t read_headings(const Sheet *sheet, TermRows *rows)
{
    for (size_t i = 0; i < sheet->rows.count && i <= MOST_TITLE_ROWS; i++) {
        const SheetRow *row = sheet->rows.items[i];
        memset(rows->columns, 0, sizeof rows->columns);
        for (const SheetCell *cell = row->cells; cell < row->cells + row->count; cell++) {
            term_rows_take_heading(rows, (Bytes){cell->text, strlen(cell->text)}, cell->column);
        }
        if (term_rows_have_headings(rows)) {
            return i + 1;
        }
    }
    return 0;
}

// What Excel made of a term cannot be undone, and every define would be judged by it.
static const char *take_row(const ReleaseBuilder *builder, Arena *scope, TermRows *rows,
                            const SheetRow *row)
{
    const SheetCell *value = sheet_cell(row, (uint32_t)rows->columns[FIELD_VALUE]);
    if (value && (value->kind == SHEET_DATE || value->kind == SHEET_ERROR)) {
        return text_format(builder->scratch,
                           "a spreadsheet has turned the submission value into %s; give the "
                           "release as it was published",
                           text_quote(scope, value->text));
    }
    const char *fields[FIELD_COUNT];
    for (TermField field = 0; field < FIELD_COUNT; field++) {
        const SheetCell *cell = sheet_cell(row, (uint32_t)rows->columns[field]);
        fields[field] = cell ? term_field_trimmed(scope, text_copy(scope, cell->text)) : "";
    }
    return term_rows_take(builder, scope, rows, fields);
}

const char *release_read_workbook(const ReleaseBuilder *builder, Bytes bytes)
{
    SheetList sheets;
    const char *cause = xlsx_read(builder->scratch, bytes, &sheets);
    if (cause) {
        return cause;
    }
    FOR_EACH (const Sheet, sheet, sheets) {
        TermRows rows = {0};
        const size_t first = read_headings(sheet, &rows);
        if (!first) {
            continue;
        }
        release_take_title(builder, sheet->name); // SDTM Terminology 2025-03-28
        for (size_t i = first; i < sheet->rows.count; i++) {
            Arena *scope = arena_new_child(builder->scratch);
            const char *fault = take_row(builder, scope, &rows, sheet->rows.items[i]);
            arena_free(scope);
            if (fault) {
                return text_format(builder->scratch, "sheet %s, row %lu: %s",
                                   text_quote(builder->scratch, sheet->name),
                                   (unsigned long)sheet->rows.items[i]->number, fault);
            }
        }
        return term_rows_finish(builder, &rows);
    }
    return "none of its sheets has " TERM_HEADINGS;
}
