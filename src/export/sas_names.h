// Names that SAS accepts, each given out once.
#ifndef DL_EXPORT_SAS_NAMES_H
#define DL_EXPORT_SAS_NAMES_H

#include "base/map.h"

typedef enum {
    SAS_DATA_NAME, // of a dataset or a variable
    SAS_NUMERIC_FORMAT,
    SAS_CHARACTER_FORMAT, // here without its $
} SasNameKind;

// Start one with `SasNames names = {.arena = arena, .kind = kind}`.
typedef struct {
    Arena *arena;
    SasNameKind kind;
    Map taken;           // in upper case
    Map numbers_by_stem; // the last that was added to tell names apart
} SasNames;

// False for NULL.
bool sas_name_is_legal(const char *name, SasNameKind kind);

// Whether SAS comes with a format of that name.
bool sas_supplies_format(const char *name, SasNameKind kind);

// Takes the name, if it is legal and free.
bool sas_names_claim(SasNames *names, const char *name);

// Takes a name that is as close to the text as can be. Claim the given names first.
NEVER_NULL const char *sas_names_derive(SasNames *names, const char *text);

// Whether PROC SQL could read the name as a keyword where it expects a column.
bool sas_is_sql_keyword(const char *name);

// In any letter case. Each of the words is followed by a blank, and a * stands for any ending.
bool sas_is_among(const char *name, const char *words);

#endif
