// What every kind of export works with. The model is built without the schema check, so it has
// each value as the file has it.
#ifndef DL_EXPORT_EXPORT_H
#define DL_EXPORT_EXPORT_H

#include <stdio.h>

#include "base/buffer.h"
#include "model/model.h"
#include "sheet/table.h"

typedef struct {
    Arena *arena;
    const Define *define;
    StringList warnings;
    size_t unlisted_count; // further warnings like those in the list
    Map warning_texts;
    Map counts_by_format;
} Export;

// Keeps the first few warnings of each `format`, and counts the rest. `element` may be NULL.
PRINTF_LIKE(3) void export_warn(Export *export, const Element *element, const char *format, ...);

// Warns of unresolved references, and of bytes that could not be decoded.
void export_warn_of_input(Export *export);

void export_print_warnings(const Export *export, const char *path, FILE *log);

// Every table, those without rows too.
TableList export_tables(Export *export);

// Whether the table is left out: it has no rows, as in most defines.
bool export_omits(const Table *table);

void export_sas_formats(Export *export, Buffer *code);
void export_sas_templates(Export *export, Buffer *code);
void export_fdf(Export *export, Buffer *file);

#endif
