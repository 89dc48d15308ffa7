// Links, bookmarks and the document's properties, with qpdf. Only for a build with CAN_PRINT.
//
// cairo has tags for some of this, but 1.16 loses a link to a later page and refuses one to a page
// of another file. Nor can it show the bookmarks on opening, or order a file for fast viewing.
#ifndef DL_PRINT_NAVIGATION_H
#define DL_PRINT_NAVIGATION_H

#include "base/buffer.h"
#include "print/print_libraries.h"
#include "print/printout.h"

// `painted` is the file of paint_pages(), and `moment` is as creation_time() gives it. NULL on
// success, else the cause.
const char *navigation_add(const PrintLibraries *libraries, const Printout *printout,
                           const char *moment, const Buffer *painted, Buffer *file);

#endif
