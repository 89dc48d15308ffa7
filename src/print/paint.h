// Painting the pages, with cairo. Only for a build with CAN_PRINT.
#ifndef DL_PRINT_PAINT_H
#define DL_PRINT_PAINT_H

#include "base/buffer.h"
#include "print/print_libraries.h"
#include "print/printout.h"

// Adds a PDF file, with its fonts and without links. NULL on success, else the cause.
const char *paint_pages(const PrintLibraries *libraries, const Printout *printout, Buffer *file);

#endif
