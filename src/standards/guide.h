// Implementation guides and models, as the CDISC Library offers them in Excel and CSV.
// guide_blueprint.h says what they ask of one dataset.
#ifndef DL_STANDARDS_GUIDE_H
#define DL_STANDARDS_GUIDE_H

#include "base/map.h"
#include "base/sha256.h"

typedef enum {
    GUIDE_MAIN,       // SDTMIG, SENDIG or ADaMIG
    GUIDE_SUPPLEMENT, // SDTMIG-MD, ADaM OCCDS
    GUIDE_MODEL,      // SDTM, which SEND follows too
} GuideKind;

typedef struct {
    const char *name;    // "SDTMIG"
    const char *version; // "3.4"
    const char *title;   // both
    const char *family;  // the name of its main guide; NULL for a model, or if it is not known
    GuideKind kind;
    const char *absent_columns; // "codelists or roles", whose rules cannot run; or NULL
} Guide;

typedef LIST(const Guide) GuideList;

typedef enum {
    CORE_UNSTATED,
    CORE_PERMISSIBLE, // or conditional, since the condition is only in prose
    CORE_EXPECTED,
    CORE_REQUIRED,
} Core;

typedef enum {
    STORED_UNSTATED,
    STORED_AS_TEXT,
    STORED_AS_NUMBER,
} Storage;

// A text is NULL where the guide has none.
typedef struct {
    const Guide *guide;
    const char *dataset_name;
    const char *name; // may be a template: --SEQ, TRTxxP, *DT
    const char *label;
    const char *other_label; // that will do as well, such as the guide's misprint
    const char *role;
    const char *restrictions; // a model's, in prose
    Storage storage;
    Core core;
    size_t position;           // in its dataset, from 1
    StringList codelists;      // their C-codes; any one of them will do
    StringList codelist_names; // their submission values, such as NY; may be empty
} GuideVariable;

typedef LIST(const GuideVariable) GuideVariableList;

// A domain, a class of the model, or a data structure of ADaM.
typedef struct {
    const Guide *guide;
    const char *name;
    const char *label;
    const char *other_label;
    const char *class_name; // as a define writes it; NULL if a define has no such class
    const char *structure;
    LIST(GuideVariable) variables;
    Map variables_by_name;
    Map templates_by_shape; // see guide_template.h
} GuideDataset;

typedef LIST(const GuideDataset) GuideDatasetList;

// All the guides that were given. Each is read when it is first needed. Threads may share a shelf.
typedef struct GuideShelf GuideShelf;

// A path is a workbook, a CSV file, or a folder to search. NULL on success, else the whole message.
const char *guide_shelf_load(Arena *arena, StringList paths, const GuideShelf **shelf);

typedef struct {
    const char *path;
    Digest digest; // only of a pipe, which cannot be read again
} GuideFile;

typedef LIST(const GuideFile) GuideFileList;

// The files that hold the guides.
GuideFileList guide_shelf_files(const GuideShelf *shelf);

// Whether a search of the folder would find a guide in that file.
bool guide_folder_holds(Arena *arena, const char *folder, const char *path);

// The workbooks in the folders that could not be opened, each with the cause.
StringList guide_shelf_unread(const GuideShelf *shelf);

// By name, and the earlier version first.
GuideList guide_shelf_guides(const GuideShelf *shelf);

// The guide of that name, however it is punctuated; without a version, the latest. Or NULL.
const Guide *guide_find(const GuideShelf *shelf, const char *name, const char *version);

// Negative if the left one is the earlier.
int guide_compare_versions(const char *left, const char *right);

// One thread's use of a shelf. Start one with its arena and the shelf.
typedef struct {
    Arena *arena;
    const GuideShelf *shelf;
    const char *error; // the first file that proved unreadable, whose guide then seems empty
} GuideReader;

// By its name in any letter case and punctuation: "AE", "Findings", "Basic Data Structure". NULL if
// there is none, or the guide is NULL.
const GuideDataset *guide_dataset(GuideReader *reader, const Guide *guide, const char *name);

// What the guide's domains agree on for a variable that several have, such as EPOCH; or NULL.
const GuideVariable *guide_common_variable(GuideReader *reader, const Guide *guide,
                                           const char *name);

// The same in the later versions on the shelf, which may have mended a fault.
GuideDatasetList guide_later_datasets(GuideReader *reader, const Guide *guide, const char *name);
GuideVariableList guide_later_variables(GuideReader *reader, const GuideVariable *variable);

// The class as a define writes it, for "Special-Purpose" or "BDS"; or NULL.
const char *guide_class_named(const char *name);

#endif
