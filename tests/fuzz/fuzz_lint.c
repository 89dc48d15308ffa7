// The whole lint, from bytes to a report. The schemas are compiled only once, for speed.
#include <stdint.h>

#include "api/lint_file.h"
#include "base/text.h"
#include "report/report.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static Arena *lasting;
static LintContext context;
static const Profile *profile;
static StringList formats;
static FILE *sink;

static void start(void)
{
    lasting = arena_new();
    context = (LintContext){
        .schemas = schema_cache_new(lasting), .jobs = 1, .wants_hash = true, .wants_view = true};
    profile = profile_new(lasting, &(Options){0}, NULL);
    formats = format_names(lasting);
    sink = fopen("/dev/null", "w");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (!lasting) {
        start();
    }
    Arena *arena = arena_new();
    const Input input = {.kind = INPUT_BYTES,
                         .path = "define.xml",
                         .profile = profile,
                         .bytes = {text_copy_bytes(arena, (const char *)data, size), size}};
    FileResult result = {.arena = arena, .path = input.path};
    lint_file(&context, &input, &result);
    // An input this small can pass a limit, but cannot exhaust memory.
    if (text_equal(result.error, "out of memory")) {
        abort();
    }
    Report report = {.arena = arena, .stream = sink, .shows_all = true};
    LIST_PUSH(arena, report.files, &result);
    const Format *format = format_named(formats.items[size % formats.count]);
    if (!format->is_binary) {
        report_write(format->id, &report);
    }
    arena_free(arena);
    return 0;
}
