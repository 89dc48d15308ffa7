// What a lint leaves behind, and all that a reporter sees.
#ifndef DL_FINDINGS_RESULT_H
#define DL_FINDINGS_RESULT_H

#include "base/sha256.h"
#include "catalogue/rule.h"
#include "findings/extent.h"
#include "xml/source.h"

enum {
    FINGERPRINT_SIZE = 16 + 1,
};

typedef struct {
    Position position;
    const char *message; // reads well before "at line 12": "AE.AETERM is defined"
} Related;

// Items of the checklist: a bit each, by their order in rules/data/checklist.json.
typedef uint64_t ItemSet;

// What a fault means for items of the checklist besides that of its rule.
typedef struct {
    ItemSet wrong;    // it is a fault in their subject
    ItemSet unjudged; // it keeps their rules from judging something
} Bearing;

// `message`, `help`, the related messages and the excerpt are printable and on one line. The other
// strings are as the file has them, control characters included.
typedef struct dl_finding {
    const Rule *rule;
    Severity severity;
    Severity own_severity; // what it would be without the config; 0 if that does not set it
    const char *message;
    const char *help; // never NULL
    Position position;
    const char *cell; // "Variables!G12"; NULL unless it is in a workbook
    Excerpt excerpt;
    const char *dataset;
    const char *variable;
    const char *oid;
    const char *typed_id; // in a workbook, what the OID was made of; may be ""
    LIST(Related) related;
    char fingerprint[FINGERPRINT_SIZE];
    char cause[FINGERPRINT_SIZE]; // the same in all of a file's findings that one change mends
    Extent extent;
    Bearing bearing;
    const char *reason; // set if a baseline accepts it; may be ""
    // Of a baseline entry that no longer covers it: its values or sizes have changed.
    const char *lapsed_reason;
    size_t fault_count;      // more than 1 if it stands for several faults of one cause
    uint64_t identity;       // what the fingerprint is made from
    uint64_t cause_identity; // 0 if the cause is its own
    size_t sequence;         // the order of reporting, which breaks ties
} Finding;

typedef LIST(Finding) FindingList;

typedef enum {
    RULE_RAN,            // though perhaps not on everything: see FileResult.not_checked
    RULE_NOT_APPLICABLE, // to this version of Define-XML, regulator, or part of a study
    RULE_SWITCHED_OFF,   // by select or ignore
    RULE_NOT_CHECKED,    // see FileResult.not_checked
} RuleState;

typedef struct {
    const Rule *rule;
    RuleState state;
    Severity severity; // after the config
    size_t kept;       // findings, accepted ones among them
    size_t omitted;    // past LIMIT_FINDINGS_PER_RULE: counted, and they fail the run
    size_t ignored;    // by the config's patterns for datasets, variables and OIDs
    Bearing unlisted;  // of the faults that are no finding: omitted, ignored or switched off
} RuleOutcome;

// A family of rules, or a part of its work, that was not done. `reason` is printable.
typedef struct {
    const char *family;
    const char *reason;
    const Rule *rule;    // NULL for the whole family
    const char *dataset; // NULL unless it is about one
} NotChecked;

// A baseline's entry that matches no finding.
typedef struct {
    const char *rule;
    const char *fingerprint;
    const char *message;
    const char *reason;
} StaleEntry;

typedef LIST(StaleEntry) StaleEntryList;

// How much there was to check.
typedef enum {
    COUNT_DATASETS,
    COUNT_VARIABLES,
    COUNT_VALUES,
    COUNT_WHERE_CLAUSES,
    COUNT_CODELISTS,
    COUNT_CDISC_CODELISTS, // that have a C-code
    COUNT_METHODS,
    COUNT_COMMENTS,
    COUNT_LEAVES,
    COUNT_PAGE_REFERENCES,
    COUNT_ANALYSIS_RESULTS,
    COUNT_DEFINITIONS,
    COUNT_REFERENCES,
    COUNT_DATA_FILES, // that were read
    COUNT_DATA_ROWS,
    COUNT_KINDS,
} CountKind;

// A file that was read, on which the verdict rests.
typedef struct {
    const char *role; // "define", "workbook", "sheet", "data", "document", or the name of an option
    const char *path;
    bool has_rows;
    size_t rows;
    Digest digest; // empty unless the format shows it, and the file could be hashed
} FileRead;

typedef LIST(FileRead) FileReadList;

typedef struct StudyNotes StudyNotes;
typedef struct View View;

typedef struct dl_file {
    Arena *arena;
    const char *path;       // as given; not always UTF-8
    const char *error;      // why it could not be linted; then the rest is empty
    bool is_folder;         // with datasets but no define, which is its one finding
    bool was_found;         // in a folder that was given, and so searched
    bool is_workbook;       // or a folder of its sheets
    StringList sheet_files; // the paths of that folder's
    Severity fail_on; // the least that fails a review: --fail-on, or an error if that is "never"
    DefineVersion version;
    const char *study;
    const char *family;        // "SDTM", "SEND", "ADaM" or NULL
    bool is_no_submission;     // by its def:Context, which spares it some rules
    StringList standards;      // "SDTMIG 3.4"
    StringList datasets;       // their names, in order
    StringList linked_files;   // the paths of those that exist, which no output may replace
    StringList workbook_links; // as they are written, for the same purpose
    FileReadList files_read;   // the define first
    size_t counts[COUNT_KINDS];
    FindingList findings; // in order of position
    FindingList accepted; // likewise
    StaleEntryList stale;
    LIST(NotChecked) not_checked;
    RuleOutcome *outcomes; // by RuleId, then the user's rules
    size_t outcome_count;
    StringList options;    // those that shape the findings, as on a command line: "--ignore unused"
    StringList severities; // that the config sets: "ref = note"
    const StudyNotes *study_notes; // for checks/study.h; NULL unless it is a define
    const View *view;              // NULL unless the format shows the define
} FileResult;

typedef LIST(FileResult) FileResultList;

// The files that share a study's folder in the eCTD, or else a StudyName.
typedef struct {
    const char *name; // that folder's, or the StudyName
    bool is_ectd;
    FileResultList files; // in order of their paths
    StringList links;     // to folders, in its eCTD folder, that were not followed
} Study;

typedef LIST(const Study) StudyList;

typedef struct {
    size_t by_severity[DL_ERROR + 1]; // omitted findings among them, accepted ones not
    size_t accepted;
    size_t failed_inputs;
} Summary;

// A config can lower a severity for the exit code, but not for the review.
Severity finding_review_severity(const Finding *finding);

// Empties the result, but for why it could not be linted.
void result_fail(FileResult *file, const char *error);

// The file that holds the position: a sheet's own, if it has one.
NEVER_NULL const char *result_path_at(const FileResult *file, Position position);

// By position.
void findings_sort(FindingList findings);

void summary_add_file(Summary *summary, const FileResult *file);
Summary summary_of(FileResultList files);

// NULL if the file's run had no rule of that name.
const RuleOutcome *result_outcome(const FileResult *file, const char *rule_name);

#endif
