// A draft on its way from the surveys of its datasets to a define's tree. Each step fills in more.
#ifndef DL_DRAFT_OUTLINE_H
#define DL_DRAFT_OUTLINE_H

#include "draft/dataset_survey.h"
#include "draft/draft.h"
#include "standards/guide_blueprint.h"

typedef struct {
    const char *value;
    const char *decode; // all of a list's terms have one, or none has
    const char *nci_code;
} DraftTerm;

typedef struct {
    const char *id;
    const char *name;
    const char *type;
    const StandardList *standard; // NULL for a list of the sponsor's
    const Release *release;       // likewise
    LIST(const DraftTerm) terms;
} DraftList;

// A variable, or one of its values.
typedef struct DraftItem {
    const SurveyedVariable *variable;
    const Seen *seen;
    const char *code; // the selector's, for a value; else NULL
    const char *label;
    Shape shape;
    VariableMatch match; // of a variable, with a guide
    const DraftList *codelist;
    LIST(struct DraftItem) values;
} DraftItem;

typedef struct {
    Family family;
    const char *name;    // "SDTMIG"
    const char *version; // NULL if nothing says
    const Guide *guide;  // NULL if none was given
} DraftStandard;

typedef struct {
    Survey survey;
    const DraftStandard *standard;
    const Blueprint *blueprint; // never NULL; empty without a guide
    const char *label;
    const char *domain;
    const char *domain_label; // as the guide has it
    LIST(DraftItem) variables;
} DraftDataset;

typedef struct {
    Arena *arena;
    const DraftSources *sources;
    StringList warnings;
    LIST(DraftDataset) datasets;
    Map datasets_by_name;
    LIST(DraftStandard) standards;
    LIST(DraftList) codelists;
} Outline;

PRINTF_LIKE(2) void outline_warn(Outline *outline, const char *format, ...);

// What TS says: "title", "SENDIG", "terminology". NULL if it does not.
const char *outline_summary(const Outline *outline, const char *fact);

// STUDYID, or NULL unless all datasets agree.
const char *outline_study_name(const Outline *outline);

// The steps, in order. Those that can fail return NULL on success, else the whole message.
const char *outline_read_folder(Outline *outline);
void outline_choose_standards(Outline *outline);
const char *outline_describe_datasets(Outline *outline);
void outline_pool_terms(Outline *outline);
void outline_make_codelists(Outline *outline);
NEVER_NULL Document *outline_compose(const Outline *outline);

void outline_summarise(const Outline *outline, Draft *draft);

#endif
