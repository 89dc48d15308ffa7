// One cause is shown once, though a rule that needs no guide may have seen a symptom of it.
#include "checks/guide_parts.h"

static const char *key_at(Arena *arena, const Rule *rule, Position position)
{
    return text_format(arena, "%s at %zu %zu %zu", rule->name, position.sheet_order, position.line,
                       position.column);
}

static const char *key_about(Arena *arena, const Rule *rule, const char *oid)
{
    return text_format(arena, "%s about %s", rule->name, text_or(oid, ""));
}

static const char *key_for(Arena *arena, const Rule *rule, const Finding *finding)
{
    return text_format(arena, "%s for %s.%s", rule->name, text_or(finding->dataset, ""),
                       text_or(finding->variable, ""));
}

static const Rule *rule_in(const GuideRun *run, RuleId rule)
{
    return run->checker->result->outcomes[rule].rule;
}

bool is_first_saying(GuideRun *run, RuleId rule, const void *object, const char *detail)
{
    Arena *arena = run->checker->arena;
    const char *key = text_format(arena, "%d %p %s", (int)rule, object, text_or(detail, ""));
    return !map_add(arena, &run->said, key, key);
}

void guide_replaces(GuideRun *run, const Finding *finding, RuleId rule, Place place)
{
    Arena *arena = run->checker->arena;
    Source *source = run->checker->document->source;
    if (finding) {
        const Span span = source_span(source, place.element, place.attribute);
        map_add(arena, &run->overlaps,
                key_at(arena, rule_in(run, rule), source_position(source, span.offset)), finding);
    }
}

void guide_explains(GuideRun *run, Finding *finding, RuleId rule, const Definition *definition)
{
    Arena *arena = run->checker->arena;
    if (finding && definition->oid) {
        map_add(arena, &run->overlaps, key_about(arena, rule_in(run, rule), definition->oid),
                finding);
    }
}

void guide_explains_absent(GuideRun *run, Finding *finding, RuleId rule)
{
    Arena *arena = run->checker->arena;
    if (finding) {
        map_add(arena, &run->overlaps, key_for(arena, rule_in(run, rule), finding), finding);
    }
}

static void share_cause(Finding *symptom, Finding *finding)
{
    if (!finding->cause_identity) {
        finding->cause_identity = finding->identity;
    }
    symptom->cause_identity = finding->cause_identity;
}

static void uncount(FileResult *result, const Finding *finding)
{
    for (RuleId rule = 0; rule < RULE_COUNT; rule++) {
        result->outcomes[rule].kept -= result->outcomes[rule].rule == finding->rule;
    }
}

void guide_settle_overlaps(GuideRun *run)
{
    Arena *arena = run->checker->arena;
    FileResult *result = run->checker->result;
    if (!run->overlaps.count) {
        return;
    }
    FindingList kept = {0};
    FOR_EACH (Finding, finding, result->findings) {
        if (map_get(&run->overlaps, key_at(arena, finding->rule, finding->position))) {
            uncount(result, finding);
            continue;
        }
        Finding *root = map_get(&run->overlaps, key_about(arena, finding->rule, finding->oid));
        root = root ? root : map_get(&run->overlaps, key_for(arena, finding->rule, finding));
        if (root) {
            share_cause(finding, root);
        }
        finding->sequence = kept.count;
        LIST_PUSH(result->arena, kept, finding);
    }
    result->findings = kept;
}
