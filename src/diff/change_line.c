#include "diff/change_line.h"

#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "diff/layout.h"
#include "diff/words.h"

// In characters, unless all is to be shown.
enum {
    LONGEST_VALUE = 400,
    LONGEST_DETAILS = 240,
    CONTEXT = 40, // on each side of the words that changed
    MOST_PASSAGES = 24,
    MOST_NAMES = 6,
    LONGEST_BESIDE = 60, // of an old and a new value that share a line
};

static const char *shortened(const DiffReport *report, const char *text, size_t most)
{
    return report->shows_all ? text : text_clip(report->arena, text, most);
}

Paragraph change_line_start(const DiffReport *report, ChangeType type, size_t indentation)
{
    static const char *const signs[CHANGE_TYPE_COUNT] = {"+ ", "- ", "~ "};
    static const Ink inks[CHANGE_TYPE_COUNT] = {INK_ADDED, INK_REMOVED, INK_CHANGED};
    Paragraph line = {report->arena, report->stream, report->has_color, indentation + 4,
                      .spaces = indentation};
    paragraph_add(&line, inks[type], signs[type]);
    return line;
}

static void add_value(const DiffReport *report, Paragraph *line, Ink ink, const char *value)
{
    if (!value) {
        paragraph_add(line, INK_FAINT, "(none)");
        return;
    }
    const char *shown =
        unicode_reveal_spaces(report->arena, shortened(report, value, LONGEST_VALUE));
    const bool is_bare = *shown && *shown != '(' && !strpbrk(shown, " \t\r\n");
    const bool has_quotes =
        strchr(shown, '"') && !char_is_blank(*shown) && !char_is_blank(shown[strlen(shown) - 1]);
    paragraph_add(line, ink,
                  is_bare || has_quotes ? shown : text_format(report->arena, "\"%s\"", shown));
}

// The last characters of the text, from the start of a word if there is one.
static const char *ending(const char *text, size_t characters)
{
    const char *start = text + strlen(text);
    for (size_t i = 0; i < characters && start > text; i += !utf8_is_continuation(*start)) {
        start--;
    }
    const char *space = strchr(start, ' ');
    return start > text && space && space[1] ? space + 1 : start;
}

static const char *beginning(Arena *arena, const char *text, size_t characters)
{
    const char *end = text;
    const char *last_space = NULL;
    for (size_t i = 0; i < characters && *end; i++) {
        last_space = *end == ' ' ? end : last_space;
        utf8_next(&end);
    }
    return text_copy_bytes(arena, text, (size_t)((last_space ? last_space : end) - text));
}

static void add_context(const DiffReport *report, Paragraph *line, const char *text, bool is_first,
                        bool is_last)
{
    if (report->shows_all || utf8_length(text) <= (size_t)CONTEXT * (is_first || is_last ? 2 : 3)) {
        paragraph_add(line, INK_PLAIN, text);
        return;
    }
    paragraph_add(line, INK_PLAIN, is_first ? "" : beginning(report->arena, text, CONTEXT));
    paragraph_add(line, INK_FAINT, is_first ? "... " : " ... ");
    paragraph_add(line, INK_PLAIN, is_last ? "" : ending(text, CONTEXT));
}

// The brackets are those of `git diff --word-diff`, and are there with colour too.
static void add_edit(const DiffReport *report, Paragraph *line, const Passage *passage)
{
    Arena *arena = report->arena;
    for (Side side = OLD; side < SIDE_COUNT; side++) {
        const char *words =
            shortened(report, text_trim(arena, passage->texts[side]), LONGEST_VALUE);
        if (*words) {
            paragraph_add(line, side == OLD ? INK_REMOVED : INK_ADDED,
                          text_format(arena, side == OLD ? "[-%s-]" : "{+%s+}",
                                      unicode_reveal_spaces(arena, words)));
        }
    }
    const char *last = *passage->texts[NEW] ? passage->texts[NEW] : passage->texts[OLD];
    paragraph_add(line, INK_PLAIN, char_is_blank(last[strlen(last) - 1]) ? " " : "");
}

static void add_passages(const DiffReport *report, Paragraph *line, PassageList passages)
{
    for (size_t i = 0; i < passages.count; i++) {
        const Passage *passage = passages.items[i];
        if (i == MOST_PASSAGES && !report->shows_all) {
            paragraph_add(line, INK_FAINT, " ... (it changes further on too)");
            return;
        }
        if (!passage->is_same) {
            add_edit(report, line, passage);
            continue;
        }
        // The old text has the space that comes before words that are only removed.
        const bool is_last = i + 1 == passages.count;
        const Side side = !is_last && !*passages.items[i + 1]->texts[NEW] ? OLD : NEW;
        add_context(report, line, passage->texts[side], i == 0, is_last);
    }
}

static void add_old_and_new(const DiffReport *report, Paragraph *line, const Change *change)
{
    const char *older = change->values[OLD];
    const char *newer = change->values[NEW];
    const bool is_long = older && newer && strlen(older) + strlen(newer) > LONGEST_BESIDE;
    const PassageList passages =
        is_long ? words_compare(report->arena, older, newer) : (PassageList){0};
    if (passages.count) {
        add_passages(report, line, passages);
        return;
    }
    if (is_long) {
        paragraph_break(line);
    }
    add_value(report, line, INK_REMOVED, older);
    if (is_long) {
        paragraph_break(line);
    }
    paragraph_add(line, INK_PLAIN, is_long ? "-> " : " -> ");
    add_value(report, line, INK_ADDED, newer);
    // A paragraph flows, so the two would look the same.
    if (older && newer && (strchr(older, '\n') || strchr(newer, '\n')) &&
        text_equal(prose_without_layout(report->arena, older),
                   prose_without_layout(report->arena, newer))) {
        paragraph_add(line, INK_FAINT, " (only its lines or their indentation differ)");
    }
}

void change_line_add(const DiffReport *report, Paragraph *line, const Change *change,
                     bool has_subject)
{
    if (change->field) {
        paragraph_add(line, INK_PLAIN,
                      text_format(report->arena, "%s%s: ", has_subject ? ", " : "", change->field));
        add_old_and_new(report, line, change);
        return;
    }
    const char *gist = change_gist(change);
    if (gist) {
        paragraph_add(line, INK_PLAIN, ": ");
        paragraph_add(line, INK_PLAIN, shortened(report, gist, LONGEST_VALUE));
    }
    const char *details = details_text(report->arena, change, !report->shows_all);
    if (*details) {
        paragraph_add(
            line, INK_FAINT,
            text_format(report->arena, " (%s)", shortened(report, details, LONGEST_DETAILS)));
    }
}

static size_t most_names(const DiffReport *report)
{
    return report->shows_all ? MOST_USERS_SHOWN : MOST_NAMES;
}

void change_line_add_names(const DiffReport *report, Paragraph *line, const char *lead,
                           StringList names)
{
    paragraph_add(line, INK_FAINT,
                  text_format(report->arena, "%s %s", lead,
                              text_enumerate(report->arena, names, "and", most_names(report))));
}

void change_line_add_users(const DiffReport *report, Paragraph *line, const char *lead,
                           const Change *change)
{
    paragraph_add(line, INK_FAINT,
                  text_format(report->arena, "%s %s", lead,
                              users_text(report->arena, change, most_names(report))));
}
