// The one pass over a dataset's file, and what it has shown.
#ifndef DL_DRAFT_DATASET_SURVEY_H
#define DL_DRAFT_DATASET_SURVEY_H

#include "draft/key_search.h"
#include "draft/seen_terms.h"
#include "draft/value_facts.h"

// Of a variable, or of its rows that have one code.
typedef struct {
    ValueFacts facts;
    SeenTerms terms;
} Seen;

typedef struct SurveyedVariable {
    const Column *column;
    const char *name; // in capitals
    Seen seen;
    const struct SurveyedVariable *decode; // LBTEST for LBTESTCD; or NULL
    bool is_decode;
    size_t result_number; // from 1, if its meaning depends on the selector; else 0
} SurveyedVariable;

typedef struct {
    const char *name; // in capitals
    const char *file; // its name in the folder
    DataReader reader;
    LIST(SurveyedVariable) variables;
    Map variables_by_name;
    const SurveyedVariable *selector; // LBTESTCD, PARAMCD or QNAM; NULL if nothing depends on one
    LIST(const SurveyedVariable) results;
    FoundKeys keys;
    Map summary; // of TS: the first value of each of draft_summary_parameters, by its note
} Survey;

// Needs the survey's name, and the reader's arena, path and encoding.
Reading survey_read(Survey *survey);

// The variable's rows that have this term of the selector.
NEVER_NULL const Seen *survey_value(const SeenTerm *code, const SurveyedVariable *result);

// The variable's value if all that have one agree, or NULL.
const char *survey_only_value(const Survey *survey, const char *name);

bool survey_has_subjects(const Survey *survey);

// Whether a subject may have several rows: "Yes" or "No". NULL without keys to tell.
const char *survey_repeating(const Survey *survey);

#endif
