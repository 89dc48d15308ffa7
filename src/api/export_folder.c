#include "api/export_folder.h"

#include <errno.h>

#include "api/protect.h"
#include "base/output_file.h"
#include "base/path.h"
#include "base/text.h"
#include "export/export.h"
#include "sheet/csv.h"

static const char *failure(Arena *arena, const char *path, const char *cause)
{
    return cause ? text_format(arena, "cannot write %s: %s", path, cause) : NULL;
}

static const char *write_files(Arena *arena, const char *folder, StringList paths, TableList tables)
{
    const bool is_new = !file_is_folder(folder);
    if (is_new && file_exists(folder)) {
        return failure(arena, folder, "it exists, and is not a folder");
    }
    OutputFileList outputs = {0};
    for (size_t i = 0; i < paths.count; i++) {
        const char *path = paths.items[i];
        OutputFile *output = NULL;
        const char *cause = is_new ? output_open_in_new_folder(arena, path, &output)
                                   : output_open(arena, path, &output);
        if (cause) {
            return failure(arena, is_new ? folder : path, cause);
        }
        errno = 0;
        csv_write(output_stream(output), tables.items[i], CSV_PLAIN);
        cause = file_flush(arena, output_stream(output));
        if (cause) {
            return failure(arena, path, cause);
        }
        LIST_PUSH(arena, outputs, output);
    }
    size_t failed = 0;
    const char *cause = output_commit_all(arena, outputs, &failed);
    return cause && failed < paths.count ? failure(arena, paths.items[failed], cause) : cause;
}

static const char *write_tables(const dl_linter *linter, Arena *arena, const char *folder,
                                TableList tables)
{
    StringList paths = {0};
    TableList written = {0};
    FOR_EACH (const Table, table, tables) {
        const char *path = path_join(arena, folder, text_format(arena, "%s.csv", table->name));
        // The rows of an earlier export must not pass for this one's.
        if (!(export_omits(table) || table_is_needless(table)) || file_is_regular(path)) {
            LIST_PUSH(arena, paths, path);
            LIST_PUSH(arena, written, table);
        }
    }
    const char *refusal = protect_from(linter, paths, false);
    return refusal ? refusal : write_files(arena, folder, paths, written);
}

const char *folder_write(const dl_linter *linter, const char *folder, TableList tables)
{
    Arena *scope = arena_new_child(linter->arena);
    const char *error = text_copy(linter->arena, write_tables(linter, scope, folder, tables));
    arena_free(scope);
    return error;
}
