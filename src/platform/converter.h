// The system's knowledge of encodings.
#ifndef DL_PLATFORM_CONVERTER_H
#define DL_PLATFORM_CONVERTER_H

#include <stddef.h>

typedef struct Converter Converter;

// NULL if an encoding is unknown, or, with errno ENOMEM, if memory ran out.
Converter *converter_open(const char *from, const char *to);
void converter_close(Converter *converter);

// Both sides move on past what has been converted.
typedef struct {
    const char *input;
    size_t input_left;
    char *output;
    size_t output_left;
} Conversion;

typedef enum {
    CONVERTED_ALL,
    CONVERTED_UNTIL_FULL,
    CONVERTED_UNTIL_FAULT, // the input goes on with what is no character, or only part of one
} ConversionEnd;

ConversionEnd converter_run(Converter *converter, Conversion *conversion);

#endif
