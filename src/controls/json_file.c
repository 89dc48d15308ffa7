#include "controls/json_file.h"

#include <string.h>

#include "base/encoding.h"
#include "base/suggest.h"
#include "base/text.h"
#include "base/unicode.h"

// jansson keeps no positions, but it keeps the order of members. So the text's tokens are counted
// off against a walk of the values.
typedef struct {
    const json_t *parent;
    const char *key; // jansson's own copy
    size_t index;
} MemberKey;

typedef struct {
    MemberKey key;
    size_t offset;
} MemberOffset;

static size_t take_token(const JsonFile *file, size_t *cursor)
{
    const char *text = file->text.data;
    const size_t start = *cursor + strspn(text + *cursor, " \t\r\n,:]}");
    size_t end = start + 1;
    if (text[start] == '"') {
        for (; text[end] != '"'; end++) {
            end += text[end] == '\\';
        }
        end++;
    } else if (text[start] != '{' && text[start] != '[') {
        end = start + strcspn(text + start, " \t\r\n,]}");
    }
    *cursor = end;
    return start;
}

static void note_offset(JsonFile *file, MemberKey key, size_t offset)
{
    MemberOffset *entry = ARENA_NEW(file->arena, MemberOffset);
    *entry = (MemberOffset){key, offset};
    map_add_bytes(file->arena, &file->offsets, &entry->key, sizeof entry->key, entry);
}

// Returns the value's offset. A container is also noted under itself, for its absent members.
static size_t index_value(JsonFile *file, json_t *value, size_t *cursor)
{
    const size_t offset = take_token(file, cursor);
    const char *key = NULL;
    size_t index = 0;
    json_t *member = NULL;
    note_offset(file, (MemberKey){value, NULL, SIZE_MAX}, offset);
    json_object_foreach (value, key, member) {
        note_offset(file, (MemberKey){value, key, 0}, take_token(file, cursor));
        index_value(file, member, cursor);
    }
    json_array_foreach (value, index, member) {
        note_offset(file, (MemberKey){value, NULL, index}, index_value(file, member, cursor));
    }
    return offset;
}

static const char *place_at(const JsonFile *file, size_t offset)
{
    const Position at = source_position(file->source, offset);
    return text_format(file->arena, "%s:%zu:%zu", file->path, at.line, at.column);
}

const char *node_place(JsonNode node)
{
    JsonFile *file = node.file;
    if (!file->root) {
        return file->path;
    }
    size_t cursor = 0;
    if (!file->offsets.count) {
        index_value(file, file->root, &cursor);
    }
    MemberKey key = {node.parent ? node.parent : file->root, NULL, SIZE_MAX};
    if (node.value && node.parent) {
        key.key =
            node.key ? json_object_iter_key(json_object_iter_at(node.parent, node.key)) : NULL;
        key.index = node.index;
    }
    const MemberOffset *entry = map_get_bytes(&file->offsets, &key, sizeof key);
    return place_at(file, entry ? entry->offset : 0);
}

void node_fail(JsonNode node, const char *format, ...)
{
    if (!node.file->error) {
        va_list arguments;
        va_start(arguments, format);
        const char *cause = text_vformat(node.file->arena, format, arguments);
        va_end(arguments);
        node.file->error = text_format(node.file->arena, "%s: %s", node_place(node), cause);
    }
}

JsonNode node_member(JsonNode object, const char *key)
{
    return (JsonNode){.file = object.file,
                      .value = json_object_get(object.value, key),
                      .parent = object.value,
                      .key = key};
}

JsonNode node_item(JsonNode array, size_t index)
{
    return (JsonNode){.file = array.file,
                      .value = json_array_get(array.value, index),
                      .parent = array.value,
                      .index = index};
}

static bool has_type(JsonNode node, json_type type, const char *name)
{
    if (node.value && json_typeof(node.value) != type) {
        node_fail(node, "%s must be %s", node.key ? text_quote(node.file->arena, node.key) : "this",
                  name);
    }
    return node.value && json_typeof(node.value) == type;
}

const char *node_string(JsonNode node)
{
    return has_type(node, JSON_STRING, "a string") ? json_string_value(node.value) : NULL;
}

size_t node_array_size(JsonNode node)
{
    return has_type(node, JSON_ARRAY, "an array") ? json_array_size(node.value) : 0;
}

StringList node_keys(JsonNode node)
{
    StringList keys = {0};
    const char *key = NULL;
    json_t *member = NULL;
    if (has_type(node, JSON_OBJECT, "an object")) {
        json_object_foreach (node.value, key, member) {
            LIST_PUSH(node.file->arena, keys, key);
        }
    }
    return keys;
}

StringList node_strings(JsonNode node)
{
    StringList strings = {0};
    const bool is_single = json_is_string(node.value);
    const size_t count = is_single ? 1 : node_array_size(node);
    for (size_t i = 0; i < count; i++) {
        LIST_PUSH(node.file->arena, strings,
                  text_or(node_string(is_single ? node : node_item(node, i)), ""));
    }
    return strings;
}

const char *node_required_string(JsonNode object, const char *key)
{
    const JsonNode member = node_member(object, key);
    const char *text = text_or(node_string(member), "");
    if (!*text) {
        node_fail(member, "\"%s\" is %s", key, member.value ? "empty" : "missing");
    }
    return text;
}

void node_allow_keys(JsonNode object, const char *known)
{
    Arena *arena = object.file->arena;
    const StringList allowed = text_split(arena, known, " ");
    const StringList keys = node_keys(object);
    FOR_EACH (const char, key, keys) {
        bool is_known = object.file->error != NULL;
        FOR_EACH (const char, candidate, allowed) {
            is_known = is_known || text_equal(candidate, key);
        }
        const char *near = is_known ? NULL : suggest_word(key, allowed);
        if (near) {
            node_fail(node_member(object, key), "unknown key %s; did you mean \"%s\"?",
                      text_quote(arena, key), near);
        } else if (!is_known) {
            node_fail(node_member(object, key), "unknown key %s; the keys here are %s",
                      text_quote(arena, key), text_enumerate(arena, allowed, "and", allowed.count));
        }
    }
}

static void free_json(void *json)
{
    json_decref(json);
}

static const char *usual_mistake(const char *text, size_t offset)
{
    size_t before = offset;
    while (before > 0 && char_is_blank(text[before - 1])) {
        before--;
    }
    if (before > 0 && text[before - 1] == ',' && (text[offset] == '}' || text[offset] == ']')) {
        return "remove the comma before this bracket";
    }
    if (text[offset] == '/' || text[offset] == '#') {
        return "it can have no comments";
    }
    return text_is_blank(text) ? "it is empty" : NULL;
}

static void parse(JsonFile *file, const char *what)
{
    json_error_t error = {0};
    json_t *root = json_loadb(file->text.data, file->text.size, JSON_REJECT_DUPLICATES, &error);
    if (root) {
        file->root = arena_defer(file->arena, free_json, root);
        return;
    }
    // jansson reports some failed allocations as no error at all.
    if (!error.text[0] || json_error_code(&error) == json_error_out_of_memory) {
        arena_fail(file->arena);
    }
    const size_t end = error.position > 0 ? (size_t)error.position - 1 : 0;
    const size_t offset = end < file->text.size ? end : file->text.size;
    file->error =
        text_format(file->arena, "%s: the %s is not valid JSON: %s", place_at(file, offset), what,
                    text_or(usual_mistake(file->text.data, offset), error.text));
}

// Text in a code page could be any of several, and a wrong guess would spoil a baseline's reasons.
static void decode(JsonFile *file, const char *what)
{
    Bytes bytes = file->text;
    const char *unicode = encoding_detect_unicode(&bytes);
    const bool is_wide = unicode && !text_equal(unicode, "UTF-8");
    file->text = is_wide ? encoding_decode_text(file->arena, file->text) : bytes;
    file->source = source_new(file->arena, file->text);
    const size_t valid = utf8_valid_size(file->text.data, file->text.size);
    if (valid < file->text.size) {
        file->error =
            text_format(file->arena, "%s: byte 0x%02X is not UTF-8; save the %s as UTF-8",
                        place_at(file, valid), (unsigned char)file->text.data[valid], what);
    }
}

JsonNode json_file_open(Arena *arena, const char *path, const char *what, int newest_format)
{
    JsonFile *file = ARENA_NEW(arena, JsonFile);
    *file = (JsonFile){.arena = arena, .path = path};
    const char *cause = file_read(arena, path, &file->text);
    if (cause) {
        file->error = text_format(arena, "cannot read the %s %s: %s", what, path, cause);
        return (JsonNode){.file = file};
    }
    decode(file, what);
    if (!file->error) {
        parse(file, what);
    }
    const JsonNode top = {.file = file, .value = file->root};
    const JsonNode format = node_member(top, "format");
    if (has_type(top, JSON_OBJECT, "an object") && format.value) {
        const json_int_t number = json_integer_value(format.value);
        if (number < 1) {
            node_fail(format, "\"format\" is the version of this kind of file, and must be %d",
                      newest_format);
        } else if (number > newest_format) {
            node_fail(
                format,
                "the %s has format %lld, and this release reads format %d: upgrade definelint",
                what, (long long)number, newest_format);
        }
    }
    return top;
}
