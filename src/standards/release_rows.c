#include "standards/release_rows.h"

#include "base/limits.h"
#include "base/text.h"

enum {
    LONGEST_HEADING = 32,
};

// Only their letters, in lower case.
static const char *const headings[FIELD_COUNT] = {
    [FIELD_CODE] = "code",
    [FIELD_LIST_CODE] = "codelistcode",
    [FIELD_EXTENSIBLE] = "codelistextensibleyesno",
    [FIELD_VALUE] = "cdiscsubmissionvalue",
    [FIELD_LIST_NAME] = "codelistname",
    [FIELD_SYNONYMS] = "cdiscsynonyms",
    [FIELD_PREFERRED_TERM] = "ncipreferredterm",
    [FIELD_RELEASE] = "standardanddate",
};

void term_rows_take_heading(TermRows *rows, Bytes heading, size_t column)
{
    char letters[LONGEST_HEADING + 1] = "";
    size_t size = 0;
    for (const char *at = heading.data; at < heading.data + heading.size && size < LONGEST_HEADING;
         at++) {
        if (char_is_letter(*at)) {
            letters[size++] = char_lower(*at);
        }
    }
    for (TermField field = 0; field < FIELD_COUNT && size; field++) {
        if (!rows->columns[field] && text_equal(letters, headings[field])) {
            rows->columns[field] = column;
        }
    }
}

bool term_rows_have_headings(const TermRows *rows)
{
    return rows->columns[FIELD_CODE] && rows->columns[FIELD_LIST_CODE] &&
           rows->columns[FIELD_EXTENSIBLE] && rows->columns[FIELD_VALUE];
}

const char *term_field_trimmed(Arena *arena, char *text)
{
    static const char no_break_space[] = "\xC2\xA0";
    char *to = text;
    for (const char *from = to; *from; from++) {
        const bool is_space = from[0] == no_break_space[0] && from[1] == no_break_space[1];
        *to++ = (char)(is_space ? ' ' : *from);
        from += is_space;
    }
    *to = '\0';
    return text_trim(arena, text);
}

// NCI's text does not say whose it is, but a list's preferred term does: "CDISC SEND Sex
// Terminology".
static void count_set(Arena *arena, TermRows *rows, const char *preferred_term)
{
    const char *set = publishing_set_in(arena, preferred_term);
    if (set) {
        map_add(arena, &rows->lists_by_set, set, ARENA_NEW(arena, size_t));
        size_t *count = map_get(&rows->lists_by_set, set);
        const size_t *highest = map_get(&rows->lists_by_set, rows->commonest_set);
        ++*count;
        rows->commonest_set = !highest || *count > *highest ? set : rows->commonest_set;
    }
}

static size_t count_synonyms(const char *synonyms)
{
    size_t count = *synonyms != '\0';
    for (; *synonyms; synonyms++) {
        count += *synonyms == ';';
    }
    return count;
}

const char *term_rows_take(const ReleaseBuilder *builder, Arena *scope, TermRows *rows,
                           const char *const fields[FIELD_COUNT])
{
    const char *code = fields[FIELD_CODE];
    const char *list_code = fields[FIELD_LIST_CODE];
    const bool says_nothing = !*list_code && !*fields[FIELD_EXTENSIBLE] && !*fields[FIELD_VALUE];
    if ((says_nothing && !is_nci_code(code)) || text_equal_any_case(code, headings[FIELD_CODE])) {
        return NULL; // an empty row, a note, or the headings again
    }
    if (!is_nci_code(code) || (*list_code && !is_nci_code(list_code))) {
        return text_format(builder->scratch, "%s is not a C-code",
                           text_quote(scope, is_nci_code(code) ? list_code : code));
    }
    if (!*fields[FIELD_VALUE]) {
        return text_format(builder->scratch, "%s has no submission value", code);
    }
    rows->entry_count += 1 + count_synonyms(fields[FIELD_SYNONYMS]);
    if (rows->entry_count > LIMIT_TERMINOLOGY_ENTRIES) {
        return text_format(builder->scratch,
                           "there are more terms and synonyms than the limit of %d",
                           LIMIT_TERMINOLOGY_ENTRIES);
    }
    if (*list_code) {
        release_add_term(builder, release_list(builder, list_code),
                         (StandardTerm){.code = code,
                                        .value = fields[FIELD_VALUE],
                                        .meaning = fields[FIELD_PREFERRED_TERM]},
                         text_split(scope, fields[FIELD_SYNONYMS], ";"));
        return NULL;
    }
    StandardList *list = release_list(builder, code);
    const char *extensible = fields[FIELD_EXTENSIBLE];
    list->name =
        text_copy(builder->arena, fields[*fields[FIELD_LIST_NAME] ? FIELD_LIST_NAME : FIELD_VALUE]);
    list->short_name = text_copy(builder->arena, fields[FIELD_VALUE]);
    list->is_extensible = !text_equal_any_case(extensible, "No") &&
                          !text_equal_any_case(extensible, "N") &&
                          !text_equal_any_case(extensible, "false");
    count_set(builder->scratch, rows, fields[FIELD_PREFERRED_TERM]);
    release_take_title(builder, fields[FIELD_RELEASE]);
    return NULL;
}

const char *term_rows_finish(const ReleaseBuilder *builder, const TermRows *rows)
{
    Release *release = builder->release;
    FOR_EACH (const StandardList, list, release->lists) {
        if (!list->name) {
            return text_format(builder->scratch, "it has terms of %s, but not that list's own row",
                               list->code);
        }
    }
    release->publishing_set = text_or(release->publishing_set, rows->commonest_set);
    return NULL;
}
