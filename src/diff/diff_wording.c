#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "diff/diff_formats.h"
#include "diff/outline.h"

enum {
    LONGEST_TITLE = 300,
};

const char *input_dialect(Arena *arena, const DiffInput *input)
{
    return define_is_workbook(input->define)
               ? "workbook"
               : text_format(arena, "Define-XML %s", version_name(input->define->version));
}

const char *diff_verdict(Arena *arena, const Diff *diff)
{
    const size_t count = diff->changes.count;
    if (!count) {
        return "No changes";
    }
    if (count == diff->counts[CHANGE_CHANGED]) {
        return text_format(arena, "%zu change%s", count, text_plural(count));
    }
    StringList counts = {0};
    for (ChangeType type = 0; type < CHANGE_TYPE_COUNT; type++) {
        if (diff->counts[type]) {
            LIST_PUSH(arena, counts,
                      text_format(arena, "%zu %s", diff->counts[type], change_type_name(type)));
        }
    }
    return text_format(arena, "%zu change%s: %s", count, text_plural(count),
                       text_join(arena, counts, ", "));
}

const char *diff_limits(Arena *arena, const Diff *diff)
{
    Buffer text = {.arena = arena};
    if (diff->not_compared.count) {
        buffer_format(&text, "Not compared, because one side does not say it: %s.",
                      text_join(arena, diff->not_compared, ", "));
    }
    for (Side side = OLD; side < SIDE_COUNT; side++) {
        const size_t count = diff->inputs[side].faulty_cells;
        if (count) {
            buffer_add_separated(&text, " ", "");
            buffer_format(&text,
                          "The %s workbook has %zu faulty cell%s, which may hide changes: lint it "
                          "to see which.",
                          side == OLD ? "old" : "new", count, text_plural(count));
        }
    }
    return text.size ? buffer_text(&text) : NULL;
}

const char *section_title(const Change *change)
{
    static const char *const titles[][2] = {
        {"study", "Study"},        {"standard", "Standards"},
        {"dataset", "Datasets"},   {"display", "Analysis results"},
        {"codelist", "Codelists"}, {"dictionary", "Codelists"},
        {"method", "Methods"},     {"comment", "Comments"},
        {"document", "Documents"},
    };
    for (size_t i = 0; i < COUNT_OF(titles); i++) {
        if (text_equal(titles[i][0], change->topic_kind)) {
            return titles[i][1];
        }
    }
    return "Unused definitions";
}

const char *topic_title(Arena *arena, const Change *change)
{
    const char *name = text_or(change->place.dataset, change->place.name);
    char *title = name ? text_format(arena, "%s %s", change->topic_kind,
                                     text_clip(arena, name, LONGEST_TITLE))
                       : text_copy(arena, change->topic_kind);
    *title = char_upper(*title);
    return title;
}

const char *subject_title(Arena *arena, const Change *change)
{
    const Place *place = &change->place;
    if (place->entry) {
        return text_format(arena, "%s \"%s\"", place->kind,
                           text_clip(arena, place->entry, LONGEST_TITLE));
    }
    if (!place->variable) {
        return NULL;
    }
    const char *variable = text_clip(arena, place->variable, LONGEST_TITLE);
    return text_equal(place->kind, "value")
               ? text_format(arena, "%s where %s", variable,
                             text_clip(arena, place->name, LONGEST_TITLE))
               : variable;
}

const char *change_gist(const Change *change)
{
    const char *gist = text_or(change->values[NEW], change->values[OLD]);
    const char *name = text_or(change->place.entry, change->place.name);
    if (text_equal(gist, name)) {
        return NULL;
    }
    // A standard's is its name and its version.
    return text_equal(change->place.kind, "standard") && name && text_starts_with(gist, name)
               ? gist + strlen(name) + 1
               : gist;
}

static bool is_main_detail(const Field *field)
{
    static const char *const names[] = {"type",    "length",     "origin", "codelist", "method",
                                        "comment", "expression", "decode", "terms",    "dictionary",
                                        "version", "title",      "results"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (text_equal(field->name, names[i])) {
            return true;
        }
    }
    return false;
}

const char *details_text(Arena *arena, const Change *change, bool is_brief)
{
    const char *gist = text_or(change->values[NEW], change->values[OLD]);
    if (is_brief && text_equal(change->place.kind, "dataset")) {
        return text_format(arena, "%zu variable%s", change->member_count,
                           text_plural(change->member_count));
    }
    if (is_brief && text_equal(change->place.kind, "standard")) {
        return "";
    }
    Buffer text = {.arena = arena};
    FOR_EACH (const Field, field, change->details) {
        if (field->value != gist && (!is_brief || is_main_detail(field))) {
            buffer_add_separated(&text, "; ", field_title(arena, field));
            buffer_format(&text, ": %s", field->value);
        }
    }
    return buffer_text(&text);
}

const char *users_text(Arena *arena, const Change *change, size_t most)
{
    const StringList names = change->used_by;
    if (names.count == change->user_count) {
        return text_enumerate(arena, names, "and", most);
    }
    Buffer text = {.arena = arena};
    size_t shown = 0;
    for (; shown < names.count && shown < most; shown++) {
        buffer_add_separated(&text, ", ", names.items[shown]);
    }
    buffer_format(&text, " and %zu more", change->user_count - shown);
    return buffer_text(&text);
}

bool users_are_of_topic(const Change *change)
{
    return !change->place.dataset && !text_equal(change->topic_kind, "display");
}

size_t topic_end(ChangeList changes, size_t first)
{
    size_t end = first;
    while (end < changes.count && changes.items[end]->topic == changes.items[first]->topic) {
        end++;
    }
    return end;
}
