#include "model/builder.h"

static AnalysisDataset *read_analysis_dataset(const Define *define, const Element *element)
{
    AnalysisDataset *used = ARENA_NEW(define->arena, AnalysisDataset);
    used->element = element;
    used->dataset = define_target(define, KIND_DATASET, element, ATTR_ITEM_GROUP_OID);
    used->where_clause = define_target(
        define, KIND_WHERE_CLAUSE, xml_child(element, TAG_WHERE_CLAUSE_REF), ATTR_WHERE_CLAUSE_OID);
    FOR_EACH_CHILD (variable, element, TAG_ANALYSIS_VARIABLE) {
        LIST_PUSH(define->arena, used->variables, variable);
    }
    return used;
}

void model_read_analysis_results(Define *define)
{
    FOR_EACH (ResultDisplay, display, define->displays) {
        FOR_EACH_CHILD (child, display->base.element, TAG_ANALYSIS_RESULT) {
            LIST_PUSH(define->arena, display->results, child->model);
        }
    }
    FOR_EACH (AnalysisResult, result, define->results) {
        const Element *element = result->base.element;
        result->parameter = define_target(define, KIND_ITEM, element, ATTR_PARAMETER_OID);
        FOR_EACH_CHILD (child, xml_child(element, TAG_ANALYSIS_DATASETS), TAG_ANALYSIS_DATASET) {
            LIST_PUSH(define->arena, result->datasets, read_analysis_dataset(define, child));
        }
    }
}
