// Analysis displays and their results.
#include "base/hash.h"
#include "base/text.h"
#include "diff/outliner.h"

static void add_variable(Outliner *outliner, Record *record, const char *name,
                         const Element *element, AttributeId id)
{
    const char *oid = xml_raw_value(element, id);
    const Item *item = define_find(outliner->define, KIND_ITEM, oid);
    if (item) {
        outline_text(outliner, record, name,
                     text_clip(outliner->arena, text_or(item->name, "?"), LONGEST_NAME));
    } else {
        outline_link(outliner, record, name, KIND_ITEM, oid);
    }
}

static Record *analysis_dataset(Outliner *outliner, const AnalysisDataset *used)
{
    Arena *arena = outliner->arena;
    Record *record = record_new(arena, RECORD_PART, "analysis dataset", NULL);
    outline_link(outliner, record, "analysis dataset", KIND_DATASET,
                 xml_raw_value(used->element, ATTR_ITEM_GROUP_OID));
    const Field *name = record_field(record, "analysis dataset");
    record->headline = record->qualifier = name ? name->value : NULL;
    record->clues[CLUE_NAME] = name ? name->meaning : 0;
    outline_element(outliner, record, used->element);
    FOR_EACH (const Element, variable, used->variables) {
        add_variable(outliner, record, "analysis variable", variable, ATTR_ITEM_OID);
        outline_element(outliner, record, variable);
    }
    const RecordList clauses = outline_alternatives(outliner, used->element);
    FOR_EACH (Record, clause, clauses) {
        record_add_child(arena, record, clause);
    }
    record_finish(record);
    return record;
}

static Record *result_of(Outliner *outliner, const AnalysisResult *result, bool is_only)
{
    Record *record = record_new(outliner->arena, RECORD_ENTRY, "result", "?");
    outline_element(outliner, record, result->base.element);
    outline_identify(outliner, record, "description");
    add_variable(outliner, record, "parameter", result->base.element, ATTR_PARAMETER_OID);
    // A workbook has no column for it, and generators do not agree on when to write it.
    Field *parameter = record_field(record, "parameter");
    outline_usual(outliner, parameter,
                  parameter && (outliner->own | outliner->other) & DIALECT_WORKBOOK &&
                      text_equal(parameter->value, "PARAMCD"));
    FOR_EACH (const AnalysisDataset, used, result->datasets) {
        record_add_child(outliner->arena, record, analysis_dataset(outliner, used));
    }
    record->headline = record->name;
    record_finish(record);
    record->clues[CLUE_CONTENT] = record->digest;
    record->clues[CLUE_LAST] = is_only;
    return record;
}

Record *outline_display(Outliner *outliner, const ResultDisplay *display)
{
    Record *record = record_new(outliner->arena, RECORD_SUBJECT, "display", "?");
    outline_element(outliner, record, display->base.element);
    outline_identify(outliner, record, "name");
    FOR_EACH (const AnalysisResult, result, display->results) {
        record_add_child(outliner->arena, record,
                         result_of(outliner, result, display->results.count == 1));
    }
    const Field *title = record_field(record, "description");
    record->headline = title ? title->value : NULL;
    record_finish(record);
    record->clues[CLUE_CONTENT] = record->digest;
    record->clues[CLUE_LIKENESS] = title ? title->meaning : 0;
    return record;
}
