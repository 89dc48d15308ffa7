#include "standards/guide_files.h"

#include <string.h>

#include "base/encoding.h"
#include "base/limits.h"
#include "base/path.h"
#include "base/reading.h"
#include "base/text.h"
#include "sheet/csv_reader.h"
#include "sheet/xlsx_reader.h"

enum {
    LARGEST_GUIDE = 16 * MEGABYTE, // the Library's are under one
    DEEPEST_FOLDER = 8,
};

typedef struct {
    Arena *arena;
    GuideSources *found;
    const char *only; // unless NULL, the one file to look at
    Map visited;      // the guides, by their resolved paths
    size_t guides_met;
} Search;

// One file under examination.
typedef struct {
    Search *search;
    Arena *scope;
    const char *path;
    Bytes bytes;
    bool is_named;
    GuideFile *file; // once it is known to hold a guide
} Candidate;

static void keep_file(Candidate *candidate)
{
    Arena *arena = candidate->search->arena;
    Bytes *bytes = &candidate->bytes;
    bytes->data = text_copy_bytes(arena, bytes->data, bytes->size);
    candidate->file = ARENA_NEW(arena, GuideFile);
    candidate->file->path = candidate->path;
    if (!file_is_regular(candidate->path)) {
        candidate->file->digest = sha256_of_bytes(*bytes);
    }
    LIST_PUSH(arena, candidate->search->found->files, candidate->file);
}

static void examine_sheet(Candidate *candidate, const Sheet *sheet, size_t index)
{
    Arena *arena = candidate->search->arena;
    Guide guide;
    const GuidePart part = guide_sheet_identify(arena, sheet, &guide);
    if (!part) {
        return;
    }
    if (!candidate->file) {
        keep_file(candidate);
    }
    GuideSource *source = ARENA_NEW(arena, GuideSource);
    *source =
        (GuideSource){guide, part, candidate->file, candidate->bytes, index, candidate->is_named};
    LIST_PUSH(arena, candidate->search->found->sources, source);
}

static const char *examine_bytes(Candidate *candidate)
{
    const Sheet *sheet = NULL;
    if (!xlsx_is_workbook(candidate->bytes)) {
        const char *cause = csv_read(candidate->scope, candidate->bytes, "", &sheet);
        if (!cause) {
            examine_sheet(candidate, sheet, 0);
        }
        return cause;
    }
    XlsxFile *workbook = NULL;
    const char *cause = xlsx_open(candidate->scope, candidate->bytes, &workbook);
    for (size_t i = 0; !cause && i < xlsx_sheet_names(workbook).count; i++) {
        cause = xlsx_read_sheet(workbook, i, GUIDE_ROWS_TO_IDENTIFY, &sheet);
        if (!cause) {
            examine_sheet(candidate, sheet, i);
        }
    }
    return cause;
}

// NULL, or why it cannot be read. `is_guide` says whether it holds a sheet of a guide.
static const char *examine_file(Search *search, const char *path, bool is_named, bool *is_guide)
{
    Arena *arena = search->arena;
    const char *real_path = text_or(path_resolve(arena, path), path);
    *is_guide = map_get(&search->visited, real_path) != NULL;
    if (*is_guide || file_size(path) > LARGEST_GUIDE) {
        return NULL;
    }
    Candidate candidate = {search, arena_new_child(arena), path, .is_named = is_named};
    const char *cause = file_read(candidate.scope, path, &candidate.bytes);
    cause = text_copy(arena, cause ? cause : examine_bytes(&candidate));
    arena_free(candidate.scope);
    *is_guide = candidate.file != NULL;
    if (*is_guide && !cause) {
        map_add(arena, &search->visited, real_path, real_path);
    }
    return cause;
}

// A folder may also hold data as CSV, of which the first bytes say enough.
static bool may_be_guide(Arena *arena, const char *path)
{
    if (!file_is_regular(path) || !text_ends_with_any_case(path, ".csv")) {
        return file_is_regular(path) && text_ends_with_any_case(path, ".xlsx");
    }
    Arena *scope = arena_new_child(arena);
    FILE *stream = NULL;
    Bytes head;
    const bool may_be =
        reading_open(scope, path, &stream, &head).cause ||
        strstr(text_lower(scope, encoding_decode_text(scope, head).data), "version");
    arena_free(scope);
    return may_be;
}

static void examine_found(Search *search, const char *path)
{
    Arena *arena = search->arena;
    bool is_guide = false;
    const bool is_wanted = !search->only || file_is_same(search->only, path);
    const char *cause = is_wanted && may_be_guide(arena, path)
                            ? examine_file(search, path, false, &is_guide)
                            : NULL;
    search->guides_met += is_guide;
    if (cause) {
        LIST_PUSH(arena, search->found->unread, text_format(arena, "%s: %s", path, cause));
    }
}

// A folder that is waiting to be searched.
typedef struct {
    const char *path;
    size_t depth;
} Pending;

typedef LIST(const Pending) PendingList;

static void add_pending(Arena *arena, PendingList *queue, const char *path, size_t depth)
{
    Pending *pending = ARENA_NEW(arena, Pending);
    *pending = (Pending){path, depth};
    LIST_PUSH(arena, *queue, pending);
}

static const char *search_folder(Search *search, const char *top)
{
    Arena *arena = search->arena;
    const size_t unread_before = search->found->unread.count;
    PendingList queue = {0};
    Map entered = {0};
    search->guides_met = 0;
    add_pending(arena, &queue, top, 0);
    // The queue grows while it is worked through.
    for (size_t i = 0; i < queue.count; i++) {
        const Pending *folder = queue.items[i];
        const char *real_path = text_or(path_resolve(arena, folder->path), folder->path);
        StringList names = {0};
        const char *cause = map_add(arena, &entered, real_path, real_path)
                                ? NULL
                                : file_list_folder(arena, folder->path, &names);
        if (cause && !i) {
            return cause;
        }
        FOR_EACH (const char, name, names) {
            const char *path = path_join(arena, folder->path, name);
            // Excel's locks and macOS's attributes have the name of the file, and so its ending.
            if (text_starts_with(name, "~$") || text_starts_with(name, ".")) {
                continue;
            }
            if (!file_is_folder(path)) {
                examine_found(search, path);
            } else if (folder->depth < DEEPEST_FOLDER) {
                add_pending(arena, &queue, path, folder->depth + 1);
            }
        }
    }
    const StringList unread = search->found->unread;
    return search->guides_met ? NULL
           : unread.count > unread_before
               ? unread.items[unread_before]
               : "the folder has no guide or model of the CDISC Library, as .xlsx or .csv";
}

static const char *examine_named(Search *search, const char *path)
{
    bool is_guide = false;
    const char *cause = examine_file(search, path, true, &is_guide);
    return cause || is_guide
               ? cause
               : "it is no guide or model of the CDISC Library: those have the columns Version (as "
                 "in \"SDTMIG v3.4\"), Dataset Name, Variable Name, Variable Label, Type and Core";
}

const char *guide_sources_find(Arena *arena, StringList paths, GuideSources *found)
{
    Search search = {.arena = arena, .found = found};
    FOR_EACH (const char, path, paths) {
        const char *cause =
            file_is_folder(path) ? search_folder(&search, path) : examine_named(&search, path);
        if (cause) {
            return text_format(arena, "cannot use the guide %s: %s", path, cause);
        }
    }
    return NULL;
}

bool guide_folder_holds(Arena *arena, const char *folder, const char *path)
{
    Arena *scope = arena_new_child(arena);
    GuideSources found = {0};
    Search search = {.arena = scope, .found = &found, .only = path};
    search_folder(&search, folder);
    arena_free(scope);
    return search.guides_met > 0;
}

const char *guide_source_read(Arena *arena, const GuideSource *source, const Sheet **sheet)
{
    if (!xlsx_is_workbook(source->bytes)) {
        return csv_read(arena, source->bytes, "", sheet);
    }
    XlsxFile *workbook = NULL;
    const char *cause = xlsx_open(arena, source->bytes, &workbook);
    return cause ? cause : xlsx_read_sheet(workbook, source->sheet_index, 0, sheet);
}
