// A document in qpdf's hands, and shorthands for making its objects. Only for a build with
// CAN_PRINT. A user's text goes in as new_words() or new_bytes(), and never through the parser.
#ifndef DL_PRINT_EDITOR_H
#define DL_PRINT_EDITOR_H

#include "print/print_libraries.h"
#include "print/printout.h"

typedef struct {
    const PrintLibraries *lib;
    Arena *arena;
    const Printout *printout;
    qpdf_data data;
} Editor;

static inline qpdf_oh new_parsed(const Editor *editor, const char *source)
{
    return editor->lib->qpdf_oh_parse(editor->data, source);
}

static inline qpdf_oh new_number(const Editor *editor, long long value)
{
    return editor->lib->qpdf_oh_new_integer(editor->data, value);
}

static inline qpdf_oh new_bytes(const Editor *editor, const char *text)
{
    return editor->lib->qpdf_oh_new_string(editor->data, text);
}

static inline qpdf_oh new_words(const Editor *editor, const char *text)
{
    return editor->lib->qpdf_oh_new_unicode_string(editor->data, text);
}

static inline qpdf_oh new_indirect(const Editor *editor, qpdf_oh object)
{
    return editor->lib->qpdf_make_indirect_object(editor->data, object);
}

static inline qpdf_oh new_dictionary(const Editor *editor)
{
    return editor->lib->qpdf_oh_new_dictionary(editor->data);
}

static inline qpdf_oh new_array(const Editor *editor)
{
    return editor->lib->qpdf_oh_new_array(editor->data);
}

static inline void put(const Editor *editor, qpdf_oh owner, const char *key, qpdf_oh value)
{
    editor->lib->qpdf_oh_replace_key(editor->data, owner, key, value);
}

static inline void append(const Editor *editor, qpdf_oh owner, qpdf_oh item)
{
    editor->lib->qpdf_oh_append_item(editor->data, owner, item);
}

// It keeps the reader's zoom, as FDA asks.
qpdf_oh new_destination(const Editor *editor, const char *anchor);

// To the page of that index.
void editor_add_links(const Editor *editor, size_t index);

#endif
