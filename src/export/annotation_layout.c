// Placing the annotations in columns, from the top left corner of each page. A define does not
// say where on the page a field is, so the user drags each box to its place.
#include <string.h>

#include "base/unicode.h"
#include "export/annotations.h"

// In points. The area lies within both A4 and US Letter.
enum {
    AREA_LEFT = 18,
    AREA_RIGHT = 577,
    AREA_BOTTOM = 18,
    AREA_TOP = 774,
    GAP = 2,
    PADDING = 3,
    LARGEST_FONT = 10,
    SMALLEST_FONT = 4,
    HEADER_FONT_EXTRA = 2,
};

// In hundredths of the font size.
enum {
    LONGEST_LINE = 2600,
    LINE_HEIGHT = 120,
};

// No less than in Helvetica, bold or not, since the reader and not we will set the text.
static long character_width(uint32_t character)
{
    if (character >= 0x80) {
        return unicode_width(character) ? 105 : 0;
    }
    const char c = (char)character;
    return strchr(" !'(),-./:;I[]fijlt|", c)                ? 34
           : strchr("%@MWm", c)                             ? 102
           : (c >= 'A' && c <= 'Z') || c == 'w' || c == '&' ? 78
                                                            : 62;
}

// Wraps as a reader does: at blanks, and within a word that is longer than a line.
static void size_box(Annotation *annotation)
{
    long lines = 1;
    long line = 0;
    long word = 0;
    long widest = 0;
    for (const char *at = annotation->text; *at;) {
        const uint32_t character = utf8_next(&at);
        const long width = character_width(character);
        word = character == ' ' ? 0 : word + width;
        line += width;
        if (line > LONGEST_LINE) {
            lines++;
            widest = LONGEST_LINE;
            line = word = word < line ? word : width;
        }
        widest = line > widest ? line : widest;
    }
    const long margins = 2L * PADDING;
    annotation->box.width = (widest * annotation->font_size + 99) / 100 + margins;
    annotation->box.height = (lines * LINE_HEIGHT * annotation->font_size + 99) / 100 + margins;
}

// Whether they all fit on the page.
static bool place(Annotation *const *annotations, size_t count, int font_size)
{
    long left = AREA_LEFT;
    long right = AREA_LEFT;
    long top = AREA_TOP;
    for (size_t i = 0; i < count; i++) {
        Annotation *annotation = annotations[i];
        annotation->font_size = font_size + (annotation->is_header ? HEADER_FONT_EXTRA : 0);
        size_box(annotation);
        Box *box = &annotation->box;
        // A header does not stay behind alone at the foot of a column.
        const long needed = annotation->is_header ? 2 * box->height + GAP : box->height;
        if (top - needed < AREA_BOTTOM && top < AREA_TOP) {
            left = right + GAP;
            top = AREA_TOP;
        }
        box->left = left;
        box->top = top;
        top -= box->height + GAP;
        right = left + box->width > right ? left + box->width : right;
    }
    return right <= AREA_RIGHT;
}

static void lay_out_page(Export *export, Annotation *const *annotations, size_t count)
{
    for (int font_size = LARGEST_FONT; font_size >= SMALLEST_FONT; font_size--) {
        if (place(annotations, count, font_size)) {
            return;
        }
    }
    export_warn(export, NULL, "page %lld has %zu annotations, and some lie past its right edge",
                annotations[0]->page, count);
}

void annotations_lay_out(Export *export, AnnotationList annotations)
{
    size_t first = 0;
    for (size_t end = 1; end <= annotations.count; end++) {
        if (end == annotations.count ||
            annotations.items[end]->page != annotations.items[first]->page) {
            lay_out_page(export, annotations.items + first, end - first);
            first = end;
        }
    }
}
