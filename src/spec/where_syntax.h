// A where clause as a cell writes it: PARAMCD IN (A, "B, C") and ADSL.SEX EQ F or DTYPE NE "".
#ifndef DL_SPEC_WHERE_SYNTAX_H
#define DL_SPEC_WHERE_SYNTAX_H

#include "base/buffer.h"
#include "base/list.h"

typedef struct {
    const char *variable; // as it is written, perhaps with a dataset
    const char *comparator;
    StringList values;
} WhereTest;

// What stands between two "or": tests that must all hold, or else the ID of a clause.
typedef struct {
    const char *id;
    LIST(const WhereTest) tests;
} WhereAlternative;

typedef struct {
    LIST(const WhereAlternative) alternatives; // none if it cannot be read
    const char *fault;                         // NULL if there is none
} WhereSyntax;

// A value without quotes may hold the word "and". These tell where it ends.
typedef struct {
    bool (*is_variable)(const void *context, const char *word);
    bool (*is_id)(const void *context, const char *word);
    const void *context;
} WhereNames;

WhereSyntax where_parse(Arena *arena, const char *text, WhereNames names);

// Values between commas, perhaps in parentheses. False if a quote is left open.
bool where_parse_values(Arena *arena, const char *text, StringList *values);

// EQ for "eq" and "=", NOTIN for "not in"; NULL for anything that is no comparator.
const char *where_comparator(const char *text);

bool where_takes_list(const char *comparator);

// In quotes, unless it reads the same without.
void where_add_word(Buffer *text, const char *word);

// Reads the text in quotes at `*cursor`, in which two quotes stand for one, and moves past it. NULL
// if no quote starts there, or none ends it.
const char *where_read_quoted(Arena *arena, const char **cursor);

// Past the text in double quotes that starts there, or else past one byte.
NEVER_NULL const char *where_step(const char *at);

#endif
