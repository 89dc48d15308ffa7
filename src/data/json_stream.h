// Reads a large JSON file, compressed or not, one small value at a time. It only finds where each
// value ends; jansson parses it.
#ifndef DL_DATA_JSON_STREAM_H
#define DL_DATA_JSON_STREAM_H

#include <jansson.h>

#include "base/progress.h"

typedef struct JsonStream JsonStream;

// From the start of the file. Compressed is zlib's format or gzip's.
NEVER_NULL JsonStream *json_stream_open(Arena *arena, FILE *file, bool is_compressed,
                                        Progress *progress);

// The next byte that is no blank, without taking it. EOF at the end, and after a fault.
int json_stream_peek(JsonStream *stream);

// Takes the next byte if it is that one.
bool json_stream_accept(JsonStream *stream, char mark);

// The same, but another byte is a fault.
bool json_stream_expect(JsonStream *stream, char mark);

// The next value, which lasts until the next call. NULL after a fault. Every number is a real.
const json_t *json_stream_value(JsonStream *stream);

// Records a fault, unless there is one already. It reads well after the file's name.
PRINTF_LIKE(2) void json_stream_fail(JsonStream *stream, const char *format, ...);

// The first fault, or NULL.
const char *json_stream_fault(const JsonStream *stream);

#endif
