// The annotations of the CRF: what they say, and where on their page they go.
#ifndef DL_EXPORT_ANNOTATIONS_H
#define DL_EXPORT_ANNOTATIONS_H

#include "export/export.h"

// In points, from the page's bottom left corner.
typedef struct {
    long left;
    long top;
    long width;
    long height;
} Box;

typedef struct {
    long long page; // from 1
    const Dataset *dataset;
    const char *text;
    bool is_header;
    size_t color; // the dataset's place among those of the page, from 0
    int font_size;
    Box box;
} Annotation;

typedef LIST(Annotation) AnnotationList;

// "AETERM"; "VSORRES when VSTESTCD = HEIGHT" or "RACE1 in SUPPDM". Each ItemRef must have its item.
NEVER_NULL const char *annotation_of_variable(Arena *arena, const ItemRef *variable);
NEVER_NULL const char *annotation_of_value(const Define *define, const ItemRef *value,
                                           const ItemRef *variable);

// By page and dataset, each dataset's header first. They have no font size or box yet.
AnnotationList annotations_collect(Export *export);

// Gives each a font size, and a box that overlaps no other.
void annotations_lay_out(Export *export, AnnotationList annotations);

#endif
