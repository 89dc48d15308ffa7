#include "export/cells.h"

#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "model/describe.h"

enum {
    MOST_EXACT_DIGITS = 15, // in a spreadsheet's numbers
};

Tabulator tabulator_new(Arena *arena, const Define *define)
{
    return (Tabulator){.arena = arena, .define = define, .ledger = {.arena = arena}};
}

Table *tabulator_add_table(Tabulator *tabulator, const char *name, const char *columns)
{
    Table *table = table_new(tabulator->arena, name, columns);
    LIST_PUSH(tabulator->arena, tabulator->tables, table);
    return table;
}

static void list_unless_taken(const Tabulator *tabulator, Table *table, const Element *element,
                              const Attribute *attribute)
{
    if (!ledger_is_left(&tabulator->ledger, element, attribute)) {
        return;
    }
    const Position at = source_position(tabulator->define->document->source, element->offset);
    Row *row = table_add_row(table);
    row_add_number(row, (long long)at.line);
    row_add_text(row, describe_subject(tabulator->arena, subject_of(element, NULL)));
    row_add_text(row, element->name->display);
    row_add_text(row, attribute ? attribute->name->display : NULL);
    row_add_text(row, attribute ? attribute->value : text_trim(tabulator->arena, element->text));
}

void tabulator_list_the_rest(const Tabulator *tabulator, Table *table)
{
    const Element *root = tabulator->define->root;
    for (const Element *element = root; element; element = xml_following(element, root, true)) {
        for (size_t i = 0; i < element->attribute_count; i++) {
            list_unless_taken(tabulator, table, element, &element->attributes[i]);
        }
        list_unless_taken(tabulator, table, element, NULL);
    }
}

const char *take_value(Tabulator *tabulator, const Element *element, AttributeId id)
{
    return ledger_take_value(&tabulator->ledger, element, id);
}

const char *take_text(Tabulator *tabulator, const Element *element)
{
    return element ? text_trim(tabulator->arena, ledger_take_text(&tabulator->ledger, element))
                   : NULL;
}

const char *take_translated(Tabulator *tabulator, const Element *element, Tag child)
{
    const char *chosen = element_translated(element, child);
    const Element *holder = xml_child(element, child);
    FOR_EACH_CHILD (text, holder, TAG_TRANSLATED_TEXT) {
        if (text_equal(xml_text(text), chosen)) {
            take_value(tabulator, text, ATTR_LANG);
            return take_text(tabulator, text);
        }
    }
    return take_text(tabulator, holder);
}

const char *take_label(Tabulator *tabulator, const Element *element)
{
    const char *description = take_translated(tabulator, element, TAG_DESCRIPTION);
    return description ? description : take_value(tabulator, element, ATTR_LABEL);
}

const void *take_target(Tabulator *tabulator, Kind kind, const Element *element, AttributeId id)
{
    const void *target = define_target(tabulator->define, kind, element, id);
    if (target) {
        take_value(tabulator, element, id);
    }
    return target;
}

const char *take_comment(Tabulator *tabulator, const Element *element)
{
    const Comment *comment = take_target(tabulator, KIND_COMMENT, element, ATTR_COMMENT_OID);
    return comment ? text_trim(tabulator->arena, text_or(comment->text, ""))
                   : take_value(tabulator, element, ATTR_COMMENT);
}

const char *take_aliases(Tabulator *tabulator, const Element *element, const char **nci_code)
{
    StringList lines = {0};
    FOR_EACH_CHILD (alias, element, TAG_ALIAS) {
        const char *context = text_or(take_value(tabulator, alias, ATTR_CONTEXT), "");
        const char *name = text_or(take_value(tabulator, alias, ATTR_NAME), "");
        if (nci_code && !*nci_code && text_equal(context, "nci:ExtCodeID")) {
            *nci_code = name;
        } else {
            LIST_PUSH(tabulator->arena, lines,
                      text_format(tabulator->arena, "%s: %s", context, name));
        }
    }
    return lines_text(tabulator->arena, lines);
}

const char *take_standard(Tabulator *tabulator, const Element *element)
{
    const Standard *standard = take_target(tabulator, KIND_STANDARD, element, ATTR_STANDARD_OID);
    if (!standard) {
        return NULL;
    }
    const char *set = xml_value(standard->base.element, ATTR_PUBLISHING_SET);
    return text_format(tabulator->arena, "%s%s%s %s", standard->base.name, set ? " " : "",
                       text_or(set, ""), text_or(standard->version, ""));
}

const char *lines_text(Arena *arena, StringList lines)
{
    if (lines.count <= 1) {
        return lines.count ? lines.items[0] : NULL;
    }
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < lines.count; i++) {
        buffer_format(&text, "%s%s", i ? "\n" : "", lines.items[i]);
    }
    return text_is_blank(buffer_text(&text)) ? NULL : buffer_text(&text);
}

void put_text(const Row *row, const char *column, const char *text)
{
    row_cell(row, column)->text = text;
}

void put_integer(const Row *row, const char *column, const char *text)
{
    const size_t digits = text ? strspn(text, "0123456789") : 0;
    const bool is_plain =
        digits > 0 && digits <= MOST_EXACT_DIGITS && !text[digits] && (*text != '0' || digits == 1);
    *row_cell(row, column) = (TableCell){.text = text, .is_number = is_plain};
}

void put_attributes(Tabulator *tabulator, const Row *row, const Element *element,
                    const AttributeColumn *columns)
{
    for (; columns->name; columns++) {
        put_text(row, columns->name, take_value(tabulator, element, columns->id));
    }
}

Row *shared_cells(const Table *table)
{
    Row *row = ARENA_NEW(table->arena, Row);
    *row =
        (Row){.table = table, .cells = ARENA_ARRAY(table->arena, TableCell, table->columns.count)};
    return row;
}

void put_shared(const Row *row, const Row *shared)
{
    for (size_t i = 0; i < row->table->columns.count; i++) {
        if (shared->cells[i].text) {
            row->cells[i] = shared->cells[i];
        }
    }
}

Row *add_row_like(Table *table, const Row *shared)
{
    Row *row = table_add_row(table);
    put_shared(row, shared);
    return row;
}
