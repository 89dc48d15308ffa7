// From the model to the view.
#ifndef DL_VIEW_BUILD_VIEW_H
#define DL_VIEW_BUILD_VIEW_H

#include "model/model.h"
#include "view/view.h"

// `folder` is the way from the output's folder to the define's, and goes before each relative link
// to a file; "." if they are one.
NEVER_NULL const View *view_build(Arena *arena, const Define *define, const char *folder);

// Likewise, and it can tell which row shows a position: see view_places.h.
NEVER_NULL const View *view_build_with_places(Arena *arena, const Define *define,
                                              const char *folder);

// That way, from the paths of the two files. Either is NULL or "-" for a standard stream, and the
// output is then taken to lie beside the define.
NEVER_NULL const char *view_folder(Arena *arena, const char *input, const char *output);

#endif
