// The tables of what variables refer to: codelists, where clauses, methods and comments.
#include "base/text.h"
#include "export/tables.h"
#include "model/conditions.h"

static void put_codelist(Tabulator *tabulator, const Row *row, const Element *element)
{
    static const AttributeColumn attributes[] = {{"codelist", ATTR_OID},
                                                 {"name", ATTR_NAME},
                                                 {"type", ATTR_DATA_TYPE},
                                                 {"sas_format", ATTR_SAS_FORMAT_NAME},
                                                 {"non_standard", ATTR_IS_NON_STANDARD},
                                                 {0}};
    const char *code = NULL;
    put_attributes(tabulator, row, element, attributes);
    put_text(row, "aliases", take_aliases(tabulator, element, &code));
    put_text(row, "codelist_code", code);
    put_text(row, "description", take_translated(tabulator, element, TAG_DESCRIPTION));
    put_text(row, "standard", take_standard(tabulator, element));
    put_text(row, "comment", take_comment(tabulator, element));
}

static void put_term(Tabulator *tabulator, const Row *row, const Element *element)
{
    const char *code = NULL;
    const AttributeId rank = xml_has(element, ATTR_RANK) ? ATTR_RANK : ATTR_DEF_RANK;
    put_text(row, "value", take_value(tabulator, element, ATTR_CODED_VALUE));
    put_text(row, "decode", take_translated(tabulator, element, TAG_DECODE));
    put_integer(row, "order", take_value(tabulator, element, ATTR_ORDER_NUMBER));
    put_integer(row, "rank", take_value(tabulator, element, rank));
    put_text(row, "extended", take_value(tabulator, element, ATTR_EXTENDED_VALUE));
    put_text(row, "term_aliases", take_aliases(tabulator, element, &code));
    put_text(row, "term_code", code);
    put_text(row, "term_description", take_translated(tabulator, element, TAG_DESCRIPTION));
}

void tabulate_codelists(Tabulator *tabulator)
{
    static const AttributeColumn of_dictionary[] = {{"dictionary", ATTR_DICTIONARY},
                                                    {"version", ATTR_VERSION},
                                                    {"dictionary_href", ATTR_HREF},
                                                    {"dictionary_ref", ATTR_REF},
                                                    {0}};
    Table *table = tabulator_add_table(
        tabulator, "codelists",
        "codelist, name, type, value, decode, order, rank, codelist_code, term_code, extended, "
        "dictionary, version, dictionary_href, dictionary_ref, term_description, term_aliases, "
        "description, comment, standard, non_standard, sas_format, aliases");
    FOR_EACH (const CodeList, codelist, tabulator->define->codelists) {
        const Row *shared = shared_cells(table);
        if (codelist->terms.count || codelist->external) {
            put_codelist(tabulator, shared, codelist->base.element);
        }
        FOR_EACH (const Term, term, codelist->terms) {
            put_term(tabulator, add_row_like(table, shared), term->element);
        }
        FOR_EACH_CHILD (external, codelist->base.element, TAG_EXTERNAL_CODE_LIST) {
            put_attributes(tabulator, add_row_like(table, shared), external, of_dictionary);
        }
    }
}

void tabulate_where_clauses(Tabulator *tabulator)
{
    Table *table =
        tabulator_add_table(tabulator, "where_clauses",
                            "where_clause, variable, comparator, values, soft_hard, comment, item");
    FOR_EACH (const WhereClause, clause, tabulator->define->where_clauses) {
        FOR_EACH (const RangeCheck, check, clause->checks) {
            const Condition *condition = condition_of_check(tabulator->arena, check);
            const Item *item = take_target(tabulator, KIND_ITEM, check->element, ATTR_DEF_ITEM_OID);
            FOR_EACH (const Element, value, check->values) {
                take_text(tabulator, value);
            }
            Row *row = table_add_row(table);
            row_add_text(row, take_value(tabulator, clause->base.element, ATTR_OID));
            row_add_text(row, condition->variable);
            row_add_text(row, take_value(tabulator, check->element, ATTR_COMPARATOR));
            row_add_text(row, condition_values_text(tabulator->arena, condition, WORDING_TABLE));
            row_add_text(row, take_value(tabulator, check->element, ATTR_SOFT_HARD));
            row_add_text(row, take_comment(tabulator, clause->base.element));
            row_add_text(row, item ? item->base.oid : NULL);
        }
    }
}

void put_method(Tabulator *tabulator, const Row *row, const Method *method)
{
    static const AttributeColumn attributes[] = {
        {"method_oid", ATTR_OID}, {"method_name", ATTR_NAME}, {"method_type", ATTR_TYPE}, {0}};
    Arena *arena = tabulator->arena;
    const Element *element = method->base.element;
    StringList expressions = {0};
    StringList contexts = {0};
    FOR_EACH_CHILD (expression, element, TAG_FORMAL_EXPRESSION) {
        LIST_PUSH(arena, expressions, take_text(tabulator, expression));
        LIST_PUSH(arena, contexts, text_or(take_value(tabulator, expression, ATTR_CONTEXT), ""));
    }
    put_attributes(tabulator, row, element, attributes);
    put_text(row, "method",
             element->tag == TAG_METHOD_DEF ? take_translated(tabulator, element, TAG_DESCRIPTION)
                                            : take_text(tabulator, element));
    put_text(row, "formal_expression", lines_text(arena, expressions));
    put_text(row, "expression_context", lines_text(arena, contexts));
    put_text(row, "method_documents", take_documents(tabulator, element));
}

void tabulate_methods(Tabulator *tabulator)
{
    Table *table = tabulator_add_table(tabulator, "methods",
                                       "method_oid, method_name, method_type, method, "
                                       "formal_expression, expression_context, method_documents, "
                                       "aliases");
    FOR_EACH (const Method, method, tabulator->define->methods) {
        const Row *row = table_add_row(table);
        put_method(tabulator, row, method);
        put_text(row, "aliases", take_aliases(tabulator, method->base.element, NULL));
    }
}

void tabulate_comments(Tabulator *tabulator)
{
    Table *table = tabulator_add_table(tabulator, "comments", "comment_oid, comment, documents");
    FOR_EACH (const Comment, comment, tabulator->define->comments) {
        const Element *element = comment->base.element;
        Row *row = table_add_row(table);
        row_add_text(row, take_value(tabulator, element, ATTR_OID));
        row_add_text(row, take_translated(tabulator, element, TAG_DESCRIPTION));
        row_add_text(row, take_documents(tabulator, element));
    }
}
