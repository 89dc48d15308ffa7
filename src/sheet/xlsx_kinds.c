#include "sheet/xlsx_kinds.h"

#include <string.h>

#include "base/file_kind.h"
#include "base/reading.h"
#include "base/text.h"
#include "sheet/xlsx_reader.h"

enum {
    NAME_IN_ZIP_HEADER = 30,
    COMPOUND_ENTRY_SIZE = 128,
    HEAD_SIZE = 1024,
};

static const char zip_header[] = "PK\x03\x04";

static bool has_at(Bytes bytes, size_t offset, const char *text)
{
    const size_t size = strlen(text);
    return offset + size <= bytes.size && memcmp(bytes.data + offset, text, size) == 0;
}

// By the members' own headers, which a file that was cut off still has.
static bool has_zip_member(Bytes bytes, const char *start)
{
    const char *end = bytes.data + bytes.size;
    for (const char *at = has_at(bytes, 0, zip_header) ? bytes.data : NULL; at;
         at = memchr(at + 1, *zip_header, (size_t)(end - at - 1))) {
        const size_t offset = (size_t)(at - bytes.data);
        if (has_at(bytes, offset, zip_header) &&
            has_at(bytes, offset + NAME_IN_ZIP_HEADER, start)) {
            return true;
        }
    }
    return false;
}

// Office's older container has a directory of equal entries, each starting with a UTF-16 name.
static bool has_compound_stream(Bytes bytes, const char *name)
{
    const size_t size = has_at(bytes, 0, "\xD0\xCF\x11\xE0") ? bytes.size : 0;
    for (size_t entry = 0; entry + COMPOUND_ENTRY_SIZE <= size; entry += COMPOUND_ENTRY_SIZE) {
        const char *at = bytes.data + entry;
        for (size_t i = 0; at[2 * i] == name[i] && !at[2 * i + 1]; i++) {
            if (!name[i]) {
                return true;
            }
        }
    }
    return false;
}

// NULL unless it is a workbook of a kind that we do not read.
static const char *other_workbook(Bytes bytes)
{
    if (has_compound_stream(bytes, "EncryptedPackage")) {
        return "it is encrypted, by a password or a sensitivity label; save a copy without that";
    }
    if (has_compound_stream(bytes, "Workbook") || has_compound_stream(bytes, "Book")) {
        return "it is an Excel 97-2003 workbook (.xls); save it as .xlsx";
    }
    if (has_zip_member(bytes, "xl/workbook.bin")) {
        return "it is a binary Excel workbook (.xlsb); save it as .xlsx";
    }
    if (has_zip_member(bytes, "mimetypeapplication/vnd.oasis.opendocument.spreadsheet")) {
        return "it is an OpenDocument spreadsheet (.ods); save it as .xlsx";
    }
    return NULL;
}

bool xlsx_is_workbook(Bytes bytes)
{
    return has_zip_member(bytes, "xl/") || has_zip_member(bytes, "xl\\") || other_workbook(bytes);
}

const char *xlsx_refusal(Arena *arena, Bytes bytes)
{
    const char *other = other_workbook(bytes);
    if (other || has_at(bytes, 0, zip_header)) {
        return other;
    }
    const FileKind *kind = file_kind_of(bytes.data, bytes.size);
    if (kind) {
        return text_format(arena, "it is %s%s; %s", kind->name,
                           bytes.size ? ", not an Excel workbook" : "", kind->mend);
    }
    // What SAS's ExcelXP tagset writes.
    const Bytes head = {bytes.data, bytes.size < HEAD_SIZE ? bytes.size : HEAD_SIZE};
    return bytes_contain(head, "urn:schemas-microsoft-com:office:spreadsheet")
               ? "it is an XML Spreadsheet 2003; save it as .xlsx"
               : "it is not an Excel workbook (.xlsx)";
}
