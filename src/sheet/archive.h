// A ZIP archive in memory, read with libzip, which is loaded at first use.
//
// A function that can fail returns NULL on success, else the cause.
#ifndef DL_SHEET_ARCHIVE_H
#define DL_SHEET_ARCHIVE_H

#include "base/file.h"

typedef struct Archive Archive;
typedef struct Member Member;
typedef struct MemberStream MemberStream;

// Refuses one whose members come to more than LIMIT_WORKBOOK_SIZE. The arena closes it.
const char *archive_open(Arena *arena, Bytes bytes, Archive **archive);

// By its path in any letter case, without a slash in front. NULL if there is none.
const Member *archive_find(const Archive *archive, const char *path);

// `scope` closes it.
const char *member_open(Arena *scope, const Member *member, MemberStream **stream);

// 0 at the end or at a fault, such as more bytes than the directory said. It allocates nothing,
// so a library's callback may call it.
size_t member_read(MemberStream *stream, char *buffer, size_t size);

// The fault that reading has met so far. A wrong checksum shows only at the end.
const char *member_fault(const MemberStream *stream);

#endif
