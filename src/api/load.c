#include "api/load.h"

#include "base/text.h"

static const char *read_define(Arena *arena, const Input *input, const Define **define)
{
    Bytes bytes = {0};
    const char *cause = input_read(arena, input, &bytes);
    if (cause) {
        return cause;
    }
    Document *document = document_read(arena, bytes);
    const DefineVersion version =
        document->root && !document->refusal ? document_identify(document) : DEFINE_UNKNOWN;
    if (!version) {
        return document_failure(document);
    }
    *define = define_build(document, version);
    return NULL;
}

const char *load_define(Arena *arena, const Input *input, const Options *options,
                        const Define **define)
{
    (void)options;
    const char *cause = read_define(arena, input, define);
    return cause ? text_format(arena, "%s: %s", input->path, cause) : NULL;
}
