#include "rewrite/rewrite_notes.h"

#include "base/buffer.h"
#include "base/text.h"

enum {
    MOST_NAMES = 4,
};

struct Note {
    const char *cause;
    const char *rule;
    StringList names;
    Map known_names;
};

static Note *add(Notes *notes, NoteKind kind, const char *name, const char *cause)
{
    Note *line = map_get(&notes->by_cause, cause);
    if (!line) {
        line = ARENA_NEW(notes->arena, Note);
        line->cause = cause;
        map_add(notes->arena, &notes->by_cause, cause, line);
        LIST_PUSH(notes->arena, notes->of_kind[kind], line);
    }
    if (name && !map_add(notes->arena, &line->known_names, name, name)) {
        LIST_PUSH(notes->arena, line->names, name);
    }
    return line;
}

void note(Notes *notes, NoteKind kind, const char *name, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *cause = text_vformat(notes->arena, format, arguments);
    va_end(arguments);
    add(notes, kind, name, cause);
}

void note_for_rule(Notes *notes, RuleId rule, const char *name, const char *cause)
{
    add(notes, NOTE_TO_DECIDE, name, cause)->rule = rule_builtin(rule)->name;
}

StringList notes_as_lines(const Notes *notes, bool has_all_names)
{
    static const char *const headings[NOTE_KIND_COUNT] = {"changed", "left out", "to decide"};
    Arena *arena = notes->arena;
    StringList lines = {0};
    for (NoteKind kind = NOTE_CHANGED; kind < NOTE_KIND_COUNT; kind++) {
        FOR_EACH (const Note, line, notes->of_kind[kind]) {
            const size_t count = line->names.count;
            Buffer text = {.arena = arena};
            buffer_format(&text, "%s: %s", headings[kind], line->cause);
            if (count) {
                buffer_format(
                    &text, " (%zu: %s)", count,
                    text_enumerate(arena, line->names, "and", has_all_names ? count : MOST_NAMES));
            }
            if (line->rule) {
                buffer_format(&text, " [%s]", line->rule);
            }
            LIST_PUSH(arena, lines, buffer_text(&text));
        }
    }
    return lines;
}
