// What to lint: paths as the user gave them, with folders opened up.
#ifndef DL_API_INPUTS_H
#define DL_API_INPUTS_H

#include "controls/profile.h"

typedef enum {
    INPUT_FILE,
    INPUT_STANDARD,
    INPUT_BYTES,
    INPUT_FOLDER, // with datasets but no define
    INPUT_SHEETS, // a folder of a workbook's sheets as CSV
} InputKind;

// What was read from a pipe, which cannot be read twice.
typedef struct KeptInput KeptInput;

typedef struct {
    InputKind kind;
    const char *path;
    const char *root;            // the folder that was given, if it was found in one
    StringList datasets;         // the names of a folder's files
    const char *misnamed_define; // a folder's file that may be its define, though not define*.xml
    StringList sheet_files;      // their paths
    Bytes bytes;
    KeptInput *kept;   // NULL for a regular file
    const char *error; // known before it is read
    bool with_package;
    const Profile *profile;
    StringList options; // for FileResult.options
} Input;

typedef LIST(Input) InputList;

NEVER_NULL Input *inputs_add(Arena *arena, InputList *inputs, InputKind kind, const char *path);

// Links to folders are not followed: they can form loops, or lead out of the submission.
bool is_real_folder(const char *path);

// A folder adds every define*.xml below it. Without any it is one input: its sheets, or an error.
void inputs_add_path(Arena *arena, InputList *inputs, const char *path);

// Where its config is looked for, and its links lead from.
NEVER_NULL const char *input_folder(Arena *arena, const Input *input);

// Its own path; for a folder of sheets, that of the first.
NEVER_NULL const char *input_first_file(const Input *input);

// "Variables" for "spec/Variables.csv".
NEVER_NULL const char *sheet_name_of_file(Arena *arena, const char *path);

// NULL on success, else the cause.
const char *input_read(Arena *arena, const Input *input, Bytes *bytes);

// After input_read(). Empty if it cannot be read.
Bytes input_read_again(Arena *arena, const Input *input);

#endif
