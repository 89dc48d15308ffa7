// Our own part of reading XML: decoding, the prolog, explaining faults, and positions.
#include <stdint.h>
#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "xml/document.h"
#include "xml/links.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool holds)
{
    if (!holds) {
        abort();
    }
}

static void check_span(const Document *document, Span span)
{
    require(span.offset + span.size <= document->text.size);
    require(source_position(document->source, span.offset).line > 0);
    source_excerpt(document->source, document->arena, span);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena *arena = arena_new();
    const Bytes bytes = {text_copy_bytes(arena, (const char *)data, size), size};
    links_in(arena, bytes);
    Document *document = document_read(arena, bytes);
    if (document->root && !document->refusal) {
        document_identify(document);
    }
    require(utf8_valid_size(document->text.data, document->text.size) == document->text.size);
    require(document->root || document->refusal || document->problems.count);
    FOR_EACH (const Problem, problem, document->problems) {
        check_span(document, problem->span);
        check_span(document, (Span){.offset = problem->related_offset});
    }
    const Element *root = document->root;
    for (const Element *element = root; element; element = xml_following(element, root, true)) {
        require(document->text.data[element->offset] == '<');
        for (size_t i = 0; i < element->attribute_count; i++) {
            const Span span = source_span(document->source, element, &element->attributes[i]);
            check_span(document, span);
            const char *local = element->attributes[i].name->local;
            require(strstr(text_copy_bytes(arena, document->text.data + span.offset, span.size),
                           local) != NULL);
        }
    }
    arena_free(arena);
    return 0;
}
