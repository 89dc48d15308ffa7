// SARIF 2.1.0, for code scanning services and editors.
#include <string.h>

#include "base/escape.h"
#include "base/json_writer.h"
#include "base/map.h"
#include "base/text.h"
#include "base/unicode.h"
#include "report/notices.h"
#include "report/report.h"
#include "report/wording.h"

enum {
    MOST_RESULTS = 25000, // GitHub refuses a run with more
    ACCEPTED = 0,         // a result's weight is this, or else its severity
};

typedef struct {
    Arena *arena;
    JsonWriter *json;
    Map rule_indexes;          // by name, each a size_t
    const FileResult *file;    // at hand
    const char *uri;           // of that file
    size_t room[DL_ERROR + 1]; // for results, by weight
    const char *cut;           // says what there is no room for; NULL if all fit
} Sarif;

static void write_text(JsonWriter *json, const char *key, const char *text)
{
    json_open_object(json, key);
    json_put_string(json, "text", text);
    json_close_object(json);
}

// Even in plain text, "[a](b)" is a link and "{0}" a placeholder. Some viewers show the escapes, so
// only a message that could be misread gets them.
static void write_message(const Sarif *sarif, const char *text)
{
    const bool has_link = strstr(text, "](") != NULL;
    bool has_placeholder = false;
    for (const char *brace = strchr(text, '{'); brace; brace = strchr(brace + 1, '{')) {
        has_placeholder = has_placeholder || char_is_digit(brace[1]);
    }
    Buffer escaped = {.arena = sarif->arena};
    for (; *text; text++) {
        if (has_link && strchr("\\[]", *text)) {
            buffer_add_char(&escaped, '\\');
        } else if (has_placeholder && strchr("{}", *text)) {
            buffer_add_char(&escaped, *text);
        }
        buffer_add_char(&escaped, *text);
    }
    write_text(sarif->json, "message", buffer_text(&escaped));
}

static void add_example(Buffer *markdown, const char *heading, const char *example)
{
    if (example) {
        buffer_format(markdown, "\n**%s**\n\n", heading);
    }
    while (example && *example) {
        const size_t size = strcspn(example, "\n");
        const char *line = text_copy_bytes(markdown->arena, example, size);
        buffer_format(markdown, "    %s\n", unicode_printable(markdown->arena, line));
        example += size + (example[size] == '\n');
    }
}

static void write_rule(const Sarif *sarif, const Rule *rule)
{
    Arena *arena = sarif->arena;
    JsonWriter *json = sarif->json;
    const char *why = *rule->why ? rule->why : rule->title;
    Buffer markdown = {.arena = arena};
    buffer_format(&markdown, "**Why it matters.** %s\n\n**How to fix it.** %s\n",
                  escape_markdown(arena, why), escape_markdown(arena, rule->fix));
    add_example(&markdown, "Fails", rule->failing);
    add_example(&markdown, "Passes", rule->passing);

    json_open_object(json, NULL);
    json_put_string(json, "id", rule->name);
    write_text(json, "shortDescription", rule->title);
    write_text(json, "fullDescription", why);
    json_open_object(json, "help");
    json_put_string(json, "text", rule->fix);
    json_put_string(json, "markdown", buffer_text(&markdown));
    json_close_object(json);
    json_open_object(json, "defaultConfiguration");
    json_put_string(json, "level", severity_name(rule->severity));
    json_close_object(json);
    json_open_object(json, "properties");
    json_put_strings(json, "tags", text_split(arena, rule->family, " "));
    json_put_strings(json, "also", rule->also);
    json_close_object(json);
    json_close_object(json);
}

// Inputs under different configs can have different rules of the user's.
static void write_tool(Sarif *sarif, FileResultList files)
{
    JsonWriter *json = sarif->json;
    json_open_object(json, "tool");
    json_open_object(json, "driver");
    json_put_string(json, "name", "definelint");
    json_put_string(json, "version", dl_version());
    json_open_array(json, "rules");
    FOR_EACH (const FileResult, file, files) {
        for (size_t i = 0; i < file->outcome_count; i++) {
            const Rule *rule = file->outcomes[i].rule;
            if (!map_get(&sarif->rule_indexes, rule->name)) {
                size_t *index = ARENA_NEW(sarif->arena, size_t);
                *index = sarif->rule_indexes.count;
                map_add(sarif->arena, &sarif->rule_indexes, rule->name, index);
                write_rule(sarif, rule);
            }
        }
    }
    json_close_array(json);
    json_close_object(json);
    json_close_object(json);
}

// `position` is NULL for the whole file.
static void write_place(const Sarif *sarif, const Position *position)
{
    JsonWriter *json = sarif->json;
    Arena *arena = sarif->arena;
    const bool is_cell = position && position->sheet;
    json_open_object(json, "physicalLocation");
    json_open_object(json, "artifactLocation");
    json_put_string(json, "uri",
                    is_cell ? escape_path_as_uri(arena, repository_path_at(sarif->file, *position))
                            : sarif->uri);
    json_close_object(json);
    if (position) {
        json_open_object(json, "region");
        json_put_number(json, "startLine", position->line);
        json_put_number(json, "startColumn", position->column);
        json_close_object(json);
    }
    json_close_object(json);
    if (is_cell) {
        json_open_array(json, "logicalLocations");
        json_open_object(json, NULL);
        json_put_string(json, "fullyQualifiedName", position_cell(arena, *position));
        json_put_string(json, "kind", "cell");
        json_close_object(json);
        json_close_array(json);
    }
}

static void write_locations(const Sarif *sarif, const Position *position)
{
    json_open_array(sarif->json, "locations");
    json_open_object(sarif->json, NULL);
    write_place(sarif, position);
    json_close_object(sarif->json);
    json_close_array(sarif->json);
}

static void write_related(const Sarif *sarif, const Finding *finding)
{
    JsonWriter *json = sarif->json;
    json_open_array(json, "relatedLocations");
    for (size_t i = 0; i < finding->related.count; i++) {
        json_open_object(json, NULL);
        json_put_number(json, "id", i + 1);
        write_place(sarif, &finding->related.items[i]->position);
        write_message(sarif, finding->related.items[i]->message);
        json_close_object(json);
    }
    json_close_array(json);
}

// An empty array says "not suppressed"; an absent one would say "unknown".
static void write_suppressions(const Sarif *sarif, const Finding *finding)
{
    JsonWriter *json = sarif->json;
    json_open_array(json, "suppressions");
    if (finding->reason) {
        json_open_object(json, NULL);
        json_put_string(json, "kind", "external");
        json_put_string(json, "status", "accepted");
        json_put_string(json, "justification", wording_reason(sarif->arena, finding));
        json_close_object(json);
    }
    json_close_array(json);
}

static size_t weight_of(const Finding *finding)
{
    return finding->reason ? ACCEPTED : finding->severity;
}

// The worst get the room first.
static void share_room(Sarif *sarif, const Report *report)
{
    size_t counts[DL_ERROR + 1] = {0};
    FOR_EACH (const FileResult, file, report->files) {
        FOR_EACH (const Finding, finding, file->findings) {
            counts[finding->severity]++;
        }
        counts[ACCEPTED] += file->accepted.count;
    }
    Buffer left_out = {.arena = sarif->arena};
    size_t room = report->shows_all ? SIZE_MAX : MOST_RESULTS;
    for (size_t weight = COUNT_OF(counts); weight--;) {
        sarif->room[weight] = counts[weight] < room ? counts[weight] : room;
        room -= sarif->room[weight];
        if (counts[weight] > sarif->room[weight]) {
            const char *noun =
                weight == ACCEPTED ? "accepted finding" : severity_name((Severity)weight);
            buffer_add_separated(
                &left_out, ", ",
                wording_count(sarif->arena, counts[weight] - sarif->room[weight], noun));
        }
    }
    if (left_out.size) {
        sarif->cut = text_format(
            sarif->arena, "not listed: %s, past the %d results that GitHub takes; --all lists them",
            buffer_text(&left_out), MOST_RESULTS);
    }
}

static void write_results(Sarif *sarif, FindingList findings)
{
    JsonWriter *json = sarif->json;
    FOR_EACH (const Finding, finding, findings) {
        if (!sarif->room[weight_of(finding)]) {
            continue;
        }
        sarif->room[weight_of(finding)]--;
        const size_t *rule_index = map_get(&sarif->rule_indexes, finding->rule->name);
        json_open_object(json, NULL);
        json_put_string(json, "ruleId", finding->rule->name);
        json_put_number(json, "ruleIndex", *rule_index);
        json_put_string(json, "level", severity_name(finding->severity));
        write_message(sarif, text_format(sarif->arena, "%s%s\nhelp: %s",
                                         wording_cell_prefix(sarif->arena, finding),
                                         finding->message, finding->help));
        write_locations(sarif, &finding->position);
        write_related(sarif, finding);
        json_open_object(json, "partialFingerprints");
        json_put_string(json, "definelint/v1", finding->fingerprint);
        json_close_object(json);
        write_suppressions(sarif, finding);
        json_open_object(json, "properties");
        json_put_string(json, "dataset", finding->dataset);
        json_put_string(json, "variable", finding->variable);
        json_put_string(json, "oid", finding->oid);
        json_put_string(json, "cause", finding->cause);
        if (finding->cell) {
            json_put_string(json, "cell", finding->cell);
        }
        json_close_object(json);
        json_close_object(json);
    }
}

static void write_invocation(Sarif *sarif, FileResultList files)
{
    JsonWriter *json = sarif->json;
    json_open_array(json, "invocations");
    json_open_object(json, NULL);
    json_put_bool(json, "executionSuccessful", summary_of(files).failed_inputs == 0);
    json_open_array(json, "toolExecutionNotifications");
    if (sarif->cut) {
        json_open_object(json, NULL);
        json_put_string(json, "level", "warning");
        write_message(sarif, sarif->cut);
        json_close_object(json);
    }
    FOR_EACH (const FileResult, file, files) {
        sarif->uri = escape_path_as_uri(sarif->arena, repository_path(file));
        const NoticeList notices = notices_of_file(sarif->arena, file);
        FOR_EACH (const Notice, notice, notices) {
            json_open_object(json, NULL);
            // Here "error" would mean that the tool itself failed.
            json_put_string(json, "level",
                            notice->kind == NOTICE_NOT_LISTED ? "warning"
                                                              : severity_name(notice->severity));
            write_message(sarif, notice_sentence(sarif->arena, notice));
            write_locations(sarif, NULL);
            json_close_object(json);
        }
    }
    json_close_array(json);
    json_close_object(json);
    json_close_array(json);
}

const char *report_sarif(const Report *report)
{
    JsonWriter json = {.stream = report->stream};
    Sarif sarif = {.arena = report->arena, .json = &json};
    share_room(&sarif, report);
    json_open_object(&json, NULL);
    json_put_string(&json, "$schema",
                    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/"
                    "sarif-schema-2.1.0.json");
    json_put_string(&json, "version", "2.1.0");
    json_open_array(&json, "runs");
    json_open_object(&json, NULL);
    write_tool(&sarif, report->files);
    write_invocation(&sarif, report->files);
    json_put_string(&json, "columnKind", "unicodeCodePoints");
    json_open_array(&json, "results");
    FOR_EACH (const FileResult, file, report->files) {
        sarif.file = file;
        sarif.uri = escape_path_as_uri(sarif.arena, repository_path(file));
        write_results(&sarif, file->findings);
        write_results(&sarif, file->accepted);
    }
    json_close_array(&json);
    json_close_object(&json);
    json_close_array(&json);
    json_close_object(&json);
    if (sarif.cut) {
        report_log(report, sarif.cut);
    }
    return NULL;
}
