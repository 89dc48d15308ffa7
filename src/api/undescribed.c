#include "api/undescribed.h"

#include <string.h>

#include "api/studies.h"
#include "base/path.h"
#include "base/text.h"
#include "catalogue/terms.h"
#include "data/data_reader.h"

typedef struct {
    Arena *arena;
    const char *root;
    Map settled;  // resolved folders that a define lies in, or has its data in
    Map searched; // resolved folders
    Map named;    // "FOLDER/DM" for each dataset of a define in that resolved folder
    Map unread;   // resolved folders with a define that could not be read
    InputList found;
    StringList links;
} Search;

static void add_folder_of(Arena *arena, Map *folders, const char *path)
{
    const char *folder = path_resolve(arena, path_folder(arena, path));
    if (folder) {
        map_add(arena, folders, folder, folder);
    }
}

static void note_define(Search *search, const FileResult *file)
{
    Arena *arena = search->arena;
    add_folder_of(arena, &search->settled, file->path);
    if (!file->version && file->was_found) {
        add_folder_of(arena, &search->unread, file->path);
    }
    FOR_EACH (const FileRead, read, file->files_read) {
        if (text_equal(read->role, "data")) {
            add_folder_of(arena, &search->settled, read->path);
        }
    }
    const char *folder = text_or(path_resolve(arena, path_folder(arena, file->path)), "");
    FOR_EACH (const char, dataset, file->datasets) {
        const char *key = text_format(arena, "%s/%s", folder, text_upper(arena, dataset));
        map_add(arena, &search->named, key, key);
    }
}

// Below a define that has the dataset, it is a copy in another format, or file-missing has said
// that the link is wrong. Below a define that could not be read, nobody can tell.
static bool is_described_above(const Search *search, const char *folder, const char *file_name)
{
    Arena *arena = search->arena;
    char *dataset = text_upper(arena, file_name);
    dataset[strcspn(dataset, ".")] = '\0';
    while (*path_name(folder)) {
        folder = path_folder(arena, folder);
        if (map_get(&search->unread, folder) ||
            map_get(&search->named, text_format(arena, "%s/%s", folder, dataset))) {
            return true;
        }
    }
    return false;
}

// Elsewhere a folder of SAS's own files is likely to be work in progress, and no submission.
static bool is_dataset(Arena *arena, const char *folder, const char *path)
{
    return data_table_is_dataset_file(arena, path) ||
           (terms_spelling(&terms_study_native_endings, strrchr(path_name(path), '.')) &&
            study_folder_of(arena, folder));
}

static void search_folder(Search *search, const char *folder)
{
    Arena *arena = search->arena;
    const char *resolved = path_resolve(arena, folder);
    StringList names = {0};
    // A folder that cannot be listed is an input with an error already.
    if (!resolved || map_add(arena, &search->searched, resolved, resolved) ||
        file_list_folder(arena, folder, &names)) {
        return;
    }
    StringList datasets = {0};
    const char *misnamed_define = NULL;
    FOR_EACH (const char, name, names) {
        const char *path = path_join(arena, folder, name);
        if (*name == '.' || terms_spelling(&terms_study_spared_folders, name)) {
            continue;
        }
        if (is_real_folder(path)) {
            search_folder(search, path);
        } else if (file_is_folder(path)) {
            LIST_PUSH(arena, search->links, path);
        } else if (!map_get(&search->settled, resolved) && is_dataset(arena, resolved, path) &&
                   !is_described_above(search, resolved, name)) {
            LIST_PUSH(arena, datasets, name);
        } else if (text_ends_with_any_case(name, ".xml") &&
                   strstr(text_lower(arena, name), "define")) {
            misnamed_define = name;
        }
    }
    if (datasets.count > 1 ||
        (datasets.count && !terms_spelling(&terms_study_lone_datasets, datasets.items[0]))) {
        Input *input = inputs_add(arena, &search->found, INPUT_FOLDER, folder);
        input->root = search->root;
        input->datasets = datasets;
        input->misnamed_define = misnamed_define;
        input->with_package = true;
    }
}

static int by_path(const void *left_slot, const void *right_slot)
{
    return strcmp((*(const Input *const *)left_slot)->path,
                  (*(const Input *const *)right_slot)->path);
}

Undescribed undescribed_search(Arena *arena, InputList inputs, FileResultList results)
{
    StringList roots = {0};
    FOR_EACH (const Input, input, inputs) {
        if (input->root) {
            LIST_PUSH(arena, roots, input->root);
        }
    }
    Search search = {arena};
    for (size_t i = 0; roots.count && i < results.count; i++) {
        if (inputs.items[i]->kind != INPUT_STANDARD) {
            note_define(&search, results.items[i]);
        }
    }
    LIST_SORT(roots, list_compare_strings);
    FOR_EACH (const char, root, roots) {
        search.root = root;
        search_folder(&search, root);
    }
    LIST_SORT(search.found, by_path);
    Undescribed undescribed = {.folders = search.found};
    FOR_EACH (const char, link, search.links) {
        const char *target = path_resolve(arena, link);
        if (!map_get(&search.searched, target) && !map_get(&search.settled, target)) {
            LIST_PUSH(arena, undescribed.links, link);
        }
    }
    return undescribed;
}
