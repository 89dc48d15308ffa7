// The view as a PDF document. Pango shapes the text, we lay it out, cairo paints the pages, and
// qpdf adds what can be clicked.
#ifndef DL_PRINT_PRINT_PDF_H
#define DL_PRINT_PRINT_PDF_H

#include "base/buffer.h"
#include "view/view.h"

typedef struct {
    Buffer file;
    const char *warning; // of characters that no font has, or NULL
} PrintedPdf;

// `moment` is as creation_time() gives it. NULL on success, else the cause.
const char *print_pdf(Arena *arena, const View *view, const char *moment, PrintedPdf *pdf);

#endif
