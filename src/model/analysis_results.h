// Analysis Results Metadata.
#ifndef DL_MODEL_ANALYSIS_RESULTS_H
#define DL_MODEL_ANALYSIS_RESULTS_H

#include "model/definition.h"

typedef struct {
    const Element *element;
    const Dataset *dataset;
    const WhereClause *where_clause;
    ElementList variables; // its arm:AnalysisVariables; see define_target()
} AnalysisDataset;

typedef struct {
    Definition base;
    const Item *parameter;
    LIST(AnalysisDataset) datasets;
} AnalysisResult;

typedef struct {
    Definition base;
    LIST(AnalysisResult) results;
} ResultDisplay;

#endif
