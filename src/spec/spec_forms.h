// What the schema lets a cell's text be, and the spellings of it that are understood.
#ifndef DL_SPEC_SPEC_FORMS_H
#define DL_SPEC_SPEC_FORMS_H

#include "spec/spec_layout.h"

// What a cell's text stands for. NULL if that is nothing.
const char *form_meaning(Arena *arena, Column column, const char *text, bool is_verbatim);

// Without blanks of any kind at its ends. NULL if that leaves nothing.
const char *form_trimmed(Arena *arena, const char *text);

// The choice that the word is a spelling of, or NULL.
const char *form_choice(const Terms *choices, const char *word);

// The text as the define has it; NULL if the schema allows no such thing. If `is_verbatim`, what
// the schema allows is not respelt.
const char *form_value(Arena *arena, Column column, const char *text, DefineVersion version,
                       bool is_verbatim);

// For a text that form_value() refused: "a whole number".
NEVER_NULL const char *form_expectation(Arena *arena, Column column);

// With the characters that would make it no URI in percent-encoding.
NEVER_NULL const char *form_link(Arena *arena, const char *text);

// "2.1.0" for 2.1; NULL unless it is a version of Define-XML 2.
const char *form_define_version(Arena *arena, const char *text);

bool form_is_whole_number(Column column);
bool form_is_sas_name(const char *text);
bool form_is_language(const char *text);
bool form_is_integer(const char *text);

#endif
