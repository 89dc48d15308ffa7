// The pages and the named destinations of a PDF document.
#ifndef DL_PDF_PDF_H
#define DL_PDF_PDF_H

#include "base/map.h"
#include "base/reading.h"

typedef struct {
    Reading reading; // unless the file was read whole, the rest is empty
    size_t page_count;
    StringList destinations;
    Map destinations_by_name;
} Pdf;

NEVER_NULL const Pdf *pdf_read(Arena *arena, const char *path);

#endif
