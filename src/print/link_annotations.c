// What a click on a link does.
#include "print/print_libraries.h"

#ifdef CAN_PRINT

#include <math.h>

#include "base/buffer.h"
#include "base/escape.h"
#include "base/text.h"
#include "print/editor.h"

enum {
    SPACE_ABOVE_TARGET = 4,
};

qpdf_oh new_destination(const Editor *editor, const char *anchor)
{
    const PrintLibraries *lib = editor->lib;
    const PagePlace *place = map_get(&editor->printout->places, anchor);
    const qpdf_oh destination = new_array(editor);
    append(editor, destination, lib->qpdf_get_page_n(editor->data, place->page));
    append(editor, destination, lib->qpdf_oh_new_name(editor->data, "/XYZ"));
    append(editor, destination, new_number(editor, 0));
    append(editor, destination,
           new_number(editor, lround(PAGE_HEIGHT - place->y) + SPACE_ABOVE_TARGET));
    append(editor, destination, lib->qpdf_oh_new_null(editor->data));
    return destination;
}

static qpdf_oh action_for_pdf(const Editor *editor, const ViewLink *link)
{
    const qpdf_oh file = new_parsed(editor, "<< /Type /Filespec >>");
    put(editor, file, "/F", new_bytes(editor, link->target));
    put(editor, file, "/UF", new_words(editor, link->target));
    const qpdf_oh action = new_parsed(editor, "<< /S /GoToR /NewWindow true >>");
    put(editor, action, "/F", file);
    const long long index = link->page > 0 && link->page <= INT32_MAX ? link->page - 1 : 0;
    put(editor, action, "/D",
        link->destination
            ? new_words(editor, link->destination)
            : new_parsed(editor, text_format(editor->arena, "[%lld /XYZ 0 null null]", index)));
    return action;
}

// An address is ASCII, and its own escapes stay.
static const char *web_address(Arena *arena, const char *text)
{
    Buffer address = {.arena = arena};
    for (; *text; text++) {
        const unsigned char byte = (unsigned char)*text;
        buffer_format(&address, byte > ' ' && byte <= '~' ? "%c" : "%%%02X", byte);
    }
    return buffer_text(&address);
}

// Any file but a PDF gets a relative address. A Launch action would run a program that a define
// named.
static qpdf_oh action_for(const Editor *editor, const ViewLink *link)
{
    if (link->kind == LINK_FILE && text_ends_with_any_case(link->target, ".pdf")) {
        return action_for_pdf(editor, link);
    }
    const qpdf_oh action = new_parsed(editor, "<< /S /URI >>");
    put(editor, action, "/URI",
        new_bytes(editor, link->kind == LINK_WEB
                              ? web_address(editor->arena, link->target)
                              : escape_path_as_uri(editor->arena, link->target)));
    return action;
}

static qpdf_oh annotation_for(const Editor *editor, const ViewLink *link, Box box)
{
    const double top = PAGE_HEIGHT - box.y;
    const char *source = text_format(
        editor->arena, "<< /Type /Annot /Subtype /Link /Border [0 0 0] /Rect [%ld %ld %ld %ld] >>",
        lround(box.x), lround(top - box.height), lround(box.x + box.width), lround(top));
    const qpdf_oh annotation = new_parsed(editor, source);
    if (link->kind == LINK_ANCHOR) {
        put(editor, annotation, "/Dest", new_destination(editor, link->target));
    } else {
        put(editor, annotation, "/A", action_for(editor, link));
    }
    return new_indirect(editor, annotation);
}

void editor_add_links(const Editor *editor, size_t index)
{
    const qpdf_oh annotations = new_array(editor);
    FOR_EACH (const PlacedLine, placed, editor->printout->pages.items[index]->lines) {
        double x = placed->x;
        FOR_EACH (const Piece, piece, placed->line->pieces) {
            if (piece->link) {
                const Box box = {x, placed->y, piece->width, placed->line->height};
                append(editor, annotations, annotation_for(editor, piece->link, box));
            }
            x += piece->width;
        }
    }
    put(editor, editor->lib->qpdf_get_page_n(editor->data, index), "/Annots", annotations);
}

#endif
