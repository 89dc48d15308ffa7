// Which files of the folder are the study's datasets, and reading each once.
#include <string.h>

#include "base/path.h"
#include "base/text.h"
#include "draft/outline.h"

// Of the formats of one dataset, the first of these is read: it is what a regulator gets.
static const char *const endings[] = {".xpt", ".json", ".ndjson", ".dsjc", ".xml"};

StringList draft_dataset_paths(Arena *arena, const char *folder)
{
    StringList names = {0};
    StringList paths = {0};
    file_list_folder(arena, folder, &names);
    FOR_EACH (const char, name, names) {
        const char *path = path_join(arena, folder, name);
        // macOS leaves a ._dm.xpt beside each file.
        if (*name != '.' && data_table_is_dataset_file(arena, path)) {
            LIST_PUSH(arena, paths, path);
        }
    }
    return paths;
}

bool draft_has_datasets(Arena *arena, const char *folder)
{
    return draft_dataset_paths(arena, folder).count > 0;
}

static bool is_dataset_name(const char *name)
{
    const char *at = name;
    while (char_is_word(*at)) {
        at++;
    }
    return !*at && at != name && !char_is_digit(*name);
}

static const char *add_dataset(Outline *outline, const char *path, const char *stem)
{
    Arena *arena = outline->arena;
    DraftDataset *dataset = ARENA_NEW(arena, DraftDataset);
    Survey *survey = &dataset->survey;
    *survey = (Survey){stem, path_name(path), {arena, path, outline->sources->encoding}};
    const Reading reading = survey_read(survey);
    if (reading.status != READ_WHOLE) {
        return text_format(arena, "%s %s; %s", path, reading.cause,
                           text_or(reading.mend, "mend it, or move it out of the folder"));
    }
    if (!is_dataset_name(stem)) {
        survey->name = text_upper(arena, text_or(survey->reader.table.name, ""));
    }
    const DraftDataset *first = map_get(&outline->datasets_by_name, survey->name);
    if (first) {
        outline_warn(outline, "%s is left out: it holds %s, as %s does", survey->file, survey->name,
                     first->survey.file);
    } else if (!is_dataset_name(survey->name)) {
        outline_warn(outline, "%s is left out: no dataset can have its name", survey->file);
    } else {
        map_add(arena, &outline->datasets_by_name, survey->name, dataset);
        LIST_PUSH(arena, outline->datasets, dataset);
    }
    return NULL;
}

// A file such as "dm (copy).xpt" has the name of the dataset in it, unless another has that.
static const char *add_datasets(Outline *outline, StringList paths, bool are_well_named)
{
    Arena *arena = outline->arena;
    Map stems = {0};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        FOR_EACH (const char, path, paths) {
            if (!text_ends_with_any_case(path, endings[i])) {
                continue;
            }
            char *stem = text_upper(arena, path_name(path));
            stem[strlen(stem) - strlen(endings[i])] = '\0';
            const char *error =
                is_dataset_name(stem) == are_well_named && !map_add(arena, &stems, stem, path)
                    ? add_dataset(outline, path, stem)
                    : NULL;
            if (error) {
                return error;
            }
        }
    }
    return NULL;
}

const char *outline_read_folder(Outline *outline)
{
    const char *folder = outline->sources->folder;
    const StringList paths = draft_dataset_paths(outline->arena, folder);
    const char *error = add_datasets(outline, paths, true);
    error = error ? error : add_datasets(outline, paths, false);
    return error || outline->datasets.count
               ? error
               : text_format(outline->arena, "%s has no dataset with a name that SAS allows",
                             folder);
}
