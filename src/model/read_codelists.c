#include "base/text.h"
#include "model/builder.h"
#include "model/placeholders.h"

static const char nci_context[] = "nci:ExtCodeID";

static bool to_key(const char *value, double *number)
{
    const bool is_number = text_to_double(value, number);
    *number += 0.0; // -0 has other bytes than 0
    return is_number;
}

static void add_term(Arena *arena, CodeList *codelist, const Element *element)
{
    Term *term = ARENA_NEW(arena, Term);
    *term = (Term){.element = element,
                   .value = xml_raw_value(element, ATTR_CODED_VALUE),
                   .decode = element_translated(element, TAG_DECODE),
                   .nci_code = element_alias(element, nci_context),
                   .is_extended = model_says_yes(element, ATTR_EXTENDED_VALUE)};
    LIST_PUSH(arena, codelist->terms, term);
    codelist->is_unfinished |= !judged_value(element, ATTR_CODED_VALUE);
    if (term->value) {
        map_add(arena, &codelist->terms_by_value, term->value, term);
    }
    double number = 0;
    if (codelist->type != TYPE_TEXT && to_key(term->value, &number)) {
        double *key = ARENA_NEW(arena, double);
        *key = number;
        map_add_bytes(arena, &codelist->terms_by_number, key, sizeof *key, term);
    }
}

const Term *codelist_number(const CodeList *codelist, const char *value)
{
    double number = 0;
    return codelist->terms_by_number.count && to_key(value, &number)
               ? map_get_bytes(&codelist->terms_by_number, &number, sizeof number)
               : NULL;
}

const Term *codelist_term(const CodeList *codelist, const char *value)
{
    const Term *term = map_get(&codelist->terms_by_value, value);
    return term ? term : codelist_number(codelist, value);
}

void model_read_codelists(Define *define)
{
    FOR_EACH (CodeList, codelist, define->codelists) {
        const Element *element = codelist->base.element;
        codelist->type = model_data_type(xml_value(element, ATTR_DATA_TYPE));
        codelist->nci_code = element_alias(element, nci_context);
        codelist->external = xml_child(element, TAG_EXTERNAL_CODE_LIST);
        codelist->standard = define_target(define, KIND_STANDARD, element, ATTR_STANDARD_OID);
        codelist->comment = define_target(define, KIND_COMMENT, element, ATTR_COMMENT_OID);
        for (const Element *child = element->first_child; child; child = child->next) {
            if (child->tag == TAG_CODE_LIST_ITEM || child->tag == TAG_ENUMERATED_ITEM) {
                add_term(define->arena, codelist, child);
            }
        }
    }
}
