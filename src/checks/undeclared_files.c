// Datasets and documents that lie in the package, but that the define does not know.
#include <string.h>

#include "base/path.h"
#include "checks/package.h"

// "DM" for "data/dm.xpt".
static const char *dataset_name_of(Arena *arena, const char *path)
{
    char *name = text_upper(arena, path_name(path));
    char *ending = strrchr(name, '.');
    if (ending) {
        *ending = '\0';
    }
    return name;
}

static void check_folder(Checker *checker, Package *package, const char *folder, const Map *linked)
{
    Arena *arena = checker->arena;
    const StringList names = finder_names(&package->finder, folder);
    FOR_EACH (const char, name, names) {
        const char *dataset = dataset_name_of(arena, name);
        // macOS leaves a hidden "._dm.xpt" beside each file that it copies.
        if (*name == '.' || map_get(linked, dataset) ||
            define_dataset_named(checker->define, dataset) ||
            !data_table_is_dataset_file(arena, path_join(arena, folder, name))) {
            continue;
        }
        const Place place = {.element = checker->define->metadata, .dataset = dataset};
        Finding *finding = report(checker, RULE_FILE_UNDECLARED, place,
                                  "%s lies among the datasets, but the define has no dataset %s",
                                  quoted(checker, name), describe_name(arena, dataset));
        finding_distinguish(finding, name);
    }
}

void check_undeclared_files(Checker *checker, Package *package)
{
    Arena *arena = checker->arena;
    if (!checker->define->metadata || !checker_wants(checker, RULE_FILE_UNDECLARED)) {
        return;
    }
    StringList folders = {0};
    Map linked = {0};
    FOR_EACH (const LinkedFile, file, package->files) {
        map_add(arena, &linked, dataset_name_of(arena, file->link), file);
        if (file->dataset && file->target.kind == TARGET_FILE) {
            LIST_PUSH(arena, folders, path_folder(arena, file->target.path));
        }
    }
    if (!folders.count) {
        LIST_PUSH(arena, folders, package->data_folder);
    }
    Map seen = {0};
    FOR_EACH (const char, folder, folders) {
        if (!map_add(arena, &seen, text_or(path_resolve(arena, folder), folder), folder)) {
            check_folder(checker, package, folder, &linked);
        }
    }
}

void check_unlinked_documents(Checker *checker, Package *package)
{
    Arena *arena = checker->arena;
    if (!checker->define->metadata || !checker_wants(checker, RULE_FILE_UNLINKED)) {
        return;
    }
    Map linked = {0};
    FOR_EACH (const LinkedFile, file, package->files) {
        map_add(arena, &linked, text_lower(arena, path_name(file->link)), file);
    }
    const StringList names = finder_names(&package->finder, checker->folder);
    FOR_EACH (const char, name, names) {
        // define.pdf is the define itself, for printing.
        if (*name == '.' || !text_ends_with_any_case(name, ".pdf") ||
            text_starts_with_any_case(name, "define") ||
            map_get(&linked, text_lower(arena, name)) || map_get(&package->suggested, name) ||
            !file_is_regular(path_join(arena, checker->folder, name))) {
            continue;
        }
        Finding *finding =
            report(checker, RULE_FILE_UNLINKED, at_element(checker->define->metadata),
                   "%s lies beside the define, but no def:leaf links to it", quoted(checker, name));
        finding_distinguish(finding, name);
    }
}
