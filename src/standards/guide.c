#include "standards/guide.h"

#include <string.h>

#include "base/text.h"
#include "catalogue/terms.h"
#include "platform/threads.h"
#include "standards/guide_files.h"

// A guide's contents, which the first thread to need them reads.
typedef struct {
    Lock lock;
    Arena *arena; // a family of its own
    const GuideSource *sources[GUIDE_PART_COUNT];
    bool is_read;
    const char *error;
    GuideContents contents;
} Holding;

typedef struct {
    Guide guide; // first, so that a Guide leads to its volume
    Holding *holding;
} Volume;

struct GuideShelf {
    GuideList guides;
    GuideSources found;
};

int guide_compare_versions(const char *left, const char *right)
{
    while (*left && *right) {
        const size_t left_size = strcspn(left, ".");
        const size_t right_size = strcspn(right, ".");
        const int order = left_size != right_size ? (left_size > right_size ? 1 : -1)
                                                  : strncmp(left, right, left_size);
        if (order) {
            return order;
        }
        left += left_size + (left[left_size] == '.');
        right += right_size + (right[right_size] == '.');
    }
    return (*left != '\0') - (*right != '\0');
}

static int by_name_and_version(const void *left_slot, const void *right_slot)
{
    const Guide *left = *(const Guide *const *)left_slot;
    const Guide *right = *(const Guide *const *)right_slot;
    const int order = strcmp(left->name, right->name);
    return order ? order : guide_compare_versions(left->version, right->version);
}

// Of a sheet that is given twice, as a workbook's and as CSV, the last counts: the command line
// comes after the config.
static const char *shelve(Arena *arena, GuideShelf *shelf)
{
    Map volumes = {0};
    FOR_EACH (const GuideSource, source, shelf->found.sources) {
        const char *key = text_lower(arena, source->guide.title);
        Volume *volume = map_get(&volumes, key);
        if (!volume) {
            volume = ARENA_NEW(arena, Volume);
            *volume = (Volume){source->guide, ARENA_NEW(arena, Holding)};
            *volume->holding = (Holding){LOCK_INITIALIZER, arena_new_family(arena)};
            map_add(arena, &volumes, key, volume);
        }
        if (source->part == GUIDE_PART_VARIABLES && !volume->holding->sources[source->part]) {
            LIST_PUSH(arena, shelf->guides, &volume->guide);
        }
        if (source->part == GUIDE_PART_VARIABLES) {
            volume->guide.absent_columns = source->guide.absent_columns;
        }
        volume->holding->sources[source->part] = source;
    }
    LIST_SORT(shelf->guides, by_name_and_version);
    FOR_EACH (const GuideSource, source, shelf->found.sources) {
        const Volume *volume = map_get(&volumes, text_lower(arena, source->guide.title));
        if (!volume->holding->sources[GUIDE_PART_VARIABLES] &&
            (source->is_named || !shelf->guides.count)) {
            return text_format(arena,
                               "cannot use the guide %s: it has only the datasets of %s; give the "
                               "file of its variables too",
                               source->file->path, source->guide.title);
        }
    }
    return NULL;
}

const char *guide_shelf_load(Arena *arena, StringList paths, const GuideShelf **shelf)
{
    GuideShelf *made = ARENA_NEW(arena, GuideShelf);
    *shelf = made;
    const char *error = guide_sources_find(arena, paths, &made->found);
    return error ? error : shelve(arena, made);
}

GuideFileList guide_shelf_files(const GuideShelf *shelf)
{
    return shelf->found.files;
}

StringList guide_shelf_unread(const GuideShelf *shelf)
{
    return shelf->found.unread;
}

GuideList guide_shelf_guides(const GuideShelf *shelf)
{
    return shelf->guides;
}

static const char *past_punctuation(const char *name)
{
    while (*name && !char_is_letter(*name) && !char_is_digit(*name)) {
        name++;
    }
    return name;
}

static bool names_agree(const char *left, const char *right, const char *(*skip)(const char *))
{
    for (;; left++, right++) {
        left = skip(left);
        right = skip(right);
        if (!*left || char_lower(*left) != char_lower(*right)) {
            return !*left && !*right;
        }
    }
}

// A define has ADaM-OCCDSIG and ADaMIG-popPK, where the Library has ADaM OCCDS and ADaM popPK.
static const char *past_filler(const char *name)
{
    name = past_punctuation(name);
    return text_starts_with_any_case(name, "IG") ? past_punctuation(name + strlen("IG")) : name;
}

static bool is_called(const Guide *guide, const char *name)
{
    return names_agree(guide->name, name,
                       guide->kind == GUIDE_SUPPLEMENT ? past_filler : past_punctuation);
}

const Guide *guide_find(const GuideShelf *shelf, const char *name, const char *version)
{
    const Guide *found = NULL;
    FOR_EACH (const Guide, guide, shelf->guides) {
        if (is_called(guide, name) && (!version || text_equal(guide->version, version))) {
            found = guide;
        }
    }
    return found;
}

const char *guide_class_named(const char *name)
{
    FOR_EACH (const char, class_name, terms_classes.values) {
        if (name && names_agree(class_name, name, past_punctuation)) {
            return class_name;
        }
    }
    return terms_note(&terms_class_forerunners, terms_spelling(&terms_class_forerunners, name));
}

static void read_holding(void *context)
{
    const Volume *volume = context;
    Holding *holding = volume->holding;
    Arena *scratch = arena_new_child(holding->arena);
    GuideContents contents = {.arena = holding->arena, .guide = &volume->guide};
    for (GuidePart part = GUIDE_PART_VARIABLES; part < GUIDE_PART_COUNT; part++) {
        const GuideSource *source = holding->sources[part];
        const Sheet *sheet = NULL;
        const char *cause = source ? guide_source_read(scratch, source, &sheet) : NULL;
        cause = source && !cause ? guide_sheet_fault(scratch, sheet) : cause;
        if (cause) {
            holding->error = text_format(holding->arena, "cannot use the guide %s: %s",
                                         source->file->path, cause);
            contents = (GuideContents){0};
            break;
        }
        if (source) {
            (part == GUIDE_PART_VARIABLES ? guide_read_variables
                                          : guide_read_datasets)(&contents, scratch, sheet);
        }
    }
    guide_mend(&contents, scratch);
    arena_free(scratch);
    holding->contents = contents;
    holding->is_read = true;
}

static const GuideContents *contents_of(GuideReader *reader, const Guide *guide)
{
    const Volume *volume = (const Volume *)guide;
    Holding *holding = volume->holding;
    lock_take(&holding->lock);
    const bool is_read =
        holding->is_read || arena_try(holding->arena, read_holding, (void *)volume);
    lock_release(&holding->lock);
    if (!is_read) {
        arena_fail(reader->arena);
    }
    reader->error = text_or(reader->error, holding->error);
    return &holding->contents;
}

const GuideDataset *guide_dataset(GuideReader *reader, const Guide *guide, const char *name)
{
    return guide && name ? map_get(&contents_of(reader, guide)->datasets_by_key,
                                   sheet_key(reader->arena, name))
                         : NULL;
}

const GuideVariable *guide_common_variable(GuideReader *reader, const Guide *guide,
                                           const char *name)
{
    return map_get(&contents_of(reader, guide)->common_variables, name);
}

GuideDatasetList guide_later_datasets(GuideReader *reader, const Guide *guide, const char *name)
{
    GuideDatasetList datasets = {0};
    FOR_EACH (const Guide, other, reader->shelf->guides) {
        const bool is_later = text_equal(other->name, guide->name) &&
                              guide_compare_versions(other->version, guide->version) > 0;
        const GuideDataset *dataset = is_later ? guide_dataset(reader, other, name) : NULL;
        if (dataset) {
            LIST_PUSH(reader->arena, datasets, dataset);
        }
    }
    return datasets;
}

GuideVariableList guide_later_variables(GuideReader *reader, const GuideVariable *variable)
{
    const GuideDatasetList datasets =
        guide_later_datasets(reader, variable->guide, variable->dataset_name);
    GuideVariableList variables = {0};
    FOR_EACH (const GuideDataset, dataset, datasets) {
        const GuideVariable *later = map_get(&dataset->variables_by_name, variable->name);
        if (later) {
            LIST_PUSH(reader->arena, variables, later);
        }
    }
    return variables;
}
