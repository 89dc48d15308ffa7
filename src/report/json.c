#include "base/json_writer.h"
#include "report/folding.h"
#include "report/report.h"
#include "report/study_review.h"

enum {
    REPORT_FORMAT = 1,
};

static void write_position(Arena *arena, JsonWriter *json, Position position)
{
    json_put_number(json, "line", position.line);
    json_put_number(json, "column", position.column);
    if (position.sheet) {
        json_put_string(json, "cell", position_cell(arena, position));
        json_put_string(json, "sheet", position.sheet);
    }
}

static void write_finding(Arena *arena, JsonWriter *json, const Finding *finding)
{
    json_open_object(json, NULL);
    json_put_string(json, "rule", finding->rule->name);
    json_put_string(json, "severity", severity_name(finding->severity));
    json_put_string(json, "message", finding->message);
    json_put_string(json, "help", finding->help);
    write_position(arena, json, finding->position);
    json_put_string(json, "dataset", finding->dataset);
    json_put_string(json, "variable", finding->variable);
    json_put_string(json, "oid", finding->oid);
    json_open_array(json, "related");
    FOR_EACH (const Related, related, finding->related) {
        json_open_object(json, NULL);
        write_position(arena, json, related->position);
        json_put_string(json, "message", related->message);
        json_close_object(json);
    }
    json_close_array(json);
    json_put_string(json, "fingerprint", finding->fingerprint);
    json_put_string(json, "cause", finding->cause);
    if (finding->reason) {
        json_put_string(json, "reason", finding->reason);
    } else if (finding->lapsed_reason) {
        json_put_string(json, "lapsed_reason", finding->lapsed_reason);
    }
    json_close_object(json);
}

static void write_findings(Arena *arena, JsonWriter *json, const char *key, FindingList findings)
{
    json_open_array(json, key);
    FOR_EACH (const Finding, finding, findings) {
        write_finding(arena, json, finding);
    }
    json_close_array(json);
}

static void write_not_checked(JsonWriter *json, const FileResult *file)
{
    json_open_array(json, "not_checked");
    FOR_EACH (const NotChecked, entry, file->not_checked) {
        json_open_object(json, NULL);
        json_put_string(json, "family", entry->family);
        json_put_string(json, "reason", entry->reason);
        if (entry->rule) {
            json_put_string(json, "rule", entry->rule->name);
        }
        if (entry->dataset) {
            json_put_string(json, "dataset", entry->dataset);
        }
        json_close_object(json);
    }
    json_close_array(json);
    json_open_array(json, "switched_off");
    for (size_t i = 0; i < file->outcome_count; i++) {
        if (file->outcomes[i].state == RULE_SWITCHED_OFF) {
            json_put_string(json, NULL, file->outcomes[i].rule->name);
        }
    }
    json_close_array(json);
}

static void write_count(JsonWriter *json, const RuleOutcome *outcome, size_t count)
{
    if (count) {
        json_open_object(json, NULL);
        json_put_string(json, "rule", outcome->rule->name);
        json_put_string(json, "severity", severity_name(outcome->severity));
        json_put_number(json, "count", count);
        json_close_object(json);
    }
}

static void write_unlisted(JsonWriter *json, const FileResult *file)
{
    json_open_array(json, "omitted");
    for (size_t i = 0; i < file->outcome_count; i++) {
        write_count(json, &file->outcomes[i], file->outcomes[i].omitted);
    }
    json_close_array(json);
    json_open_array(json, "ignored");
    for (size_t i = 0; i < file->outcome_count; i++) {
        write_count(json, &file->outcomes[i], file->outcomes[i].ignored);
    }
    json_close_array(json);
}

static void write_stale(JsonWriter *json, const FileResult *file)
{
    json_open_array(json, "stale");
    FOR_EACH (const StaleEntry, entry, file->stale) {
        json_open_object(json, NULL);
        json_put_string(json, "rule", entry->rule);
        json_put_string(json, "message", entry->message);
        json_put_string(json, "fingerprint", entry->fingerprint);
        json_put_string(json, "reason", entry->reason);
        json_close_object(json);
    }
    json_close_array(json);
}

static void write_file(Arena *arena, JsonWriter *json, const FileResult *file)
{
    json_open_object(json, NULL);
    json_put_string(json, "path", file->path);
    if (file->error) {
        json_put_string(json, "error", file->error);
    }
    if (file->is_folder) {
        json_put_bool(json, "is_folder", true);
    }
    if (file->is_workbook) {
        json_put_bool(json, "is_workbook", true);
    }
    json_put_string(json, "define_version", version_name(file->version));
    json_put_string(json, "study", file->study);
    write_not_checked(json, file);
    write_findings(arena, json, "findings", file->findings);
    write_unlisted(json, file);
    write_findings(arena, json, "accepted", file->accepted);
    write_stale(json, file);
    json_close_object(json);
}

static void write_study(JsonWriter *json, const StudyReview *study)
{
    json_open_object(json, NULL);
    json_put_string(json, "name", study->name);
    json_put_string(json, "verdict", verdict_name(study->verdict));
    json_put_string(json, "explanation", study->explanation);
    json_open_array(json, "files");
    FOR_EACH (const Review, part, study->parts) {
        json_open_object(json, NULL);
        json_put_string(json, "path", part->file->path);
        json_put_string(json, "verdict", verdict_name(part->verdict));
        json_put_string(json, "explanation", part->explanation);
        json_close_object(json);
    }
    json_close_array(json);
    json_close_object(json);
}

const char *report_json(const Report *report)
{
    JsonWriter json = {.stream = report->stream};
    json_open_object(&json, NULL);
    json_put_number(&json, "format", REPORT_FORMAT);
    json_open_object(&json, "tool");
    json_put_string(&json, "name", "definelint");
    json_put_string(&json, "version", dl_version());
    json_close_object(&json);
    const StudyReviewList studies = study_reviews_of(report, (ReviewList){0});
    json_open_array(&json, "studies");
    FOR_EACH (const StudyReview, study, studies) {
        write_study(&json, study);
    }
    json_close_array(&json);
    json_open_array(&json, "files");
    FOR_EACH (const FileResult, file, report->files) {
        write_file(report->arena, &json, file);
    }
    json_close_array(&json);
    if (report->export_notes.count) {
        json_put_strings(&json, "export_notes", report->export_notes);
    }
    const Summary summary = summary_of(report->files);
    json_open_object(&json, "summary");
    json_put_number(&json, "errors", summary.by_severity[DL_ERROR]);
    json_put_number(&json, "warnings", summary.by_severity[DL_WARNING]);
    json_put_number(&json, "notes", summary.by_severity[DL_NOTE]);
    json_put_number(&json, "accepted", summary.accepted);
    json_put_number(&json, "causes", causes_in_files(report->arena, report->files));
    json_close_object(&json);
    json_close_object(&json);
    return NULL;
}
