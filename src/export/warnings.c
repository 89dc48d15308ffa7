// What an export tells the user on the side: it goes on whatever is wrong with the define.
#include "base/text.h"
#include "base/unicode.h"
#include "export/export.h"
#include "model/describe.h"

enum {
    MOST_ALIKE = 10,
};

void export_warn(Export *export, const Element *element, const char *format, ...)
{
    Arena *arena = export->arena;
    va_list arguments;
    va_start(arguments, format);
    const char *text = text_vformat(arena, format, arguments);
    va_end(arguments);
    if (element) {
        const Position at = source_position(export->define->document->source, element->offset);
        text = text_format(arena, "%s: %s", position_words(arena, at), text);
    }
    if (map_add(arena, &export->warning_texts, text, text)) {
        return;
    }
    size_t *count = map_get(&export->counts_by_format, format);
    if (!count) {
        count = ARENA_NEW(arena, size_t);
        map_add(arena, &export->counts_by_format, format, count);
    }
    if (++*count <= MOST_ALIKE) {
        LIST_PUSH(arena, export->warnings, text);
    } else {
        export->unlisted_count++;
    }
}

void export_warn_of_input(Export *export)
{
    Arena *arena = export->arena;
    FOR_EACH (const Problem, problem, export->define->document->problems) {
        if (problem->kind == PROBLEM_ENCODING || problem->is_fatal) {
            export_warn(export, NULL, "%s", problem->message);
        }
    }
    FOR_EACH (const Reference, reference, export->define->dangling) {
        export_warn(export, reference->element, "%s refers to the %s %s, which is not defined",
                    describe_element(arena, reference->element), kind_noun(reference->kind),
                    text_quote(arena, text_or(source_typed_text(export->define->document->source,
                                                                reference->attribute),
                                              reference->attribute->value)));
    }
}

void export_print_warnings(const Export *export, const char *path, FILE *log)
{
    const char *shown_path = unicode_printable(export->arena, path);
    FOR_EACH (const char, warning, export->warnings) {
        fprintf(log, "definelint: warning: %s: %s\n", shown_path,
                unicode_printable(export->arena, warning));
    }
    if (export->unlisted_count) {
        fprintf(log, "definelint: warning: %s: %zu more like these\n", shown_path,
                export->unlisted_count);
    }
}
