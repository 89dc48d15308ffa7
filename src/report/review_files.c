// The files that a review rests on, and the one digest that a signature is given for.
#include "base/text.h"
#include "base/unicode.h"
#include "report/review.h"
#include "report/wording.h"

const char review_digest_recipe[] =
    "To check the digest that is signed, name the files in this order in:";
const char review_digest_command[] = "sha256sum FILE... | cut -c1-64 | sha256sum";

const Table *review_files_table(Arena *arena, FileReadList files)
{
    Table *table = table_new(arena, "Files read", "Role,File,Bytes,Rows,SHA-256");
    FOR_EACH (const FileRead, read, files) {
        Row *row = table_add_row(table);
        row_add_text(row, read->role);
        row_add_text(row, unicode_printable(arena, read->path));
        if (*read->digest.hex) {
            row_add_number(row, (long long)read->digest.size);
        } else {
            row_add_text(row, NULL);
        }
        if (read->has_rows) {
            row_add_number(row, (long long)read->rows);
        } else {
            row_add_text(row, NULL);
        }
        row_add_text(row,
                     *read->digest.hex ? read->digest.hex : "none: it could not be read again");
    }
    return table;
}

// Without the paths, so that it still holds when the files have been moved.
static const char *digest_of(Arena *arena, FileReadList files)
{
    Buffer list = {.arena = arena};
    FOR_EACH (const FileRead, read, files) {
        if (!*read->digest.hex) {
            return NULL;
        }
        buffer_format(&list, "%s\n", read->digest.hex);
    }
    const Digest digest = sha256_of_bytes((Bytes){buffer_text(&list), list.size});
    return text_copy(arena, digest.hex);
}

void review_add_digest(Arena *arena, FactList *facts, FileReadList files)
{
    review_add_fact(
        arena, facts,
        text_format(arena, "Digest of the %s read", wording_count(arena, files.count, "file")),
        text_or(digest_of(arena, files), "none: a file could not be hashed"));
}
