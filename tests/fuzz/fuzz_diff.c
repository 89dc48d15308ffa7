// A diff of the input with itself, which must be empty, and with a small define of each version.
#include <stdint.h>
#include <string.h>

#include "base/text.h"
#include "diff/diff_formats.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const Define *read_define(Arena *arena, const char *text, size_t size)
{
    Document *document = document_read(arena, (Bytes){text_copy_bytes(arena, text, size), size});
    const DefineVersion version =
        document->root && !document->refusal ? document_identify(document) : DEFINE_UNKNOWN;
    return version ? define_build(document, version) : NULL;
}

static const Define *small_define(Arena *arena, DefineVersion version)
{
    const char *text = text_format(
        arena,
        "<ODM xmlns='%s' xmlns:def='%s'><Study><MetaDataVersion>"
        "<ItemGroupDef Name='DM'><ItemRef ItemOID='I' MethodOID='M'/></ItemGroupDef>"
        "<ItemDef OID='I' Name='SEX' def:Label='The sex of the subject, as it was reported'>"
        "<CodeListRef CodeListOID='C'/></ItemDef><MethodDef OID='M'/>"
        "<CodeList OID='C'><CodeListItem CodedValue='F'/></CodeList>"
        "</MetaDataVersion></Study></ODM>",
        space_uri(SPACE_ODM, version), space_uri(SPACE_DEF, version));
    return read_define(arena, text, strlen(text));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static FILE *sink;
    sink = sink ? sink : fopen("/dev/null", "w");
    Arena *arena = arena_new();
    const DiffInput input = {"new.xml", read_define(arena, (const char *)data, size)};
    if (input.define) {
        if (diff_defines(arena, input, input)->changes.count) {
            abort();
        }
        const DiffInput other = {"old.xml", small_define(arena, (DefineVersion)(1U << size % 3))};
        const DiffReport report = {arena, sink, diff_defines(arena, other, input)};
        diff_as_text(&report);
        diff_as_json(&report);
        diff_as_html(&report);
    }
    arena_free(arena);
    return 0;
}
