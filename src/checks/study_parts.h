// What the files of the study's rules share.
#ifndef DL_CHECKS_STUDY_PARTS_H
#define DL_CHECKS_STUDY_PARTS_H

#include "checks/study.h"

typedef struct {
    const char *dataset;
    const char *label; // NULL if it is not to be judged
    const char *type_name;
    DataType type;
} TabulatedVariable;

// A dataset of SDTM or SEND, or a domain with all its splits and qualifiers.
typedef struct {
    Map variables; // by name in capitals; a qualifier has neither label nor type
    StringList names;
    bool may_have_more; // the define does not say what they all are
} TabulatedDataset;

struct StudyIndex {
    Arena *arena;
    FileResultList tabulations; // the defines of SDTM or SEND
    size_t define_count;
    bool has_analysis;
    Map analysis_datasets; // the names of ADaM's, in capitals
    Map datasets;          // TabulatedDataset by name, in capitals
    Map namesakes;         // the first TabulatedVariable of each name
    Map traits;            // each label and kind of type that a name has
    Map dictionaries;      // by key, the first file to name it
    Map versions;          // those that this file gives it
    Map longest;           // by variable, the WidthNote with its longest value
};

// NULL unless the codelist names a dictionary and its version.
const DictionaryNote *dictionary_note(Arena *arena, const CodeList *codelist);

void index_dictionaries(StudyIndex *index, const FileResult *file);
bool has_other_dictionary(const Checker *checker, const StudyIndex *index);
void check_study_dictionaries(Checker *checker, const StudyIndex *index);

void index_widths(StudyIndex *index, const FileResult *file);
void check_study_widths(Checker *checker, const StudyIndex *index);

// For an ADaM define.
void check_study_variables(Checker *checker, const StudyIndex *index);
void check_study_subjects(Checker *checker, const StudyIndex *index);

// The keys of StudyIndex.traits. NULL for a label or type that is not to be judged.
const char *label_trait(Arena *arena, const char *name, const char *label);
const char *type_trait(Arena *arena, const char *name, DataType type);

// The item's label without padding. NULL for none, a blank or a placeholder.
const char *judged_label(Arena *arena, const Item *item);

#endif
