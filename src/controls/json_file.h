// A JSON file that a person wrote: in UTF-8 or UTF-16 as an editor saved it, and with errors that
// name the line and column. The first error is kept, and reading may go on harmlessly after it.
#ifndef DL_CONTROLS_JSON_FILE_H
#define DL_CONTROLS_JSON_FILE_H

#include <jansson.h>

#include "base/map.h"
#include "xml/source.h"

typedef struct {
    Arena *arena;
    const char *path;
    const char *error; // "path:line:column: cause"
    Bytes text;
    json_t *root;
    Source *source;
    Map offsets; // of every member, made when the first place is asked for
} JsonFile;

// A member of an object or an array, or the top value. `value` is NULL if it is absent.
typedef struct {
    JsonFile *file;
    json_t *value;
    json_t *parent;
    const char *key;
    size_t index;
} JsonNode;

// The top object, after checking that its "format" is one that this release reads. `what` is the
// kind of file, for messages.
JsonNode json_file_open(Arena *arena, const char *path, const char *what, int newest_format);

JsonNode node_member(JsonNode object, const char *key);
JsonNode node_item(JsonNode array, size_t index);

// "path:line:column" of the member's key, or of the array's item. If it is absent, of its parent.
NEVER_NULL const char *node_place(JsonNode node);
PRINTF_LIKE(2) void node_fail(JsonNode node, const char *format, ...);

// Each fails on a value of another type, and gives nothing for that or for an absent one.
const char *node_string(JsonNode node);
size_t node_array_size(JsonNode node);
StringList node_keys(JsonNode node);

// An array of strings; one string alone counts as an array of one.
StringList node_strings(JsonNode node);

// Fails if the member is absent or empty, and then gives "".
NEVER_NULL const char *node_required_string(JsonNode object, const char *key);

// Fails on any other key, with a suggestion. `known` is separated by spaces.
void node_allow_keys(JsonNode object, const char *known);

#endif
