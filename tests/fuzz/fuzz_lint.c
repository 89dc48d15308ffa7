// The whole lint, from bytes to a report in each format that needs no library.
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/attributes.h"
#include "definelint.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const formats[] = {"text", "json", "compact"};
    static FILE *sink;
    sink = sink ? sink : fopen("/dev/null", "w");
    dl_linter *linter = dl_linter_new();
    const bool has_reported =
        dl_linter_set(linter, DL_OPTION_NO_CONFIG, "true") &&
        dl_linter_set(linter, DL_OPTION_FORMAT, formats[size % COUNT_OF(formats)]) &&
        dl_linter_add_bytes(linter, "define.xml", data, size) && dl_linter_run(linter) &&
        dl_linter_write(linter, sink);
    // An input this small can pass a limit, but cannot exhaust memory.
    const char *error = has_reported ? dl_file_error(dl_linter_file(linter, 0)) : NULL;
    if (!has_reported || (error && strstr(error, "out of memory"))) {
        abort();
    }
    dl_linter_free(linter);
    return 0;
}
