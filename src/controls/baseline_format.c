#include "controls/baseline_format.h"

#include <string.h>

#include "base/json_writer.h"
#include "base/output_file.h"
#include "base/path.h"
#include "base/text.h"
#include "controls/json_file.h"

enum {
    BASELINE_FORMAT = 1,
};

void baseline_add_entry(Arena *arena, BaselineSection *section, BaselineEntry entry)
{
    BaselineEntry *kept = ARENA_NEW(arena, BaselineEntry);
    *kept = entry;
    LIST_PUSH(arena, section->entries, kept);
    map_add(arena, &section->by_fingerprint, kept->fingerprint, kept);
}

static const char *optional_string(JsonNode object, const char *key)
{
    const JsonNode member = node_member(object, key);
    return json_is_null(member.value) ? NULL : node_string(member);
}

static size_t read_count(JsonNode node)
{
    const json_int_t count = node.value ? json_integer_value(node.value) : 1;
    if (count < 1) {
        node_fail(node, "\"count\" must be a whole number, 1 or more");
    }
    return (size_t)count;
}

static BaselineSection *read_section(Arena *arena, JsonNode node)
{
    node_allow_keys(node, "path study standard findings");
    BaselineSection *section = ARENA_NEW(arena, BaselineSection);
    section->path = node_required_string(node, "path");
    section->study = optional_string(node, "study");
    section->standard = optional_string(node, "standard");
    const JsonNode findings = node_member(node, "findings");
    for (size_t i = 0; i < node_array_size(findings); i++) {
        const JsonNode item = node_item(findings, i);
        node_allow_keys(item, "rule dataset variable message fingerprint count reason");
        BaselineEntry entry = {.rule = node_required_string(item, "rule")};
        entry.fingerprint = node_required_string(item, "fingerprint");
        entry.dataset = optional_string(item, "dataset");
        entry.variable = optional_string(item, "variable");
        entry.message = text_or(optional_string(item, "message"), "");
        entry.reason = text_or(optional_string(item, "reason"), "");
        entry.count = read_count(node_member(item, "count"));
        baseline_add_entry(arena, section, entry);
    }
    return section;
}

const char *baseline_load(Arena *arena, const char *path, const Baseline **loaded)
{
    const JsonNode top = json_file_open(arena, path, "baseline");
    const JsonNode files = node_member(top, "files");
    if (!files.value) {
        node_fail(files, "this is not a baseline: it has no \"files\"");
    }
    node_allow_keys(top, "format files");
    Baseline *baseline = ARENA_NEW(arena, Baseline);
    baseline->folder = path_folder(arena, path);
    for (size_t i = 0; i < node_array_size(files); i++) {
        LIST_PUSH(arena, baseline->sections, read_section(arena, node_item(files, i)));
    }
    *loaded = baseline;
    return top.file->error;
}

static int compare_entries(const void *left_slot, const void *right_slot)
{
    const BaselineEntry *left = *(const BaselineEntry *const *)left_slot;
    const BaselineEntry *right = *(const BaselineEntry *const *)right_slot;
    int order = strcmp(left->rule, right->rule);
    order = order ? order : strcmp(text_or(left->dataset, ""), text_or(right->dataset, ""));
    order = order ? order : strcmp(text_or(left->variable, ""), text_or(right->variable, ""));
    return order ? order : strcmp(left->fingerprint, right->fingerprint);
}

static int compare_sections(const void *left_slot, const void *right_slot)
{
    return strcmp((*(const BaselineSection *const *)left_slot)->path,
                  (*(const BaselineSection *const *)right_slot)->path);
}

static void write_section(JsonWriter *json, BaselineSection *section)
{
    LIST_SORT(section->entries, compare_entries);
    json_open_object(json, NULL);
    json_put_string(json, "path", section->path);
    json_put_string(json, "study", section->study);
    json_put_string(json, "standard", section->standard);
    json_open_array(json, "findings");
    FOR_EACH (const BaselineEntry, entry, section->entries) {
        json_open_object(json, NULL);
        json_put_string(json, "rule", entry->rule);
        json_put_string(json, "dataset", entry->dataset);
        json_put_string(json, "variable", entry->variable);
        json_put_string(json, "message", entry->message);
        json_put_string(json, "fingerprint", entry->fingerprint);
        if (entry->count > 1) {
            json_put_number(json, "count", entry->count);
        }
        json_put_string(json, "reason", entry->reason);
        json_close_object(json);
    }
    json_close_array(json);
    json_close_object(json);
}

const char *baseline_save(Arena *arena, const char *path, Baseline *baseline)
{
    OutputFile *output = NULL;
    const char *cause = output_open(arena, path, &output);
    if (!cause) {
        JsonWriter json = {.stream = output_stream(output)};
        LIST_SORT(baseline->sections, compare_sections);
        json_open_object(&json, NULL);
        json_put_number(&json, "format", BASELINE_FORMAT);
        json_open_array(&json, "files");
        FOR_EACH (BaselineSection, section, baseline->sections) {
            write_section(&json, section);
        }
        json_close_array(&json);
        json_close_object(&json);
        cause = output_commit(output);
    }
    return cause ? text_format(arena, "cannot write the baseline %s: %s", path, cause) : NULL;
}
