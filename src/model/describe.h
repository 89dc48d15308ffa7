// The model's objects in the words of someone who will mend them in a spreadsheet.
// Long names and clauses are clipped, so each function takes a bounded time.
#ifndef DL_MODEL_DESCRIBE_H
#define DL_MODEL_DESCRIBE_H

#include "model/model.h"

// What an element is part of.
typedef struct {
    const Definition *definition; // the nearest at or above it
    const ItemRef *ref;           // the variable or value that it is about
    const char *dataset;
    const char *variable; // for a value, its variable
    const char *oid;
} Subject;

// An ItemDef can have many uses; `use` picks one, and may be NULL.
Subject subject_of(const Element *element, const ItemRef *use);

// "variable AE.AETERM", "codelist "Sex""; NULL outside any definition.
const char *describe_subject(Arena *arena, Subject subject);

// The same for an element; outside any definition, its name.
NEVER_NULL const char *describe_element(Arena *arena, const Element *element);

// "AE.AETERM", or for a value: VS.VSORRES where VSTESTCD = "HEIGHT"
NEVER_NULL const char *describe_ref(Arena *arena, const ItemRef *ref);

// As its main use, else by its name and OID.
NEVER_NULL const char *describe_item(Arena *arena, const Item *item);

// VSTESTCD = "HEIGHT" and VSPOS in ("SITTING", "SUPINE")
NEVER_NULL const char *describe_where(Arena *arena, const WhereClause *clause);

// A name from the file, clipped, without quotes. NULL is "?".
NEVER_NULL const char *describe_name(Arena *arena, const char *name);

// The name of the ItemRef's item; its OID if there is no item, or the name says nothing.
NEVER_NULL const char *ref_name(Arena *arena, const ItemRef *ref);

// "codelist"
NEVER_NULL const char *kind_noun(Kind kind);

// "document" for a leaf; else the same.
NEVER_NULL const char *noun_in_workbook(Kind kind);

// The OID; in a workbook, the ID that was typed. May be NULL.
const char *definition_id(const Definition *definition);

// "CodeList"
NEVER_NULL const char *kind_element_name(Kind kind, DefineVersion version);

// "SDTM"
NEVER_NULL const char *family_name(Family family);

#endif
