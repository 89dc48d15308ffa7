// What only one format's header says: XPT's version and widths, and Dataset-JSON's OIDs and keys.
#include "checks/package.h"

enum {
    MOST_NAMED = 5,
    TRANSPORT_VERSION = 5,
};

static void check_transport_file(Checker *checker, const Scan *scan, const char *file)
{
    const DataTable *table = &scan->reader.table;
    if (table->xpt_version != TRANSPORT_VERSION) {
        Finding *finding = report(checker, RULE_FILE_TRANSPORT,
                                  at_attribute(scan->dataset->leaf->base.element, ATTR_XLINK_HREF),
                                  "%s is a transport file of version %d, not %d", file,
                                  table->xpt_version, TRANSPORT_VERSION);
        finding_cause(finding, (Cause){{"XPT version 8"}});
        finding_help(
            checker, finding,
            "write it as version 5: in R, haven::write_xpt(version = 5); in SAS, the XPORT engine");
    }
    FOR_EACH (const Column, column, table->columns) {
        if (column->width <= LONGEST_TRANSPORT_TEXT) {
            continue;
        }
        const ItemRef *ref = map_get(&scan->dataset->variables_by_name, column->name);
        const Place place =
            ref ? at_element(ref->element)
                : (Place){.element = scan->dataset->base.element, .variable = column->name};
        Finding *finding = report(checker, RULE_FILE_TRANSPORT, place,
                                  "column %s of %s is %zu bytes wide, but an XPT v5 file holds %d",
                                  describe_name(checker->arena, column->name), file, column->width,
                                  LONGEST_TRANSPORT_TEXT);
        finding_size(checker, finding, "bytes", column->width);
        finding_help(checker, finding,
                     "resize the column to its Length, at most %d, and carry longer text on in "
                     "further variables",
                     LONGEST_TRANSPORT_TEXT);
    }
}

static void check_oid(Checker *checker, const Scan *scan, const char *file, const char *key,
                      const char *found, const Element *owner)
{
    const char *oid = judged_value(owner, ATTR_OID);
    if (!oid || text_is_blank(found) || text_equal(oid, found)) {
        return;
    }
    Finding *finding = report(checker, RULE_DATA_HEADER, at_element(scan->dataset->base.element),
                              "%s has the %s %s, but the define has %s", file, key,
                              quoted(checker, found), quoted(checker, oid));
    finding_distinguish(finding, key);
    finding_value(checker, finding, found);
    finding_cause(finding, (Cause){{key, found}});
}

static void check_item_oids(Checker *checker, const Scan *scan, const char *file)
{
    StringList names = {0};
    const ItemScan *first = NULL;
    FOR_EACH (const VariableScan, variable, scan->variables) {
        const Column *column = variable->item.column;
        if (column && !text_is_blank(column->item_oid) &&
            !text_equal(column->item_oid, variable->item.ref->item->base.oid)) {
            first = first ? first : &variable->item;
            LIST_PUSH(checker->arena, names, describe_name(checker->arena, column->name));
        }
    }
    if (!first) {
        return;
    }
    Finding *finding = report(checker, RULE_DATA_HEADER, at_element(scan->dataset->base.element),
                              "%s has another itemOID than the define for %s: %s, not %s", file,
                              text_enumerate(checker->arena, names, "and", MOST_NAMED),
                              quoted(checker, first->column->item_oid),
                              quoted(checker, first->ref->item->base.oid));
    finding_distinguish(finding, "itemOID");
    finding_cause(finding, (Cause){{"itemOID"}});
    FOR_EACH (const char, name, names) {
        finding_value(checker, finding, name);
    }
}

static int compare_key_sequence(const void *left_slot, const void *right_slot)
{
    const Column *left = *(const Column *const *)left_slot;
    const Column *right = *(const Column *const *)right_slot;
    if (left->key_sequence != right->key_sequence) {
        return left->key_sequence < right->key_sequence ? -1 : 1;
    }
    return left->index < right->index ? -1 : 1;
}

// A file need not state its keys, and cannot state those that are no columns of it.
static void check_key_sequence(Checker *checker, const Scan *scan, const char *file)
{
    Arena *arena = checker->arena;
    ColumnList columns = {0};
    FOR_EACH (const Column, column, scan->reader.table.columns) {
        if (column->key_sequence > 0) {
            LIST_PUSH(arena, columns, column);
        }
    }
    LIST_SORT(columns, compare_key_sequence);
    StringList found = {0};
    FOR_EACH (const Column, column, columns) {
        LIST_PUSH(arena, found, describe_name(arena, column->name));
    }
    StringList declared = {0};
    FOR_EACH (const ItemRef, key, scan->dataset->keys) {
        if (!key->item || !key->item->name) {
            return;
        }
        if (key->dataset && data_table_column(arena, &scan->reader.table, key->item->name)) {
            LIST_PUSH(arena, declared, describe_name(arena, key->item->name));
        }
    }
    const char *in_file = text_join(arena, found, ", ");
    const char *in_define = text_join(arena, declared, ", ");
    if (found.count && declared.count && !text_equal_any_case(in_file, in_define)) {
        Finding *finding =
            report(checker, RULE_DATA_HEADER, at_element(scan->dataset->base.element),
                   "%s has the keys %s, but the define has %s", file, in_file, in_define);
        finding_distinguish(finding, "keySequence");
        finding_value(checker, finding, in_file);
    }
}

void check_data_header(Checker *checker, const Scan *scan, const char *file)
{
    const DataTable *table = &scan->reader.table;
    if (table->format == DATA_XPT) {
        check_transport_file(checker, scan, file);
        return;
    }
    // A workbook's OIDs are of our making.
    if (checker->spec) {
        check_key_sequence(checker, scan, file);
        return;
    }
    const Element *metadata = checker->define->metadata;
    check_oid(checker, scan, file, "studyOID", table->study_oid, metadata->parent);
    check_oid(checker, scan, file, "metaDataVersionOID", table->metadata_oid, metadata);
    check_oid(checker, scan, file, "itemGroupOID", table->item_group_oid,
              scan->dataset->base.element);
    check_item_oids(checker, scan, file);
    check_key_sequence(checker, scan, file);
}
