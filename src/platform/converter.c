#include "platform/converter.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>

Converter *converter_open(const char *from, const char *to)
{
    iconv_t converter = iconv_open(to, from);
    return (intptr_t)converter == -1 ? NULL : (Converter *)converter;
}

void converter_close(Converter *converter)
{
    iconv_close((iconv_t)converter);
}

ConversionEnd converter_run(Converter *converter, Conversion *conversion)
{
    char *input = (char *)conversion->input;
    size_t result = iconv((iconv_t)converter, &input, &conversion->input_left, &conversion->output,
                          &conversion->output_left);
    conversion->input = input;
    // Some encodings hold a letter back, in case an accent follows.
    if (result != SIZE_MAX) {
        result =
            iconv((iconv_t)converter, NULL, NULL, &conversion->output, &conversion->output_left);
    }
    return result != SIZE_MAX ? CONVERTED_ALL
           : errno == E2BIG   ? CONVERTED_UNTIL_FULL
                              : CONVERTED_UNTIL_FAULT;
}
