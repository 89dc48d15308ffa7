#include "base/encoding.h"

#include <errno.h>
#include <string.h>

#include "base/text.h"
#include "base/unicode.h"
#include "platform/converter.h"

enum {
    LONGEST_CHARACTER = 16,
};

static void close_converter(void *converter)
{
    converter_close(converter);
}

static size_t unit_size(const char *encoding)
{
    if (text_starts_with(encoding, "UTF-16")) {
        return 2;
    }
    return text_starts_with(encoding, "UTF-32") ? 4 : 1;
}

static void run_converter(Converter *converter, Bytes bytes, size_t unit, Buffer *text,
                          Converted *converted)
{
    Conversion rest = {bytes.data, bytes.size};
    while (rest.input_left) {
        rest.output = buffer_reserve(text, rest.input_left + LONGEST_CHARACTER);
        rest.output_left = text->capacity - text->size - 1;
        const ConversionEnd end = converter_run(converter, &rest);
        text->size = (size_t)(rest.output - text->bytes);
        if (end != CONVERTED_UNTIL_FAULT) {
            continue;
        }
        if (converted->bad_count++ == 0) {
            converted->first_bad = bytes.size - rest.input_left;
            converted->first_bad_in_text = text->size;
        }
        utf8_add(text, REPLACEMENT_CHARACTER);
        const size_t skipped = unit < rest.input_left ? unit : rest.input_left;
        rest.input += skipped;
        rest.input_left -= skipped;
    }
}

bool encoding_convert(Arena *arena, Bytes bytes, const char *encoding, Converted *converted)
{
    Arena *scope = arena_new_child(arena);
    Converter *converter = converter_open(encoding);
    const bool known = converter != NULL;
    if (known) {
        arena_defer(scope, close_converter, converter);
        Buffer text = {.arena = arena};
        buffer_reserve(&text, bytes.size + bytes.size / 8 + LONGEST_CHARACTER);
        *converted = (Converted){0};
        run_converter(converter, bytes, unit_size(encoding), &text, converted);
        converted->text = (Bytes){.data = buffer_text(&text), .size = text.size};
    } else if (errno == ENOMEM) {
        arena_fail(arena);
    }
    arena_free(scope);
    return known;
}

// The layout of the first four bytes: '0' for NUL and 'a' for ASCII.
static bool starts_like(Bytes bytes, const char *layout)
{
    for (size_t i = 0; i < 4; i++) {
        if (i == bytes.size || (bytes.data[i] & 0x80) ||
            (bytes.data[i] == 0) != (layout[i] == '0')) {
            return false;
        }
    }
    return true;
}

const char *encoding_detect_unicode(Bytes *bytes)
{
    static const struct {
        const char *name;
        const char *mark;
        size_t mark_size;
        const char *layout;
    } forms[] = {
        {"UTF-8", "\xEF\xBB\xBF", 3, NULL},      {"UTF-32LE", "\xFF\xFE\0\0", 4, "a000"},
        {"UTF-32BE", "\0\0\xFE\xFF", 4, "000a"}, {"UTF-16LE", "\xFF\xFE", 2, "a0a0"},
        {"UTF-16BE", "\xFE\xFF", 2, "0a0a"},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        const size_t size = forms[i].mark_size;
        if (bytes->size >= size && memcmp(bytes->data, forms[i].mark, size) == 0) {
            *bytes = (Bytes){.data = bytes->data + size, .size = bytes->size - size};
            return forms[i].name;
        }
        if (forms[i].layout && starts_like(*bytes, forms[i].layout)) {
            return forms[i].name;
        }
    }
    return NULL;
}

Bytes encoding_decode_text(Arena *arena, Bytes bytes)
{
    const char *encoding = encoding_detect_unicode(&bytes);
    const bool may_be_utf8 = !encoding || text_equal(encoding, "UTF-8");
    if (may_be_utf8 && utf8_valid_size(bytes.data, bytes.size) == bytes.size) {
        return bytes;
    }
    Converted converted;
    return encoding_convert(arena, bytes, text_or(encoding, "WINDOWS-1252"), &converted)
               ? converted.text
               : bytes;
}
