// Where clauses: those of their own sheet, and those that a cell writes out.
#include <string.h>

#include "base/sha256.h"
#include "spec/spec_reader.h"
#include "spec/where_syntax.h"

enum {
    LONGEST_READABLE = 72, // of an OID's part that says what is tested
    HASH_DIGITS = 6,
};

typedef struct {
    SpecReader *reader;
    const SpecDataset *dataset; // whose variables need no dataset in front
} Scope;

static const Named *find_item(SpecReader *reader, const SpecDataset *dataset, const char *name)
{
    Arena *arena = reader->arena;
    const SpecVariable *variable =
        dataset ? name_find(arena, &dataset->variables_by_name, name) : NULL;
    const char *dot = strchr(name, '.');
    if (!variable && dot) {
        const bool has_brackets = *name == '[' && dot[-1] == ']';
        dataset = name_find(arena, &reader->datasets_by_name,
                            text_copy_bytes(arena, name + has_brackets,
                                            (size_t)(dot - name) - (has_brackets ? 2 : 0)));
        variable = dataset ? name_find(arena, &dataset->variables_by_name, dot + 1) : NULL;
    }
    return variable ? variable->item : id_find(reader, ID_OF_ITEM, name);
}

const Named *item_called(SpecReader *reader, const SpecDataset *dataset, const char *name)
{
    const Named *item = find_item(reader, dataset, name);
    return item ? item
                : id_refer(reader, ID_OF_ITEM,
                           dataset && !strchr(name, '.')
                               ? text_format(reader->arena, "%s.%s", dataset->name, name)
                               : name);
}

static bool is_variable_in(const void *context, const char *word)
{
    const Scope *scope = context;
    return find_item(scope->reader, scope->dataset, word);
}

static bool is_clause_id(const void *context, const char *word)
{
    const Scope *scope = context;
    return id_find(scope->reader, ID_OF_WHERE_CLAUSE, word);
}

static void add_values(SpecReader *reader, Element *check, StringList values, CellId cell)
{
    FOR_EACH (const char, value, values) {
        compose_element(reader->composer, check, TAG_CHECK_VALUE, cell)->text =
            *value ? value : NULL;
    }
}

static void put_listed_values(SpecReader *reader, Element *check, Record *record,
                              const char *comparator)
{
    FOR_EACH_REPEAT(repeat, record)
    {
        const char *text = record_take(repeat, COLUMN_VALUE);
        StringList values = {0};
        if (text && where_takes_list(comparator) &&
            !where_parse_values(reader->arena, text, &values)) {
            fault_in(reader, RULE_SPEC_WHERE_SYNTAX, repeat,
                     record_slot(reader, repeat, COLUMN_VALUE),
                     "the Value of %s is no list, and is taken as one value",
                     record_subject(reader, record))
                ->help = "separate the values with commas, and close each quote";
            values = (StringList){0};
        }
        if (!values.count && (text || repeat == record)) {
            LIST_PUSH(reader->arena, values, text_or(text, ""));
        }
        add_values(reader, check, values, column_cell(reader, repeat, COLUMN_VALUE));
    }
}

static void put_listed_item(SpecReader *reader, Element *check, Record *record)
{
    const char *dataset = record_take(record, COLUMN_DATASET);
    const char *variable = record_take(record, COLUMN_VARIABLE);
    const SpecDataset *known = name_find(reader->arena, &reader->datasets_by_name, dataset);
    const bool is_blank = text_is_blank(variable);
    const char *name = text_format(reader->arena, "%s%s%s", text_or(dataset, ""),
                                   dataset ? "." : "", is_blank ? "UNNAMED" : variable);
    const Named *item =
        known && !is_blank ? item_called(reader, known, variable) : item_called(reader, NULL, name);
    compose_attribute(
        reader->composer, check, ATTR_DEF_ITEM_OID, item->oid,
        column_cell(reader, record, dataset && !known ? COLUMN_DATASET : COLUMN_VARIABLE));
    if (is_blank ||
        (!dataset && !strchr(variable, '.') && !item->records.count && !item->element)) {
        fault_missing(reader, record, is_blank ? COLUMN_VARIABLE : COLUMN_DATASET,
                      "it tests nothing that is defined");
        reject_last_attribute(check);
    }
}

static void compose_listed_check(SpecReader *reader, Element *clause, Record *record)
{
    Element *check =
        compose_element(reader->composer, clause, TAG_RANGE_CHECK, row_cell_of(reader, record));
    const char *comparator = where_comparator(text_or(record_peek(record, COLUMN_COMPARATOR), ""));
    if (comparator) {
        record_take(record, COLUMN_COMPARATOR);
        compose_attribute(reader->composer, check, ATTR_COMPARATOR, comparator,
                          column_cell(reader, record, COLUMN_COMPARATOR));
    } else {
        comparator = put(reader, check, record, COLUMN_COMPARATOR);
    }
    if (!comparator && record_slot(reader, record, COLUMN_COMPARATOR)->is_lost) {
        explain(reader, RULE_WHERE_CHECK, check);
    }
    put_or(reader, check, record, COLUMN_SOFT_HARD, "Soft");
    put_listed_item(reader, check, record);
    put_listed_values(reader, check, record, comparator);
}

void compose_where_clauses(SpecReader *reader)
{
    FOR_EACH (Named, clause, reader->named[ID_OF_WHERE_CLAUSE]) {
        records_agree(reader, clause->records);
        Element *element = compose_named(reader, reader->metadata, TAG_WHERE_CLAUSE_DEF, clause);
        put(reader, element, clause->records.items[0], COLUMN_GROUP_COMMENT);
        FOR_EACH (Record, record, clause->records) {
            compose_listed_check(reader, element, record);
        }
    }
}

// VS.VSTESTCD.EQ.HEIGHT. If that cannot say it all, a hash follows, so that the order of the rows
// does not decide which of two clauses gets the OID.
static const char *clause_id(const Scope *scope, const WhereAlternative *alternative,
                             const char *identity)
{
    Arena *arena = scope->reader->arena;
    Buffer id = {.arena = arena};
    buffer_add(&id, scope->dataset ? scope->dataset->name : "");
    FOR_EACH (const WhereTest, test, alternative->tests) {
        buffer_add_separated(&id, ".", test->variable);
        buffer_add_separated(&id, ".", test->comparator);
        buffer_add_separated(&id, ".", text_join(arena, test->values, "."));
    }
    bool is_whole = id.size <= LONGEST_READABLE;
    id.size = is_whole ? id.size : LONGEST_READABLE;
    for (char *at = buffer_text(&id); *at; at++) {
        const bool is_plain = char_is_word(*at) || *at == '.' || *at == '-';
        is_whole = is_whole && (is_plain || *at == ' ');
        *at = (char)(is_plain ? *at : '_');
    }
    if (!is_whole) {
        buffer_format(&id, ".%.*s", HASH_DIGITS,
                      sha256_of_bytes((Bytes){identity, strlen(identity)}).hex);
    }
    return buffer_text(&id);
}

// In a value's row, Join Comment belongs to the clause; in a result's, to the result.
static const char *clause_setting(SpecReader *reader, Record *record, Column column)
{
    return record->sheet->kind == SHEET_VALUES ? take_checked(reader, record, column) : NULL;
}

static const char *clause_identity(const Scope *scope, Record *record,
                                   const WhereAlternative *alternative)
{
    Buffer identity = {.arena = scope->reader->arena};
    where_add_word(&identity,
                   text_or(clause_setting(scope->reader, record, COLUMN_WHERE_NAME), ""));
    buffer_add_char(&identity, ' ');
    where_add_word(&identity,
                   text_or(clause_setting(scope->reader, record, COLUMN_JOIN_COMMENT), ""));
    FOR_EACH (const WhereTest, test, alternative->tests) {
        buffer_format(&identity, "\n%s %s",
                      item_called(scope->reader, scope->dataset, test->variable)->oid,
                      test->comparator);
        FOR_EACH (const char, value, test->values) {
            buffer_add_char(&identity, ' ');
            where_add_word(&identity, value);
        }
    }
    return buffer_text(&identity);
}

// Rows that say the same share one clause.
static Named *written_clause(const Scope *scope, Record *record, Column column,
                             const WhereAlternative *alternative)
{
    SpecReader *reader = scope->reader;
    const char *identity = clause_identity(scope, record, alternative);
    Named *clause = map_get(&reader->written_clauses, identity);
    if (clause) {
        return clause;
    }
    const char *id = clause_setting(reader, record, COLUMN_WHERE_NAME);
    clause =
        named_new(reader, ID_OF_WHERE_CLAUSE, id ? id : clause_id(scope, alternative, identity));
    map_add(reader->arena, &reader->written_clauses, identity, clause);
    const CellId cell = column_cell(reader, record, column);
    clause->element =
        compose_element(reader->composer, reader->metadata, TAG_WHERE_CLAUSE_DEF, cell);
    compose_attribute(reader->composer, clause->element, ATTR_OID, clause->oid, cell);
    if (clause_setting(reader, record, COLUMN_JOIN_COMMENT)) {
        put(reader, clause->element, record, COLUMN_JOIN_COMMENT);
    }
    FOR_EACH (const WhereTest, test, alternative->tests) {
        Element *check = compose_element(reader->composer, clause->element, TAG_RANGE_CHECK, cell);
        compose_attribute(reader->composer, check, ATTR_COMPARATOR, test->comparator, cell);
        compose_attribute(reader->composer, check, ATTR_SOFT_HARD, "Soft",
                          row_cell_of(reader, record));
        compose_attribute(reader->composer, check, ATTR_DEF_ITEM_OID,
                          item_called(reader, scope->dataset, test->variable)->oid,
                          part_cell(reader, record, column, test->variable));
        add_values(reader, check, test->values, cell);
    }
    return clause;
}

// The older layout has a clause's comment in the row of the value that uses it.
static Named *listed_clause(SpecReader *reader, Record *record, const char *id)
{
    Named *clause = id_refer(reader, ID_OF_WHERE_CLAUSE, id);
    const char *comment =
        record->sheet->kind == SHEET_VALUES ? record_peek(record, COLUMN_JOIN_COMMENT) : NULL;
    const char *own = xml_raw_value(clause->element, ATTR_COMMENT_OID);
    if (comment && clause->element && !own) {
        put(reader, clause->element, record, COLUMN_JOIN_COMMENT);
    } else if (comment && text_equal(own, id_refer(reader, ID_OF_COMMENT, comment)->oid)) {
        record_take(record, COLUMN_JOIN_COMMENT);
    }
    return clause;
}

NamedList where_clauses_of(SpecReader *reader, Record *record, Column column, const char *text,
                           const SpecDataset *dataset)
{
    NamedList clauses = {0};
    if (text_is_blank(text)) {
        return clauses;
    }
    const Scope scope = {reader, dataset};
    const bool is_id = is_clause_id(&scope, text);
    const WhereSyntax syntax =
        is_id
            ? (WhereSyntax){0}
            : where_parse(reader->arena, text, (WhereNames){is_variable_in, is_clause_id, &scope});
    const bool is_unknown_id =
        !syntax.alternatives.count && !strpbrk(text, " \t\n") &&
        (reader->named[ID_OF_WHERE_CLAUSE].count || reader->has_unread_ids[ID_OF_WHERE_CLAUSE]);
    if (is_id || is_unknown_id) {
        LIST_PUSH(reader->arena, clauses, listed_clause(reader, record, text));
    } else if (syntax.fault) {
        Field *field = record_slot(reader, record, column);
        fault_in(reader, RULE_SPEC_WHERE_SYNTAX, record, field, "the %s of %s cannot be read: %s",
                 field->heading->text, record_subject(reader, record), syntax.fault);
        field->is_lost = !syntax.alternatives.count;
    }
    FOR_EACH (const WhereAlternative, alternative, syntax.alternatives) {
        Named *clause = alternative->id ? listed_clause(reader, record, alternative->id)
                                        : written_clause(&scope, record, column, alternative);
        LIST_PUSH(reader->arena, clauses, clause);
    }
    return clauses;
}

void put_where_clauses(SpecReader *reader, Element *parent, Record *record, Column column,
                       NamedList clauses)
{
    FOR_EACH (const Named, clause, clauses) {
        const CellId cell = column_cell(reader, record, column);
        Element *ref = compose_element(reader->composer, parent, TAG_WHERE_CLAUSE_REF, cell);
        compose_attribute(reader->composer, ref, ATTR_WHERE_CLAUSE_OID, clause->oid, cell);
        if (!clause->element && reader->has_unread_ids[ID_OF_WHERE_CLAUSE]) {
            reject_last_attribute(ref);
        }
    }
    const Field *field = record_find(record, column);
    if (field && field->is_lost) {
        explain(reader, RULE_VLM_WHERE_MISSING, parent);
        clause_setting(reader, record, COLUMN_JOIN_COMMENT);
    }
}
