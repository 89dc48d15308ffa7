#include "data/xpt_cell.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "base/text.h"

enum {
    FRACTION_BITS = 56,
    EXPONENT_BIAS = 64,
};

// A sign, a power of 16, and a fraction.
Cell xpt_number_cell(Field field)
{
    const unsigned char *bytes = (const unsigned char *)field.bytes;
    uint64_t fraction = 0;
    for (size_t i = 1; i < field.size; i++) {
        fraction |= (uint64_t)bytes[i] << (FRACTION_BITS - 8 * i);
    }
    if (!fraction) {
        return bytes[0] ? (Cell){0} : cell_of_number(0);
    }
    int exponent = 4 * ((bytes[0] & 0x7F) - EXPONENT_BIAS) - FRACTION_BITS;
    // SAS drops the bits that a double has no room for, where a cast would round.
    for (; fraction >> DBL_MANT_DIG; fraction >>= 1) {
        exponent++;
    }
    const double magnitude = ldexp((double)fraction, exponent);
    return cell_of_number(bytes[0] & 0x80 ? -magnitude : magnitude);
}

Cell xpt_text_cell(Arena *arena, TextDecoder *decoder, Field field)
{
    const char *nul = memchr(field.bytes, '\0', field.size);
    size_t size = nul ? (size_t)(nul - field.bytes) : field.size;
    while (size && field.bytes[size - 1] == ' ') {
        size--;
    }
    if (!size) {
        return (Cell){0};
    }
    const char *stored = text_copy_bytes(arena, field.bytes, size);
    const char *text = text_decode(arena, decoder, stored, size);
    if (text == stored) {
        return (Cell){CELL_TEXT, text, size};
    }
    Cell cell = cell_of_text(arena, text);
    cell.stored = stored;
    return cell;
}
