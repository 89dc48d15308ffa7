// Matching a baseline against a run.
#include "base/path.h"
#include "base/text.h"
#include "controls/baseline_format.h"

// The file's path as a section has it.
static const char *section_path(Arena *arena, const char *baseline_folder, const FileResult *file)
{
    const char *from = path_resolve(arena, baseline_folder);
    const char *folder = path_resolve(arena, path_folder(arena, file->path));
    if (!from || !folder || text_equal(file->path, "-")) {
        return file->path;
    }
    return path_relative(arena, from, path_join(arena, folder, path_name(file->path)));
}

static bool is_in_run(Arena *arena, const Baseline *baseline, const BaselineSection *section,
                      FileResultList run)
{
    FOR_EACH (const FileResult, file, run) {
        if (text_equal(section->path, section_path(arena, baseline->folder, file))) {
            return true;
        }
    }
    return false;
}

// By path. Failing that, the one section of the same study and standard that no other file of the
// run has: the define was moved, renamed or piped in.
static const BaselineSection *find_section(Arena *arena, const Baseline *baseline,
                                           const FileResult *file, FileResultList run)
{
    const char *path = section_path(arena, baseline->folder, file);
    FOR_EACH (const BaselineSection, section, baseline->sections) {
        if (text_equal(section->path, path)) {
            return section;
        }
    }
    const BaselineSection *alike = NULL;
    size_t alike_count = 0;
    FOR_EACH (const BaselineSection, section, baseline->sections) {
        if (text_equal(section->study, file->study) &&
            text_equal(text_or(section->standard, ""), text_or(file->family, "")) &&
            !is_in_run(arena, baseline, section, run)) {
            alike = section;
            alike_count++;
        }
    }
    return alike_count == 1 ? alike : NULL;
}

// Whether the run would have found the entry's finding, had it still been there.
static bool was_looked_for(const FileResult *file, const BaselineEntry *entry)
{
    const RuleOutcome *outcome = result_outcome(file, entry->rule);
    if (!outcome || outcome->omitted || outcome->state == RULE_SWITCHED_OFF ||
        outcome->state == RULE_NOT_CHECKED) {
        return false;
    }
    FOR_EACH (const NotChecked, part, file->not_checked) {
        if (text_equal(part->family, outcome->rule->family) &&
            (!part->rule || part->rule == outcome->rule) &&
            (!part->dataset || text_equal(part->dataset, entry->dataset))) {
            return false;
        }
    }
    return true;
}

// Accepted or not, in order of position.
static FindingList all_findings(Arena *arena, const FileResult *file)
{
    FindingList all = {0};
    FOR_EACH (Finding, finding, file->findings) {
        LIST_PUSH(arena, all, finding);
    }
    FOR_EACH (Finding, finding, file->accepted) {
        LIST_PUSH(arena, all, finding);
    }
    findings_sort(all);
    return all;
}

static Map by_fingerprint(Arena *arena, FindingList findings)
{
    Map map = {0};
    FOR_EACH (const Finding, finding, findings) {
        map_add(arena, &map, finding->fingerprint, finding);
    }
    return map;
}

static void apply_section(Arena *arena, const BaselineSection *section, FileResult *file)
{
    const FindingList all = all_findings(arena, file);
    file->findings = file->accepted = (FindingList){0};
    file->stale = (StaleEntryList){0};
    FOR_EACH (Finding, finding, all) {
        const BaselineEntry *entry = map_get(&section->by_fingerprint, finding->fingerprint);
        const bool is_accepted = entry && finding->fault_count <= entry->count;
        FindingList *list = is_accepted ? &file->accepted : &file->findings;
        finding->reason = is_accepted ? entry->reason : NULL;
        LIST_PUSH(arena, *list, finding);
    }
    const Map found = by_fingerprint(arena, all);
    FOR_EACH (const BaselineEntry, entry, section->entries) {
        if (!map_get(&found, entry->fingerprint) && was_looked_for(file, entry)) {
            StaleEntry *stale = ARENA_NEW(arena, StaleEntry);
            *stale = (StaleEntry){entry->rule, entry->fingerprint, entry->message, entry->reason};
            LIST_PUSH(arena, file->stale, stale);
        }
    }
}

void baseline_apply(Arena *arena, const Baseline *baseline, FileResult *file, FileResultList run)
{
    const BaselineSection *section = find_section(arena, baseline, file, run);
    if (section) {
        apply_section(arena, section, file);
    }
}

static BaselineSection *record_file(Arena *arena, const Baseline *old, const FileResult *file,
                                    FileResultList run)
{
    static const BaselineSection nothing = {0};
    const BaselineSection *found = find_section(arena, old, file, run);
    const BaselineSection *earlier = found ? found : &nothing;
    BaselineSection *section = ARENA_NEW(arena, BaselineSection);
    *section = (BaselineSection){.path = section_path(arena, old->folder, file),
                                 .study = file->study,
                                 .standard = file->family};
    const FindingList all = all_findings(arena, file);
    FOR_EACH (const Finding, finding, all) {
        const BaselineEntry *known = map_get(&earlier->by_fingerprint, finding->fingerprint);
        baseline_add_entry(arena, section,
                           (BaselineEntry){.rule = finding->rule->name,
                                           .dataset = finding->dataset,
                                           .variable = finding->variable,
                                           .message = finding->message,
                                           .fingerprint = finding->fingerprint,
                                           .count = finding->fault_count,
                                           .reason = known && *known->reason
                                                         ? known->reason
                                                         : text_or(finding->reason, "")});
    }
    FOR_EACH (const BaselineEntry, entry, earlier->entries) {
        if (!map_get(&section->by_fingerprint, entry->fingerprint) &&
            !was_looked_for(file, entry)) {
            baseline_add_entry(arena, section, *entry);
        }
    }
    return section;
}

// A section whose define is gone, and whose entries a file of this run has taken over.
static bool has_moved(Arena *arena, const Baseline *old, const BaselineSection *section,
                      FileResultList run)
{
    FOR_EACH (const FileResult, file, run) {
        if (file->version && find_section(arena, old, file, run) == section) {
            return !file_is_regular(path_join(arena, old->folder, section->path));
        }
    }
    return false;
}

const char *baseline_write(Arena *arena, const char *path, FileResultList run)
{
    Baseline fresh = {.folder = path_folder(arena, path)};
    const Baseline empty = fresh;
    const Baseline *old = &empty;
    Bytes contents = {0};
    const bool has_old =
        file_is_regular(path) && (file_read(arena, path, &contents) || contents.size);
    const char *error = has_old ? baseline_load(arena, path, &old) : NULL;
    if (error) {
        return text_format(arena, "%s; it was left as it is", error);
    }
    Map paths = {0};
    FOR_EACH (FileResult, file, run) {
        // A file that is not a readable define has nothing that could be accepted.
        BaselineSection *section = file->version ? record_file(arena, old, file, run) : NULL;
        if (section && !map_add(arena, &paths, section->path, section)) {
            LIST_PUSH(arena, fresh.sections, section);
        }
        if (section) {
            apply_section(arena, section, file);
        }
    }
    FOR_EACH (BaselineSection, section, old->sections) {
        if (!map_add(arena, &paths, section->path, section) &&
            !has_moved(arena, old, section, run)) {
            LIST_PUSH(arena, fresh.sections, section);
        }
    }
    return baseline_save(arena, path, &fresh);
}
