#include "report/notices.h"

#include "base/limits.h"
#include "base/map.h"
#include "base/text.h"
#include "base/unicode.h"
#include "report/wording.h"

enum {
    MOST_NAMES_LISTED = 12,
    MOST_STALE_LISTED = 10,
};

typedef struct {
    Arena *arena;
    const FileResult *file;
    const char *item_id; // NULL for all rules
    NoticeList notices;
} Collector;

// In order of arrival.
typedef struct {
    StringList list;
    Map seen;
} NameSet;

// What was not checked for one reason.
typedef struct {
    const char *reason;
    NameSet rules; // and families: "data-*"
    NameSet datasets;
    bool names_a_rule;
} Gap;

const char *notice_label(const Notice *notice)
{
    static const char *const labels[] = {
        [NOTICE_NOT_LINTED] = "not linted",         [NOTICE_NOT_LISTED] = "not listed",
        [NOTICE_NOT_CHECKED] = "not checked",       [NOTICE_SWITCHED_OFF] = "switched off",
        [NOTICE_IGNORED] = "ignored by the config", [NOTICE_STALE] = "stale baseline entry"};
    return labels[notice->kind];
}

const char *notice_sentence(Arena *arena, const Notice *notice)
{
    return text_format(arena, "%s: %s", notice_label(notice), notice->text);
}

bool notice_is_failure(const Notice *notice)
{
    return notice->kind == NOTICE_NOT_LINTED || notice->kind == NOTICE_NOT_LISTED;
}

static bool not_checked_concerns(const NotChecked *entry, const RuleOutcome *outcome)
{
    const bool could_be_meant = outcome->state == RULE_NOT_CHECKED ||
                                (outcome->state == RULE_RAN && !outcome->rule->borrows_family);
    return could_be_meant && (entry->rule ? entry->rule == outcome->rule
                                          : text_equal(entry->family, outcome->rule->family));
}

bool rule_ran_fully(const FileResult *file, const RuleOutcome *outcome)
{
    FOR_EACH (const NotChecked, entry, file->not_checked) {
        if (not_checked_concerns(entry, outcome)) {
            return false;
        }
    }
    return outcome->state == RULE_RAN && !outcome->ignored;
}

static void add(Collector *collector, NoticeKind kind, Severity severity, const char *text)
{
    Notice *notice = ARENA_NEW(collector->arena, Notice);
    *notice = (Notice){kind, severity, unicode_printable(collector->arena, text)};
    LIST_PUSH(collector->arena, collector->notices, notice);
}

static bool is_wanted(const Collector *collector, const RuleOutcome *outcome)
{
    return !collector->item_id || text_equal(outcome->rule->checklist, collector->item_id);
}

static bool is_wanted_gap(const Collector *collector, const NotChecked *entry)
{
    for (size_t i = 0; i < collector->file->outcome_count; i++) {
        const RuleOutcome *outcome = &collector->file->outcomes[i];
        if (is_wanted(collector, outcome) && not_checked_concerns(entry, outcome)) {
            return true;
        }
    }
    return false;
}

static void add_name(Arena *arena, NameSet *names, const char *name)
{
    if (name && !map_add(arena, &names->seen, name, name)) {
        LIST_PUSH(arena, names->list, name);
    }
}

static const char *describe_gap(const Collector *collector, const Gap *gap)
{
    Arena *arena = collector->arena;
    const char *rules = collector->file->version
                            ? text_enumerate(arena, gap->rules.list, "and", MOST_NAMES_LISTED)
                            : "all other rules";
    // Beside an item, a whole family goes without saying.
    const bool omits_rules = collector->item_id && !gap->names_a_rule;
    if (!gap->datasets.list.count) {
        return omits_rules ? gap->reason : text_format(arena, "%s (%s)", rules, gap->reason);
    }
    const char *datasets = text_enumerate(arena, gap->datasets.list, "and", MOST_NAMES_LISTED);
    return omits_rules ? text_format(arena, "%s (%s)", datasets, gap->reason)
                       : text_format(arena, "%s for %s (%s)", rules, datasets, gap->reason);
}

static void add_not_checked(Collector *collector)
{
    Arena *arena = collector->arena;
    LIST(Gap) gaps = {0};
    Map by_reason = {0};
    FOR_EACH (const NotChecked, entry, collector->file->not_checked) {
        if (!is_wanted_gap(collector, entry)) {
            continue;
        }
        Gap *gap = map_get(&by_reason, entry->reason);
        if (!gap) {
            gap = ARENA_NEW(arena, Gap);
            gap->reason = entry->reason;
            map_add(arena, &by_reason, gap->reason, gap);
            LIST_PUSH(arena, gaps, gap);
        }
        add_name(arena, &gap->rules,
                 entry->rule ? entry->rule->name : text_format(arena, "%s-*", entry->family));
        add_name(arena, &gap->datasets, entry->dataset);
        gap->names_a_rule = gap->names_a_rule || entry->rule;
    }
    FOR_EACH (const Gap, gap, gaps) {
        add(collector, NOTICE_NOT_CHECKED, DL_NOTE, describe_gap(collector, gap));
    }
}

static void add_outcomes(Collector *collector)
{
    Arena *arena = collector->arena;
    StringList switched_off = {0};
    for (size_t i = 0; i < collector->file->outcome_count; i++) {
        const RuleOutcome *outcome = &collector->file->outcomes[i];
        const char *name = outcome->rule->name;
        if (!is_wanted(collector, outcome)) {
            continue;
        }
        if (outcome->omitted) {
            add(collector, NOTICE_NOT_LISTED, outcome->severity,
                text_format(arena, "%zu more of %s, past the limit of %d findings per rule",
                            outcome->omitted, name, LIMIT_FINDINGS_PER_RULE));
        }
        if (outcome->ignored) {
            add(collector, NOTICE_IGNORED, DL_NOTE,
                text_format(arena, "%s of %s", wording_count(arena, outcome->ignored, "finding"),
                            name));
        }
        if (outcome->state == RULE_SWITCHED_OFF) {
            LIST_PUSH(arena, switched_off, name);
        }
    }
    if (switched_off.count) {
        add(collector, NOTICE_SWITCHED_OFF, DL_NOTE,
            text_enumerate(arena, switched_off, "and", MOST_NAMES_LISTED));
    }
}

NoticeList notices_of_item(Arena *arena, const FileResult *file, const char *item_id)
{
    Collector collector = {.arena = arena, .file = file, .item_id = item_id};
    add_not_checked(&collector);
    add_outcomes(&collector);
    return collector.notices;
}

NoticeList notices_for_people(Arena *arena, const FileResult *file, bool shows_all)
{
    Collector collector = {.arena = arena, .file = file};
    if (file->error) {
        add(&collector, NOTICE_NOT_LINTED, DL_ERROR, file->error);
    }
    add_not_checked(&collector);
    add_outcomes(&collector);
    const size_t count = file->stale.count;
    const size_t listed = shows_all || count < MOST_STALE_LISTED ? count : MOST_STALE_LISTED;
    for (size_t i = 0; i < listed; i++) {
        const StaleEntry *entry = file->stale.items[i];
        add(&collector, NOTICE_STALE, DL_NOTE,
            text_format(arena, "%s no longer finds: %s", entry->rule, entry->message));
    }
    if (listed < count) {
        add(&collector, NOTICE_STALE, DL_NOTE,
            text_format(arena, "%zu more not shown; --all shows them", count - listed));
    }
    return collector.notices;
}

NoticeList notices_of_file(Arena *arena, const FileResult *file)
{
    return notices_for_people(arena, file, true);
}
