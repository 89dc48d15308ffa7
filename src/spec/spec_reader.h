// What the files that make the tree share.
#ifndef DL_SPEC_SPEC_READER_H
#define DL_SPEC_SPEC_READER_H

#include "base/text.h"
#include "spec/spec_records.h"
#include "xml/compose.h"

// What an ID names. One without records is a broken reference.
typedef struct {
    const char *oid;
    RecordList records;
    Element *element;      // once it is composed
    const char *user_type; // of a codelist: the type of the first item that uses it
    const char *name;      // of a standard
    size_t namesakes;      // how many others have wanted its OID
    bool is_cited_in_vain; // by a row that was left out
} Named;

typedef LIST(Named) NamedList;

typedef struct SpecDataset SpecDataset;

typedef struct SpecVariable {
    Record *record;
    const char *name;
    const SpecDataset *dataset; // NULL for an item that is in none
    Named *item;
    Named *value_list;

} SpecVariable;

struct SpecDataset {
    Named *named;
    const char *name;
    LIST(SpecVariable) variables;
    RecordList rows;       // of its variables
    Map variables_by_name; // as they are written, and in capitals
};

typedef struct {
    Record *record;
    const Field *field; // NULL for the cell of a row
} CellOwner;

struct SpecReader {
    Arena *arena;
    Spec *spec;
    Source *source;
    Composer *composer;
    DefineVersion version;
    bool is_verbatim;
    SpecSheet sheets[SHEET_KIND_COUNT];
    Record *study;
    const char *language;
    Element *metadata;

    Map ids[ID_KIND_COUNT];
    NamedList named[ID_KIND_COUNT];     // those with records, in their order
    bool has_unread_ids[ID_KIND_COUNT]; // their sheet lacks a heading, which a fault says
    Map oids;
    LIST(SpecDataset) datasets;
    Map datasets_by_name; // as they are written, and in capitals
    LIST(SpecVariable) variables;
    Map written_clauses; // by what they test
    Element *standards;
    const Named *guide;       // for the datasets, if none of them names one
    const Named *terminology; // likewise for the codelists with a C-code
    Named *annotated_crf;

    RecordList dropped;
    LIST(const CellOwner) owners; // by CellId
    Map explained;                // by rule and element
};

// Faults: spec_reporting.c.

// "variable AE.AETERM"
NEVER_NULL const char *record_subject(const SpecReader *reader, const Record *record);

// Likewise; but for a column that rows share, the codelist rather than its term.
NEVER_NULL const char *column_subject(const SpecReader *reader, const Record *record, Column about);

// The caller may add help, a cause and a second place.
NEVER_NULL PRINTF_LIKE(5) SpecFault *fault_in(SpecReader *reader, RuleId rule, Record *record,
                                              Field *field, const char *format, ...);
NEVER_NULL PRINTF_LIKE(4) SpecFault *fault_at(SpecReader *reader, RuleId rule, CellId cell,
                                              const char *format, ...);

// The cell must be filled, and is not. `outcome` says what was done instead.
void fault_missing(SpecReader *reader, Record *record, Column column, const char *outcome);

// The cell's text is not what its column takes.
SpecFault *fault_invalid(SpecReader *reader, Record *record, Column column, const char *outcome);

// The cell names a row that another sheet lacks, so its own row is left out.
void fault_unknown(SpecReader *reader, Record *record, Column column, SheetKind home,
                   const char *name);

// Its ID is that of `first`, so it is left out.
void fault_duplicate_id(SpecReader *reader, Record *record, Record *first);

// Its cells count as reported.
void record_drop(SpecReader *reader, Record *record);

// What that rule would say of the element, or of one inside it, follows from a fault.
void explain(SpecReader *reader, RuleId rule, const Element *element);
bool is_explained(const SpecReader *reader, RuleId rule, const Element *element);

// At the end: reports each cell that is not in the tree, and has no fault yet.
void report_the_rest(SpecReader *reader);

// IDs and OIDs: spec_ids.c.

// A new OID, from the prefix of its kind and `id`.
NEVER_NULL Named *named_new(SpecReader *reader, IdKind kind, const char *id);

// Adds the record to the rows of that ID.
NEVER_NULL Named *id_declare(SpecReader *reader, IdKind kind, const char *id, Record *record);

// Declares each row's ID. Unless `has_groups`, a second row of one ID is a fault.
void ids_declare(SpecReader *reader, SheetKind sheet, IdKind kind, bool has_groups);

// An ID may be written with or without its prefix. NULL unless a row declares it.
Named *id_find(const SpecReader *reader, IdKind kind, const char *id);

// If nothing has that ID, a broken reference, whose OID nothing else will have.
NEVER_NULL Named *id_refer(SpecReader *reader, IdKind kind, const char *id);

// The element for that ID's first row, with its OID.
NEVER_NULL Element *compose_named(SpecReader *reader, Element *parent, Tag tag, Named *named);

// In any letter case.
void name_add(Arena *arena, Map *names, const char *name, const void *value);
void *name_find(Arena *arena, const Map *names, const char *name);

// Cells as attributes and texts: spec_cells.c. Each takes the cell, and reports what is wrong.

// What the cell holds, in the form of its column. NULL if it is empty or faulty.
const char *take_checked(SpecReader *reader, Record *record, Column column);

// The column's attribute. An empty cell means `fallback`, which may be NULL. Returns the value,
// unless there is none or it is a stand-in.
const char *put_or(SpecReader *reader, Element *element, Record *record, Column column,
                   const char *fallback);
const char *put(SpecReader *reader, Element *element, Record *record, Column column);

// Reports the cell as missing, unless it has a fault already.
void put_stand_in(SpecReader *reader, Element *element, Record *record, Column column,
                  const char *stand_in);

// `columns` ends with NO_COLUMN.
void put_each(SpecReader *reader, Element *element, Record *record, const Column *columns);

// A child with the cell's text, if it has any or `is_required`. Else NULL.
Element *put_text_child(SpecReader *reader, Element *parent, Tag tag, Record *record, Column column,
                        bool is_required);

// Likewise a Description or a Decode, with its translations.
Element *put_translated(SpecReader *reader, Element *parent, Tag tag, Record *record, Column column,
                        bool is_required);
bool has_translated(const Record *record, Column column);

// The Alias that has the column `own`, which may be NO_COLUMN; and those of two columns.
void put_aliases(SpecReader *reader, Element *element, Record *record, Column own, Column context,
                 Column name);

void reject_last_attribute(Element *element);

// Numbers: spec_numbers.c.

// Gives the element of each record its Order or its Key Sequence.
void put_numbers(SpecReader *reader, RecordList records, Column column);

// Sorts them by their Order, if all have one and the workbook is not verbatim.
void sort_by_order(const SpecReader *reader, RecordList records);

// The parts of the tree, a file each.

void compose_study(SpecReader *reader);

void compose_standards(SpecReader *reader);
// The standard that a dataset's or a codelist's row names, or that the study's sheet gives it.
// Sets def:StandardOID and def:IsNonStandard, and returns the standard's name or NULL.
const char *put_standard(SpecReader *reader, Element *element, Record *record,
                         bool others_name_one);

void compose_documents(SpecReader *reader);
void compose_methods_and_comments(SpecReader *reader);
// The def:DocumentRefs of two cells. `pages` may be NO_COLUMN. In a def:Origin, pages alone are
// those of the annotated CRF.
void put_documents(SpecReader *reader, Element *parent, Record *record, Column documents,
                   Column pages);

void index_datasets(SpecReader *reader);
void compose_datasets(SpecReader *reader);

// Makes the ItemDef, unless an earlier row of that Item OID has. `id` is for an OID of its own.
// `siblings` has the items of its dataset or value list so far.
NEVER_NULL Named *compose_item(SpecReader *reader, Record *record, const char *id,
                               const Named *value_list, Map *siblings);
void compose_item_ref(SpecReader *reader, Element *parent, Record *record, const Named *item);

// The stand-in for "Num" is `guess`; for an empty cell, `guess` or text. Returns the type or NULL.
const char *put_type(SpecReader *reader, Element *element, Record *record, Column column,
                     const char *guess);

void index_value_lists(SpecReader *reader);
void compose_value_lists(SpecReader *reader);

// The item that a where clause or a result calls `name`: X, DM.X, [DM].X or an Item OID.
NEVER_NULL const Named *item_called(SpecReader *reader, const SpecDataset *dataset,
                                    const char *name);
void compose_where_clauses(SpecReader *reader);
// The clauses that `text`, which is in that cell, gives or names. None if it cannot be read.
NamedList where_clauses_of(SpecReader *reader, Record *record, Column column, const char *text,
                           const SpecDataset *dataset);
void put_where_clauses(SpecReader *reader, Element *parent, Record *record, Column column,
                       NamedList clauses);

void compose_codelists(SpecReader *reader);
void compose_results(SpecReader *reader);

#endif
