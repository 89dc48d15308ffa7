#include "draft/dataset_survey.h"

#include <string.h>

#include "base/text.h"
#include "draft/name_pattern.h"

enum {
    MOST_CODES = 5000, // of a code, or of its decode
    MOST_TERMS = 500,
    MOST_TERMS_OF_VALUE = 20,
};

typedef struct {
    Survey *survey;
    Arena *arena;
    Arena *scope; // of what the rows need only while they are read
    RowSink sink;
    CellCache *cells;
    KeySearch *keys;
} Pass;

static SurveyedVariable *variable_named(const Survey *survey, const char *name)
{
    return map_get(&survey->variables_by_name, name);
}

static SurveyedVariable *decode_of(const Pass *pass, const SurveyedVariable *code)
{
    const Terms *endings = &terms_draft_code_endings;
    const char *kind = code->column->type == COLUMN_NUMBERS ? "number" : "text";
    SurveyedVariable *decode =
        variable_named(pass->survey, terms_note(&terms_draft_decodes, code->name));
    for (size_t i = 0; !decode && i < endings->values.count; i++) {
        const char *ending = endings->values.items[i];
        if (text_ends_with(code->name, ending) && text_equal(endings->notes[i], kind)) {
            const char *stem =
                text_copy_bytes(pass->scope, code->name, strlen(code->name) - strlen(ending));
            decode = variable_named(pass->survey, stem);
            // ADaM numbers SAFFL as SAFFN.
            if (!decode && text_ends_with(code->name, "FN")) {
                decode = variable_named(pass->survey, text_format(pass->scope, "%sL", stem));
            }
        }
    }
    return decode && decode->column->type == COLUMN_TEXT ? decode : NULL;
}

static void add_results(const Pass *pass, const SurveyedVariable *selector, const char *patterns)
{
    Survey *survey = pass->survey;
    const StringList names = pattern_names(pass->scope, patterns, selector->name);
    FOR_EACH (const char, name, names) {
        SurveyedVariable *result = variable_named(survey, name);
        if (result) {
            LIST_PUSH(pass->arena, survey->results, result);
            result->result_number = survey->results.count;
            survey->selector = selector;
        }
    }
}

static void find_selector(const Pass *pass)
{
    const Terms *selectors = &terms_draft_selectors;
    for (size_t i = 0; i < selectors->values.count; i++) {
        FOR_EACH (SurveyedVariable, variable, pass->survey->variables) {
            if (!pass->survey->selector && variable->column->type == COLUMN_TEXT &&
                pattern_matches(selectors->values.items[i], variable->name)) {
                variable->seen.terms.most = MOST_CODES;
                add_results(pass, variable, selectors->notes[i]);
            }
        }
    }
}

static void start(void *context)
{
    Pass *pass = context;
    Survey *survey = pass->survey;
    FOR_EACH (const Column, column, survey->reader.table.columns) {
        SurveyedVariable *variable = ARENA_NEW(pass->arena, SurveyedVariable);
        *variable = (SurveyedVariable){column, text_upper(pass->arena, column->name)};
        variable->seen.terms =
            (SeenTerms){pass->arena, column->type == COLUMN_TEXT ? MOST_TERMS : 0};
        if (!map_add(pass->arena, &survey->variables_by_name, variable->name, variable)) {
            LIST_PUSH(pass->arena, survey->variables, variable);
        }
    }
    FOR_EACH (SurveyedVariable, variable, survey->variables) {
        SurveyedVariable *decode = decode_of(pass, variable);
        if (decode) {
            variable->decode = decode;
            variable->seen.terms.most = decode->seen.terms.most = MOST_CODES;
            decode->is_decode = true;
        }
    }
    find_selector(pass);
    pass->cells = cell_cache_new(pass->scope, &survey->reader);
    pass->keys = key_search_start(pass->scope, survey->name, &survey->reader.table);
}

// For a cell that take_variable() has seen. It keeps its term, or else its variable.
static SeenTerm *term_of(const SurveyedVariable *variable, const KnownCell *known)
{
    const void *kept = known->approved_by[0];
    return kept == variable || variable->seen.terms.is_lost ? NULL : (SeenTerm *)kept;
}

static KnownCell *const *cells_of(const Pass *pass, const SurveyedVariable *variable)
{
    return variable ? cell_cache_column(pass->cells, variable->column) : NULL;
}

static void take_variable(const Pass *pass, SurveyedVariable *variable, size_t row_count)
{
    KnownCell *const *cells = cells_of(pass, variable);
    KnownCell *const *decodes = cells_of(pass, variable->decode);
    Seen *seen = &variable->seen;
    for (size_t i = 0; i < row_count; i++) {
        if (!cells[i]->approved_by[0]) {
            value_facts_add(&seen->facts, variable->column, &cells[i]->cell);
            const SeenTerm *term = seen_terms_add(&seen->terms, &cells[i]->cell);
            cells[i]->approved_by[0] = term ? (const void *)term : variable;
        }
        SeenTerm *term = decodes ? term_of(variable, cells[i]) : NULL;
        if (term) {
            seen_term_add_decode(&seen->terms, term, &decodes[i]->cell);
        }
    }
}

static Seen *value_for(const Pass *pass, SeenTerm *code, const SurveyedVariable *result)
{
    if (!code->results) {
        const size_t count = pass->survey->results.count;
        Seen *values = code->results = ARENA_ARRAY(pass->arena, Seen, count);
        for (size_t i = 0; i < count; i++) {
            const bool is_text = pass->survey->results.items[i]->column->type == COLUMN_TEXT;
            values[i].terms = (SeenTerms){pass->arena, is_text ? MOST_TERMS_OF_VALUE : 0};
        }
    }
    return (Seen *)code->results + result->result_number - 1;
}

static void take_result(const Pass *pass, const SurveyedVariable *result, size_t row_count)
{
    const Survey *survey = pass->survey;
    KnownCell *const *codes = cells_of(pass, survey->selector);
    KnownCell *const *subjects = cells_of(pass, variable_named(survey, "USUBJID"));
    KnownCell *const *cells = cells_of(pass, result);
    for (size_t i = 0; i < row_count; i++) {
        SeenTerm *code = term_of(survey->selector, codes[i]);
        Seen *seen = code ? value_for(pass, code, result) : NULL;
        if (!seen || cells[i]->approved_by[1] == seen) {
            continue;
        }
        value_facts_add(&seen->facts, result->column, &cells[i]->cell);
        SeenTerm *term = seen_terms_add(&seen->terms, &cells[i]->cell);
        if (term && subjects && subjects[i]->cell.kind != CELL_MISSING) {
            seen_term_add_subject(term, known_hash(subjects[i]));
        }
        cells[i]->approved_by[1] = !term || term->is_shared ? seen : NULL;
    }
}

// A long value goes on in TSVAL1, TSVAL2 and so on.
static const char *whole_summary_value(const Pass *pass, const char *start, size_t row)
{
    StringList parts = {0};
    for (const char *part = start; part;) {
        LIST_PUSH(pass->scope, parts, part);
        const char *name = text_format(pass->scope, "TSVAL%zu", parts.count);
        KnownCell *const *rests = cells_of(pass, variable_named(pass->survey, name));
        part = rests ? rests[row]->cell.text : NULL;
    }
    return text_join(pass->arena, parts, " ");
}

static void take_summary(const Pass *pass, size_t row_count)
{
    Survey *survey = pass->survey;
    KnownCell *const *codes = cells_of(pass, variable_named(survey, "TSPARMCD"));
    KnownCell *const *values = cells_of(pass, variable_named(survey, "TSVAL"));
    for (size_t i = 0; codes && values && i < row_count; i++) {
        const char *fact = terms_note(&terms_draft_summary_parameters, codes[i]->cell.text);
        if (fact && values[i]->cell.text && !map_get(&survey->summary, fact)) {
            map_add(pass->arena, &survey->summary, fact,
                    whole_summary_value(pass, values[i]->cell.text, i));
        }
    }
}

static void take_block(void *context, const RowBlock *block)
{
    const Pass *pass = context;
    cell_cache_start_block(pass->cells, block);
    FOR_EACH (SurveyedVariable, variable, pass->survey->variables) {
        take_variable(pass, variable, block->row_count);
    }
    FOR_EACH (const SurveyedVariable, result, pass->survey->results) {
        take_result(pass, result, block->row_count);
    }
    take_summary(pass, block->row_count);
    key_search_block(pass->keys, block, pass->cells);
}

static const RowSink *open_part(void *context, size_t count)
{
    (void)count;
    Pass *pass = context;
    pass->sink = (RowSink){pass->arena, take_block, pass};
    return &pass->sink;
}

Reading survey_read(Survey *survey)
{
    DataReader *reader = &survey->reader;
    Pass pass = {survey, reader->arena, arena_new_child(reader->arena)};
    reader->start = start;
    reader->open_parts = open_part;
    reader->context = &pass;
    const Reading reading = data_read(reader);
    reader->context = NULL;
    if (reading.status == READ_WHOLE && pass.keys) {
        survey->keys = key_search_finish(pass.arena, pass.keys);
    }
    arena_free(pass.scope);
    return reading;
}

const Seen *survey_value(const SeenTerm *code, const SurveyedVariable *result)
{
    return (const Seen *)code->results + result->result_number - 1;
}

const char *survey_only_value(const Survey *survey, const char *name)
{
    const SurveyedVariable *variable = variable_named(survey, name);
    const SeenTerms *terms = variable ? &variable->seen.terms : NULL;
    return terms && terms->list.count == 1 && !terms->has_misfits ? terms->list.items[0]->value
                                                                  : NULL;
}

bool survey_has_subjects(const Survey *survey)
{
    FOR_EACH (const char, name, terms_subject_variables.values) {
        if (map_get(&survey->variables_by_name, name)) {
            return true;
        }
    }
    return false;
}

const char *survey_repeating(const Survey *survey)
{
    if (!survey_has_subjects(survey)) {
        return "No";
    }
    FOR_EACH (const Column, key, survey->keys.keys) {
        if (!terms_spelling(&terms_keys_above_subject, key->name) &&
            !text_equal_any_case(key->name, "USUBJID")) {
            return "Yes";
        }
    }
    return survey->keys.keys.count ? "No" : NULL;
}
