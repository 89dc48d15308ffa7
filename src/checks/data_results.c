// Whether the analysis results select any rows.
#include "checks/package.h"

void prepare_data_results(Checker *checker, ScanList scans)
{
    Arena *arena = checker->arena;
    if (!checker_wants(checker, RULE_DATA_RESULT)) {
        return;
    }
    Map by_dataset = {0};
    FOR_EACH (const Scan, scan, scans) {
        map_add_bytes(arena, &by_dataset, &scan->dataset, sizeof scan->dataset, scan);
    }
    FOR_EACH (const AnalysisResult, result, checker->define->results) {
        FOR_EACH (const AnalysisDataset, use, result->datasets) {
            Scan *scan = map_get_bytes(&by_dataset, &use->dataset, sizeof use->dataset);
            if (scan && use->where_clause) {
                ResultScan *counted = ARENA_NEW(arena, ResultScan);
                *counted = (ResultScan){result, use};
                LIST_PUSH(arena, scan->results, counted);
            }
        }
    }
}

void check_data_results(Checker *checker, const Scan *scan, const char *file)
{
    Map told = {0};
    FOR_EACH (const ResultScan, result, scan->results) {
        const WhereClause *clause = result->use->where_clause;
        if (result->obstacle && !map_add(checker->arena, &told, result->obstacle, result)) {
            checker_skip_part(checker, "data", rule_builtin(RULE_DATA_RESULT),
                              scan->dataset->base.name, "%s", result->obstacle);
        }
        if (result->obstacle || result->item.rows || !scan->reader.table.row_count) {
            continue;
        }
        Finding *finding = report(checker, RULE_DATA_RESULT, at_element(result->use->element),
                                  "%s selects no row of %s: none has %s",
                                  named(checker, result->result->base.element), file,
                                  describe_where(checker->arena, clause));
        finding_relate(checker, finding, at_element(clause->base.element),
                       "the where clause is defined");
        finding_distinguish(finding, scan->dataset->base.name);
        finding_cause(finding, (Cause){{"clause without rows", clause->base.oid}});
    }
}
