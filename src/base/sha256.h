// SHA-256 (FIPS 180-4), by which a filed report names the exact file that it is about.
#ifndef DL_BASE_SHA256_H
#define DL_BASE_SHA256_H

#include "base/file.h"

// 64 lower-case hexadecimal digits, as sha256sum prints them.
NEVER_NULL const char *sha256_hex(Arena *arena, Bytes bytes);

#endif
