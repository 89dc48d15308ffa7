// Asking qpdf for a document's pages and destinations, in this process.
#ifndef DL_PDF_PDF_CONTENTS_H
#define DL_PDF_PDF_CONTENTS_H

#include "pdf/pdf.h"

#define PDF_REWRITE_HELP "make the PDF again from its source, or save it anew in a PDF editor"

typedef struct Qpdf Qpdf;

// NULL if qpdf is not to be had; `failure` then says why.
Qpdf *pdf_load_library(Arena *arena, Reading *failure);

// A file that was made for it can overflow the stack here, or take any time and memory.
void pdf_read_contents(Arena *arena, const Qpdf *library, const char *path, Pdf *pdf);

// Keeps the name itself, not a copy.
void pdf_add_destination(Arena *arena, Pdf *pdf, const char *name);

// Likewise.
void pdf_add_annotation(Arena *arena, Pdf *pdf, size_t page, const char *text);

#endif
