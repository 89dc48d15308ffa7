// What an empty cell means. The writer leaves a cell empty where the reader would say the same.
#ifndef DL_SPEC_SPEC_DEFAULTS_H
#define DL_SPEC_SPEC_DEFAULTS_H

#include "spec/spec_layout.h"

// For a row of the study's sheet; NULL if it has none.
const char *default_of_study(Arena *arena, Column column, const char *study_name,
                             DefineVersion version);

// By the first of these that tells; any may be NULL.
bool default_is_analysis(const char *standard, const char *class_name, const char *dataset);

// QS for QSPH and SUPPQSPH; NULL for RELREC.
const char *default_domain(Arena *arena, const char *dataset);

NEVER_NULL const char *default_data_file(Arena *arena, const char *dataset);

// The name itself if the schema allows it, else NULL.
const char *default_sas_name(const char *name);

// How surely a document is the annotated CRF; 0 if it is not. The surest one is taken for it.
size_t default_crf_likelihood(Arena *arena, const char *id, const char *title, const char *href);

// How 2.0 spells that origin under that guide; the text itself if it is none.
NEVER_NULL const char *default_origin_2_0(const char *text, const char *standard);

#endif
