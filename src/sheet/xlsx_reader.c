// Finds a workbook's parts by their relationships, and its sheets among them.
#include "sheet/xlsx_reader.h"

#include <string.h>

#include "base/limits.h"
#include "base/map.h"
#include "base/path.h"
#include "base/text.h"
#include "sheet/xlsx_cells.h"
#include "sheet/xlsx_kinds.h"

typedef struct {
    const char *type; // the last word of its URI, which Strict workbooks share with the others
    const char *target;
} Relationship;

typedef struct {
    Arena *arena;
    const char *owner; // the path of the part whose relationships they are
    Map by_id;
    Map by_type; // the first of each
} Relationships;

typedef struct {
    const char *path;
    SheetLoad load; // of its last reading
} Worksheet;

struct XlsxFile {
    Arena *arena;
    Archive *archive;
    Relationships parts;
    XlsxShared shared;
    StringList names;
    LIST(Worksheet) worksheets;
    Map worksheets_by_path;
    SheetLoad load;
    bool has_workbook;
};

// A target counts from its owner's folder, or with a slash in front from the archive's root.
static const char *locate(const Relationships *all, const Relationship *relationship)
{
    Arena *arena = all->arena;
    const char *target = path_join(arena, path_folder(arena, all->owner), relationship->target);
    const StringList steps = text_split(arena, target, "/\\");
    StringList kept = {.items = ARENA_ARRAY(arena, const char *, steps.count + 1)};
    FOR_EACH (const char, step, steps) {
        if (text_equal(step, "..")) {
            kept.count -= kept.count > 0;
            kept.items[kept.count] = NULL;
        } else if (!text_equal(step, ".")) {
            kept.items[kept.count++] = step;
        }
    }
    return text_join(arena, kept, "/");
}

// NULL if there is no part of that type.
static const char *locate_type(const Relationships *all, const char *type)
{
    const Relationship *relationship = map_get(&all->by_type, type);
    return relationship ? locate(all, relationship) : NULL;
}

static void open_in_relationships(XmlPart *part, const char *name, void *context)
{
    Relationships *all = context;
    const char *id = xml_part_attribute_text(part, "Id");
    const char *type = xml_part_attribute_text(part, "Type");
    const char *target = xml_part_attribute_text(part, "Target");
    if (text_equal(name, "Relationship") && id && type && target &&
        strlen(target) <= FILENAME_MAX) {
        Relationship *relationship = ARENA_NEW(all->arena, Relationship);
        *relationship = (Relationship){path_name(type), target};
        map_add(all->arena, &all->by_id, id, relationship);
        map_add(all->arena, &all->by_type, relationship->type, relationship);
    }
}

static const char *read_relationships(const XlsxFile *file, const char *owner, Relationships *all)
{
    Arena *arena = file->arena;
    *all = (Relationships){arena, owner};
    const char *name = path_name(owner);
    const char *path = text_format(arena, "%.*s_rels/%s.rels", (int)(name - owner), owner, name);
    return xml_part_read(arena, file->archive, path,
                         (PartHandlers){open_in_relationships, NULL, all});
}

// Chart sheets, dialogs and macros have no cells, and are left out.
static const char *add_sheet(XlsxFile *file, const char *name, const char *id)
{
    Arena *arena = file->arena;
    const Relationship *relationship = map_get(&file->parts.by_id, id);
    if (relationship ? !text_equal(relationship->type, "worksheet") : text_is_blank(id)) {
        return NULL;
    }
    if (file->names.count == LIMIT_WORKBOOK_SHEETS) {
        return text_format(arena, "it has more sheets than the limit of %d", LIMIT_WORKBOOK_SHEETS);
    }
    Worksheet *worksheet = ARENA_NEW(arena, Worksheet);
    worksheet->path = relationship ? locate(&file->parts, relationship) : NULL;
    // Sheets that shared a part could make us unpack it without end.
    if (!worksheet->path ||
        map_add(arena, &file->worksheets_by_path, text_lower(arena, worksheet->path), worksheet)) {
        return text_format(arena, "it is damaged: sheet %s has no part of its own",
                           text_quote(arena, name));
    }
    Buffer stored = {.arena = arena};
    buffer_add(&stored, name);
    LIST_PUSH(arena, file->names, xlsx_string(arena, &stored));
    LIST_PUSH(arena, file->worksheets, worksheet);
    return NULL;
}

static void open_in_workbook(XmlPart *part, const char *name, void *context)
{
    XlsxFile *file = context;
    if (text_equal(name, "workbook")) {
        file->has_workbook = true;
    } else if (text_equal(name, "workbookPr") && text_equal(xml_part_parent(part), "workbook")) {
        const char *flag = xml_part_attribute_text(part, "date1904");
        file->shared.counts_from_1904 = text_equal(flag, "1") || text_equal(flag, "true");
    } else if (text_equal(name, "sheet") && text_equal(xml_part_parent(part), "sheets")) {
        const char *fault = add_sheet(file, text_or(xml_part_attribute_text(part, "name"), ""),
                                      xml_part_attribute_text(part, "id"));
        if (fault) {
            xml_part_stop(part, fault);
        }
    }
}

static const char *read_workbook(XlsxFile *file)
{
    static const char no_workbook[] = "it is a zip archive, but not an Excel workbook";
    Relationships package = {0};
    const char *cause =
        archive_find(file->archive, "_rels/.rels") ? read_relationships(file, "", &package) : NULL;
    if (cause) {
        return cause;
    }
    const char *path = text_or(locate_type(&package, "officeDocument"), "xl/workbook.xml");
    if (!archive_find(file->archive, path)) {
        return no_workbook;
    }
    cause = read_relationships(file, path, &file->parts);
    if (!cause) {
        cause = xml_part_read(file->arena, file->archive, path,
                              (PartHandlers){open_in_workbook, NULL, file});
    }
    return cause || file->has_workbook ? cause : no_workbook;
}

// Some programs name a part that they had no need to write.
static const char *locate_optional(const XlsxFile *file, const char *type)
{
    const char *path = locate_type(&file->parts, type);
    return path && archive_find(file->archive, path) ? path : NULL;
}

const char *xlsx_open(Arena *arena, Bytes bytes, XlsxFile **file)
{
    XlsxFile *self = *file = ARENA_NEW(arena, XlsxFile);
    self->arena = arena;
    const char *cause = xlsx_refusal(arena, bytes);
    cause = cause ? cause : archive_open(arena, bytes, &self->archive);
    cause = cause ? cause : read_workbook(self);
    const char *strings = cause ? NULL : locate_optional(self, "sharedStrings");
    cause = strings ? xlsx_read_strings(arena, self->archive, strings, &self->shared) : cause;
    const char *styles = cause ? NULL : locate_optional(self, "styles");
    return styles ? xlsx_read_styles(arena, self->archive, styles, &self->shared) : cause;
}

StringList xlsx_sheet_names(const XlsxFile *file)
{
    return file->names;
}

const char *xlsx_read_sheet(XlsxFile *file, size_t index, size_t most_rows, const Sheet **sheet)
{
    // A sheet that is read again counts once towards the limits.
    Worksheet *worksheet = file->worksheets.items[index];
    const SheetLoad others = {file->load.cell_count - worksheet->load.cell_count,
                              file->load.text_size - worksheet->load.text_size};
    SheetBuilder builder = sheet_start(file->arena, file->names.items[index], others);
    const char *cause =
        xlsx_read_cells(file->archive, worksheet->path, &file->shared, most_rows, &builder);
    file->load = builder.load;
    worksheet->load = (SheetLoad){builder.load.cell_count - others.cell_count,
                                  builder.load.text_size - others.text_size};
    *sheet = builder.sheet;
    return cause;
}

const char *xlsx_read(Arena *arena, Bytes bytes, SheetList *sheets)
{
    *sheets = (SheetList){0};
    XlsxFile *file = NULL;
    const char *cause = xlsx_open(arena, bytes, &file);
    for (size_t i = 0; !cause && i < file->names.count; i++) {
        const Sheet *sheet = NULL;
        cause = xlsx_read_sheet(file, i, 0, &sheet);
        LIST_PUSH(arena, *sheets, sheet);
    }
    return cause;
}
