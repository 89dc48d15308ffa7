// Wraps XML in a workbook with right checksums, for the fuzzer and the unit tests.
#ifndef DL_TESTS_STORED_ZIP_H
#define DL_TESTS_STORED_ZIP_H

#include <string.h>
#include <zlib.h>

#include "base/buffer.h"
#include "base/file.h"

typedef enum {
    PART_SHEET,
    PART_STRINGS,
    PART_STYLES,
    PART_WORKBOOK,
    PART_RELATIONSHIPS,
    PART_COUNT,
} WorkbookPart;

static inline void add_little_endian(Buffer *zip, size_t number, size_t size)
{
    for (; size; size--, number >>= 8) {
        buffer_add_char(zip, (char)(number & 0xFF));
    }
}

// What a member's own header and its entry in the directory have in common.
static inline void add_member_facts(Buffer *zip, const char *name, Bytes content)
{
    add_little_endian(zip, 20, 10); // the version that it needs; no flags, method or time
    add_little_endian(zip, crc32(0, (const Bytef *)content.data, (uInt)content.size), 4);
    add_little_endian(zip, content.size, 4);
    add_little_endian(zip, content.size, 4);
    add_little_endian(zip, strlen(name), 4);
}

// A part without data is the usual one: for a sheet "One", with no strings and no styles.
static inline Bytes stored_workbook(Arena *arena, const Bytes parts[PART_COUNT])
{
    static const char *const usual[PART_COUNT][2] = {
        {"xl/one.xml", "<worksheet/>"},
        {"xl/strings.xml", "<sst/>"},
        {"xl/styles.xml", "<styleSheet/>"},
        {"xl/workbook.xml", "<workbook><sheets><sheet name='One' id='1'/></sheets></workbook>"},
        {"xl/_rels/workbook.xml.rels",
         "<Relationships><Relationship Id='1' Type='x/worksheet' Target='one.xml'/>"
         "<Relationship Id='2' Type='x/sharedStrings' Target='strings.xml'/>"
         "<Relationship Id='3' Type='x/styles' Target='styles.xml'/></Relationships>"},
    };
    Buffer zip = {.arena = arena};
    Buffer directory = {.arena = arena};
    for (size_t i = 0; i < PART_COUNT; i++) {
        const char *name = usual[i][0];
        const Bytes content = parts[i].data ? parts[i] : (Bytes){usual[i][1], strlen(usual[i][1])};
        buffer_add(&directory, "PK\x01\x02");
        add_little_endian(&directory, 20, 2);
        add_member_facts(&directory, name, content);
        add_little_endian(&directory, 0, 10);
        add_little_endian(&directory, zip.size, 4);
        buffer_add(&directory, name);
        buffer_add(&zip, "PK\x03\x04");
        add_member_facts(&zip, name, content);
        buffer_add(&zip, name);
        buffer_add_bytes(&zip, content.data, content.size);
    }
    const size_t directory_start = zip.size;
    buffer_add_bytes(&zip, directory.bytes, directory.size);
    buffer_add(&zip, "PK\x05\x06");
    add_little_endian(&zip, 0, 4);
    add_little_endian(&zip, PART_COUNT, 2);
    add_little_endian(&zip, PART_COUNT, 2);
    add_little_endian(&zip, directory.size, 4);
    add_little_endian(&zip, directory_start, 4);
    add_little_endian(&zip, 0, 2);
    return (Bytes){buffer_text(&zip), zip.size};
}

#endif
