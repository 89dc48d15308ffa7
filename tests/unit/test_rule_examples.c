// Runs the two examples of every rule in rules/*.json. rules/README.md describes their form.
#include <jansson.h>
#include <string.h>

#include "base/buffer.h"
#include "base/file.h"
#include "base/path.h"
#include "base/text.h"
#include "base/unicode.h"
#include "catalogue/rule.h"
#include "harness.h"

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

static const char *file_text(Arena *arena, const json_t *content)
{
    if (json_is_array(content)) {
        return joined_lines(arena, content);
    }
    if (json_is_object(content)) {
        return arena_defer(arena, free, json_dumps(content, 0));
    }
    Bytes bytes = {""};
    ASSERT_TEXT(file_read(arena, source_path(arena, json_string_value(content)), &bytes), NULL);
    return bytes.data;
}

// Writes the example's files as a package, and returns where its define would lie.
static const char *lay_out(Arena *arena, dl_linter *linter, json_t *files)
{
    const char *folder = temporary_folder(arena);
    const char *name = NULL;
    const json_t *content = NULL;
    json_object_foreach (files, name, content) {
        const char *path = write_test_file(arena, folder, name, file_text(arena, content));
        CU_ASSERT(!text_ends_with(name, ".txt") || dl_linter_set(linter, DL_OPTION_CT, path));
    }
    CU_ASSERT(dl_linter_set(linter, DL_OPTION_PACKAGE, "true"));
    return path_join(arena, folder, "define.xml");
}

// The messages of the rule's findings.
static StringList findings_of(Arena *arena, const char *rule, const char *text, json_t *files)
{
    StringList found = {0};
    dl_linter *linter = dl_linter_new();
    const char *path = files ? lay_out(arena, linter, files) : "define.xml";
    CU_ASSERT(dl_linter_set(linter, DL_OPTION_NO_CONFIG, "true") &&
              dl_linter_add_bytes(linter, path, text, strlen(text)) && dl_linter_run(linter));
    const dl_file *file = dl_linter_file(linter, 0);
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
            LIST_PUSH(arena, found, text_copy(arena, dl_finding_message(finding)));
        }
    }
    dl_linter_free(linter);
    return found;
}

static StringList run_example(Arena *arena, const json_t *rule, const char *which)
{
    enum {
        LONG_TEXT = 1000
    };
    const json_t *example = json_object_get(rule, "example");
    const char *text = joined_lines(arena, json_object_get(example, which));
    const char *gap = strstr(text, "(1,000 more characters)");
    if (gap) {
        text = text_format(arena, "%.*s%0*d%s", (int)(gap - text), text, LONG_TEXT, 0, gap);
    }
    text = completed(arena, text,
                     version_named(json_string_value(json_object_get(example, "version"))));
    if (json_object_get(example, "saved_as")) {
        text = as_latin1(arena, text);
    }
    return findings_of(arena, json_string_value(json_object_get(rule, "name")), text,
                       json_object_get(example, "files"));
}

static bool can_run(const json_t *rule)
{
#ifdef HAVE_QPDF
    const bool reads_pdf = true;
#else
    const bool reads_pdf = false;
#endif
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
