#include "print/navigation.h"

#ifdef CAN_PRINT

#include "base/text.h"
#include "print/editor.h"

enum {
    LONGEST_BOOKMARK = 200,
};

static void close_editor(void *resource)
{
    Editor *editor = resource;
    editor->lib->qpdf_get_error(editor->data); // qpdf would print one that nobody has asked for
    editor->lib->qpdf_cleanup(&editor->data);
}

// Returns how many of them, and of those below, are in sight when the parent is open. Those that
// fill pages of their own are in sight at first, and the hundreds of codelists and methods are not.
static long long add_bookmarks(const Editor *editor, qpdf_oh parent, ViewSectionList sections)
{
    Arena *arena = editor->arena;
    long long in_sight = 0;
    qpdf_oh previous = 0;
    FOR_EACH (const ViewSection, section, sections) {
        const qpdf_oh bookmark = new_indirect(editor, new_dictionary(editor));
        const char *title =
            printout_reminder(arena, printout_heading(arena, section), LONGEST_BOOKMARK);
        put(editor, bookmark, "/Title", new_words(editor, title));
        put(editor, bookmark, "/Dest", new_destination(editor, section->anchor));
        put(editor, bookmark, "/Parent", parent);
        if (in_sight++) {
            put(editor, bookmark, "/Prev", previous);
            put(editor, previous, "/Next", bookmark);
        } else {
            put(editor, parent, "/First", bookmark);
        }
        put(editor, parent, "/Last", bookmark);
        previous = bookmark;
        if (section->sections.count) {
            const long long below = add_bookmarks(editor, bookmark, section->sections);
            const bool is_open = section->sections.items[section->sections.count - 1]->starts_page;
            put(editor, bookmark, "/Count", new_number(editor, is_open ? below : -below));
            in_sight += is_open ? below : 0;
        }
    }
    return in_sight;
}

static qpdf_oh outlines(const Editor *editor)
{
    ViewSection contents = {CONTENTS_ANCHOR, CONTENTS_TITLE};
    ViewSectionList sections = {0};
    LIST_PUSH(editor->arena, sections, &contents);
    FOR_EACH (ViewSection, section, editor->printout->view->sections) {
        LIST_PUSH(editor->arena, sections, section);
    }
    const qpdf_oh root = new_indirect(editor, new_parsed(editor, "<< /Type /Outlines >>"));
    put(editor, root, "/Count", new_number(editor, add_bookmarks(editor, root, sections)));
    return root;
}

static void collect_anchors(Arena *arena, ViewSectionList sections, StringList *anchors)
{
    FOR_EACH (const ViewSection, section, sections) {
        LIST_PUSH(arena, *anchors, section->anchor);
        collect_anchors(arena, section->sections, anchors);
    }
}

// For other documents, such as a reviewer's guide, to link to.
static qpdf_oh named_destinations(const Editor *editor)
{
    StringList anchors = {0};
    collect_anchors(editor->arena, editor->printout->view->sections, &anchors);
    LIST_SORT(anchors, list_compare_strings);
    const qpdf_oh pairs = new_array(editor);
    FOR_EACH (const char, anchor, anchors) {
        append(editor, pairs, new_bytes(editor, anchor));
        append(editor, pairs, new_destination(editor, anchor));
    }
    const qpdf_oh tree = new_indirect(editor, new_dictionary(editor));
    put(editor, tree, "/Names", pairs);
    const qpdf_oh names = new_dictionary(editor);
    put(editor, names, "/Dests", tree);
    return names;
}

// In place of cairo's, which tell the time by the clock.
static qpdf_oh properties(const Editor *editor, const char *moment)
{
    Arena *arena = editor->arena;
    const View *view = editor->printout->view;
    Buffer date = {.arena = arena};
    buffer_add(&date, "D:");
    for (const char *at = moment; *at && *at != '+'; at++) {
        buffer_add_bytes(&date, at, char_is_digit(*at) ? 1 : 0);
    }
    buffer_add(&date, "Z");
    const qpdf_oh info = new_indirect(editor, new_dictionary(editor));
    put(editor, info, "/Title", new_words(editor, printout_title(arena, view, LONGEST_BOOKMARK)));
    put(editor, info, "/Producer", new_bytes(editor, PACKAGE_STRING));
    put(editor, info, "/CreationDate", new_bytes(editor, buffer_text(&date)));
    return info;
}

static void edit(const Editor *editor, const char *moment)
{
    const PrintLibraries *lib = editor->lib;
    for (size_t i = 0; i < editor->printout->pages.count; i++) {
        editor_add_links(editor, i);
        lib->qpdf_oh_release_all(editor->data);
    }
    const qpdf_oh root = lib->qpdf_get_root(editor->data);
    put(editor, root, "/Outlines", outlines(editor));
    put(editor, root, "/Names", named_destinations(editor));
    put(editor, root, "/PageMode", new_parsed(editor, "/UseOutlines"));
    put(editor, root, "/Lang", new_words(editor, text_or(editor->printout->view->language, "en")));
    put(editor, lib->qpdf_get_trailer(editor->data), "/Info", properties(editor, moment));
}

static void write_document(const Editor *editor)
{
    const PrintLibraries *lib = editor->lib;
    lib->qpdf_init_write_memory(editor->data);
    lib->qpdf_set_minimum_pdf_version(editor->data, "1.7");
    lib->qpdf_set_object_stream_mode(editor->data, qpdf_o_disable);
    lib->qpdf_set_decode_level(editor->data, qpdf_dl_none);
    lib->qpdf_set_linearization(editor->data, QPDF_TRUE);
    lib->qpdf_set_deterministic_ID(editor->data, QPDF_TRUE);
    lib->qpdf_write(editor->data);
}

const char *navigation_add(const PrintLibraries *libraries, const Printout *printout,
                           const char *moment, const Buffer *painted, Buffer *file)
{
    const PrintLibraries *lib = libraries;
    Editor *editor = ARENA_NEW(file->arena, Editor);
    *editor = (Editor){lib, file->arena, printout, lib->qpdf_init()};
    arena_defer(file->arena, close_editor, editor);
    lib->qpdf_silence_errors(editor->data);
    lib->qpdf_set_suppress_warnings(editor->data, QPDF_TRUE);
    lib->qpdf_read_memory(editor->data, "pages", painted->bytes, painted->size, NULL);
    if (!lib->qpdf_has_error(editor->data)) {
        edit(editor, moment);
    }
    if (!lib->qpdf_has_error(editor->data)) {
        write_document(editor);
    }
    if (lib->qpdf_has_error(editor->data)) {
        qpdf_error error = lib->qpdf_get_error(editor->data);
        return text_copy(file->arena, lib->qpdf_get_error_message_detail(editor->data, error));
    }
    buffer_add_bytes(file, lib->qpdf_get_buffer(editor->data),
                     lib->qpdf_get_buffer_length(editor->data));
    return NULL;
}

#endif
