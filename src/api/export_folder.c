#include "api/export_folder.h"

#include <errno.h>

#include "api/linter.h"
#include "base/output_file.h"
#include "base/path.h"
#include "base/text.h"
#include "export/export.h"
#include "sheet/csv.h"

typedef struct {
    const char *path;
    OutputFile *output;
} Draft;

// After a success the folder is not empty, so this does nothing.
static void remove_if_made(void *slot)
{
    const char *const *made = slot;
    if (*made) {
        os_remove_empty_folder(*made);
    }
}

static const char *make_folder(Arena *arena, const char *folder)
{
    if (file_is_folder(folder)) {
        return NULL;
    }
    const char **made = arena_defer(arena, remove_if_made, (void *)ARENA_NEW(arena, const char *));
    if (!os_make_folder(folder)) {
        return errno == EEXIST ? "it exists, and is not a folder" : file_cause(arena, errno);
    }
    *made = folder;
    return NULL;
}

static const char *write_draft(Arena *arena, Draft *draft, const Table *table)
{
    const char *cause = output_open(arena, draft->path, &draft->output);
    if (cause) {
        return cause;
    }
    errno = 0;
    csv_write(output_stream(draft->output), table, CSV_PLAIN);
    return file_flush(arena, output_stream(draft->output));
}

static const char *failure(Arena *arena, const char *path, const char *cause)
{
    return cause ? text_format(arena, "cannot write %s: %s", path, cause) : NULL;
}

static const char *write_tables(const dl_linter *linter, Arena *arena, const char *folder,
                                TableList tables)
{
    const char *error = failure(arena, folder, make_folder(arena, folder));
    LIST(const Draft) drafts = {0};
    for (size_t i = 0; !error && i < tables.count; i++) {
        const Table *table = tables.items[i];
        Draft *draft = ARENA_NEW(arena, Draft);
        draft->path = path_join(arena, folder, text_format(arena, "%s.csv", table->name));
        // The rows of an earlier export must not pass for this one's.
        if (!export_omits(table) || file_is_regular(draft->path)) {
            error = linter_protect_inputs(linter, draft->path, false);
            error = error ? error : failure(arena, draft->path, write_draft(arena, draft, table));
            LIST_PUSH(arena, drafts, draft);
        }
    }
    FOR_EACH (const Draft, draft, drafts) {
        error = error ? error : failure(arena, draft->path, output_commit(draft->output));
    }
    return error;
}

const char *folder_write(const dl_linter *linter, const char *folder, TableList tables)
{
    Arena *scope = arena_new_child(linter->arena);
    const char *error = text_copy(linter->arena, write_tables(linter, scope, folder, tables));
    arena_free(scope);
    return error;
}
