#include "print/table_layout.h"

#include <math.h>

#include "print/column_widths.h"

enum {
    SIDE_PADDING = 5,
    TOP_PADDING = 2, // and as much below
    INDENT = 8,
    SPACE_BETWEEN_TABLES = 8,
    // A row up to this height is never parted. A taller one needs the least part to start.
    TALLEST_WHOLE_ROW = 150,
    LEAST_PART = 50,
    ROOM_FOR_FOLLOWER = 70,
    // A longer word is parted rather than squeeze the other columns.
    WIDEST_WHOLE_WORD = 200,
    WIDEST_WHOLE_LINE = 50, // such as "2 decimals"
};

static const double RULE_WIDTH = 0.5;

typedef struct Row Row;

struct Row {
    const char *anchor;
    const Row *outermost; // of those that it folds under; else itself
    unsigned depth;
    bool is_heading;
    bool has_rows_below;
    LineList *cells;
    double height;
};

typedef struct {
    Flow *flow;
    const ViewTable *table;
    size_t column_count;
    ColumnWidth *columns;
    Row *headings; // NULL for facts
    LIST(Row) rows;
    double least_room;  // in which the table may start
    size_t *lines_done; // of each cell of the row in hand
} Grid;

static Row *new_row(const Grid *grid)
{
    Row *row = ARENA_NEW(grid->flow->arena, Row);
    row->cells = ARENA_ARRAY(grid->flow->arena, LineList, grid->column_count);
    return row;
}

static double indent_of(const Row *row, size_t column)
{
    return column == 0 ? row->depth * INDENT : 0;
}

static void measure(const Grid *grid, const Row *row)
{
    for (size_t i = 0; i < grid->column_count; i++) {
        ColumnWidth *column = &grid->columns[i];
        const double around = 2 * SIDE_PADDING + indent_of(row, i);
        FOR_EACH (const Line, line, row->cells[i]) {
            column->most = fmax(column->most, line->width + around);
            const double whole = line->width <= WIDEST_WHOLE_LINE
                                     ? line->width
                                     : fmin(line_widest_word(line), WIDEST_WHOLE_WORD);
            column->least = fmax(column->least, whole + around);
        }
    }
}

static void set_rows(Grid *grid, ViewRowList rows, const Row *parent)
{
    FOR_EACH (const ViewRow, source, rows) {
        Row *row = new_row(grid);
        row->anchor = source->anchor;
        row->outermost = parent ? parent->outermost : row;
        row->depth = parent ? parent->depth + 1 : 0;
        row->has_rows_below = source->rows.count > 0;
        for (size_t i = 0; i < grid->column_count; i++) {
            const Face face = grid->table->is_facts && i == 0 ? FACE_BOLD : FACE_TEXT;
            row->cells[i] = lines_of_cell(grid->flow->setter, &source->cells[i], face);
        }
        measure(grid, row);
        LIST_PUSH(grid->flow->arena, grid->rows, row);
        set_rows(grid, source->rows, row);
    }
}

static void set_headings(Grid *grid)
{
    Row *row = grid->headings = new_row(grid);
    row->is_heading = true;
    for (size_t i = 0; i < grid->column_count; i++) {
        const ViewRun run = {grid->table->columns.items[i]->heading};
        row->cells[i] = lines_of_run(grid->flow->setter, run, FACE_BOLD);
    }
    measure(grid, row);
}

static void break_row(const Grid *grid, Row *row)
{
    row->height = 2 * TOP_PADDING;
    for (size_t i = 0; i < grid->column_count; i++) {
        const double width = grid->columns[i].width - 2 * SIDE_PADDING - indent_of(row, i);
        row->cells[i] = lines_break(grid->flow->arena, row->cells[i], width);
        row->height = fmax(row->height, lines_height(row->cells[i]) + 2 * TOP_PADDING);
    }
}

static void add_boxes(const Grid *grid, const Row *row, double height)
{
    Flow *flow = grid->flow;
    Box ground = {BODY_LEFT, flow->y, BODY_WIDTH, height,
                  row->is_heading ? INK_HEADING_GROUND : INK_LIGHT_GROUND};
    if (grid->table->is_facts) {
        ground.width = grid->columns[0].width;
    }
    if (row->is_heading || row->depth || grid->table->is_facts) {
        page_add_box(flow->arena, flow->page, ground);
    }
    page_add_box(flow->arena, flow->page,
                 (Box){BODY_LEFT, flow->y + height - RULE_WIDTH, BODY_WIDTH, RULE_WIDTH, INK_RULE});
}

// Sets as much of the row as fits, and at least a line of each cell. True if that was the rest.
static bool add_part(const Grid *grid, const Row *row, size_t *lines_done)
{
    Flow *flow = grid->flow;
    bool is_done = true;
    double x = BODY_LEFT;
    double bottom = flow->y + TOP_PADDING;
    for (size_t i = 0; i < grid->column_count; x += grid->columns[i++].width) {
        const LineList cell = row->cells[i];
        const size_t first = lines_done ? lines_done[i] : 0;
        size_t next = first;
        double y = flow->y + TOP_PADDING;
        for (; next < cell.count; next++) {
            const Line *line = cell.items[next];
            const double top = next > first ? y + line->gap : y;
            if (next > first && top + line->height + TOP_PADDING > BODY_BOTTOM) {
                is_done = false;
                break;
            }
            page_add_line(flow->arena, flow->page, x + SIDE_PADDING + indent_of(row, i), top, line);
            y = top + line->height;
        }
        if (lines_done) {
            lines_done[i] = next;
        }
        bottom = fmax(bottom, y);
    }
    add_boxes(grid, row, bottom + TOP_PADDING - flow->y);
    flow->y = bottom + TOP_PADDING;
    return is_done;
}

static void start_table(const Grid *grid)
{
    Flow *flow = grid->flow;
    page_add_box(flow->arena, flow->page,
                 (Box){BODY_LEFT, flow->y - RULE_WIDTH, BODY_WIDTH, RULE_WIDTH, INK_RULE});
    if (grid->headings) {
        add_part(grid, grid->headings, NULL);
    }
}

// Says whose values or whose text a page goes on with.
static void add_reminder(const Grid *grid, const Row *row)
{
    const LineList name = row->outermost->cells[0];
    if (!name.count || grid->column_count < 2) {
        return;
    }
    Row *reminder = new_row(grid);
    LIST_PUSH(grid->flow->arena, reminder->cells[0], name.items[0]);
    reminder->cells[1] =
        lines_of_run(grid->flow->setter, (ViewRun){"continued", STYLE_QUIET}, FACE_TEXT);
    break_row(grid, reminder);
    add_part(grid, reminder, NULL);
}

static double room_to_start(const Row *row)
{
    return row->height <= TALLEST_WHOLE_ROW ? row->height : LEAST_PART;
}

static void add_row(const Grid *grid, size_t index)
{
    Flow *flow = grid->flow;
    const Row *row = grid->rows.items[index];
    const Row *next = grid->rows.items[index + 1];
    double room = room_to_start(row);
    // Neither a table's first row nor a variable with values is left alone at the foot.
    if (next && (index == 0 || row->has_rows_below) && row->height <= TALLEST_WHOLE_ROW) {
        room += room_to_start(next);
    }
    if (index == 0) {
        room = fmax(grid->least_room, room + (grid->headings ? grid->headings->height : 0));
    }
    if (flow_make_room(flow, room) || index == 0) {
        start_table(grid);
        if (row->depth) {
            add_reminder(grid, row);
        }
    }
    flow_mark(flow, row->anchor);
    for (size_t i = 0; i < grid->column_count; i++) {
        grid->lines_done[i] = 0;
    }
    while (!add_part(grid, row, grid->lines_done)) {
        flow_new_page(flow);
        start_table(grid);
        add_reminder(grid, row);
    }
}

void flow_add_table(Flow *flow, const ViewTable *table, bool is_followed)
{
    const size_t count = table->columns.count;
    Grid grid = {flow, table, count, ARENA_ARRAY(flow->arena, ColumnWidth, count),
                 .lines_done = ARENA_ARRAY(flow->arena, size_t, count)};
    set_rows(&grid, table->rows, NULL);
    if (!table->is_facts) {
        set_headings(&grid);
    }
    for (size_t i = 0; i < count; i++) {
        grid.columns[i].share = fmax(table->columns.items[i]->width, 1);
        if (table->is_facts) {
            grid.columns[i].most = BODY_WIDTH; // so that those on a page line up
        }
    }
    column_widths_fit(grid.columns, count, BODY_WIDTH);
    if (grid.headings) {
        break_row(&grid, grid.headings);
    }
    double height = 0;
    FOR_EACH (Row, row, grid.rows) {
        break_row(&grid, row);
        height += row->height;
    }
    if (table->is_facts && height <= TALLEST_WHOLE_ROW) {
        grid.least_room = height + (is_followed ? ROOM_FOR_FOLLOWER : 0);
    }
    if (!flow->waiting.count) {
        flow->y += SPACE_BETWEEN_TABLES;
    }
    for (size_t i = 0; i < grid.rows.count; i++) {
        add_row(&grid, i);
    }
}
