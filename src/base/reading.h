// How the reading of a linked file ended.
#ifndef DL_BASE_READING_H
#define DL_BASE_READING_H

#include "base/file.h"

typedef enum {
    READ_WHOLE,
    READ_FAULTY,      // the file is at fault
    READ_UNSUPPORTED, // the file may be fine, but we cannot read it
} ReadStatus;

typedef struct {
    ReadStatus status;
    const char *cause; // reads well after the file's name: "is cut off in row 12"
    const char *mend;  // NULL if there is no better advice than the rule's
} Reading;

PRINTF_LIKE(2) Reading reading_faulty(Arena *arena, const char *format, ...);
PRINTF_LIKE(2) Reading reading_unsupported(Arena *arena, const char *format, ...);

// For an errno value.
Reading reading_failed(Arena *arena, int error_number);

// For a file that starts with `head`, and so is not `expected`: "a PDF document".
Reading reading_mislabelled(Arena *arena, Bytes head, const char *expected);

// Opens a file, which the arena closes, and gives its first few thousand bytes.
Reading reading_open(Arena *arena, const char *path, FILE **stream, Bytes *head);

// Whether the text is among the bytes, which may hold NULs.
bool bytes_contain(Bytes bytes, const char *text);

#endif
