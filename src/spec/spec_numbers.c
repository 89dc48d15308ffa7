// Orders and key numbers, each of which the schema allows once in a list.
#include "spec/spec_forms.h"
#include "spec/spec_reader.h"

static int compare_orders(const void *left_slot, const void *right_slot)
{
    const Record *left = *(const Record *const *)left_slot;
    const Record *right = *(const Record *const *)right_slot;
    if (left->number != right->number) {
        return left->number < right->number ? -1 : 1;
    }
    return left->row < right->row ? -1 : 1;
}

void sort_by_order(const SpecReader *reader, RecordList records)
{
    bool is_sortable = !reader->is_verbatim;
    FOR_EACH (Record, record, records) {
        const char *text = record_peek(record, COLUMN_ORDER);
        const char *order =
            text ? form_value(reader->arena, COLUMN_ORDER, text, reader->version, false) : NULL;
        is_sortable = is_sortable && order && text_to_integer(order, &record->number);
    }
    if (is_sortable) {
        LIST_SORT(records, compare_orders);
    }
}

static const Record *holder_of(const Map *holders, long long number)
{
    return map_get_bytes(holders, &number, sizeof number);
}

// `last_given` keeps the search for a free number linear.
static void put_free_number(SpecReader *reader, Record *record, Column column, const Map *holders,
                            long long *last_given)
{
    Record *first = map_get_bytes(holders, &record->number, sizeof record->number);
    Field *field = record_slot(reader, record, column);
    *last_given = *last_given > record->number ? *last_given : record->number;
    do {
        ++*last_given;
    } while (holder_of(holders, *last_given));
    const char *number = text_format(reader->arena, "%lld", *last_given);
    SpecFault *fault =
        fault_in(reader, column == COLUMN_ORDER ? RULE_ORDER_DUPLICATE : RULE_KEY_DUPLICATE, record,
                 field, "%s has the %s %s, as %s has; %s stands in", record_subject(reader, record),
                 field->heading->text, field->text, record_subject(reader, first), number);
    fault->help = "give each row a number of its own";
    fault->related_cell = column_cell(reader, first, column);
    fault->related_message = "the other is";
    fault->cause = text_format(reader->arena, "%s of %s", field->heading->text,
                               xml_raw_value(record->element->parent, ATTR_OID));
    field->is_lost = true;
    put_stand_in(reader, record->element, record, column, number);
}

void put_numbers(SpecReader *reader, RecordList records, Column column)
{
    Map holders = {0};
    RecordList repeated = {0};
    FOR_EACH (Record, record, records) {
        const char *value = record->element ? take_checked(reader, record, column) : NULL;
        const Field *field = record->element ? record_find(record, column) : NULL;
        const bool is_repeated =
            value && text_to_integer(value, &record->number) && holder_of(&holders, record->number);
        if (is_repeated) {
            LIST_PUSH(reader->arena, repeated, record);
        } else if (value) {
            map_add_bytes(reader->arena, &holders, &record->number, sizeof record->number, record);
            compose_attribute(reader->composer, record->element, spec_column(column)->attribute,
                              value, column_cell(reader, record, column));
        }
        if (is_repeated || (field && field->is_lost)) {
            explain(reader, column == COLUMN_ORDER ? RULE_ORDER_PARTIAL : RULE_KEY_MISSING,
                    record->element->parent);
            explain(reader, column == COLUMN_ORDER ? RULE_ORDER_GAP : RULE_KEY_SEQUENCE,
                    record->element->parent);
        }
    }
    long long last_given = 0;
    FOR_EACH (Record, record, repeated) {
        put_free_number(reader, record, column, &holders, &last_given);
    }
}
