// Runs the two examples of every rule in rules/*.json. rules/README.md describes their form.
#include <jansson.h>
#include <string.h>

#include "base/buffer.h"
#include "base/file.h"
#include "base/path.h"
#include "base/text.h"
#include "base/unicode.h"
#include "catalogue/rule.h"
#include "controls/options.h"
#include "harness.h"

enum {
    LONG_TEXT = 1000,
    XPT_RECORD = 80,
};

static const char *joined_lines(Arena *arena, const json_t *lines)
{
    Buffer text = {.arena = arena};
    size_t index = 0;
    const json_t *line = NULL;
    json_array_foreach (lines, index, line) {
        buffer_format(&text, "%s\n", json_string_value(line));
    }
    return buffer_text(&text);
}

static const char *metadata_around(Arena *arena, const char *text, DefineVersion version)
{
    if (version != DEFINE_2_1) {
        return text_format(
            arena, "<MetaDataVersion def:StandardName=\"SDTM-IG\">%s</MetaDataVersion>", text);
    }
    const char *standards = strstr(text, "<def:Standard")
                                ? ""
                                : "<def:Standards><def:Standard OID=\"IG\" Name=\"SDTMIG\" "
                                  "Type=\"IG\" Version=\"3.4\" Status=\"Final\"/></def:Standards>";
    return text_format(arena, "<MetaDataVersion>%s%s</MetaDataVersion>", standards, text);
}

// An example shows only what matters. This puts it into an SDTM submission.
static const char *completed(Arena *arena, const char *text, DefineVersion version)
{
    if (!strstr(text, "<ODM")) {
        const char *metadata =
            strstr(text, "<MetaDataVersion") ? text : metadata_around(arena, text, version);
        text = text_format(arena, "<ODM%s><Study>%s</Study></ODM>",
                           version == DEFINE_2_1 ? " def:Context=\"Submission\"" : "", metadata);
    }
    const char *rest = strstr(text, "<ODM") + strlen("<ODM");
    if (text_starts_with(rest, " xmlns")) {
        return text;
    }
    return text_format(
        arena, "%.*s xmlns=\"%s\" xmlns:def=\"%s\" xmlns:arm=\"%s\" xmlns:xlink=\"%s\"%s",
        (int)(rest - text), text, space_uri(SPACE_ODM, version), space_uri(SPACE_DEF, version),
        space_uri(SPACE_ARM, version), space_uri(SPACE_XLINK, version), rest);
}

static const char *as_latin1(Arena *arena, const char *text)
{
    Buffer bytes = {.arena = arena};
    while (*text) {
        buffer_add_char(&bytes, (char)utf8_next(&text));
    }
    return buffer_text(&bytes);
}

// One side of a rule's example.
typedef struct {
    Arena *arena;
    const json_t *json;
    const char *side; // "failing" or "passing"
    DefineVersion version;
} Example;

// "failing_files" for "files".
static json_t *member_of_side(const Example *example, const char *key)
{
    return json_object_get(example->json, text_format(example->arena, "%s_%s", example->side, key));
}

static void add_xpt_header(Buffer *out, const char *kind, const char *numbers)
{
    buffer_format(out, "%*sHEADER RECORD*******%-8sHEADER RECORD!!!!!!!%s  ",
                  (int)((XPT_RECORD - out->size % XPT_RECORD) % XPT_RECORD), "", kind, numbers);
}

// XPT version 5 with text columns, after SAS's record layout TS-140.
static void add_xpt(Buffer *out, const json_t *table)
{
    const char *zeros = "000000000000000000000000000000";
    const char *time = "01JAN25:00:00:00";
    json_t *widths = json_object_get(table, "widths");
    add_xpt_header(out, "LIBRARY", zeros);
    buffer_format(out, "%-64s%s%-80s", "SAS     SAS     SASLIB  9.4", time, time);
    add_xpt_header(out, "MEMBER", "000000000000000001600000000140");
    add_xpt_header(out, "DSCRPTR", zeros);
    buffer_format(out, "SAS     %-8s%-48s%s%-80s", json_string_value(json_object_get(table, "xpt")),
                  "SASDATA 9.4", time, time);
    add_xpt_header(out, "NAMESTR",
                   text_format(out->arena, "%010zu%020d", json_object_size(widths), 0));
    const char *name = NULL;
    const json_t *width = NULL;
    unsigned char number = 0;
    unsigned offset = 0;
    json_object_foreach (widths, name, width) {
        const unsigned size = (unsigned)json_integer_value(width);
        const unsigned char start[8] = {
            [1] = 2, [4] = (unsigned char)(size >> 8), (unsigned char)size, [7] = ++number};
        const unsigned char end[76] = {[22] = (unsigned char)(offset >> 8), (unsigned char)offset};
        buffer_add_bytes(out, start, sizeof start);
        buffer_format(out, "%-56s", name);
        buffer_add_bytes(out, end, sizeof end);
        offset += size;
    }
    add_xpt_header(out, "OBS", zeros);
    size_t index = 0;
    const json_t *row = NULL;
    json_array_foreach (json_object_get(table, "rows"), index, row) {
        size_t column = 0;
        json_object_foreach (widths, name, width) {
            buffer_format(out, "%-*s", (int)json_integer_value(width),
                          json_string_value(json_array_get(row, column++)));
        }
    }
    buffer_format(out, "%*s", (int)((XPT_RECORD - out->size % XPT_RECORD) % XPT_RECORD), "");
}

static Bytes file_bytes(const Example *example, const char *name, const json_t *content)
{
    Arena *arena = example->arena;
    Buffer out = {.arena = arena};
    if (json_is_string(content)) {
        Bytes bytes = {""};
        ASSERT_TEXT(file_read(arena, source_path(arena, json_string_value(content)), &bytes), NULL);
        return bytes;
    }
    if (json_is_array(content)) {
        const char *text = joined_lines(arena, content);
        buffer_add(&out,
                   text_ends_with(name, ".xml") ? completed(arena, text, example->version) : text);
    } else if (json_object_get(content, "xpt")) {
        add_xpt(&out, content);
    } else if (json_is_object(content)) {
        buffer_add(&out, arena_defer(arena, free, json_dumps(content, 0)));
    }
    return (Bytes){buffer_text(&out), out.size};
}

// Makes the folders in the name. A `size` is reached by a hole, which takes no room on the disk.
static const char *write_file(Arena *arena, const char *folder, const char *name, Bytes bytes,
                              uint64_t size)
{
    for (const char *slash = strchr(name, '/'); slash; slash = strchr(slash + 1, '/')) {
        os_make_folder(text_format(arena, "%s/%.*s", folder, (int)(slash - name), name));
    }
    const char *path = path_join(arena, folder, name);
    FILE *file = fopen(path, "wb");
    const bool is_written = file && fwrite(bytes.data, 1, bytes.size, file) == bytes.size &&
                            (!size || (os_seek(file, size - 1) && fputc(0, file) == 0));
    ASSERT_THAT(file && fclose(file) == 0 && is_written, "cannot write %s", path);
    return path;
}

static void write_files(const Example *example, dl_linter *linter, const char *folder,
                        json_t *files)
{
    const char *name = NULL;
    const json_t *content = NULL;
    json_object_foreach (files, name, content) {
        const char *path =
            write_file(example->arena, folder, name, file_bytes(example, name, content),
                       (uint64_t)json_integer_value(content));
        CU_ASSERT(!text_ends_with(name, ".txt") || dl_linter_set(linter, DL_OPTION_CT, path));
        CU_ASSERT(!text_starts_with(name, "guide/") ||
                  dl_linter_set(linter, DL_OPTION_GUIDE, path));
    }
}

static void set_options(dl_linter *linter, json_t *options)
{
    CU_ASSERT(dl_linter_set(linter, DL_OPTION_NO_CONFIG, "true"));
    for (int option = 0; option < OPTION_COUNT; option++) {
        const char *value =
            json_string_value(json_object_get(options, option_info((dl_option)option)->name));
        CU_ASSERT(!value || dl_linter_set(linter, (dl_option)option, value));
    }
}

static bool add_input(const Example *example, dl_linter *linter, const char *text)
{
    Arena *arena = example->arena;
    const char *given = text_or(json_string_value(member_of_side(example, "path")),
                                json_string_value(json_object_get(example->json, "path")));
    const char *name = text_or(given, "define.xml");
    json_t *files = json_object_get(example->json, "files");
    if (!files && !member_of_side(example, "files")) {
        return dl_linter_add_bytes(linter, name, text, strlen(text));
    }
    const char *folder = temporary_folder(arena);
    write_files(example, linter, folder, files);
    write_files(example, linter, folder, member_of_side(example, "files"));
    const char *path = write_file(arena, folder, name, (Bytes){text, strlen(text)}, 0);
    return dl_linter_set(linter, DL_OPTION_PACKAGE, "true") &&
           dl_linter_add_path(linter, strchr(name, '/') ? folder : path);
}

// A line such as [Variables] starts a sheet. The two that every workbook has may be left out.
static bool add_sheets(const Example *example, dl_linter *linter)
{
    Arena *arena = example->arena;
    const char *folder = temporary_folder(arena);
    write_test_file(arena, folder, "Datasets.csv", "Dataset,Repeating\nDM,No\n");
    write_test_file(arena, folder, "Variables.csv", "Dataset,Variable\nDM,USUBJID\n");
    const char *text = joined_lines(arena, json_object_get(example->json, example->side));
    while (text) {
        const char *rows = strchr(text, '\n') + 1;
        const char *end = strstr(rows, "\n[");
        write_test_file(arena, folder,
                        text_format(arena, "%.*s.csv", (int)strcspn(text + 1, "]"), text + 1),
                        end ? text_copy_bytes(arena, rows, (size_t)(end - rows)) : rows);
        text = end ? end + 1 : NULL;
    }
    return dl_linter_add_path(linter, folder);
}

static void add_messages(Arena *arena, const dl_file *file, const char *rule, StringList *found)
{
    ASSERT_TEXT(dl_file_error(file), NULL);
    for (size_t i = 0; i < dl_file_finding_count(file); i++) {
        const dl_finding *finding = dl_file_finding(file, i);
        const char *name = dl_finding_rule(finding);
        // The frame that completed() adds is bare, so the schema's rules count only inside it.
        const bool is_about_frame = text_starts_with(rule, "schema-") && !dl_finding_oid(finding);
        const bool stops_the_lint =
            text_equal(name, "xml-syntax") || text_equal(name, "xml-not-define");
        ASSERT_THAT(!stops_the_lint || text_equal(name, rule), "an example of %s: %s", rule,
                    dl_finding_message(finding));
        if (text_equal(name, rule) && !is_about_frame) {
            LIST_PUSH(arena, *found, text_copy(arena, dl_finding_message(finding)));
        }
    }
}

static const char *define_text(const Example *example)
{
    Arena *arena = example->arena;
    const char *text = joined_lines(arena, json_object_get(example->json, example->side));
    const char *gap = strstr(text, "(1,000 more characters)");
    if (gap) {
        text = text_format(arena, "%.*s%0*d%s", (int)(gap - text), text, LONG_TEXT, 0, gap);
    }
    text = completed(arena, text, example->version);
    return json_object_get(example->json, "saved_as") ? as_latin1(arena, text) : text;
}

// The messages of the rule's findings.
static StringList run_example(Arena *arena, const json_t *rule, const char *side)
{
    const json_t *json = json_object_get(rule, "example");
    const Example example = {arena, json, side,
                             version_named(json_string_value(json_object_get(json, "version")))};
    StringList found = {0};
    dl_linter *linter = dl_linter_new();
    set_options(linter, json_object_get(json, "options"));
    const bool is_workbook =
        text_starts_with(json_string_value(json_object_get(rule, "name")), "spec-");
    CU_ASSERT(is_workbook ? add_sheets(&example, linter)
                          : add_input(&example, linter, define_text(&example)));
    CU_ASSERT(dl_linter_run(linter));
    for (size_t i = 0; i < dl_linter_file_count(linter); i++) {
        add_messages(arena, dl_linter_file(linter, i),
                     json_string_value(json_object_get(rule, "name")), &found);
    }
    dl_linter_free(linter);
    return found;
}

static bool can_run(const json_t *rule)
{
#ifdef HAVE_QPDF
    const bool reads_pdf = true;
#else
    const bool reads_pdf = false;
#endif
    // CSV has no date cells, so tests/cli/test_checklist_items.py runs that example.
    if (text_equal(json_string_value(json_object_get(rule, "name")), "spec-excel-date")) {
        return false;
    }
    return reads_pdf ||
           !text_equal(json_string_value(json_object_get(rule, "checklist")), "crf-pages");
}

static size_t run_family(Arena *arena, const char *path)
{
    json_t *family = json_load_file(path, 0, NULL);
    const json_t *rules = json_object_get(family, "rules");
    const size_t count = json_array_size(rules);
    for (size_t i = 0; i < count; i++) {
        const json_t *rule = json_array_get(rules, i);
        const char *name = json_string_value(json_object_get(rule, "name"));
        if (!can_run(rule)) {
            continue;
        }
        const StringList failing = run_example(arena, rule, "failing");
        const StringList passing = run_example(arena, rule, "passing");
        ASSERT_THAT(failing.count == 1, "the failing example of %s gives %zu findings", name,
                    failing.count);
        ASSERT_THAT(passing.count == 0, "the passing example of %s gives: %s", name,
                    text_enumerate(arena, passing, "and", 3));
    }
    json_decref(family);
    return count;
}

TEST(each_failing_example_gives_one_finding_and_each_passing_one_none)
{
    const char *folder = source_path(arena, "rules");
    StringList names;
    ASSERT_TEXT(file_list_folder(arena, folder, &names), NULL);
    size_t count = 0;
    FOR_EACH (const char, name, names) {
        count +=
            text_ends_with(name, ".json") ? run_family(arena, path_join(arena, folder, name)) : 0;
    }
    CU_ASSERT_EQUAL(count, RULE_COUNT);
}
