#include "xml/document.h"

#include "base/file_kind.h"
#include "base/text.h"
#include "xml/decode.h"
#include "xml/parse.h"
#include "xml/prolog.h"

Problem *document_add_problem(Document *document, ProblemKind kind, Span span, const char *message,
                              const char *help)
{
    Problem *problem = ARENA_NEW(document->arena, Problem);
    *problem = (Problem){.kind = kind, .span = span, .message = message, .help = help};
    LIST_PUSH(document->arena, document->problems, problem);
    return problem;
}

Document *document_read(Arena *arena, Bytes bytes)
{
    Document *document = ARENA_NEW(arena, Document);
    document->arena = arena;
    const FileKind *kind = file_kind_of(bytes.data, bytes.size);
    document->text = kind ? (Bytes){.data = ""} : decode_document(document, bytes);
    document->source = source_new(arena, document->text);
    if (kind) {
        document_add_problem(document, PROBLEM_SYNTAX, (Span){0},
                             text_format(arena, "the file is %s, not XML", kind->name), kind->mend);
        return document;
    }
    Prolog prolog;
    if (prolog_read(document, &prolog)) {
        parse_document(document, &prolog);
    }
    if (document->root && !prolog.has_declaration) {
        document_add_problem(document, PROBLEM_DECLARATION, (Span){0},
                             "the file has no XML declaration",
                             "start it with <?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    }
    return document;
}

const char *document_failure(Document *document)
{
    if (document->refusal) {
        return document->refusal;
    }
    size_t last = document->problems.count - 1;
    while (document->problems.items[last]->is_further) {
        last--;
    }
    const Problem *problem = document->problems.items[last];
    const Position at = source_position(document->source, problem->span.offset);
    return text_format(document->arena, "line %zu, column %zu: %s; %s", at.line, at.column,
                       problem->message, problem->help);
}
