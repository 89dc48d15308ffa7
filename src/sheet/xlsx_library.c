#include "sheet/xlsx_library.h"

#include "base/dynamic_library.h"
#include "base/text.h"

const char *xlsx_library_load(Arena *arena, XlsxLibrary *library)
{
#define AS_SYMBOL(name) {#name, (void *)&library->name},
    const DynamicSymbol symbols[] = {FOR_EACH_XLSX_FUNCTION(AS_SYMBOL)};
#undef AS_SYMBOL
    const char *cause = dynamic_library_load(arena, XLSXWRITER_FILE, symbols, COUNT_OF(symbols));
    return cause ? text_format(arena, "a workbook needs libxlsxwriter (%s)", cause) : NULL;
}
