#include "report/wording.h"

#include "base/text.h"
#include "base/unicode.h"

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
    const char *subject = finding->dataset && finding->variable
                              ? text_format(arena, "%s.%s", finding->dataset, finding->variable)
                              : text_or(finding->dataset, text_or(finding->variable, finding->oid));
    return unicode_printable(arena, text_or(subject, ""));
}

const char *wording_related(Arena *arena, const Related *related)
{
    return text_format(arena, "%s at line %zu", related->message, related->position.line);
}

const char *wording_whole(Arena *arena, const Finding *finding, const char *separator)
{
    Buffer text = {.arena = arena};
    buffer_add(&text, finding->message);
    FOR_EACH (const Related, related, finding->related) {
        buffer_add_separated(&text, separator, wording_related(arena, related));
    }
    buffer_format(&text, "%shelp: %s", separator, finding->help);
    return buffer_text(&text);
}

bool finding_lacks_reason(const Finding *accepted)
{
    return text_is_blank(accepted->reason);
}

const char *wording_reason(Arena *arena, const Finding *accepted)
{
    // A reason is prose, and may have been written on several lines.
    return finding_lacks_reason(accepted)
               ? "no reason given"
               : wording_join(arena, text_split(arena, accepted->reason, "\r\n"), " ");
}

const char *repository_path(const FileResult *file)
{
    const char *path = file->path;
    while (text_starts_with(path, "./") && path[2] != '/') {
        path += 2;
    }
    return path;
}
