// Visits, epochs and the like are the study's, so all its datasets get the same terms for them.
#include "catalogue/terms.h"
#include "draft/draft_terms.h"

typedef LIST(DraftItem) Pool;

static Pool pool_of(const Outline *outline, const char *name, ColumnType type)
{
    Pool pool = {0};
    FOR_EACH (const DraftDataset, dataset, outline->datasets) {
        const SurveyedVariable *variable = map_get(&dataset->survey.variables_by_name, name);
        FOR_EACH (DraftItem, item, dataset->variables) {
            if (item->variable == variable && variable->column->type == type &&
                item_has_terms(outline->arena, item)) {
                LIST_PUSH(outline->arena, pool, item);
            }
        }
    }
    return pool;
}

// A codelist and its variables have one type.
static Shape widest_number(Pool pool)
{
    size_t whole_digits = 0;
    int decimals = 0;
    FOR_EACH (const DraftItem, item, pool) {
        const size_t own = item->shape.length - (size_t)item->shape.digits;
        whole_digits = own > whole_digits ? own : whole_digits;
        decimals = item->shape.digits > decimals ? item->shape.digits : decimals;
    }
    return (Shape){decimals ? "float" : "integer", whole_digits + (size_t)decimals, decimals};
}

static void share_terms(Arena *arena, Pool pool)
{
    Seen *all = ARENA_NEW(arena, Seen);
    *all = (Seen){.facts = {.has_values = true}, .terms = {arena}};
    FOR_EACH (const DraftItem, item, pool) {
        seen_terms_merge(&all->terms, &item->seen->terms);
    }
    const Shape number = widest_number(pool);
    FOR_EACH (DraftItem, item, pool) {
        item->seen = all;
        item->shape = item->variable->column->type == COLUMN_NUMBERS ? number : item->shape;
    }
}

void outline_pool_terms(Outline *outline)
{
    FOR_EACH (const char, name, terms_draft_study_variables.values) {
        share_terms(outline->arena, pool_of(outline, name, COLUMN_TEXT));
        share_terms(outline->arena, pool_of(outline, name, COLUMN_NUMBERS));
    }
}
