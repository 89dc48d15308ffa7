// Gathers what a study's defines say, in copies that outlast their trees.
#include "checks/study_parts.h"

static bool is_tabulation(const FileResult *file)
{
    const StudyNotes *notes = file->study_notes;
    return notes && (notes->family == FAMILY_SDTM || notes->family == FAMILY_SEND);
}

static void add_notes(StudyIndex *index, const FileResult *file)
{
    index->define_count++;
    index_dictionaries(index, file);
    index_widths(index, file);
    if (file->study_notes->family == FAMILY_ADAM) {
        index->has_analysis = true;
        FOR_EACH (const char, name, file->datasets) {
            map_add(index->arena, &index->analysis_datasets, text_upper(index->arena, name), name);
        }
    }
}

StudyIndex *study_index_new(Arena *parent, FileResultList files)
{
    Arena *arena = arena_new_child(parent);
    StudyIndex *index = ARENA_NEW(arena, StudyIndex);
    index->arena = arena;
    // These come first, since the others are held to them.
    FOR_EACH (FileResult, file, files) {
        if (is_tabulation(file)) {
            LIST_PUSH(arena, index->tabulations, file);
            add_notes(index, file);
        }
    }
    FOR_EACH (const FileResult, file, files) {
        if (file->study_notes && !is_tabulation(file)) {
            add_notes(index, file);
        }
    }
    return index;
}

void study_index_free(StudyIndex *index)
{
    arena_free(index->arena);
}

bool study_index_needs(const StudyIndex *index, const FileResult *file)
{
    return index->has_analysis && is_tabulation(file);
}

const char *judged_label(Arena *arena, const Item *item)
{
    size_t size = 0;
    return text_is_blank(item->label) || find_placeholder(item->label, &size)
               ? NULL
               : text_trim(arena, item->label);
}

const char *label_trait(Arena *arena, const char *name, const char *label)
{
    return label ? text_format(arena, "%s label %s", name, label) : NULL;
}

// SAS has only these two: an integer may become a float, and a date text, with no value changed.
const char *type_trait(Arena *arena, const char *name, DataType type)
{
    return type == TYPE_UNKNOWN || type == TYPE_OTHER
               ? NULL
               : text_format(arena, "%s %s", name, type_is_number(type) ? "number" : "text");
}

static TabulatedDataset *dataset_named(StudyIndex *index, const char *name)
{
    const char *key = text_upper(index->arena, name);
    TabulatedDataset *fresh = ARENA_NEW(index->arena, TabulatedDataset);
    TabulatedDataset *known = map_add(index->arena, &index->datasets, key, fresh);
    return known ? known : fresh;
}

static void add_name(StudyIndex *index, TabulatedDataset *dataset, const char *name,
                     const TabulatedVariable *variable)
{
    const char *key = text_upper(index->arena, name);
    if (!map_add(index->arena, &dataset->variables, key, variable)) {
        LIST_PUSH(index->arena, dataset->names, key);
    }
}

static void add_variable(StudyIndex *index, TabulatedDataset *dataset, const ItemRef *ref)
{
    Arena *arena = index->arena;
    const Item *item = ref->item;
    const char *name = text_upper(arena, item->name);
    TabulatedVariable *variable = ARENA_NEW(arena, TabulatedVariable);
    *variable = (TabulatedVariable){text_copy(arena, ref->dataset->name),
                                    text_copy(arena, judged_label(arena, item)),
                                    text_copy(arena, item->type_name), item->type};
    add_name(index, dataset, name, variable);
    map_add(arena, &index->namesakes, name, variable);
    const char *traits[] = {label_trait(arena, name, variable->label),
                            type_trait(arena, name, item->type)};
    for (size_t i = 0; i < COUNT_OF(traits); i++) {
        if (traits[i]) {
            map_add(arena, &index->traits, traits[i], variable);
        }
    }
}

static void add_tested_names(Arena *arena, const WhereClause *clause, StringList *names)
{
    FOR_EACH (const RangeCheck, check, clause->checks) {
        if (check->item && text_equal_any_case(check->item->name, "QNAM")) {
            FOR_EACH (const Element, value, check->values) {
                LIST_PUSH(arena, *names, text_trim(arena, xml_text(value)));
            }
        }
    }
}

// A define names them in the where clauses of QVAL, in the codelist of QNAM, or in 1.0 as values.
static StringList qualifiers_of(const Define *define, const Dataset *dataset)
{
    Arena *arena = define->arena;
    StringList names = {0};
    FOR_EACH (const ItemRef, ref, dataset->variables) {
        const Item *item = ref->item;
        if (item && item->codelist && text_equal_any_case(item->name, "QNAM")) {
            FOR_EACH (const Term, term, item->codelist->terms) {
                LIST_PUSH(arena, names, text_or(term->value, ""));
            }
        }
        const ItemRefList values =
            item && item->value_list ? item->value_list->values : (ItemRefList){0};
        FOR_EACH (const ItemRef, value, values) {
            if (!value->where_clauses.count && value->item && value->item->name) {
                LIST_PUSH(arena, names, value->item->name);
            }
            FOR_EACH (const WhereClause, clause, value->where_clauses) {
                add_tested_names(arena, clause, &names);
            }
        }
    }
    return names;
}

static void add_variables(StudyIndex *index, const Dataset *dataset, const char *name)
{
    TabulatedDataset *entry = dataset_named(index, name);
    entry->may_have_more = entry->may_have_more || !dataset->variables.count;
    FOR_EACH (const ItemRef, ref, dataset->variables) {
        if (ref->item && ref->item->name) {
            add_variable(index, entry, ref);
        } else {
            entry->may_have_more = true;
        }
    }
}

static void add_qualifiers(StudyIndex *index, const char *name, StringList qualifiers)
{
    static const TabulatedVariable qualifier = {0};
    TabulatedDataset *entry = dataset_named(index, name);
    entry->may_have_more = entry->may_have_more || !qualifiers.count;
    FOR_EACH (const char, each, qualifiers) {
        add_name(index, entry, each, &qualifier);
    }
}

// "QS" for the split QSPH. Before 2.0 only its name tells.
static const char *domain_of(const Define *define, const Dataset *dataset)
{
    const char *stated = judged_value(dataset->base.element, ATTR_DOMAIN);
    if (stated && !text_equal_any_case(stated, dataset->name)) {
        return stated;
    }
    const char *prefix = text_format(define->arena, "%.2s", dataset->name);
    const char *sequence = text_format(define->arena, "%sSEQ", prefix);
    return map_get(&dataset->variables_by_name, sequence) ? prefix : dataset->name;
}

static void add_supplement(StudyIndex *index, const Define *define, const Dataset *dataset)
{
    const StringList qualifiers = qualifiers_of(define, dataset);
    const char *parent = supplemental_parent_name(dataset->name);
    add_qualifiers(index, dataset->name, qualifiers);
    add_qualifiers(index, parent, qualifiers);
    const char *domain = dataset->parent ? domain_of(define, dataset->parent) : parent;
    if (!text_equal_any_case(domain, parent)) {
        const char *whole = text_format(define->arena, "SUPP%s", domain);
        add_variables(index, dataset, whole);
        add_qualifiers(index, whole, qualifiers);
        add_qualifiers(index, domain, qualifiers);
    }
}

void study_index_add(StudyIndex *index, const Define *define)
{
    FOR_EACH (const Dataset, dataset, define->datasets) {
        if (!dataset->name) {
            continue;
        }
        add_variables(index, dataset, dataset->name);
        const char *domain = domain_of(define, dataset);
        if (supplemental_parent_name(dataset->name)) {
            add_supplement(index, define, dataset);
        } else if (!text_equal_any_case(domain, dataset->name)) {
            add_variables(index, dataset, domain);
        }
    }
}
