#include "data/xpt_cell.h"

#include <float.h>
#include <string.h>

#include "base/text.h"

enum {
    FRACTION_BITS = 56,
    EXPONENT_BIAS = 64,
};

// A sign, a power of 16, and a fraction.
double xpt_number(Field field)
{
    unsigned char bytes[sizeof(double)] = {0};
    if (field.size == sizeof bytes) {
        memcpy(bytes, field.bytes, sizeof bytes); // one load, where the size is known
    } else {
        memcpy(bytes, field.bytes, field.size);
    }
    const uint64_t all = (uint64_t)bytes[0] << 56 | (uint64_t)bytes[1] << 48 |
                         (uint64_t)bytes[2] << 40 | (uint64_t)bytes[3] << 32 |
                         (uint64_t)bytes[4] << 24 | (uint64_t)bytes[5] << 16 |
                         (uint64_t)bytes[6] << 8 | bytes[7];
    uint64_t fraction = all & ((UINT64_C(1) << FRACTION_BITS) - 1);
    // SAS drops the bits that a double has no room for, where a cast would round.
    const uint64_t excess = fraction >> DBL_MANT_DIG;
    fraction &= ~(excess | excess >> 1 | excess >> 2);
    const int exponent = 4 * ((bytes[0] & 0x7F) - EXPONENT_BIAS) - FRACTION_BITS;
    const uint64_t scale_bits = (uint64_t)(bytes[0] >> 7) << 63 |
                                (uint64_t)(exponent + DBL_MAX_EXP - 1) << (DBL_MANT_DIG - 1);
    double scale = 0;
    memcpy(&scale, &scale_bits, sizeof scale);
    return (double)(int64_t)fraction * scale;
}

Cell xpt_number_cell(Field field)
{
    const double number = xpt_number(field);
    return number == 0 && field.bytes[0] ? (Cell){0} : cell_of_number(number);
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
    Garbling garbling;
    const char *text = text_decode(arena, decoder, stored, size, &garbling);
    if (text == stored) {
        return (Cell){CELL_TEXT, text, size};
    }
    Cell cell = cell_of_text(arena, text);
    cell.stored = stored;
    cell.garbling = garbling;
    return cell;
}
