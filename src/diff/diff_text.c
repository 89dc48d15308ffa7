// For the terminal. A long diff is folded: what repeats is said once, and each dataset and section
// shows its first changes and counts the rest.
#include "base/hash.h"
#include "base/text.h"
#include "base/unicode.h"
#include "diff/change_line.h"

enum {
    MOST_UNGATHERED = 25, // changes
    MOST_UNCUT = 60,
    FEWEST_REPEATS = 5,
    MOST_REPEATS_SHOWN = 20,
    LONGEST_REPEATED = 40, // subject, in characters
    LINES_OF_TOPIC = 8,
    LINES_OF_SECTION = 60,
};

// One change of a field, in many places.
typedef struct {
    uint64_t key;
    const Change *first;
    StringList places;
    bool is_shown;
} Repeat;

typedef LIST(Repeat) RepeatList;

typedef struct {
    const DiffReport *report;
    bool cuts;
    size_t unshown;
} Terminal;

static Paragraph plain_line(const DiffReport *report, size_t indentation)
{
    return (Paragraph){report->arena, report->stream, report->has_color, indentation + 2,
                       .spaces = indentation};
}

static void write_line(const DiffReport *report, Ink ink, size_t indentation, const char *text)
{
    Paragraph line = plain_line(report, indentation);
    paragraph_add(&line, ink, text);
    paragraph_end(&line);
}

static const char *place_title(Arena *arena, const Change *change)
{
    const Place *place = &change->place;
    const char *holder = text_clip(arena, text_or(place->dataset, text_or(place->name, "?")), 100);
    const char *subject = subject_title(arena, change);
    return subject ? text_format(arena, place->entry ? "%s %s" : "%s.%s", holder, subject) : holder;
}

static Repeat *repeat_of(Arena *arena, Map *by_key, RepeatList *repeats, const Change *change)
{
    uint64_t key = hash_add(hash_text(change->place.kind), hash_text(change->field));
    key = hash_add(hash_add(key, hash_text(change->values[OLD])), hash_text(change->values[NEW]));
    Repeat *repeat = map_get_bytes(by_key, &key, sizeof key);
    if (!repeat) {
        repeat = ARENA_NEW(arena, Repeat);
        *repeat = (Repeat){.key = key, .first = change};
        map_add_bytes(arena, by_key, &repeat->key, sizeof key, repeat);
        LIST_PUSH(arena, *repeats, repeat);
    }
    return repeat;
}

static int compare_repeats(const void *left_slot, const void *right_slot)
{
    const Repeat *left = *(const Repeat *const *)left_slot;
    const Repeat *right = *(const Repeat *const *)right_slot;
    if (left->places.count != right->places.count) {
        return left->places.count > right->places.count ? -1 : 1;
    }
    return left->key < right->key ? -1 : 1;
}

static void write_repeat(const DiffReport *report, const Repeat *repeat)
{
    Paragraph line = change_line_start(report, CHANGE_CHANGED, 2);
    paragraph_add(&line, INK_STRONG,
                  text_format(report->arena, "%zu times, %s", repeat->places.count,
                              repeat->first->place.kind));
    change_line_add(report, &line, repeat->first, true);
    paragraph_break(&line);
    change_line_add_names(report, &line, "in", repeat->places);
    paragraph_end(&line);
}

// Among the changes from `first` on. Returns those that are left.
static ChangeList write_repeats(const DiffReport *report, size_t first)
{
    Arena *arena = report->arena;
    const ChangeList changes = report->diff->changes;
    Repeat **repeat_at = ARENA_ARRAY(arena, Repeat *, changes.count);
    Map by_key = {0};
    RepeatList repeats = {0};
    for (size_t i = first; i < changes.count; i++) {
        if (changes.items[i]->field) {
            repeat_at[i] = repeat_of(arena, &by_key, &repeats, changes.items[i]);
            LIST_PUSH(arena, repeat_at[i]->places, place_title(arena, changes.items[i]));
        }
    }
    LIST_SORT(repeats, compare_repeats);
    for (size_t i = 0; i < repeats.count && i < MOST_REPEATS_SHOWN &&
                       repeats.items[i]->places.count >= FEWEST_REPEATS;
         i++) {
        if (i == 0) {
            fputc('\n', report->stream);
            write_line(report, INK_STRONG, 0, "In many places");
        }
        write_repeat(report, repeats.items[i]);
        repeats.items[i]->is_shown = true;
    }
    ChangeList rest = {0};
    for (size_t i = first; i < changes.count; i++) {
        if (!repeat_at[i] || !repeat_at[i]->is_shown) {
            LIST_PUSH(arena, rest, changes.items[i]);
        }
    }
    return rest;
}

static bool has_same_subject(const Change *left, const Change *right)
{
    return left->field && right->field && left->place.name == right->place.name &&
           left->place.variable == right->place.variable && left->place.entry == right->place.entry;
}

// A long subject is written once, above its changes. Either neighbour may be NULL.
static void write_change(const DiffReport *outer, const Change *change, const Change *before,
                         const Change *after)
{
    DiffReport report = *outer;
    report.arena = arena_new_child(outer->arena);
    const char *subject = subject_title(report.arena, change);
    const bool goes_on = before && has_same_subject(before, change);
    const bool is_below = subject && utf8_length(subject) > LONGEST_REPEATED &&
                          (goes_on || (after && has_same_subject(change, after)));
    if (is_below && !goes_on) {
        write_line(&report, INK_STRONG, 2, subject);
    }
    subject = is_below ? NULL : subject;
    Paragraph line = change_line_start(&report, change->type, is_below ? 4 : 2);
    paragraph_add(&line, INK_STRONG, text_or(subject, ""));
    change_line_add(&report, &line, change, subject != NULL);
    if (change->used_by.count && !users_are_of_topic(change)) {
        paragraph_break(&line);
        change_line_add_users(&report, &line, "the same in", change);
    }
    paragraph_end(&line);
    arena_free(report.arena);
}

static bool is_whole_topic(const Change *change)
{
    return !change->field && !change->place.entry && !change->place.variable;
}

static void write_heading(const DiffReport *report, const Change *change)
{
    const bool is_whole = is_whole_topic(change);
    Paragraph line = is_whole ? change_line_start(report, change->type, 0) : plain_line(report, 4);
    line.spaces = is_whole;
    paragraph_add(&line, INK_STRONG, topic_title(report->arena, change));
    if (is_whole) {
        change_line_add(report, &line, change, true);
    }
    if (change->used_by.count && users_are_of_topic(change)) {
        change_line_add_users(report, &line, ", used by", change);
    }
    paragraph_end(&line);
}

static void write_rest(Terminal *terminal, ChangeList changes, size_t first, size_t end)
{
    const DiffReport *report = terminal->report;
    StringList names = {0};
    for (size_t i = first; i < end; i++) {
        const Place *place = &changes.items[i]->place;
        const char *name =
            text_clip(report->arena,
                      text_or(place->entry, text_or(place->variable, changes.items[i]->field)), 40);
        if (!names.count || !text_equal(names.items[names.count - 1], name)) {
            LIST_PUSH(report->arena, names, name);
        }
    }
    Paragraph line = plain_line(report, 2);
    change_line_add_names(report, &line, text_format(report->arena, "%zu more, in", end - first),
                          names);
    paragraph_end(&line);
    terminal->unshown += end - first;
}

// Returns how many changes it wrote.
static size_t write_topic(Terminal *terminal, ChangeList changes, size_t first, size_t end)
{
    write_heading(terminal->report, changes.items[first]);
    if (is_whole_topic(changes.items[first])) {
        return 1;
    }
    const bool is_cut = terminal->cuts && end - first > LINES_OF_TOPIC + 1;
    const size_t cut = is_cut ? first + LINES_OF_TOPIC : end;
    for (size_t i = first; i < cut; i++) {
        write_change(terminal->report, changes.items[i], i > first ? changes.items[i - 1] : NULL,
                     i + 1 < cut ? changes.items[i + 1] : NULL);
    }
    if (is_cut) {
        write_rest(terminal, changes, cut, end);
    }
    return cut - first;
}

// Returns the index after its last change.
static size_t write_section(Terminal *terminal, ChangeList changes, size_t first)
{
    const DiffReport *report = terminal->report;
    const char *section = section_title(changes.items[first]);
    const size_t room =
        changes.items[first]->place.dataset ? LINES_OF_SECTION : LINES_OF_SECTION / 3;
    size_t written = 0;
    size_t left_out = 0;
    StringList others = {0};
    size_t i = first;
    fputc('\n', report->stream);
    for (; i < changes.count && text_equal(section_title(changes.items[i]), section);
         i = topic_end(changes, i)) {
        const Change *change = changes.items[i];
        const size_t end = topic_end(changes, i);
        // A whole dataset is too much to leave out.
        if (!terminal->cuts || written < room ||
            (is_whole_topic(change) && change->place.dataset && written < 2 * room)) {
            written += write_topic(terminal, changes, i, end);
        } else {
            left_out += end - i;
            LIST_PUSH(report->arena, others, topic_title(report->arena, change));
        }
    }
    if (left_out) {
        Paragraph line = plain_line(report, 0);
        change_line_add_names(report, &line, text_format(report->arena, "%zu more, in", left_out),
                              others);
        paragraph_end(&line);
        terminal->unshown += left_out;
    }
    return i;
}

const char *diff_as_text(const DiffReport *report)
{
    Arena *arena = report->arena;
    const Diff *diff = report->diff;
    for (Side side = OLD; side < SIDE_COUNT; side++) {
        fprintf(report->stream, "%s %s (%s)\n",
                side == OLD ? "old:" : "new:", unicode_printable(arena, diff->inputs[side].path),
                input_dialect(arena, &diff->inputs[side]));
    }
    Terminal terminal = {report, !report->shows_all && diff->changes.count > MOST_UNCUT};
    ChangeList changes = diff->changes;
    if (!report->shows_all && changes.count > MOST_UNGATHERED) {
        const bool has_study = text_equal(changes.items[0]->topic_kind, "study");
        changes = write_repeats(report, has_study ? write_section(&terminal, changes, 0) : 0);
    }
    for (size_t i = 0; i < changes.count;) {
        i = write_section(&terminal, changes, i);
    }
    fputc('\n', report->stream);
    const char *limits = diff_limits(arena, diff);
    if (limits) {
        write_line(report, INK_FAINT, 0, limits);
    }
    write_line(report, INK_STRONG, 0, diff_verdict(arena, diff));
    if (terminal.unshown) {
        write_line(
            report, INK_PLAIN, 0,
            text_format(arena,
                        "%zu are only counted above: --all shows them, and so does -o diff.html",
                        terminal.unshown));
    }
    return NULL;
}
