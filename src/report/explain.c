#include "report/explain.h"

#include <string.h>

#include "base/json_writer.h"
#include "base/text.h"
#include "base/unicode.h"

enum {
    LINE_WIDTH = 80,
};

static StringList version_names(Arena *arena, const Rule *rule)
{
    StringList names = {0};
    for (unsigned version = DEFINE_1_0; version <= DEFINE_2_1; version *= 2) {
        if (rule->versions & version) {
            LIST_PUSH(arena, names, version_name((DefineVersion)version));
        }
    }
    return names;
}

static void write_json(FILE *stream, const Explanation *explanation)
{
    JsonWriter json = {.stream = stream};
    json_open_array(&json, NULL);
    FOR_EACH (const Rule, rule, explanation->rules) {
        json_open_object(&json, NULL);
        json_put_string(&json, "name", rule->name);
        json_put_string(&json, "family", rule->family);
        json_put_string(&json, "family_title",
                        rule->borrows_family ? NULL : rule_family_title(rule->family));
        json_put_string(&json, "severity", severity_name(rule->severity));
        json_put_strings(&json, "versions", version_names(explanation->arena, rule));
        json_put_string(&json, "title", rule->title);
        json_put_string(&json, "why", rule->why);
        json_put_string(&json, "fix", rule->fix);
        json_put_strings(&json, "also", rule->also);
        json_put_string(&json, "checklist", rule->checklist);
        json_put_string(&json, "failing", rule->failing);
        json_put_string(&json, "passing", rule->passing);
        json_close_object(&json);
    }
    json_close_array(&json);
}

static void write_paragraph(FILE *stream, Arena *arena, const char *heading, const char *text)
{
    const StringList words = text_split(arena, text, " \n");
    size_t column = LINE_WIDTH;
    if (!words.count) {
        return;
    }
    fprintf(stream, "\n%s", heading);
    FOR_EACH (const char, word, words) {
        const size_t width = 1 + utf8_length(word);
        const bool wraps = column + width > LINE_WIDTH;
        fprintf(stream, "%s %s", wraps ? "\n " : "", unicode_printable(arena, word));
        column = (wraps ? 1 : column) + width;
    }
    putc('\n', stream);
}

static void write_example(FILE *stream, Arena *arena, const char *heading, const char *example)
{
    if (example) {
        fprintf(stream, "\n%s\n", heading);
    }
    while (example && *example) {
        const size_t size = strcspn(example, "\n");
        fprintf(stream, "  %s\n", unicode_printable(arena, text_copy_bytes(arena, example, size)));
        example += size + (example[size] == '\n');
    }
}

static void write_whole(FILE *stream, Arena *arena, const Rule *rule)
{
    fprintf(stream, "%s (%s; Define-XML %s)\n", rule->name, severity_name(rule->severity),
            text_join(arena, version_names(arena, rule), ", "));
    write_paragraph(stream, arena, "What is wrong", rule->title);
    write_paragraph(stream, arena, "Why it matters", rule->why);
    write_paragraph(stream, arena, "How to fix it", rule->fix);
    write_example(stream, arena, "Fails", rule->failing);
    write_example(stream, arena, "Passes", rule->passing);
    write_paragraph(stream, arena, "The same check elsewhere", text_join(arena, rule->also, ", "));
}

void explain_write(FILE *stream, const Explanation *explanation)
{
    Arena *arena = explanation->arena;
    if (explanation->is_json) {
        write_json(stream, explanation);
        return;
    }
    FOR_EACH (const Rule, rule, explanation->rules) {
        if (explanation->is_brief) {
            fprintf(stream, "%-25s %-7s  %-11s  %s\n", rule->name, severity_name(rule->severity),
                    text_join(arena, version_names(arena, rule), " "),
                    unicode_printable(arena, rule->title));
        } else {
            fputs(rule == explanation->rules.items[0] ? "" : "\n\n", stream);
            write_whole(stream, arena, rule);
        }
    }
}
