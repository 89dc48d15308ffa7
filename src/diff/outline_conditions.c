// Where clauses, in a wording that is the same for all that select the same rows the same way.
#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "diff/layout.h"
#include "diff/outliner.h"

enum {
    LONGEST_JOINED = 2000,     // of a clause that is joined with others: it may have many uses
    LONGEST_ALTERNATIVE = 400, // in the name of a value that has several
};

typedef LIST(const RangeCheck) Checks;

// A change of letter case is one of the variable or the dataset, and not of each clause.
static const char *name_in_clause(Arena *arena, const char *name)
{
    return text_upper(arena, text_clip(arena, name, LONGEST_NAME));
}

static StringList sorted_set(StringList texts)
{
    LIST_SORT(texts, list_compare_strings);
    size_t kept = 0;
    for (size_t i = 0; i < texts.count; i++) {
        if (!kept || strcmp(texts.items[i], texts.items[kept - 1]) != 0) {
            texts.items[kept++] = texts.items[i];
        }
    }
    if (kept < texts.count) {
        texts.items[kept] = NULL;
    }
    texts.count = kept;
    return texts;
}

// VSTESTCD = "HEIGHT", also for an IN of that one value.
static const char *condition_text(const Outliner *outliner, const Condition *written)
{
    Arena *arena = outliner->arena;
    Condition condition = {.comparator = written->comparator};
    FOR_EACH (const char, value, written->values) {
        const bool is_padded = outliner->is_lenient || strchr(value, '\n');
        LIST_PUSH(arena, condition.values, is_padded ? text_trim(arena, value) : value);
    }
    condition.values = sorted_set(condition.values);
    if (condition.values.count == 1) {
        condition.comparator = text_equal(written->comparator, "IN")      ? "EQ"
                               : text_equal(written->comparator, "NOTIN") ? "NE"
                                                                          : written->comparator;
    }
    Buffer text = {.arena = arena};
    const bool is_list = condition.values.count != 1;
    buffer_format(&text, "%s %s %s",
                  written->variable ? name_in_clause(arena, written->variable) : "(not defined)",
                  comparator_text(condition.comparator, WORDING_ANNOTATION), is_list ? "(" : "");
    for (size_t i = 0; i < condition.values.count; i++) {
        const Condition one = {.comparator = "EQ", .values = {&condition.values.items[i], 1}};
        buffer_add(&text, i ? ", " : "");
        buffer_add(&text, condition_values_text(arena, &one, WORDING_TABLE));
    }
    buffer_add(&text, is_list ? ")" : "");
    return buffer_text(&text);
}

static Record *start_clause(Outliner *outliner, const Conjunction *conditions)
{
    Arena *arena = outliner->arena;
    StringList texts = {0};
    FOR_EACH (const Condition, condition, *conditions) {
        LIST_PUSH(arena, texts, condition_text(outliner, condition));
    }
    Record *record = record_new(arena, RECORD_PART, "where", NULL);
    record->headline = texts.count ? text_join(arena, sorted_set(texts), " and ") : "(empty)";
    record->clues[CLUE_NAME] = record_add_field(arena, record, "where", record->headline)->meaning;
    return record;
}

// Says whose variables are tested, unless that is not known, or an ItemDef is of several datasets.
static void add_datasets(Arena *arena, Record *record, Checks checks)
{
    StringList datasets = {0};
    StringList variables = {0};
    FOR_EACH (const RangeCheck, check, checks) {
        const ItemRef *use = item_main_use(check->item);
        if (!use || !use->dataset || check->item->uses.count != 1) {
            return;
        }
        const char *dataset = name_in_clause(arena, use->dataset->name);
        LIST_PUSH(arena, datasets, dataset);
        LIST_PUSH(arena, variables,
                  text_format(arena, "%s.%s", dataset, name_in_clause(arena, check->item->name)));
    }
    datasets = sorted_set(datasets);
    Field *field =
        record_add_field(arena, record, "where dataset", text_join(arena, datasets, ", "));
    field->absence = ABSENCE_AGREES;
    if (datasets.count > 1) {
        record_add_nuance(arena, record, "where variables",
                          text_join(arena, sorted_set(variables), ", "),
                          hash_add(field->meaning, record->clues[CLUE_NAME]));
    }
}

Record *outline_implied_clause(Outliner *outliner, const Conjunction *conditions,
                               const char *comment)
{
    Record *record = start_clause(outliner, conditions);
    if (comment) {
        record_add_link(outliner->arena, record, "where comment",
                        outline_inline_comment(outliner, comment))
            ->absence = ABSENCE_AGREES;
    }

    record_finish(record);
    return record;
}

Record *outline_clause(Outliner *outliner, const WhereClause *clause)
{
    Record *record = outliner_recall(outliner, &clause->base);
    if (record) {
        return record;
    }
    Conjunction conditions = {0};
    Checks checks = {0};
    FOR_EACH (const RangeCheck, check, clause->checks) {
        LIST_PUSH(outliner->arena, checks, check);
        LIST_PUSH(outliner->arena, conditions, condition_of_check(outliner->arena, check));
    }
    record = start_clause(outliner, &conditions);
    add_datasets(outliner->arena, record, checks);
    outline_element(outliner, record, clause->base.element);
    FOR_EACH (const RangeCheck, check, clause->checks) {
        // Define-XML requires it for ODM's sake, and gives it no meaning. Nearly all write Soft.
        const char *hardness = xml_raw_value(check->element, ATTR_SOFT_HARD);
        const bool is_said = !outliner->is_lenient && !text_equal(hardness, "Soft");
        outline_text(outliner, record, "SoftHard", is_said ? hardness : NULL);
        outline_element(outliner, record, check->element);
        FOR_EACH (const Element, value, check->values) {
            outline_element(outliner, record, value);
        }
    }
    record_finish(record);
    outliner_remember(outliner, &clause->base, record);
    return record;
}

// The one condition of a clause that says nothing but that a variable has one of a few values.
static const RangeCheck *plain_choice(Outliner *outliner, const WhereClause *clause)
{
    const RangeCheck *check = clause && clause->checks.count == 1 ? clause->checks.items[0] : NULL;
    const bool is_choice = check && check->item &&
                           (check->comparator == COMPARE_EQ || check->comparator == COMPARE_IN);
    const Record *record = is_choice ? outline_clause(outliner, clause) : NULL;
    if (!record || record->fields.count > 2 || check->values.count > LONGEST_JOINED ||
        text_clip(outliner->arena, record->headline, LONGEST_JOINED) != record->headline) {
        return NULL;
    }
    return record->fields.count == 1 || record_field(record, "where dataset") ? check : NULL;
}

// X = "A" or X = "B" is X in ("A", "B"). NULL if the alternatives are not all of that form.
static Record *joined_choices(Outliner *outliner, const Element *element)
{
    Arena *arena = outliner->arena;
    Condition joined = {.comparator = "IN"};
    Checks checks = {0};
    FOR_EACH_CHILD (reference, element, TAG_WHERE_CLAUSE_REF) {
        const RangeCheck *check =
            plain_choice(outliner, define_target(outliner->define, KIND_WHERE_CLAUSE, reference,
                                                 ATTR_WHERE_CLAUSE_OID));
        if (!check || (joined.variable && !text_equal(joined.variable, check->item->base.name))) {
            return NULL;
        }
        joined.variable = check->item->base.name;
        LIST_PUSH(arena, checks, check);
        FOR_EACH (const Element, value, check->values) {
            LIST_PUSH(arena, joined.values, xml_text(value));
        }
    }
    Conjunction conditions = {0};
    LIST_PUSH(arena, conditions, &joined);
    Record *record = start_clause(outliner, &conditions);
    add_datasets(arena, record, checks);
    record_finish(record);
    return record;
}

static Record *lost_clause(Outliner *outliner, const char *oid)
{
    Record *record = record_new(outliner->arena, RECORD_PART, "where", NULL);
    record->headline = outline_undefined(outliner->arena, oid);
    record_add_field(outliner->arena, record, "where", record->headline)->meaning = 0;
    record->clues[CLUE_NAME] = hash_text(NULL);

    record_finish(record);
    return record;
}

static int compare_clauses(const void *left_slot, const void *right_slot)
{
    const Record *left = *(const Record *const *)left_slot;
    const Record *right = *(const Record *const *)right_slot;
    return strncmp(left->headline, right->headline, LONGEST_ALTERNATIVE);
}

RecordList distinct_clauses(Arena *arena, RecordList clauses)
{
    if (clauses.count < 2) {
        return clauses;
    }
    RecordList distinct = {0};
    Map seen = {0};
    FOR_EACH (Record, clause, clauses) {
        if (!map_add_bytes(arena, &seen, &clause->clues[CLUE_ALL], sizeof(uint64_t), clause)) {
            LIST_PUSH(arena, distinct, clause);
        }
    }
    LIST_SORT(distinct, compare_clauses);
    return distinct;
}

RecordList outline_alternatives(Outliner *outliner, const Element *element)
{
    RecordList clauses = {0};
    const bool has_several =
        xml_next(xml_child(element, TAG_WHERE_CLAUSE_REF), TAG_WHERE_CLAUSE_REF);
    Record *joined = has_several ? joined_choices(outliner, element) : NULL;
    if (joined) {
        LIST_PUSH(outliner->arena, clauses, joined);
        return clauses;
    }
    FOR_EACH_CHILD (reference, element, TAG_WHERE_CLAUSE_REF) {
        const char *oid = xml_raw_value(reference, ATTR_WHERE_CLAUSE_OID);
        const WhereClause *clause = define_find(outliner->define, KIND_WHERE_CLAUSE, oid);
        LIST_PUSH(outliner->arena, clauses,
                  clause ? outline_clause(outliner, clause) : lost_clause(outliner, oid));
    }
    return distinct_clauses(outliner->arena, clauses);
}

const char *alternatives_text(Arena *arena, RecordList clauses)
{
    if (clauses.count < 2) {
        return clauses.count ? clauses.items[0]->headline : NULL;
    }
    Buffer text = {.arena = arena};
    FOR_EACH (const Record, clause, clauses) {
        buffer_add_separated(&text, " or ", "");
        buffer_format(&text, "(%s)", text_clip(arena, clause->headline, LONGEST_ALTERNATIVE));
    }
    return buffer_text(&text);
}
