// Any define, taken to any version, gives a define that is rewritten to the same bytes.
#include <stdint.h>
#include <string.h>

#include "base/text.h"
#include "rewrite/upgrade.h"
#include "rewrite/xml_writer.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

// NULL if it is no define. DEFINE_UNKNOWN keeps its version.
static const char *rewritten(Arena *arena, Bytes bytes, DefineVersion goal)
{
    Document *document = document_read(arena, bytes);
    const DefineVersion version =
        document->root && !document->refusal ? document_identify(document) : DEFINE_UNKNOWN;
    const Define *define = version ? define_build(document, version) : NULL;
    if (!define || !xml_has(define->metadata, ATTR_DEFINE_VERSION)) {
        return NULL;
    }
    Buffer xml = {.arena = arena};
    xml_write(rewrite_define(define, goal ? goal : version).document, &xml);
    return buffer_text(&xml);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const DefineVersion goals[] = {DEFINE_UNKNOWN, DEFINE_2_0, DEFINE_2_1};
    Arena *arena = arena_new();
    const Bytes input = {text_copy_bytes(arena, (const char *)data, size), size};
    const char *once = rewritten(arena, input, goals[size % COUNT_OF(goals)]);
    if (once && !text_equal(rewritten(arena, (Bytes){once, strlen(once)}, DEFINE_UNKNOWN), once)) {
        abort();
    }
    arena_free(arena);
    return 0;
}
