#include "sheet/csv_reader.h"

#include <string.h>

#include "base/buffer.h"
#include "base/encoding.h"
#include "base/file_kind.h"
#include "base/text.h"
#include "sheet/csv.h"
#include "sheet/sheet_builder.h"
#include "xml/guess_encoding.h"

enum {
    SAMPLE_ROWS = 30,
};

static const char separators[] = ",;\t|";

typedef struct {
    const char *at;
    char field_ends[4]; // the separator, then the line ends
} Cursor;

// Just after the quotation mark that closes the one at `quote`; NULL if none does.
static const char *skip_quoted(const char *quote)
{
    do {
        quote = strchr(quote + 1, '"');
    } while (quote && *++quote == '"');
    return quote;
}

static const char *skip_line_end(const char *at)
{
    return at + (text_starts_with(at, "\r\n") ? 2 : *at != '\0');
}

// The true separator is in the most rows, since headings have no other; then, the most often.
static char guess_separator(const char *at)
{
    struct {
        size_t rows;
        size_t last_row;
        size_t count;
    } seen[sizeof separators - 1] = {{0}};
    for (size_t row = 1; *at && row <= SAMPLE_ROWS;) {
        at = *at == '"' ? text_or(skip_quoted(at), "") : at;
        at += strcspn(at, ",;\t|\r\n");
        const char *separator = *at ? strchr(separators, *at) : NULL;
        if (separator) {
            const size_t i = (size_t)(separator - separators);
            seen[i].rows += seen[i].last_row != row;
            seen[i].last_row = row;
            seen[i].count++;
        }
        row += !separator;
        at = skip_line_end(at);
    }
    size_t best = 0;
    for (size_t i = 1; i < COUNT_OF(seen); i++) {
        if (seen[i].rows > seen[best].rows ||
            (seen[i].rows == seen[best].rows && seen[i].count > seen[best].count)) {
            best = i;
        }
    }
    return separators[best];
}

// Excel obeys a first line "sep=;", and does not show it.
static Cursor start_cursor(const char *text)
{
    const char *named = text_starts_with_any_case(text, "sep=") ? text + strlen("sep=") : "";
    if (*named && !strchr("\"\r\n", *named) && !(*named & 0x80) && strchr("\r\n", named[1])) {
        return (Cursor){skip_line_end(named + 1), {*named, '\r', '\n'}};
    }
    return (Cursor){text, {guess_separator(text), '\r', '\n'}};
}

// NULL if its quotation mark is never closed. As in Excel, what follows a closing one is text.
static char *read_field(Arena *arena, Cursor *cursor)
{
    static char empty[] = "";
    const char *start = cursor->at;
    const char *rest = *start == '"' ? skip_quoted(start) : start;
    if (!rest) {
        return NULL;
    }
    const size_t rest_size = strcspn(rest, cursor->field_ends);
    cursor->at = rest + rest_size;
    if (cursor->at == start) {
        return empty;
    }
    char *text = arena_bytes(arena, (size_t)(cursor->at - start) + 1);
    char *to = text;
    for (const char *from = start + 1; from + 1 < rest; from += *from == '"' ? 2 : 1) {
        *to++ = *from;
    }
    memcpy(to, rest, rest_size);
    to[rest_size] = '\0';
    return text;
}

// Whether the first character is the apostrophe of csv.h, and not the start of '--TESTCD'.
static bool has_guard(const char *text)
{
    if (*text != '\'' || !csv_looks_like_formula(text + 1)) {
        return false;
    }
    const char *stop = text + 1 + strcspn(text + 1, "' \t\r\n");
    return stop == text + 1 || *stop != '\'' || char_is_word(stop[1]);
}

static bool is_error_value(const char *text)
{
    static const char *const errors[] = {"#NAME?", "#VALUE!", "#REF!",  "#DIV/0!",
                                         "#N/A",   "#NUM!",   "#NULL!", "#SPILL!"};
    for (size_t i = 0; *text == '#' && i < COUNT_OF(errors); i++) {
        if (text_equal(text, errors[i])) {
            return true;
        }
    }
    return false;
}

static SheetCell cell_of_field(char *text, uint32_t column)
{
    // ="001" is how a program keeps Excel from making a number of text.
    char *closing = text_starts_with(text, "=\"") ? strchr(text + 2, '"') : NULL;
    if (closing && !closing[1]) {
        *closing = '\0';
        return (SheetCell){.text = text + 2, .column = column};
    }
    return (SheetCell){.text = text + has_guard(text),
                       .column = column,
                       .kind = is_error_value(text) ? SHEET_ERROR : SHEET_TEXT};
}

static const char *read_row(SheetBuilder *builder, Cursor *cursor)
{
    for (uint32_t column = 1;; column++, cursor->at++) {
        char *text = read_field(builder->arena, cursor);
        if (!text) {
            return "a quotation mark opens a cell and is never closed";
        }
        const SheetCell cell = cell_of_field(text, column);
        if (*cell.text && column > LAST_SHEET_COLUMN) {
            return "there are more columns than a sheet can have";
        }
        const char *refusal = *cell.text ? sheet_add_cell(builder, cell) : NULL;
        if (refusal || *cursor->at != cursor->field_ends[0]) {
            return refusal;
        }
    }
}

// Excel saves CSV in the code page of its Windows, and does not say which that is. Those of other
// scripts look so alike that a guess could put Korean in place of Chinese.
static const char *decode(Arena *arena, Bytes bytes, Bytes *text)
{
    Bytes unmarked = bytes;
    const char *encoding = encoding_detect_unicode(&unmarked);
    if (encoding && !text_equal(encoding, "UTF-8")) {
        *text = encoding_decode_text(arena, bytes);
        return NULL;
    }
    const Guess guess = guess_encoding(arena, unmarked);
    *text = guess.text;
    return guess.is_of_other_script
               ? "it is neither Unicode nor Windows-1252, and CSV cannot say which encoding it "
                 "has; save it as \"CSV UTF-8\""
               : NULL;
}

const char *csv_read(Arena *arena, Bytes bytes, const char *name, const Sheet **sheet)
{
    const FileKind *kind = bytes.size ? file_kind_of(bytes.data, bytes.size) : NULL;
    if (kind) {
        return text_format(arena, "it is %s, not CSV", kind->name);
    }
    Bytes text;
    const char *cause = decode(arena, bytes, &text);
    if (cause) {
        return cause;
    }
    if (strlen(text.data) != text.size) {
        return text_format(arena, "it is not CSV: byte %zu of its text is NUL",
                           strlen(text.data) + 1);
    }
    SheetBuilder builder = sheet_start(arena, name, (SheetLoad){0});
    Cursor cursor = start_cursor(text.data);
    // DOS programs end a file with Ctrl-Z.
    for (uint32_t number = 1; *cursor.at && !text_equal(cursor.at, "\x1A"); number++) {
        const char *fault = read_row(&builder, &cursor);
        if (fault) {
            return text_format(arena, "row %lu: %s", (unsigned long)number, fault);
        }
        sheet_end_row(&builder, number);
        cursor.at = skip_line_end(cursor.at);
    }
    *sheet = builder.sheet;
    return NULL;
}
