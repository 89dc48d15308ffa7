// A window that moves over a large JSON file, compressed or not. It can hand a small value to
// jansson, or show its bytes to one who reads them faster.
#ifndef DL_DATA_JSON_STREAM_H
#define DL_DATA_JSON_STREAM_H

#include <jansson.h>

#include "base/file.h"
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

// The bytes that have been read but not taken. FIELD_SLACK NULs follow them. They last until the
// next call of any function but json_stream_take().
Bytes json_stream_window(const JsonStream *stream);

// Reads more into the window. False at the end, after a fault, and at LIMIT_VALUE_SIZE bytes.
bool json_stream_widen(JsonStream *stream);

// Takes bytes of the window, which hold that many line ends.
void json_stream_take(JsonStream *stream, size_t size, size_t line_count);

// Of the next byte. Lines count from 1, offsets from 0.
uint64_t json_stream_offset(const JsonStream *stream);
size_t json_stream_line(const JsonStream *stream);

// Moves on to a later offset, which is that many line ends away.
void json_stream_skip_to(JsonStream *stream, uint64_t offset, size_t line_count);

// Records a fault, unless there is one already. It reads well after the file's name.
PRINTF_LIKE(2) void json_stream_fail(JsonStream *stream, const char *format, ...);

// The first fault, or NULL.
const char *json_stream_fault(const JsonStream *stream);

#endif
