// The annotations as an FDF file (ISO 32000-1, 12.7.7), which a PDF editor imports as comments.
// The file is pure ASCII.
#include <string.h>

#include "base/unicode.h"
#include "export/annotations.h"

enum {
    FIRST_ANNOTATION_OBJECT = 2,
};

static bool is_ascii(const char *text)
{
    while (*text && (unsigned char)*text < 0x80) {
        text++;
    }
    return !*text;
}

// Other text than ASCII is written as UTF-16, in hexadecimal. The layout has no room for line ends.
static void add_string(Buffer *file, const char *text)
{
    const bool is_literal = is_ascii(text);
    buffer_add(file, is_literal ? "(" : "<FEFF");
    while (*text) {
        uint32_t character = utf8_next(&text);
        character = character < ' ' || character == 0x7F ? ' ' : character;
        if (is_literal) {
            buffer_add(file, strchr("()\\", (int)character) ? "\\" : "");
            buffer_add_char(file, (char)character);
        } else if (character > 0xFFFF) {
            character -= 0x10000;
            buffer_format(file, "%04X%04X", (unsigned)(0xD800 + (character >> 10)),
                          (unsigned)(0xDC00 + (character & 0x3FF)));
        } else {
            buffer_format(file, "%04X", (unsigned)character);
        }
    }
    buffer_add(file, is_literal ? ")" : ">");
}

// Pale, so that black text can be read. In thousandths, because %f would follow the locale.
static void add_color(Buffer *file, size_t index)
{
    static const size_t palette[][3] = {
        {750, 1000, 1000}, {1000, 1000, 590}, {590, 1000, 590}, {1000, 745, 610},
        {850, 780, 1000},  {1000, 780, 900},  {700, 820, 1000}, {860, 860, 860},
    };
    // Past the palette, each part steps through a range of its own, so that no mix comes back.
    static const size_t steps[] = {137, 251, 89};
    static const size_t ranges[] = {397, 389, 383};
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        const size_t part =
            index < COUNT_OF(palette) ? palette[index][i] : 600 + index * steps[i] % ranges[i];
        buffer_format(file, "%s%zu.%03zu", i ? " " : "", part / 1000, part % 1000);
    }
}

static void add_annotation(Buffer *file, const Annotation *annotation, size_t object)
{
    const Box *box = &annotation->box;
    buffer_format(file, "%zu 0 obj\n<< /Type /Annot /Subtype /FreeText /Page %lld /Contents ",
                  object, annotation->page - 1);
    add_string(file, annotation->text);
    buffer_format(file, "\n/Rect [%ld %ld %ld %ld] /C [", box->left, box->top - box->height,
                  box->left + box->width, box->top);
    add_color(file, annotation->color);
    // Flag 4 prints the annotation with the page.
    buffer_format(file, "] /F 4 /NM (definelint-%zu) /Subj ", object);
    add_string(file, annotation->dataset->base.name);
    buffer_format(file,
                  "\n/DA (0 0 0 rg /%s %d Tf) /DS (font: %s%dpt Helvetica; color: #000000) >>\n"
                  "endobj\n",
                  annotation->is_header ? "HeBo" : "Helv", annotation->font_size,
                  annotation->is_header ? "bold " : "", annotation->font_size);
}

void export_fdf(Export *export, Buffer *file)
{
    const AnnotationList annotations = annotations_collect(export);
    annotations_lay_out(export, annotations);
    if (!annotations.count) {
        export_warn(export, NULL, "there are no annotations: no origin names a page of the CRF");
    }
    // FDF needs no table of offsets, but with one a reader of PDF can check the file too.
    Buffer offsets = {.arena = export->arena};
    buffer_add(file, "%FDF-1.2\n");
    buffer_format(&offsets, "0000000000 65535 f \n%010zu 00000 n \n", file->size);
    buffer_add(file, "1 0 obj\n<< /FDF << /Annots [\n");
    for (size_t i = 0; i < annotations.count; i++) {
        buffer_format(file, "%zu 0 R\n", FIRST_ANNOTATION_OBJECT + i);
    }
    buffer_add(file, "] >> >>\nendobj\n");
    for (size_t i = 0; i < annotations.count; i++) {
        buffer_format(&offsets, "%010zu 00000 n \n", file->size);
        add_annotation(file, annotations.items[i], FIRST_ANNOTATION_OBJECT + i);
    }
    const size_t count = FIRST_ANNOTATION_OBJECT + annotations.count;
    buffer_format(file,
                  "xref\n0 %zu\n%strailer\n<< /Root 1 0 R /Size %zu >>\nstartxref\n%zu\n%%%%EOF\n",
                  count, buffer_text(&offsets), count, file->size);
}
