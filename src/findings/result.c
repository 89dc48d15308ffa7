#include "findings/result.h"

#include <string.h>

#include "base/path.h"
#include "base/text.h"

static int compare_findings(const void *left_slot, const void *right_slot)
{
    const Finding *left = *(const Finding *const *)left_slot;
    const Finding *right = *(const Finding *const *)right_slot;
    if (left->position.sheet_order != right->position.sheet_order) {
        return left->position.sheet_order < right->position.sheet_order ? -1 : 1;
    }
    if (left->position.line != right->position.line) {
        return left->position.line < right->position.line ? -1 : 1;
    }
    if (left->position.column != right->position.column) {
        return left->position.column < right->position.column ? -1 : 1;
    }
    return left->sequence < right->sequence ? -1 : 1;
}

Severity finding_review_severity(const Finding *finding)
{
    return finding->own_severity > finding->severity ? finding->own_severity : finding->severity;
}

void result_fail(FileResult *file, const char *error)
{
    *file = (FileResult){
        .arena = file->arena, .path = file->path, .was_found = file->was_found, .error = error};
}

const char *result_path_at(const FileResult *file, Position position)
{
    for (size_t i = 0; position.sheet && i < file->sheet_files.count; i++) {
        const char *name = path_name(file->sheet_files.items[i]);
        if (text_starts_with(name, position.sheet) &&
            text_equal_any_case(name + strlen(position.sheet), ".csv")) {
            return file->sheet_files.items[i];
        }
    }
    return file->path;
}

void findings_sort(FindingList findings)
{
    LIST_SORT(findings, compare_findings);
}

void summary_add_file(Summary *summary, const FileResult *file)
{
    FOR_EACH (const Finding, finding, file->findings) {
        summary->by_severity[finding->severity]++;
    }
    for (size_t i = 0; i < file->outcome_count; i++) {
        summary->by_severity[file->outcomes[i].severity] += file->outcomes[i].omitted;
    }
    summary->accepted += file->accepted.count;
    summary->failed_inputs += file->error != NULL;
}

Summary summary_of(FileResultList files)
{
    Summary summary = {0};
    FOR_EACH (const FileResult, file, files) {
        summary_add_file(&summary, file);
    }
    return summary;
}

const RuleOutcome *result_outcome(const FileResult *file, const char *rule_name)
{
    for (size_t i = 0; i < file->outcome_count; i++) {
        if (text_equal(file->outcomes[i].rule->name, rule_name)) {
            return &file->outcomes[i];
        }
    }
    return NULL;
}
