#include "sheet/xlsx_shared.h"

#include "base/limits.h"
#include "base/map.h"
#include "base/text.h"

typedef struct {
    Arena *arena;
    XlsxShared *shared;
    Buffer text;
    Map formats; // the workbook's own: a ShownAs, by id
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

static void open_in_styles(XmlPart *part, const char *name, void *context)
{
    SharedReader *reader = context;
    if (text_equal(name, "numFmt") && text_equal(xml_part_parent(part), "numFmts")) {
        ShownAs *shown = ARENA_NEW(reader->arena, ShownAs);
        *shown = xlsx_custom_format(text_or(xml_part_attribute_text(part, "formatCode"), ""));
        map_add(reader->arena, &reader->formats,
                text_or(xml_part_attribute_text(part, "numFmtId"), ""), shown);
    } else if (text_equal(name, "xf") && text_equal(xml_part_parent(part), "cellXfs")) {
        const Bytes id = xml_part_attribute(part, "numFmtId");
        uint32_t number = 0;
        ShownAs shown = SHOWN_AS_NUMBER;
        if (xml_part_number(id, &number)) {
            const ShownAs *own = map_get_bytes(&reader->formats, id.data, id.size);
            shown = own ? *own : xlsx_builtin_format(number);
        }
        buffer_add_char(&reader->shared->styles, (char)shown);
    }
}

const char *xlsx_read_styles(Arena *arena, const Archive *archive, const char *path,
                             XlsxShared *shared)
{
    SharedReader reader = {arena, shared};
    shared->styles = (Buffer){.arena = arena};
    return xml_part_read(arena, archive, path, (PartHandlers){open_in_styles, NULL, &reader});
}
