// Finds the values of one row of Dataset-JSON where they lie. It accepts just what jansson does,
// which tests/unit/test_json_scanner.c holds it to, and leaves it to jansson to explain the rest.
#ifndef DL_DATA_JSON_SCANNER_H
#define DL_DATA_JSON_SCANNER_H

#include "data/row_block.h"

typedef struct {
    const char *end; // after the closing bracket; NULL unless it is a whole list of plain values
    size_t value_count;
    size_t line_count;
} ScannedRow;

// The text must end in a NUL, and FIELD_SLACK bytes from there must be readable. Of the values, the
// first `capacity` are kept.
ScannedRow json_scan_row(const char *text, Field *values, size_t capacity);

static inline const char *json_skip_blanks(const char *at, size_t *line_count)
{
    for (; *at == ' ' || *at == '\n' || *at == '\r' || *at == '\t'; at++) {
        *line_count += *at == '\n';
    }
    return at;
}

// Moves past the escape that starts at the backslash. NULL if it is none.
const char *json_read_escape(const char *at, uint32_t *character);

#endif
