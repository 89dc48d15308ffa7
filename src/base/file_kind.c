#include "base/file_kind.h"

#include <string.h>

#include "base/attributes.h"

#define MAGIC(bytes) bytes, sizeof(bytes) - 1

static const char unpack[] = "unpack it first";
static const char wrong_file[] = "check that this is the right file";

static const struct {
    const char *magic;
    size_t size;
    FileKind kind;
} signatures[] = {
    {MAGIC("\x1F\x8B"), {"a gzip archive", unpack}},
    {MAGIC("PK\x03\x04"), {"a zip archive (or an Excel or Word file)", unpack}},
    {MAGIC("PK\x05\x06"), {"an empty zip archive", wrong_file}},
    {MAGIC("BZh"), {"a bzip2 archive", unpack}},
    {MAGIC("\xFD\x37zXZ"), {"an xz archive", unpack}},
    {MAGIC("7z\xBC\xAF"), {"a 7-Zip archive", unpack}},
    {MAGIC("\x28\xB5\x2F\xFD"), {"a Zstandard archive", unpack}},
    {MAGIC("%PDF-"), {"a PDF document", wrong_file}},
    {MAGIC("\xD0\xCF\x11\xE0"), {"an Excel or Word file", wrong_file}},
    {MAGIC("{\\rtf"), {"an RTF document", wrong_file}},
    {MAGIC("\x89PNG"), {"a PNG image", wrong_file}},
    {MAGIC("version https://git-lfs"),
     {"a Git LFS pointer", "run `git lfs pull` to fetch the real file"}},
    {MAGIC("HEADER RECORD*******LIB"), {"a SAS transport (XPT) file", wrong_file}},
    {MAGIC("**COMPRESSED**"),
     {"a SAS CPORT file", "write it with the XPORT engine, not PROC CPORT"}},
    {MAGIC("\0\0\0\0\0\0\0\0\0\0\0\0\xC2\xEA\x81\x60"), {"a SAS dataset (sas7bdat)", wrong_file}},
};

const FileKind *file_kind_of(const char *bytes, size_t size)
{
    static const FileKind empty = {"empty",
                                   "write it again; the program that made it may have failed"};
    if (size == 0) {
        return &empty;
    }
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (size >= signatures[i].size &&
            memcmp(bytes, signatures[i].magic, signatures[i].size) == 0) {
            return &signatures[i].kind;
        }
    }
    return NULL;
}
