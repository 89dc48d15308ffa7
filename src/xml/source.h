// The text of a document, as UTF-8, and positions in it. Lines and columns are worked out only
// for the places that a finding points at.
#ifndef DL_XML_SOURCE_H
#define DL_XML_SOURCE_H

#include "base/file.h"
#include "xml/tree.h"

typedef struct {
    size_t offset;
    size_t size;
} Span;

// Both count from 1. Columns are characters; LF, CRLF and CR each end a line.
typedef struct {
    size_t line;
    size_t column;
} Position;

// A line, or a window on a long one, in three printable pieces.
typedef struct {
    const char *before;
    const char *marked;
    const char *after;
} Excerpt;

typedef struct Source Source;

NEVER_NULL Source *source_new(Arena *arena, Bytes text);

Position source_position(Source *source, size_t offset);
Excerpt source_excerpt(const Source *source, Arena *arena, Span span);

// `Name="value"`, or `<Tag` if `attribute` is NULL.
Span source_span(const Source *source, const Element *element, const Attribute *attribute);

#endif
