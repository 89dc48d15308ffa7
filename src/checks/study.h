// The defines of one study, against each other.
//
// A define's tree is freed once it is linted, and only its notes stay. When the whole study is
// known, a define that there is something to say about is parsed again. Its data are not read
// again.
#ifndef DL_CHECKS_STUDY_H
#define DL_CHECKS_STUDY_H

#include "checks/package.h"

// A dictionary that a define names.
typedef struct {
    const char *key;     // the same for every spelling of its name
    const char *version; // as it is written
} DictionaryNote;

// A text column of an XPT file, or a variable whose values could not be read.
typedef struct {
    const char *dataset;
    const char *variable;
    size_t width;   // 0 if it is not to be judged
    size_t longest; // SIZE_MAX if it is not known
} WidthNote;

// DM, or the columns of ADSL that may be copied from it.
typedef struct {
    StringList columns;    // USUBJID first
    LIST(const Cell) rows; // each has a cell for each column
} SubjectTable;

struct StudyNotes {
    Family family;
    bool with_package;
    bool has_subject_dataset;     // the define has DM, or in ADaM ADSL
    const SubjectTable *subjects; // NULL unless that was read
    LIST(const DictionaryNote) dictionaries;
    LIST(const WidthNote) widths;
};

// Says what these rules need of a dataset, before it is read.
void study_prepare_scan(Checker *checker, Scan *scan);

// Leaves the notes in the result. The arguments are as for check_agency().
void study_note_package(Checker *checker, Package *package, ScanList scans);

// What a study's defines say together. Once it is filled, it is only read.
typedef struct StudyIndex StudyIndex;

// Of the files, in an order that does not depend on the command line, it takes the notes.
NEVER_NULL StudyIndex *study_index_new(Arena *parent, FileResultList files);
void study_index_free(StudyIndex *index);

// Whether the index also needs this file's define, for study_index_add().
bool study_index_needs(const StudyIndex *index, const FileResult *file);
void study_index_add(StudyIndex *index, const Define *define);

// Records which rules do not apply to the checker's file or cannot run, without its define. True
// if check_study() has work to do.
bool study_plan(Checker *checker, const StudyIndex *index);
void check_study(Checker *checker, const StudyIndex *index);

// For a checker whose result is a folder, with these files and no define. `misnamed_define` may be
// NULL.
void report_undescribed(Checker *checker, const char *folder_name, StringList names,
                        const char *misnamed_define);

#endif
