// A specification's rows as records, whose fields are found by the layout's columns.
#ifndef DL_SPEC_SPEC_RECORDS_H
#define DL_SPEC_SPEC_RECORDS_H

#include "base/map.h"
#include "spec/spec.h"
#include "spec/spec_layout.h"

typedef struct Heading {
    Column column;
    uint32_t place;      // the sheet's column; in the study's sheet, its row. 0 if it is absent
    unsigned repeat;     // 2 for "Origin [2]", else 1
    const char *variant; // a language, or SPEC_LANGUAGE_OF; NULL for the value itself
    const char *text;
    const struct Heading *continuation; // where a long text goes on
    bool is_continuation;
} Heading;

typedef struct Field {
    const Heading *heading;
    const char *text;    // NULL if the cell is empty, or says SPEC_NONE
    const char *written; // as the cell has it
    struct Field *next;
    uint32_t row;
    CellId cell; // made at first use
    bool says_none;
    bool is_taken; // it is in the tree, or a fault says why not
    bool is_lost;  // a fault says that the tree lacks it, or has a stand-in
} Field;

typedef struct SpecSheet SpecSheet;

// The fields of a row; or those that have one number in their headings, as "Origin [2]" has.
typedef struct Record {
    SpecSheet *sheet;
    Field *fields;
    struct Record *main; // itself, unless it is a repeat
    struct Record *next_repeat;
    Element *element;              // its ItemRef or its term
    long long number;              // its order or its key, while those are dealt with
    struct SpecVariable *variable; // that it is, or whose value it is
    uint32_t row;
    unsigned repeat;
    CellId cell;
} Record;

typedef LIST(Record) RecordList;

struct SpecSheet {
    SheetKind kind;
    const char *name;
    uint32_t order;
    uint32_t heading_row;  // 0 if the workbook lacks the sheet
    uint32_t value_column; // of the study's sheet
    bool is_unread;        // for lack of a heading, which a fault says
    bool is_reported_absent[COLUMN_COUNT];
    LIST(Heading) headings;
    const Heading
        *by_column[COLUMN_COUNT]; // without qualifiers; absent ones once they are asked for
    RecordList records;           // the study's sheet has one
};

#define FOR_EACH_REPEAT(name, record) for (Record *name = (record); name; name = name->next_repeat)

// In this order, so that the own name of a sheet or a column wins over another name for it.
typedef enum {
    MATCH_OWN,
    MATCH_OTHER,
    MATCH_NEARLY,
    MATCH_COUNT,
} Match;

// The sheet that a name means, or SHEET_KIND_COUNT.
SheetKind match_sheet(Arena *arena, const char *name, Match *match);
SheetKind sheet_kind_named(Arena *arena, const char *name, bool *is_misspelt);

// The column of that sheet with that heading, or NO_COLUMN.
Column column_headed(SheetKind kind, const char *heading);

// Fills `reader->sheets`. Returns NULL on success, else why they are no specification.
const char *read_sheets(SpecReader *reader, SheetList sheets);

// For read_sheets(). `dealt_with` gets the places of the headings that name a column.
void read_headings(SpecReader *reader, SpecSheet *sheet, const SheetRow *row, Map *dealt_with);
StringList heading_keys(Arena *arena, SheetKind kind);
void read_record(SpecReader *reader, SpecSheet *sheet, const SheetRow *row);

// Each gives a field even if the cell is empty, or the sheet has no such column.
NEVER_NULL Field *record_slot(SpecReader *reader, Record *record, Column column);

// NULL if that cell is empty.
Field *record_find(const Record *record, Column column);
const char *record_peek(const Record *record, Column column);

// As record_peek(), for a text that will be in the tree.
const char *record_take(const Record *record, Column column);

bool sheet_has(const SpecSheet *sheet, Column column);

// Whether any row fills it.
bool sheet_uses(const SpecSheet *sheet, Column column);

// Gives the first record what the rows of a group share, and reports the rows that differ.
void records_agree(SpecReader *reader, RecordList records);

CellId field_cell(SpecReader *reader, Record *record, Field *field);
CellId column_cell(SpecReader *reader, Record *record, Column column);
CellId row_cell_of(SpecReader *reader, Record *record);
CellId heading_cell(SpecReader *reader, const SpecSheet *sheet, uint32_t place, const char *text);
// A cell that belongs to no record.
CellId stray_cell(SpecReader *reader, const SpecSheet *sheet, const SheetRow *row,
                  const SheetCell *cell);

// The same place as column_cell(), for one of several things that it names.
CellId part_cell(SpecReader *reader, Record *record, Column column, const char *part);

#endif
