#include "sheet/xlsx_shared.h"

#include "base/limits.h"
#include "base/map.h"
#include "base/text.h"
#include "sheet/xlsx_formats.h"

typedef struct {
    Arena *arena;
    XlsxShared *shared;
    Buffer text;
    Map formats; // the workbook's own and those in use: a NumberFormat, by id
} SharedReader;

bool xlsx_is_string_text(const XmlPart *part, const char *name)
{
    return text_equal(name, "t") && !text_equal(xml_part_parent(part), "rPh");
}

static void open_in_strings(XmlPart *part, const char *name, void *context)
{
    SharedReader *reader = context;
    if (xlsx_is_string_text(part, name)) {
        xml_part_collect(part, &reader->text);
    }
}

static void close_in_strings(XmlPart *part, const char *name, void *context)
{
    SharedReader *reader = context;
    if (!text_equal(name, "si")) {
        return;
    }
    LIST_PUSH(reader->arena, reader->shared->strings, xlsx_string(reader->arena, &reader->text));
    reader->text.size = 0;
    if (reader->shared->strings.count > LIMIT_WORKBOOK_CELLS) {
        xml_part_stop(part,
                      text_format(reader->arena, "there are more strings than the limit of %d",
                                  LIMIT_WORKBOOK_CELLS));
    }
}

const char *xlsx_read_strings(Arena *arena, const Archive *archive, const char *path,
                              XlsxShared *shared)
{
    SharedReader reader = {arena, shared, .text = {.arena = arena}};
    return xml_part_read(arena, archive, path,
                         (PartHandlers){open_in_strings, close_in_strings, &reader});
}

// The first format with an id keeps it.
static const NumberFormat *keep_format(SharedReader *reader, const char *id, NumberFormat format)
{
    NumberFormat *kept = ARENA_NEW(reader->arena, NumberFormat);
    *kept = format;
    map_add(reader->arena, &reader->formats, text_or(id, ""), kept);
    return kept;
}

static const NumberFormat *format_of_style(XmlPart *part, SharedReader *reader)
{
    static const NumberFormat general = {SHOWN_AS_NUMBER, NULL};
    const Bytes id = xml_part_attribute(part, "numFmtId");
    uint32_t number = 0;
    if (!xml_part_number(id, &number)) {
        return &general;
    }
    const NumberFormat *known = map_get_bytes(&reader->formats, id.data, id.size);
    return known ? known
                 : keep_format(
                       reader, xml_part_attribute_text(part, "numFmtId"),
                       (NumberFormat){xlsx_builtin_format(number), xlsx_builtin_code(number)});
}

static void open_in_styles(XmlPart *part, const char *name, void *context)
{
    SharedReader *reader = context;
    if (text_equal(name, "numFmt") && text_equal(xml_part_parent(part), "numFmts")) {
        const char *code = text_or(xml_part_attribute_text(part, "formatCode"), "");
        keep_format(reader, xml_part_attribute_text(part, "numFmtId"),
                    (NumberFormat){xlsx_custom_format(code), code});
    } else if (text_equal(name, "xf") && text_equal(xml_part_parent(part), "cellXfs")) {
        const NumberFormat *format = format_of_style(part, reader);
        if (reader->shared->styles.count < LIMIT_WORKBOOK_CELLS) {
            LIST_PUSH(reader->arena, reader->shared->styles, format);
        }
    }
}

const char *xlsx_read_styles(Arena *arena, const Archive *archive, const char *path,
                             XlsxShared *shared)
{
    SharedReader reader = {arena, shared};
    return xml_part_read(arena, archive, path, (PartHandlers){open_in_styles, NULL, &reader});
}
