// The table of datasets by families of rules, which shows where the findings are.
#include "base/escape.h"
#include "base/map.h"
#include "base/text.h"
#include "report/html.h"
#include "report/wording.h"

enum {
    MOST_LEVEL_HEADINGS = 8, // more are set upright, to fit a page
    MOST_CLEAN_DATASETS_LISTED = 100,
    MOST_ROWS = 40,
};

typedef struct {
    size_t count;
    const Finding *worst; // the first of the highest severity
} Cell;

typedef struct {
    const char *family;
    size_t index;
    Cell total;
} Column;

typedef struct {
    const char *dataset; // "" for the findings about none
    Cell *cells;         // NULL while it has no finding
    Cell total;
    bool is_left_out;
} GridRow;

typedef struct {
    LIST(Column) columns;
    LIST(GridRow) rows;
    Map by_family;
    Map by_dataset;
    Cell total;
} Grid;

static void count_in(Cell *cell, const Finding *finding)
{
    cell->count++;
    if (!cell->worst || finding->severity > cell->worst->severity) {
        cell->worst = finding;
    }
}

// In the order of the catalogue, and only those with findings.
static void add_columns(Arena *arena, Grid *grid, const FileResult *file)
{
    Map found = {0};
    FOR_EACH (const Finding, finding, file->findings) {
        map_add(arena, &found, finding->rule->family, finding);
    }
    for (size_t i = 0; i < file->outcome_count; i++) {
        const char *family = file->outcomes[i].rule->family;
        if (map_get(&found, family) && !map_get(&grid->by_family, family)) {
            Column *column = ARENA_NEW(arena, Column);
            *column = (Column){family, grid->columns.count};
            map_add(arena, &grid->by_family, family, column);
            LIST_PUSH(arena, grid->columns, column);
        }
    }
}

static GridRow *row_of(Arena *arena, Grid *grid, const char *dataset)
{
    GridRow *row = map_get(&grid->by_dataset, dataset);
    if (!row) {
        row = ARENA_NEW(arena, GridRow);
        row->dataset = dataset;
        map_add(arena, &grid->by_dataset, dataset, row);
        LIST_PUSH(arena, grid->rows, row);
    }
    return row;
}

static Grid grid_of(Arena *arena, const FileResult *file)
{
    Grid grid = {0};
    add_columns(arena, &grid, file);
    FOR_EACH (const char, dataset, file->datasets) {
        row_of(arena, &grid, dataset);
    }
    FOR_EACH (const Finding, finding, file->findings) {
        Column *column = map_get(&grid.by_family, finding->rule->family);
        GridRow *row = row_of(arena, &grid, text_or(finding->dataset, ""));
        row->cells = row->cells ? row->cells : ARENA_ARRAY(arena, Cell, grid.columns.count);
        count_in(&row->cells[column->index], finding);
        count_in(&row->total, finding);
        count_in(&column->total, finding);
        count_in(&grid.total, finding);
    }
    return grid;
}

static int worst_first(const void *left_slot, const void *right_slot)
{
    const Cell *left = &(*(const GridRow *const *)left_slot)->total;
    const Cell *right = &(*(const GridRow *const *)right_slot)->total;
    if (left->worst->severity != right->worst->severity) {
        return left->worst->severity > right->worst->severity ? -1 : 1;
    }
    if (left->count != right->count) {
        return left->count > right->count ? -1 : 1;
    }
    return left->worst->sequence < right->worst->sequence ? -1 : 1;
}

// Keeps the table to a page. Returns how many rows it left out.
static size_t keep_worst_rows(Arena *arena, const Grid *grid)
{
    LIST(GridRow) rows = {0};
    FOR_EACH (GridRow, row, grid->rows) {
        if (row->cells) {
            LIST_PUSH(arena, rows, row);
        }
    }
    LIST_SORT(rows, worst_first);
    for (size_t i = MOST_ROWS; i < rows.count; i++) {
        rows.items[i]->is_left_out = true;
    }
    return rows.count > MOST_ROWS ? rows.count - MOST_ROWS : 0;
}

// A link to its worst finding, which the script turns into a filter. NULL stands for all.
static void write_cell(const Article *article, Cell cell, const GridRow *row, const Column *column)
{
    FILE *stream = article->stream;
    if (!cell.worst) {
        fputs("<td></td>", stream);
        return;
    }
    const char *severity = severity_name(cell.worst->severity);
    fprintf(stream, "<td><a class=\"%s\" href=\"#f%zu-%zu\" title=\"worst: %s\" data-rule=\"%s%s\"",
            row && column ? severity : "total", article->number, cell.worst->sequence, severity,
            column ? column->family : "", column ? "-*" : "");
    if (row) {
        fprintf(stream, " data-dataset=\"%s\"", escape_xml(article->arena, row->dataset));
    }
    fprintf(stream, ">%zu</a></td>", cell.count);
}

static void write_grid(const Article *article, const Grid *grid)
{
    FILE *stream = article->stream;
    fprintf(stream, "<div class=\"frame\"><table class=\"grid%s\">\n",
            grid->columns.count > MOST_LEVEL_HEADINGS ? " crowded" : "");
    fputs("<thead><tr><th scope=\"col\">Dataset</th>", stream);
    FOR_EACH (const Column, column, grid->columns) {
        fputs("<th scope=\"col\">", stream);
        html_element(article, "span", text_or(rule_family_title(column->family), column->family));
        fputs("</th>", stream);
    }
    fputs("<th scope=\"col\">All</th></tr></thead>\n<tbody>\n", stream);
    FOR_EACH (const GridRow, row, grid->rows) {
        if (row->cells && !row->is_left_out) {
            fputs("<tr>", stream);
            html_element(article, "th scope=\"row\"", *row->dataset ? row->dataset : "No dataset");
            FOR_EACH (const Column, column, grid->columns) {
                write_cell(article, row->cells[column->index], row, column);
            }
            write_cell(article, row->total, row, NULL);
            fputs("</tr>\n", stream);
        }
    }
    fputs("<tr><th scope=\"row\">All</th>", stream);
    FOR_EACH (const Column, column, grid->columns) {
        write_cell(article, column->total, NULL, column);
    }
    write_cell(article, grid->total, NULL, NULL);
    fputs("</tr>\n", stream);
    html_close_table(article);
}

void html_write_overview(const Article *article)
{
    Arena *arena = article->arena;
    if (!article->review->file->findings.count) {
        return;
    }
    const Grid grid = grid_of(arena, article->review->file);
    StringList clean = {0};
    FOR_EACH (const GridRow, row, grid.rows) {
        if (!row->cells) {
            LIST_PUSH(arena, clean, row->dataset);
        }
    }
    const size_t left_out = article->shows_all ? 0 : keep_worst_rows(arena, &grid);
    html_open_section(article, "overview", "Where the findings are");
    write_grid(article, &grid);
    fputs("<p class=\"remark\">A cell is marked by its worst finding: <span "
          "class=\"error\">error</span> "
          "<span class=\"warning\">warning</span> <span class=\"note\">note</span>",
          article->stream);
    if (left_out) {
        fprintf(article->stream,
                "<br>The last row also counts %s with lesser or fewer findings; --all shows them.",
                wording_count(arena, left_out, "dataset"));
    }
    if (clean.count) {
        fprintf(article->stream, "<br>Datasets with no finding listed: %s.",
                escape_xml(arena, text_enumerate(arena, clean, "and", MOST_CLEAN_DATASETS_LISTED)));
    }
    fputs("</p>\n</section>\n", article->stream);
}
