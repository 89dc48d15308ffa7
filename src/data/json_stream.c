#include "data/json_stream.h"

#include <errno.h>
#include <string.h>
#include <zlib.h>

#include "base/buffer.h"
#include "base/limits.h"
#include "base/reading.h"
#include "base/text.h"
#include "data/row_block.h"

enum {
    PACKED_SIZE = 64 * 1024,
    ZLIB_OR_GZIP = MAX_WBITS + 32,
    // Real rows shrink to a tenth or so. Without a bound, a small file could keep us for minutes.
    MOST_EXPANSION = 300,
    FREE_EXPANSION = 64 * MEGABYTE,
    MOST_HEADER_SIZE = 16 * MEGABYTE,
};

struct JsonStream {
    Arena *arena;
    FILE *file;
    Progress *progress;
    char *packed; // NULL unless the file is compressed
    z_stream inflater;
    bool is_between_members; // of the compressed file, where it may end
    uint64_t packed_size;    // read so far
    char *window;
    size_t capacity;
    uint64_t window_offset;
    size_t at;
    size_t size;
    size_t line;
    Buffer text; // of the latest value
    json_t *value;
    size_t parsed_size; // by jansson, so far
    const char *fault;
};

void json_stream_fail(JsonStream *stream, const char *format, ...)
{
    if (!stream->fault) {
        va_list arguments;
        va_start(arguments, format);
        stream->fault = text_vformat(stream->arena, format, arguments);
        va_end(arguments);
    }
}

const char *json_stream_fault(const JsonStream *stream)
{
    return stream->fault;
}

static size_t read_file(JsonStream *stream, char *bytes, size_t room)
{
    const size_t size = fread(bytes, 1, room, stream->file);
    if (ferror(stream->file)) {
        json_stream_fail(stream, "%s", reading_failed(stream->arena, errno).cause);
    }
    progress_add(stream->progress, size);
    return size;
}

static size_t unpack(JsonStream *stream, char *bytes, size_t room)
{
    z_stream *inflater = &stream->inflater;
    inflater->next_out = (Bytef *)bytes;
    inflater->avail_out = (uInt)room;
    if (stream->window_offset > FREE_EXPANSION + stream->packed_size * MOST_EXPANSION) {
        json_stream_fail(stream, "unpacks to over %d times its size", MOST_EXPANSION);
    }
    while (inflater->avail_out == room && !stream->fault) {
        if (!inflater->avail_in) {
            inflater->next_in = (Bytef *)stream->packed;
            inflater->avail_in = (uInt)read_file(stream, stream->packed, PACKED_SIZE);
            stream->packed_size += inflater->avail_in;
        }
        if (!inflater->avail_in && stream->is_between_members) {
            break;
        }
        const int status = inflate(inflater, Z_NO_FLUSH);
        stream->is_between_members = status == Z_STREAM_END;
        if (status == Z_STREAM_END) {
            inflateReset(inflater);
        } else if (status == Z_MEM_ERROR) {
            arena_fail(stream->arena);
        } else if (status == Z_BUF_ERROR) {
            json_stream_fail(stream, "is cut off at line %zu", stream->line);
        } else if (status != Z_OK) {
            json_stream_fail(stream, "cannot be unpacked: %s", text_or(inflater->msg, "bad data"));
        }
    }
    return room - inflater->avail_out;
}

bool json_stream_widen(JsonStream *stream)
{
    const size_t kept = stream->size - stream->at;
    if (stream->fault || kept == LIMIT_VALUE_SIZE) {
        return false;
    }
    const char *from = stream->window + stream->at;
    if (kept == stream->capacity) {
        stream->capacity *= 2;
        stream->window = arena_bytes(stream->arena, stream->capacity + FIELD_SLACK);
    }
    memmove(stream->window, from, kept);
    stream->window_offset += stream->at;
    stream->at = 0;
    stream->size = kept + (stream->packed ? unpack : read_file)(stream, stream->window + kept,
                                                                stream->capacity - kept);
    memset(stream->window + stream->size, 0, FIELD_SLACK);
    return stream->size > kept && !stream->fault;
}

// Whether there is a byte at `at`.
static bool fill(JsonStream *stream)
{
    return stream->at < stream->size ? !stream->fault : json_stream_widen(stream);
}

Bytes json_stream_window(const JsonStream *stream)
{
    return (Bytes){stream->window + stream->at, stream->size - stream->at};
}

void json_stream_take(JsonStream *stream, size_t size, size_t line_count)
{
    stream->at += size;
    stream->line += line_count;
}

uint64_t json_stream_offset(const JsonStream *stream)
{
    return stream->window_offset + stream->at;
}

size_t json_stream_line(const JsonStream *stream)
{
    return stream->line;
}

void json_stream_skip_to(JsonStream *stream, uint64_t offset, size_t line_count)
{
    stream->line += line_count;
    if (!stream->packed && offset > stream->window_offset + stream->size) {
        stream->window_offset = offset;
        stream->at = stream->size = 0;
        if (!os_seek(stream->file, offset)) {
            json_stream_fail(stream, "%s", reading_failed(stream->arena, errno).cause);
        }
    }
    while (json_stream_offset(stream) < offset && fill(stream)) {
        const uint64_t wanted = offset - stream->window_offset;
        stream->at = wanted < stream->size ? (size_t)wanted : stream->size;
    }
}

static void release(void *resource)
{
    JsonStream *stream = resource;
    json_decref(stream->value);
    inflateEnd(&stream->inflater);
}

JsonStream *json_stream_open(Arena *arena, FILE *file, bool is_compressed, Progress *progress)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    JsonStream *stream = ARENA_NEW(arena, JsonStream);
    *stream = (JsonStream){.arena = arena,
                           .file = file,
                           .progress = progress,
                           .packed = is_compressed ? arena_bytes(arena, PACKED_SIZE) : NULL,
                           .window = arena_bytes(arena, BLOCK_USUAL_SIZE + FIELD_SLACK),
                           .capacity = BLOCK_USUAL_SIZE,
                           .line = 1,
                           .text = {.arena = arena}};
    arena_defer(arena, release, stream);
    if (is_compressed && inflateInit2(&stream->inflater, ZLIB_OR_GZIP) != Z_OK) {
        arena_fail(arena);
    }
    rewind(file);
    const size_t mark_size = strlen(byte_order_mark);
    if (fill(stream) && stream->size >= mark_size &&
        memcmp(stream->window, byte_order_mark, mark_size) == 0) {
        stream->at = mark_size;
    }
    return stream;
}

int json_stream_peek(JsonStream *stream)
{
    const size_t line = stream->line;
    for (size_t blanks = 0; fill(stream); stream->at++) {
        const char byte = stream->window[stream->at];
        if (!char_is_blank(byte)) {
            return (unsigned char)byte;
        }
        stream->line += byte == '\n';
        if (++blanks > LIMIT_VALUE_SIZE) {
            json_stream_fail(stream, "has over %d MB of blanks from line %zu on",
                             LIMIT_VALUE_SIZE / MEGABYTE, line);
        }
    }
    return EOF;
}

bool json_stream_accept(JsonStream *stream, char mark)
{
    const bool is_there = json_stream_peek(stream) == mark;
    stream->at += is_there;
    return is_there;
}

bool json_stream_expect(JsonStream *stream, char mark)
{
    if (json_stream_peek(stream) == EOF) {
        json_stream_fail(stream, "is cut off at line %zu", stream->line);
    } else if (!json_stream_accept(stream, mark)) {
        json_stream_fail(stream, "is not valid JSON at line %zu: '%c' expected", stream->line,
                         mark);
    }
    return !stream->fault;
}

// How far the search for a value's end has come.
typedef struct {
    size_t depth;
    bool is_in_string;
    bool is_escaped;
    bool is_complete;
} Extent;

// Whether the byte belongs to the value.
static bool extend(Extent *extent, char byte)
{
    if (extent->is_in_string) {
        extent->is_in_string = extent->is_escaped || byte != '"';
        extent->is_escaped = !extent->is_escaped && byte == '\\';
        extent->is_complete = !extent->is_in_string && !extent->depth;
    } else if (byte == '"') {
        extent->is_in_string = true;
    } else if (byte == '[' || byte == '{') {
        extent->depth++;
    } else if (!extent->depth && (byte == ',' || byte == ']' || byte == '}')) {
        extent->is_complete = true;
        return false;
    } else if (byte == ']' || byte == '}') {
        extent->is_complete = --extent->depth == 0;
    }
    return true;
}

static bool collect_value(JsonStream *stream)
{
    Extent extent = {0};
    stream->text.size = 0;
    while (!extent.is_complete && stream->text.size <= LIMIT_VALUE_SIZE && fill(stream)) {
        const char *start = stream->window + stream->at;
        const size_t ready = stream->size - stream->at;
        size_t size = 0;
        for (; size < ready && !extent.is_complete && extend(&extent, start[size]); size++) {
            stream->line += start[size] == '\n';
        }
        buffer_add_bytes(&stream->text, start, size);
        stream->at += size;
    }
    return extent.is_complete;
}

const json_t *json_stream_value(JsonStream *stream)
{
    json_stream_peek(stream);
    const size_t line = stream->line;
    const bool is_complete = collect_value(stream);
    json_error_t error;
    json_decref(stream->value);
    stream->value = json_loadb(buffer_text(&stream->text), stream->text.size,
                               JSON_DECODE_ANY | JSON_DECODE_INT_AS_REAL | JSON_ALLOW_NUL, &error);
    const enum json_error_code code = stream->value ? json_error_unknown : json_error_code(&error);
    const bool ends_early = stream->value || (size_t)error.position + 4 > stream->text.size;
    if (code == json_error_out_of_memory) {
        arena_fail(stream->arena);
    } else if (!is_complete && ends_early && stream->text.size > LIMIT_VALUE_SIZE) {
        json_stream_fail(stream, "has a row or a value of over %d MB at line %zu",
                         LIMIT_VALUE_SIZE / MEGABYTE, line);
    } else if (!is_complete && ends_early) {
        json_stream_fail(stream, "is cut off at line %zu", stream->line);
    } else if (!stream->text.size) {
        json_stream_fail(
            stream, "is not valid JSON at line %zu: a comma too many, or a value lacking", line);
    } else if (!stream->value) {
        json_stream_fail(stream, "is not %s at line %zu: %s",
                         code == json_error_invalid_utf8 ? "UTF-8" : "valid JSON",
                         line + (size_t)(error.line > 0 ? error.line - 1 : 0), error.text);
    }
    stream->parsed_size += stream->text.size;
    if (stream->parsed_size > MOST_HEADER_SIZE) {
        json_stream_fail(stream, "has over %d MB besides its rows", MOST_HEADER_SIZE / MEGABYTE);
    }
    return stream->fault ? NULL : stream->value;
}
