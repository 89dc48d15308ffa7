#include "report/wording.h"

#include "base/text.h"
#include "base/unicode.h"
#include "findings/reason.h"

const char *wording_count(Arena *arena, size_t count, const char *noun)
{
    return text_format(arena, "%zu %s%s", count, noun, text_plural(count));
}

const char *wording_severities(Arena *arena, const Summary *summary)
{
    Buffer text = {.arena = arena};
    for (Severity severity = DL_ERROR; severity >= DL_NOTE; severity--) {
        const size_t count = summary->by_severity[severity];
        if (count) {
            buffer_add_separated(&text, ", ", wording_count(arena, count, severity_name(severity)));
        }
    }
    return buffer_text(&text);
}

const char *wording_join(Arena *arena, StringList words, const char *separator)
{
    return unicode_printable(arena, text_join(arena, words, separator));
}

const char *wording_subject(Arena *arena, const Finding *finding)
{
    const char *subject =
        finding->dataset && finding->variable
            ? text_format(arena, "%s.%s", finding->dataset, finding->variable)
            : text_or(finding->dataset,
                      text_or(finding->variable, text_or(finding->typed_id, finding->oid)));
    return unicode_printable(arena, text_or(subject, ""));
}

const char *wording_place(Arena *arena, const Finding *finding)
{
    const char *subject = wording_subject(arena, finding);
    return text_format(arena, "%s%s%s", subject, *subject ? " at " : "",
                       position_words(arena, finding->position));
}

const char *wording_cell_prefix(Arena *arena, const Finding *finding)
{
    return finding->cell ? text_format(arena, "%s: ", finding->cell) : "";
}

const char *wording_tallies(Arena *arena, RuleTallyList tallies)
{
    Buffer names = {.arena = arena};
    FOR_EACH (const RuleTally, tally, tallies) {
        buffer_add_separated(&names, ", ",
                             text_format(arena, "%s (%zu)", tally->rule->name, tally->count));
    }
    return buffer_text(&names);
}

const char *wording_severity(Arena *arena, const Finding *finding)
{
    const char *name = severity_name(finding->severity);
    return finding->own_severity > finding->severity
               ? text_format(arena, "%s, lowered from %s", name,
                             severity_name(finding->own_severity))
               : name;
}

// A reason is prose, and may have been written on several lines.
static const char *on_one_line(Arena *arena, const char *reason)
{
    return wording_join(arena, text_split(arena, reason, "\r\n"), " ");
}

const char *wording_lapse(Arena *arena, const Finding *finding)
{
    static const char lapse[] = "it has changed since the baseline accepted it";
    if (finding->reason || !finding->lapsed_reason) {
        return NULL;
    }
    return text_is_blank(finding->lapsed_reason)
               ? lapse
               : text_format(arena, "%s with the reason \"%s\"", lapse,
                             on_one_line(arena, finding->lapsed_reason));
}

const char *wording_related(Arena *arena, const Related *related)
{
    return text_format(arena, "%s at %s", related->message,
                       position_words(arena, related->position));
}

const char *wording_whole(Arena *arena, const Finding *finding, const char *separator)
{
    Buffer text = {.arena = arena};
    buffer_add(&text, finding->message);
    FOR_EACH (const Related, related, finding->related) {
        buffer_add_separated(&text, separator, wording_related(arena, related));
    }
    const char *lapse = wording_lapse(arena, finding);
    if (lapse) {
        buffer_add_separated(&text, separator, lapse);
    }
    buffer_format(&text, "%shelp: %s", separator, finding->help);
    return buffer_text(&text);
}

bool finding_lacks_reason(const Finding *accepted)
{
    return reason_is_missing(accepted->reason);
}

const char *wording_reason(Arena *arena, const Finding *accepted)
{
    const char *reason = on_one_line(arena, accepted->reason);
    if (!finding_lacks_reason(accepted)) {
        return reason;
    }
    return *reason ? text_format(arena, "no reason given, only \"%s\"", reason) : "no reason given";
}

const char *repository_path(const FileResult *file)
{
    return repository_path_at(file, (Position){0});
}

const char *repository_path_at(const FileResult *file, Position position)
{
    const char *path = result_path_at(file, position);
    while (text_starts_with(path, "./") && path[2] != '/') {
        path += 2;
    }
    return path;
}
