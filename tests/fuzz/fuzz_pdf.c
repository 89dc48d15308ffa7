#include "base/text.h"
#include "pdf/pdf_contents.h"

typedef struct {
    Arena *arena;
    FILE *file; // qpdf is given a path, so the input must be a real file
} Input;

static void read_pdf(void *context)
{
    const Input *input = context;
    // Not pdf_read(), whose child process would hide coverage and crashes.
    Pdf pdf = {0};
    const Qpdf *library = pdf_load_library(input->arena, &pdf.reading);
    if (library) {
        pdf_read_contents(input->arena, library,
                          text_format(input->arena, "/dev/fd/%d", fileno(input->file)), &pdf);
    }
    if ((pdf.reading.status == READ_WHOLE) != (pdf.page_count > 0)) {
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Input input = {arena_new(), tmpfile()};
    if (!input.arena || !input.file || fwrite(data, 1, size, input.file) != size ||
        fseek(input.file, 0, SEEK_SET) != 0) {
        abort();
    }
    arena_try(input.arena, read_pdf, &input);
    arena_free(input.arena);
    fclose(input.file);
    return 0;
}
