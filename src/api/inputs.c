#include "api/inputs.h"

#include <string.h>

#include "base/path.h"
#include "base/text.h"
#include "spec/spec_records.h"

static const char sheet_ending[] = ".csv";

struct KeptInput {
    Arena *arena; // a family of its own, because another thread fills it
    const Input *input;
    Bytes bytes;
    const char *cause;
    bool is_read;
};

Input *inputs_add(Arena *arena, InputList *inputs, InputKind kind, const char *path)
{
    Input *input = ARENA_NEW(arena, Input);
    *input = (Input){.kind = kind, .path = text_copy(arena, path)};
    LIST_PUSH(arena, *inputs, input);
    return input;
}

bool is_real_folder(const char *path)
{
    return file_is_folder(path) && !file_is_link(path);
}

static void add_folder(Arena *arena, InputList *inputs, const char *folder)
{
    StringList names;
    const char *cause = file_list_folder(arena, folder, &names);
    if (cause) {
        inputs_add(arena, inputs, INPUT_FILE, folder)->error = cause;
    }
    FOR_EACH (const char, name, names) {
        const char *path = path_join(arena, folder, name);
        if (is_real_folder(path)) {
            add_folder(arena, inputs, path);
        } else if (text_starts_with_any_case(name, "define") &&
                   text_ends_with_any_case(name, ".xml")) {
            Input *input = inputs_add(arena, inputs, INPUT_FILE, path);
            input->with_package = true;
            input->error = file_is_regular(path) ? NULL : "it is not a regular file";
        }
    }
}

const char *sheet_name_of_file(Arena *arena, const char *path)
{
    const char *name = path_name(path);
    return text_copy_bytes(arena, name, strlen(name) - strlen(sheet_ending));
}

// macOS and LibreOffice leave hidden files of nearly the same name.
static SheetKind sheet_kind_of_file(Arena *arena, const char *name)
{
    bool is_misspelt = false;
    return *name != '.' && text_ends_with_any_case(name, sheet_ending)
               ? sheet_kind_named(arena, sheet_name_of_file(arena, name), &is_misspelt)
               : SHEET_KIND_COUNT;
}

// In the order of a workbook's sheets.
static void add_sheets(Arena *arena, InputList *inputs, const char *folder)
{
    Input *input = inputs_add(arena, inputs, INPUT_SHEETS, folder);
    StringList names = {0};
    StringList by_kind[SHEET_KIND_COUNT + 1] = {0};
    file_list_folder(arena, folder, &names);
    FOR_EACH (const char, name, names) {
        const SheetKind kind = sheet_kind_of_file(arena, name);
        LIST_PUSH(arena, by_kind[kind], name);
    }
    for (SheetKind kind = 0; kind < SHEET_KIND_COUNT; kind++) {
        FOR_EACH (const char, name, by_kind[kind]) {
            const char *path = path_join(arena, input->path, name);
            LIST_PUSH(arena, input->sheet_files, path);
            if (!file_is_regular(path)) {
                input->error = text_format(arena, "%s is not a regular file", name);
            }
        }
    }
    if (!input->sheet_files.count) {
        input->kind = INPUT_FILE;
        input->error = "there is no define*.xml in or below this folder";
    }
}

static void keep_when_read(Arena *arena, Input *input)
{
    input->kept = ARENA_NEW(arena, KeptInput);
    *input->kept = (KeptInput){.arena = arena_new_family(arena), .input = input, .bytes = {""}};
}

void inputs_add_path(Arena *arena, InputList *inputs, const char *path)
{
    if (text_equal(path, "-")) {
        keep_when_read(arena, inputs_add(arena, inputs, INPUT_STANDARD, path));
        return;
    }
    if (!file_is_folder(path)) {
        Input *input = inputs_add(arena, inputs, INPUT_FILE, path);
        if (!file_is_regular(path) || file_is_open_as(path, stdin)) {
            keep_when_read(arena, input);
        }
        return;
    }
    const size_t count_before = inputs->count;
    add_folder(arena, inputs, path);
    const char *root = text_copy(arena, path);
    for (size_t i = count_before; i < inputs->count; i++) {
        inputs->items[i]->root = root;
    }
    if (inputs->count == count_before) {
        add_sheets(arena, inputs, path);
    }
}

const char *input_folder(Arena *arena, const Input *input)
{
    const bool is_folder = input->kind == INPUT_FOLDER || input->kind == INPUT_SHEETS;
    return input->kind == INPUT_STANDARD ? "."
           : is_folder                   ? input->path
                                         : path_folder(arena, input->path);
}

const char *input_first_file(const Input *input)
{
    return input->sheet_files.count ? input->sheet_files.items[0] : input->path;
}

static void read_and_keep(void *context)
{
    KeptInput *kept = context;
    kept->cause = kept->input->kind == INPUT_STANDARD
                      ? file_read_stream(kept->arena, os_standard_input(), &kept->bytes)
                      : file_read(kept->arena, kept->input->path, &kept->bytes);
}

const char *input_read(Arena *arena, const Input *input, Bytes *bytes)
{
    if (input->error) {
        return input->error;
    }
    if (input->kind == INPUT_BYTES) {
        *bytes = input->bytes;
        return NULL;
    }
    if (!input->kept) {
        return file_read(arena, input->path, bytes);
    }
    if (!input->kept->is_read && !arena_try(input->kept->arena, read_and_keep, input->kept)) {
        arena_fail(arena);
    }
    input->kept->is_read = true;
    *bytes = input->kept->bytes;
    return input->kept->cause;
}

Bytes input_read_again(Arena *arena, const Input *input)
{
    if (input->kind == INPUT_BYTES || input->kept) {
        return input->kept ? input->kept->bytes : input->bytes;
    }
    Bytes bytes = {""};
    if (file_is_regular(input->path)) {
        file_read(arena, input->path, &bytes);
    }
    return bytes;
}
