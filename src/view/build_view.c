#include "view/build_view.h"

#include "base/path.h"
#include "base/text.h"
#include "view/viewer.h"

// Each comes after those that can use what it lists, so that its "used by" is complete.
static const struct {
    const char *anchor;
    const char *title;
    void (*fill)(Viewer *viewer, ViewSection *section);
    bool starts_page;
} parts[] = {
    {"study", "Study", add_study},
    {"standards", "Standards", add_standards},
    {"results", "Analysis results", add_results, .starts_page = true},
    {"datasets", "Datasets", add_datasets, .starts_page = true},
    {"unused", "Not in any dataset", add_unused, .starts_page = true},
    {"codelists", "Codelists", add_codelists, .starts_page = true},
    {"dictionaries", "Dictionaries", add_dictionaries},
    {"methods", "Methods", add_methods, .starts_page = true},
    {"comments", "Comments", add_comments, .starts_page = true},
    {"documents", "Documents", add_documents},
    {"other", "Other content", add_the_rest},
};

static const View *build(Arena *arena, const Define *define, const char *folder, bool has_places)
{
    Arena *scratch = arena_new_child(arena);
    View *view = ARENA_NEW(arena, View);
    Viewer viewer = {.arena = arena,
                     .scratch = scratch,
                     .define = define,
                     .folder = folder,
                     .view = view,
                     .ledger = {.arena = scratch}};
    describe_whole(&viewer);
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        ViewSection *section =
            section_add(arena, &view->sections, parts[i].anchor, parts[i].title, NULL);
        section->starts_page = parts[i].starts_page;
        parts[i].fill(&viewer, section);
    }
    sections_tidy(&view->sections);
    view->places = has_places ? places_gather(&viewer) : NULL;
    arena_free(scratch);
    return view;
}

const View *view_build(Arena *arena, const Define *define, const char *folder)
{
    return build(arena, define, folder, false);
}

const View *view_build_with_places(Arena *arena, const Define *define, const char *folder)
{
    return build(arena, define, folder, true);
}

const char *view_folder(Arena *arena, const char *input, const char *output)
{
    if (!input || !output || text_equal(input, "-") || text_equal(output, "-")) {
        return ".";
    }
    const char *from = path_resolve(arena, path_folder(arena, output));
    const char *to = path_resolve(arena, path_folder(arena, input));
    if (!from || !to || text_equal(from, to)) {
        return ".";
    }
    // With its slash, a folder above the output's is reached without going past it.
    const char *way = path_relative(arena, from, path_join(arena, to, ""));
    return *way ? way : ".";
}
