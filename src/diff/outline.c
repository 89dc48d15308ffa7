#include "diff/outline.h"

#include "base/hash.h"
#include "base/text.h"
#include "diff/dialects.h"
#include "diff/outliner.h"

bool define_is_workbook(const Define *define)
{
    return !define->document->text.size;
}

Record *outliner_recall(const Outliner *outliner, const Definition *definition)
{
    return definition ? map_get_bytes(&outliner->records, (const void *)&definition->element,
                                      sizeof definition->element)
                      : NULL;
}

void outliner_remember(Outliner *outliner, const Definition *definition, Record *record)
{
    map_add_bytes(outliner->arena, &outliner->records, (const void *)&definition->element,
                  sizeof definition->element, record);
}

static Record *study_of(Outliner *outliner)
{
    const Define *define = outliner->define;
    Record *study = record_new(outliner->arena, RECORD_SUBJECT, "study", define->study_name);
    outline_element(outliner, study, define->root);
    const Attribute *stated = xml_attribute(define->metadata, ATTR_DEFINE_VERSION);
    const char *version = version_name(define->version);
    if (stated && !text_is_blank(stated->value)) {
        version = text_starts_with(stated->value, version)
                      ? stated->value
                      : text_format(outliner->arena, "%s (called %s)", version, stated->value);
    }
    dialects_mark_default(outliner, study,
                          outline_text(outliner, study, "Define-XML version", version), stated);
    // It follows from the version of Define-XML.
    Field *odm_version = record_field(study, "ODM version");
    outline_usual(outliner, odm_version, true);
    if (odm_version && (outliner->own ^ outliner->other) & DEFINE_ANY) {
        odm_version->pattern = hash_text("any");
    }
    if (outliner->is_lenient && define->version == DEFINE_1_0) {
        outline_plan_values(outliner, study);
    }
    record_finish(study);
    return study;
}

// What stays the same of a definition when it falls out of use.
static uint64_t likeness_of(const Record *part)
{
    return part->role == RECORD_GROUP ? hash_add(part->clues[CLUE_LIKENESS], part->members.count)
                                      : hash_add(part->shape, part->clues[CLUE_NAME]);
}

static void add_unused(Outliner *outliner, const Definition *definition)
{
    Record *part = definition->kind == KIND_ITEM ? outline_item(outliner, (const Item *)definition)
                   : definition->kind == KIND_WHERE_CLAUSE
                       ? outline_clause(outliner, (const WhereClause *)definition)
                       : outline_value_list(outliner, (const ValueList *)definition, NULL);
    const char *noun = definition->kind == KIND_ITEM           ? "unused item"
                       : definition->kind == KIND_WHERE_CLAUSE ? "unused where clause"
                                                               : "unused value list";
    Record *record =
        record_new(outliner->arena, RECORD_SUBJECT, noun, definition_title(definition));
    record_add_child(outliner->arena, record, part);
    record->headline = part->headline;
    record->clues[CLUE_NAME] = part->clues[CLUE_NAME];
    record_finish(record);
    // Clauses may differ only in whose variables they test.
    record->clues[CLUE_ALL] =
        hash_add(record_identity(part), hash_text(record_value(part, "where dataset")));
    record->clues[CLUE_LIKENESS] = likeness_of(part);
    record->clues[CLUE_LAST] = hash_add(hash_text(noun), hash_text(definition->oid));
    record->index = outliner->outline->pools[POOL_UNUSED].count;
    LIST_PUSH(outliner->arena, outliner->outline->pools[POOL_UNUSED], record);
}

static void sort_out_unused(Outliner *outliner, Kind kind, bool is_owned)
{
    FOR_EACH (const Definition, definition, outliner->define->definitions) {
        if (definition->kind != kind ||
            (kind == KIND_VALUE_LIST &&
             is_owned != (((const ValueList *)definition)->owners.count > 0))) {
            continue;
        }
        const Record *part = outliner_recall(outliner, definition);
        if (!part) {
            add_unused(outliner, definition);
            continue;
        }
        uint64_t *likeness = ARENA_NEW(outliner->arena, uint64_t);
        *likeness = likeness_of(part);
        map_add_bytes(outliner->arena, &outliner->outline->in_use, likeness, sizeof *likeness,
                      part);
    }
}

static Dialects dialect_of(const Define *define)
{
    return define->version | (define_is_workbook(define) ? DIALECT_WORKBOOK : 0);
}

const Outline *outline_of(Arena *arena, const Define *define, const Define *other)
{
    Outline *outline = ARENA_NEW(arena, Outline);
    Outliner outliner = {.arena = arena,
                         .define = define,
                         .outline = outline,
                         .own = dialect_of(define),
                         .other = dialect_of(other)};
    outliner.is_lenient = outliner.own != outliner.other;
    outline_definitions(&outliner);
    outline->study = study_of(&outliner);
    FOR_EACH (const Dataset, dataset, define->datasets) {
        LIST_PUSH(arena, outline->datasets, outline_dataset(&outliner, dataset));
    }

    FOR_EACH (const ResultDisplay, display, define->displays) {
        LIST_PUSH(arena, outline->displays, outline_display(&outliner, display));
    }
    // An unused list takes with it the lists, items and clauses that only it uses.
    sort_out_unused(&outliner, KIND_VALUE_LIST, false);
    sort_out_unused(&outliner, KIND_VALUE_LIST, true);
    sort_out_unused(&outliner, KIND_ITEM, false);
    sort_out_unused(&outliner, KIND_WHERE_CLAUSE, false);
    return outline;
}
