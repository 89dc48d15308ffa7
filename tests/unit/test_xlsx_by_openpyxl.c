// Every cell that we read, against what openpyxl reads.
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/buffer.h"
#include "base/path.h"
#include "base/text.h"
#include "harness.h"
#include "sheet/xlsx_reader.h"

#ifdef HAVE_LIBZIP

enum {
    EXIT_SKIPPED = 77,
    SHOWN = 80,
};

static int run_judge(Arena *arena, const char *set, const char *folder)
{
    const char *python = text_or(getenv("PYTHON"), "python3");
    const char *script = source_path(arena, "tests/cli/cells_by_openpyxl.py");
    const pid_t child = fork();
    if (child == 0) {
        execlp(python, python, script, set, folder, (char *)NULL);
        _exit(EXIT_SKIPPED);
    }
    int status = 0;
    return waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static void add_cells(Buffer *text, const Sheet *sheet)
{
    buffer_format(text, "[%s]\n", sheet->name);
    FOR_EACH (const SheetRow, row, sheet->rows) {
        for (const SheetCell *cell = row->cells; cell < row->cells + row->count; cell++) {
            if (*cell->text) {
                buffer_format(text, "%u %u %d %s\n", row->number, cell->column, (int)cell->kind,
                              cell->text);
            }
        }
    }
}

static void compare(Arena *arena, const char *path)
{
    Bytes workbook = {""};
    Bytes theirs = {""};
    SheetList sheets;
    ASSERT_TEXT(file_read(arena, path, &workbook), NULL);
    ASSERT_TEXT(file_read(arena, text_format(arena, "%s.txt", path), &theirs), NULL);
    ASSERT_TEXT(xlsx_read(arena, workbook, &sheets), NULL);
    Buffer text = {.arena = arena};
    FOR_EACH (const Sheet, sheet, sheets) {
        add_cells(&text, sheet);
    }
    const char *ours = buffer_text(&text);
    size_t same = 0;
    while (ours[same] && ours[same] == theirs.data[same]) {
        same++;
    }
    const size_t from = same > SHOWN / 2 ? same - SHOWN / 2 : 0;
    ASSERT_THAT(same && ours[same] == theirs.data[same], "%s: we read \"%.*s\", openpyxl \"%.*s\"",
                path_name(path), SHOWN, ours + from, SHOWN, theirs.data + from);
}

static void compare_set(Arena *arena, const char *set)
{
    const char *folder = temporary_folder(arena);
    const int status = run_judge(arena, set, folder);
    if (status == EXIT_SKIPPED) {
        harness_skip("openpyxl, LibreOffice or the folder of third-party files is absent");
        return;
    }
    StringList names = {0};
    ASSERT_TEXT(file_list_folder(arena, folder, &names), NULL);
    CU_ASSERT(status == 0 && names.count >= 4);
    FOR_EACH (const char, name, names) {
        if (text_ends_with(name, ".xlsx")) {
            Arena *scope = arena_new_child(arena);
            compare(scope, path_join(scope, folder, name));
            arena_free(scope);
        }
    }
}

TEST(workbooks_that_openpyxl_wrote)
{
    compare_set(arena, "own");
}

TEST(real_workbooks)
{
    compare_set(arena, "shared");
}

TEST(workbooks_that_libreoffice_saved)
{
    compare_set(arena, "libreoffice");
}

#endif
