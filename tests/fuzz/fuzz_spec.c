// Any sheets that are a specification give a well-formed define, and that a specification again.
// The input is CSV in which a line such as [Variables] starts a sheet.
#include <stdint.h>
#include <string.h>

#include "base/text.h"
#include "export/spec_tables.h"
#include "rewrite/xml_writer.h"
#include "sheet/csv_reader.h"
#include "spec/spec.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static SheetList sheets_in(Arena *arena, const char *text)
{
    SheetList sheets = {0};
    for (const char *end; *text == '[' && (end = strstr(text, "]\n"));) {
        const char *name = text_copy_bytes(arena, text + 1, (size_t)(end - text - 1));
        const char *rows = end + strlen("]\n");
        const char *next = strstr(rows, "\n[");
        const size_t size = next ? (size_t)(next - rows) : strlen(rows);
        const Sheet *sheet = NULL;
        if (!csv_read(arena, (Bytes){text_copy_bytes(arena, rows, size), size}, name, &sheet)) {
            LIST_PUSH(arena, sheets, sheet);
        }
        text = next ? next + 1 : "";
    }
    return sheets;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena *arena = arena_new();
    const SheetList sheets = sheets_in(arena, text_copy_bytes(arena, (const char *)data, size));
    Spec spec;
    if (!spec_read(arena, sheets, size % 2 ? DEFINE_2_0 : DEFINE_UNKNOWN, &spec)) {
        Buffer xml = {.arena = arena};
        xml_write(spec.document, &xml);
        Document *document = document_read(arena, (Bytes){buffer_text(&xml), xml.size});
        if (!document->root || document_identify(document) != spec.version) {
            abort();
        }
        export_spec_tables(&(Export){arena, define_build(document, spec.version)}, SPEC_OF_DEFINE);
    }
    arena_free(arena);
    return 0;
}
