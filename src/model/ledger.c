#include "model/ledger.h"

#include "base/text.h"

typedef struct {
    const Element *element; // the key
    bool is_taken[];        // its text, then each attribute
} Account;

static size_t index_of(const Element *element, const Attribute *attribute)
{
    return attribute ? 1 + (size_t)(attribute - element->attributes) : 0;
}

static Account *account_of(const Ledger *ledger, const Element *element)
{
    return map_get_bytes(&ledger->by_element, (const void *)&element, sizeof(void *));
}

static void take(Ledger *ledger, const Element *element, const Attribute *attribute)
{
    Account *account = account_of(ledger, element);
    if (!account) {
        const size_t flag_count = 1 + (size_t)element->attribute_count;
        account = arena_alloc(ledger->arena, 1, sizeof(Account) + flag_count * sizeof(bool));
        account->element = element;
        map_add_bytes(ledger->arena, &ledger->by_element, (const void *)&account->element,
                      sizeof(void *), account);
    }
    account->is_taken[index_of(element, attribute)] = true;
}

const char *ledger_take_value(Ledger *ledger, const Element *element, AttributeId id)
{
    const Attribute *attribute = xml_attribute(element, id);
    if (!attribute) {
        return NULL;
    }
    take(ledger, element, attribute);
    return attribute->value;
}

const char *ledger_take_text(Ledger *ledger, const Element *element)
{
    if (element) {
        take(ledger, element, NULL);
    }
    return xml_text(element);
}

bool ledger_is_left(const Ledger *ledger, const Element *element, const Attribute *attribute)
{
    // A hint to validators says nothing about the study.
    if (attribute ? attribute->name->space == SPACE_XSI || text_is_blank(attribute->value)
                  : text_is_blank(element->text)) {
        return false;
    }
    const Account *account = account_of(ledger, element);
    return !account || !account->is_taken[index_of(element, attribute)];
}
