#include "report/folding.h"

#include "base/map.h"
#include "base/text.h"
#include "report/wording.h"

enum {
    MOST_FOLDS_OF_A_KIND = 10,
    MOST_NAMES = 5,
};

typedef struct {
    Fold fold;
    size_t index; // of its lead, in order of position
    size_t rank;  // among those of its rule, severity and reason: the largest has 0
    bool is_shown;
} Candidate;

typedef LIST(Candidate) CandidateList;

static const char *reason_key(Arena *arena, const char *start, const Finding *finding)
{
    const char *reason = text_or(finding->reason, finding->lapsed_reason);
    return reason ? text_format(arena, "%s %s", start, reason) : start;
}

static CandidateList gather(Arena *arena, FindingList findings, bool folds)
{
    CandidateList candidates = {0};
    Map by_cause = {0};
    for (size_t i = 0; i < findings.count; i++) {
        Finding *finding = findings.items[i];
        const char *key = reason_key(arena, finding->cause, finding);
        Candidate *candidate = folds ? map_get(&by_cause, key) : NULL;
        if (!candidate) {
            candidate = ARENA_NEW(arena, Candidate);
            map_add(arena, &by_cause, key, candidate);
            LIST_PUSH(arena, candidates, candidate);
        }
        Fold *fold = &candidate->fold;
        if (!fold->lead || finding->severity > fold->lead->severity) {
            fold->lead = finding;
            candidate->index = i;
        }
        LIST_PUSH(arena, fold->findings, finding);
    }
    return candidates;
}

static int compare(size_t left, size_t right)
{
    return (left > right) - (left < right);
}

static int worst_first(const void *left_slot, const void *right_slot)
{
    const Candidate *left = *(const Candidate *const *)left_slot;
    const Candidate *right = *(const Candidate *const *)right_slot;
    const int order = compare(right->fold.lead->severity, left->fold.lead->severity);
    return order ? order : compare(left->index, right->index);
}

static int largest_first(const void *left_slot, const void *right_slot)
{
    const Candidate *left = *(const Candidate *const *)left_slot;
    const Candidate *right = *(const Candidate *const *)right_slot;
    const int order = compare(right->fold.findings.count, left->fold.findings.count);
    return order ? order : compare(left->index, right->index);
}

static void rank(Arena *arena, CandidateList candidates)
{
    Map last_of_kind = {0}; // each the size_t rank that was given last
    LIST_SORT(candidates, largest_first);
    FOR_EACH (Candidate, candidate, candidates) {
        const Finding *lead = candidate->fold.lead;
        const char *kind =
            text_format(arena, "%s %s", lead->rule->name, severity_name(lead->severity));
        size_t *last =
            map_add(arena, &last_of_kind, reason_key(arena, kind, lead), ARENA_NEW(arena, size_t));
        candidate->rank = last ? ++*last : 0;
    }
}

// The rules take turns, so that one with thousands of causes does not crowd out the others.
static void choose(CandidateList candidates, FoldingLimits limits)
{
    size_t used = 0;
    FOR_EACH (Candidate, candidate, candidates) {
        candidate->is_shown = !candidate->rank && candidate->fold.lead->severity >= limits.least;
        used += candidate->is_shown;
    }
    for (Severity severity = DL_ERROR; severity >= limits.least; severity--) {
        for (size_t turn = 1; turn < MOST_FOLDS_OF_A_KIND && used < limits.room; turn++) {
            FOR_EACH (Candidate, candidate, candidates) {
                if (candidate->rank == turn && candidate->fold.lead->severity == severity &&
                    used < limits.room) {
                    candidate->is_shown = true;
                    used++;
                }
            }
        }
    }
}

Folding folding_of(Arena *arena, FindingList findings, FoldingLimits limits)
{
    const CandidateList candidates = gather(arena, findings, !limits.shows_all);
    if (!limits.shows_all) {
        rank(arena, candidates);
        choose(candidates, limits);
    }
    LIST_SORT(candidates, worst_first);
    Folding folding = {0};
    FOR_EACH (const Candidate, candidate, candidates) {
        FoldList *list =
            candidate->is_shown || limits.shows_all ? &folding.shown : &folding.held_back;
        LIST_PUSH(arena, *list, &candidate->fold);
    }
    return folding;
}

size_t folds_count_findings(FoldList folds)
{
    size_t count = 0;
    FOR_EACH (const Fold, fold, folds) {
        count += fold->findings.count;
    }
    return count;
}

size_t causes_in_findings(Arena *arena, FindingList findings)
{
    Arena *scope = arena_new_child(arena);
    Map causes = {0};
    FOR_EACH (const Finding, finding, findings) {
        map_add(scope, &causes, finding->cause, finding);
    }
    arena_free(scope);
    return causes.count;
}

size_t causes_in_files(Arena *arena, FileResultList files)
{
    size_t count = 0;
    FOR_EACH (const FileResult, file, files) {
        count += causes_in_findings(arena, file->findings);
    }
    return count;
}

// "AE.AETERM, VS.VSORRES (12) and 7 more". A finding without a name goes by its line.
static const char *first_names(Arena *arena, FindingList findings)
{
    const char *names[MOST_NAMES] = {0};
    size_t counts[MOST_NAMES + 1] = {0}; // the last is of all others
    FOR_EACH (const Finding, finding, findings) {
        const char *name = wording_subject(arena, finding);
        name = *name ? name : wording_place(arena, finding);
        size_t slot = 0;
        while (slot < MOST_NAMES && names[slot] && !text_equal(names[slot], name)) {
            slot++;
        }
        if (slot < MOST_NAMES) {
            names[slot] = name;
        }
        counts[slot]++;
    }
    StringList parts = {0};
    for (size_t i = 0; i < MOST_NAMES && names[i]; i++) {
        LIST_PUSH(arena, parts,
                  counts[i] > 1 ? text_format(arena, "%s (%zu)", names[i], counts[i]) : names[i]);
    }
    if (counts[MOST_NAMES]) {
        LIST_PUSH(arena, parts, text_format(arena, "%zu more", counts[MOST_NAMES]));
    }
    return text_enumerate(arena, parts, "and", parts.count);
}

const char *fold_sentence(Arena *arena, const Fold *fold)
{
    if (fold->findings.count == 1) {
        return NULL;
    }
    const RuleTallyList rules = tallies_of(arena, fold->findings);
    return text_format(
        arena, "%zu findings have this cause: %s%s", fold->findings.count,
        first_names(arena, fold->findings),
        rules.count > 1 ? text_format(arena, "; by rule, %s", wording_tallies(arena, rules)) : "");
}

const char *fold_with_sentence(Arena *arena, const Fold *fold, const char *text)
{
    const char *sentence = fold_sentence(arena, fold);
    return sentence ? text_format(arena, "%s; %s", text, sentence) : text;
}

const char *folds_sentence(Arena *arena, FoldList held_back)
{
    FindingList findings = {0};
    FOR_EACH (const Fold, fold, held_back) {
        FOR_EACH (Finding, finding, fold->findings) {
            LIST_PUSH(arena, findings, finding);
        }
    }
    return text_format(arena, "%s, with %s: %s",
                       wording_count(arena, held_back.count, "more cause"),
                       wording_count(arena, findings.count, "finding"),
                       wording_tallies(arena, tallies_of(arena, findings)));
}
