// Where clauses: written out in the cells that use them, or else in a sheet of their own.
#include "export/spec_writer.h"
#include "spec/where_syntax.h"

typedef enum {
    CLAUSE_WRITTEN_OUT,
    CLAUSE_WITH_OID, // written out, but not to be taken for an earlier one that says the same
    CLAUSE_LISTED,
} ClauseForm;

static const char *values_text(SpecWriter *writer, ElementList values)
{
    Buffer text = {.arena = writer->arena};
    FOR_EACH (const Element, value, values) {
        buffer_add(&text, text.size ? ", " : "");
        where_add_word(&text, text_or(carry_text(writer, value), ""));
    }
    return buffer_text(&text);
}

static const char *tests_text(SpecWriter *writer, const WhereClause *clause, const Dataset *dataset)
{
    Buffer text = {.arena = writer->arena};
    FOR_EACH (const RangeCheck, check, clause->checks) {
        const char *comparator = carry_value(writer, check->element, ATTR_COMPARATOR);
        const bool is_list = where_takes_list(comparator) || check->values.count > 1;
        carry_value(writer, check->element, ATTR_SOFT_HARD);
        buffer_add_separated(&text, " and ",
                             carry_item_name(writer, check->element, ATTR_DEF_ITEM_OID, dataset));
        buffer_format(&text, is_list ? " %s (%s)" : " %s %s", comparator,
                      values_text(writer, check->values));
    }
    return buffer_text(&text);
}

static bool can_be_written_out(const WhereClause *clause)
{
    bool can = clause->base.is_used && clause->checks.count;
    FOR_EACH (const RangeCheck, check, clause->checks) {
        can = can && check->comparator && check->values.count &&
              !text_equal(xml_raw_value(check->element, ATTR_SOFT_HARD), "Hard");
    }
    return can;
}

// Only then has it a row for its comment and its OID.
static bool is_only_clause_of_values(const WhereClause *clause, const Map *of_results)
{
    bool is_only = !by_address(of_results, clause);
    FOR_EACH (const ItemRef, use, clause->uses) {
        is_only = is_only && use->list &&
                  !xml_next(xml_child(use->element, TAG_WHERE_CLAUSE_REF), TAG_WHERE_CLAUSE_REF);
    }
    return is_only;
}

static const char *what_it_says(SpecWriter *writer, const WhereClause *clause)
{
    Buffer text = {.arena = writer->arena};
    buffer_add(&text, text_or(xml_raw_value(clause->base.element, ATTR_COMMENT_OID), ""));
    FOR_EACH (const RangeCheck, check, clause->checks) {
        buffer_format(&text, "\n%s %d %s",
                      text_or(xml_raw_value(check->element, ATTR_DEF_ITEM_OID), ""),
                      (int)check->comparator, values_text(writer, check->values));
    }
    return buffer_text(&text);
}

static void write_check(SpecWriter *writer, const WhereClause *clause, const RangeCheck *check)
{
    const GridRow row = add_definition(writer, SHEET_WHERE_CLAUSES, &clause->base);
    const ItemRef *user = clause->uses.count ? ref_variable(clause->uses.items[0]) : NULL;
    const ItemRef *variable = variable_by_name(check->item, user ? user->dataset : NULL);
    const Dataset *dataset = variable ? variable->dataset : NULL;
    grid_set(row, COLUMN_DATASET, dataset ? id_of(writer, dataset) : NULL);
    grid_set(row, COLUMN_VARIABLE,
             carry_item_name(writer, check->element, ATTR_DEF_ITEM_OID, dataset));
    carry_columns(writer, row, check->element, (const Column[]){COLUMN_COMPARATOR, NO_COLUMN});
    carry_unless(writer, row, check->element, COLUMN_SOFT_HARD, "Soft");
    carry_columns(writer, row, clause->base.element,
                  (const Column[]){COLUMN_GROUP_COMMENT, NO_COLUMN});
    if (check->comparator == COMPARE_IN || check->comparator == COMPARE_NOTIN) {
        grid_set_unless(row, COLUMN_VALUE, values_text(writer, check->values), "");
        return;
    }
    for (size_t i = 0; i < check->values.count; i++) {
        grid_set_unless(grid_repeat(row, i), COLUMN_VALUE,
                        carry_text(writer, check->values.items[i]), i ? NULL : "");
    }
}

void add_rows_of_where_clauses(SpecWriter *writer)
{
    static const ClauseForm forms[] = {CLAUSE_WRITTEN_OUT, CLAUSE_WITH_OID, CLAUSE_LISTED};
    Map of_results = {0};
    FOR_EACH (const AnalysisResult, result, writer->define->results) {
        FOR_EACH (const AnalysisDataset, dataset, result->datasets) {
            keep_by_address(writer->arena, &of_results, dataset->where_clause, result);
        }
    }
    Map said = {0};
    FOR_EACH (const WhereClause, clause, writer->define->where_clauses) {
        const bool has_row = is_only_clause_of_values(clause, &of_results);
        ClauseForm form = CLAUSE_LISTED;
        if (can_be_written_out(clause) &&
            (has_row || !xml_has(clause->base.element, ATTR_COMMENT_OID))) {
            const bool is_twin =
                map_add(writer->arena, &said, what_it_says(writer, clause), clause);
            form = !is_twin || writer->is_draft ? CLAUSE_WRITTEN_OUT
                   : has_row                    ? CLAUSE_WITH_OID
                                                : CLAUSE_LISTED;
        }
        keep_by_address(writer->arena, &writer->clause_forms, clause, &forms[form]);
        for (size_t i = 0; form == CLAUSE_LISTED && i < clause->checks.count; i++) {
            write_check(writer, clause, clause->checks.items[i]);
        }
    }
}

const char *carry_where(SpecWriter *writer, GridRow row, const Element *element,
                        const Dataset *dataset)
{
    Buffer text = {.arena = writer->arena};
    FOR_EACH_CHILD (ref, element, TAG_WHERE_CLAUSE_REF) {
        const char *id =
            text_or(carry_reference(writer, ref, ATTR_WHERE_CLAUSE_OID, KIND_WHERE_CLAUSE), "");
        const WhereClause *clause =
            define_target(writer->define, KIND_WHERE_CLAUSE, ref, ATTR_WHERE_CLAUSE_OID);
        const ClauseForm *form = by_address(&writer->clause_forms, clause);
        buffer_add(&text, text.size ? " or " : "");
        if (!form || *form == CLAUSE_LISTED) {
            where_add_word(&text, id);
            continue;
        }
        carry_value(writer, clause->base.element, ATTR_OID);
        buffer_add(&text, tests_text(writer, clause, dataset));
        carry_columns(writer, row, clause->base.element,
                      (const Column[]){COLUMN_JOIN_COMMENT, NO_COLUMN});
        grid_set(row, COLUMN_WHERE_NAME, *form == CLAUSE_WITH_OID ? id : NULL);
    }
    return text.size ? buffer_text(&text) : NULL;
}
