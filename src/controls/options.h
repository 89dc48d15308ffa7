// The options, whether they come from the command line, the library's caller or a config file.
#ifndef DL_CONTROLS_OPTIONS_H
#define DL_CONTROLS_OPTIONS_H

#include "base/list.h"
#include "definelint.h"

enum {
    OPTION_COUNT = DL_OPTION_DEFINE_VERSION + 1,
};

typedef enum {
    VALUE_FLAG,
    VALUE_CHOICE,
    VALUE_NUMBER,
    VALUE_WORD,
    VALUE_PATH,
    VALUE_PATHS, // repeatable
    VALUE_RULES, // repeatable, and separated by commas
} ValueKind;

typedef struct {
    const char *name; // without dashes
    ValueKind kind;
    bool shapes_findings;
    bool is_in_config; // under "options"
    StringList (*choices)(Arena *arena);
} OptionInfo;

// An option that was not given has an empty list.
typedef struct {
    StringList values[OPTION_COUNT];
} Options;

NEVER_NULL const OptionInfo *option_info(dl_option option);

// NULL on success, else what is wrong with the value.
const char *options_set(Arena *arena, Options *options, dl_option option, const char *value);

// `over` wins, except that its ignores, terminology, guides and rule files add to those of `under`.
// If neither names a format, the output's name may.
Options options_merge(Arena *arena, const Options *under, const Options *over);

// NULL if it was not given.
const char *options_value(const Options *options, dl_option option);
bool options_flag(const Options *options, dl_option option);

// Those that shape the findings, as on a command line.
StringList options_describe(Arena *arena, const Options *options);

#endif
