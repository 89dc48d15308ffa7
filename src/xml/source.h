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
    const char *sheet; // NULL in XML; in a workbook, the line is a row
    size_t sheet_order;
} Position;

// "Variables!G12" or "'Analysis Results'!C2", as Excel writes them. NULL in XML.
const char *position_cell(Arena *arena, Position position);

// That, or else "line 12". Both are printable.
NEVER_NULL const char *position_words(Arena *arena, Position position);

// A line, or a window on a long one, in three printable pieces.
typedef struct {
    const char *before;
    const char *marked;
    const char *after;
} Excerpt;

typedef struct Source Source;

NEVER_NULL Source *source_new(Arena *arena, Bytes text);

// Where a value of a workbook stands. The strings are not copied.
typedef struct {
    const char *sheet;
    const char *heading; // of its column; NULL if the cell stands for its whole row
    const char *text;    // as it is written there
    uint32_t sheet_order;
    uint32_t row;    // from 1
    uint32_t column; // from 1; 0 if the sheet has no column of that heading
} SourceCell;

// In a source of cells this takes the place of an offset.
typedef uint32_t CellId;

enum {
    NO_CELL = 0,
};

NEVER_NULL Source *source_of_cells(Arena *arena);
CellId source_add_cell(Source *source, SourceCell cell);

bool source_has_cells(const Source *source);

// NULL for NO_CELL, and in a source of text.
const SourceCell *source_cell(const Source *source, size_t offset);

// The text of the attribute's cell, without the blanks around it. NULL if there is none.
const char *source_typed_text(const Source *source, const Attribute *attribute);

Position source_position(Source *source, size_t offset);
Excerpt source_excerpt(const Source *source, Arena *arena, Span span);

// `Name="value"`, or `<Tag` if `attribute` is NULL.
Span source_span(const Source *source, const Element *element, const Attribute *attribute);

#endif
