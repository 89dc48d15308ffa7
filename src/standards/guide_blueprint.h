// What a guide, with the supplements and the model on its shelf, asks of one dataset.
#ifndef DL_STANDARDS_GUIDE_BLUEPRINT_H
#define DL_STANDARDS_GUIDE_BLUEPRINT_H

#include "standards/guide.h"

// What is known of a dataset. Only the name must be given.
typedef struct {
    const char *name;
    const char *class_name;
    StringList variables; // their names, in capitals
    GuideList declared;   // the other guides that its define names
} DatasetSketch;

typedef enum {
    BLUEPRINT_UNKNOWN,      // nothing that was given describes it
    BLUEPRINT_STANDARD,     // AE, RELREC, ADSL, a dataset of the basic data structure
    BLUEPRINT_PART,         // of a split domain: QSPH
    BLUEPRINT_SUPPLEMENTAL, // SUPPAE
    BLUEPRINT_ASSOCIATED,   // APMH
    BLUEPRINT_CUSTOM,       // a sponsor's domain, or another structure of ADaM
} BlueprintKind;

// A text is NULL where the guides leave it open.
typedef struct {
    BlueprintKind kind;
    const char *label;
    const char *class_name; // as a define writes it
    const char *structure;
    const Guide *guide;          // that was asked
    const GuideDataset *dataset; // which may be a supplement's or the model's; or NULL
    bool is_assumed;             // that is a supplement's, which the define does not name
    bool is_analysis;
    bool is_of_associates; // APMH, and SQAPMH too
    const char *prefix;    // of its variables
    const Guide *model;    // the guide's own, else the next later one; or NULL
    bool has_own_model;
    const char *lacking;      // the title of the model or supplement that would say more
    GuideDatasetList further; // from which it may take variables
} Blueprint;

NEVER_NULL const Blueprint *blueprint_of(GuideReader *reader, const Guide *guide,
                                         const DatasetSketch *sketch);

typedef enum {
    MATCH_NONE,
    MATCH_OWN,       // a variable of the blueprint's dataset
    MATCH_ADDED,     // one that the model offers; in ADaM, one of ADSL
    MATCH_LIKELY,    // ADaM: one of another data structure, or some relative day
    MATCH_ENDING,    // ADaM: it only ends as a template does
    MATCH_BAD_INDEX, // ADaM: it fits a template but for its index
} MatchKind;

typedef struct {
    MatchKind kind;
    const GuideVariable *variable; // NULL for MATCH_NONE
    const char *label;             // with its indexes filled in; NULL if it is open, or too long
    Core core;                     // in this dataset
} VariableMatch;

// The name is in capitals.
VariableMatch blueprint_variable(GuideReader *reader, const Blueprint *blueprint, const char *name);

// A required or expected variable.
typedef struct {
    StringList names; // one of them will do; in ADaM it may be a template
    Core core;
    const GuideVariable *variable; // NULL if only the guide's prose asks for it
} Need;

typedef LIST(const Need) NeedList;

NeedList blueprint_needs(GuideReader *reader, const Blueprint *blueprint);

#endif
