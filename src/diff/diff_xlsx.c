#include "base/buffer.h"
#include "base/text.h"
#include "diff/diff_formats.h"
#include "diff/words.h"
#include "sheet/workbook.h"

// A cell has one style, so the words that changed get a column of their own.
static const char *changed_words(Arena *arena, const Change *change)
{
    Buffer text = {.arena = arena};
    const PassageList passages = words_compare(arena, change->values[OLD], change->values[NEW]);
    FOR_EACH (const Passage, passage, passages) {
        const char *older = text_trim(arena, passage->texts[OLD]);
        const char *newer = text_trim(arena, passage->texts[NEW]);
        if (!passage->is_same) {
            buffer_add_separated(&text, "\n", *older ? text_format(arena, "[-%s-]", older) : "");
            buffer_add(&text, *newer ? text_format(arena, "{+%s+}", newer) : "");
        }
    }
    return buffer_text(&text);
}

static void add_change(Table *table, const Change *change)
{
    static const CellStyle styles[CHANGE_TYPE_COUNT] = {CELL_GOOD, CELL_BAD, CELL_WARNING};
    Arena *arena = table->arena;
    Row *row = table_add_row(table);
    row_add_text(row, change_type_name(change->type))->style = styles[change->type];
    row_add_text(row, change->place.kind);
    row_add_text(row, change->place.dataset);
    row_add_text(row, change->place.variable);
    row_add_text(row, change->place.name);
    row_add_text(row, change->place.entry);
    row_add_text(row, change->field);
    row_add_text(row, change->values[OLD]);
    row_add_text(row, change->values[NEW]);
    Arena *scratch = arena_new_child(arena);
    row_add_text(row, text_copy(arena, change->field ? changed_words(scratch, change)
                                                     : details_text(scratch, change, false)));
    arena_free(scratch);
    row_add_text(row, users_text(arena, change, MOST_USERS_SHOWN));
}

static void add_fact(Table *table, const char *name, const char *value)
{
    if (value) {
        Row *row = table_add_row(table);
        row_add_text(row, name)->style = CELL_HEADING;
        row_add_text(row, value);
    }
}

const char *diff_as_xlsx(const DiffReport *report)
{
    Arena *arena = report->arena;
    const Diff *diff = report->diff;
    Table *changes = table_new(
        arena, "Changes", "Change,Kind,Dataset,Variable,Name,Entry,Field,Old,New,Details,Used by");
    FOR_EACH (const Change, change, diff->changes) {
        add_change(changes, change);
    }
    Table *summary = table_new(arena, "Summary", "Fact,Value");
    summary->is_bare = true;
    for (Side side = OLD; side < SIDE_COUNT; side++) {
        const DiffInput *input = &diff->inputs[side];
        add_fact(summary, side == OLD ? "Old" : "New",
                 text_format(arena, "%s (%s)", input->path, input_dialect(arena, input)));
    }
    add_fact(summary, "Result", diff_verdict(arena, diff));
    add_fact(summary, "Limits", diff_limits(arena, diff));
    add_fact(summary, "Tool", "definelint " PACKAGE_VERSION);
    TableList tables = {0};
    LIST_PUSH(arena, tables, changes);
    LIST_PUSH(arena, tables, summary);
    return workbook_write(arena, report->stream, tables);
}
