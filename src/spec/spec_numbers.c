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

static void report_repeated(SpecReader *reader, Record *record, Column column, Record *first,
                            const char *outcome)
{
    Field *field = record_slot(reader, record, column);
    SpecFault *fault =
        fault_in(reader, column == COLUMN_ORDER ? RULE_ORDER_DUPLICATE : RULE_KEY_DUPLICATE, record,
                 field, "%s has the %s %s, as %s has; %s", record_subject(reader, record),
                 field->heading->text, field->text, record_subject(reader, first), outcome);
    fault->help = "give each row a number of its own";
    fault->related_cell = column_cell(reader, first, column);
    fault->related_message = "the other is";
    fault->cause = text_format(reader->arena, "%s of %s", field->heading->text,
                               xml_raw_value(record->element->parent, ATTR_OID));
    field->is_lost = true;
}

static void explain_numbers(SpecReader *reader, const Record *record, Column column)
{
    explain(reader, column == COLUMN_ORDER ? RULE_ORDER_PARTIAL : RULE_KEY_MISSING,
            record->element->parent);
    explain(reader, column == COLUMN_ORDER ? RULE_ORDER_GAP : RULE_KEY_SEQUENCE,
            record->element->parent);
}

// Those with a valid number, which each now has as an attribute.
static RecordList put_as_written(SpecReader *reader, RecordList records, Column column)
{
    RecordList numbered = {0};
    FOR_EACH (Record, record, records) {
        const char *value = record->element ? put(reader, record->element, record, column) : NULL;
        const Field *field = record->element ? record_find(record, column) : NULL;
        if (value && text_to_integer(value, &record->number)) {
            LIST_PUSH(reader->arena, numbered, record);
        } else if (field && field->is_lost) {
            explain_numbers(reader, record, column);
        }
    }
    return numbered;
}

// Where a number repeats, the later row and those after it move up as far as they must, so that
// each keeps its place.
void put_numbers(SpecReader *reader, RecordList records, Column column)
{
    RecordList numbered = put_as_written(reader, records, column);
    LIST_SORT(numbered, compare_orders);
    Record *first = NULL; // of those with the number at hand
    long long last_given = 0;
    FOR_EACH (Record, record, numbered) {
        last_given = first && record->number <= last_given ? last_given + 1 : record->number;
        if (last_given != record->number) {
            const char *number = text_format(reader->arena, "%lld", last_given);
            record->element->attributes[record->element->attribute_count - 1].value = number;
            explain_numbers(reader, record, column);
            if (first && first->number == record->number) {
                report_repeated(reader, record, column, first,
                                text_format(reader->arena,
                                            "it gets %s, and later rows move up to make room",
                                            number));
                continue;
            }
        }
        first = record;
    }
}
