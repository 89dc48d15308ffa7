// Terminology as tab-separated text, and as a spreadsheet saves it again: with quotes, other
// separators, a title above the headings, or the rows and columns in another order.
#include <string.h>

#include "base/buffer.h"
#include "base/limits.h"
#include "base/text.h"
#include "standards/release.h"

enum {
    MOST_TITLE_ROWS = 20,
    LONGEST_HEADING = 32,
};

typedef enum {
    FIELD_CODE,
    FIELD_LIST_CODE,
    FIELD_EXTENSIBLE,
    FIELD_VALUE,
    FIELD_LIST_NAME, // from here on they may be absent
    FIELD_SYNONYMS,
    FIELD_PREFERRED_TERM,
    FIELD_COUNT,
} Field;

// Only their letters, in lower case.
static const char *const headings[FIELD_COUNT] = {
    [FIELD_CODE] = "code",
    [FIELD_LIST_CODE] = "codelistcode",
    [FIELD_EXTENSIBLE] = "codelistextensibleyesno",
    [FIELD_VALUE] = "cdiscsubmissionvalue",
    [FIELD_LIST_NAME] = "codelistname",
    [FIELD_SYNONYMS] = "cdiscsynonyms",
    [FIELD_PREFERRED_TERM] = "ncipreferredterm",
};

typedef struct {
    const char *at;
    char separator;
    size_t line;                 // of `at`
    size_t columns[FIELD_COUNT]; // from 1; 0 if absent
    size_t entry_count;
    Map lists_by_set; // how many lists' preferred terms name each publishing set
    const char *commonest_set;
} Sheet;

// A field as it stands in the text, without its quotes. Only the few that we need are copied.
typedef struct {
    const char *start;
    const char *end;
    bool is_quoted;
} Cell;

static bool ends_field(const Sheet *sheet, char c)
{
    return c == sheet->separator || c == '\n' || c == '\r' || c == '\0';
}

// NULL unless the field is quoted from end to end. NCI's own files quote nothing, so there a
// quotation mark is text.
static const char *closing_quote(const Sheet *sheet)
{
    const char *quote = *sheet->at == '"' ? strchr(sheet->at + 1, '"') : NULL;
    while (quote && quote[1] == '"') {
        quote = strchr(quote + 2, '"');
    }
    const bool is_near = quote && quote - sheet->at <= LIMIT_TERMINOLOGY_LINE_SIZE;
    return is_near && ends_field(sheet, quote[1]) ? quote : NULL;
}

// Text that was pasted from a web page has no-break spaces.
static const char *trimmed(Arena *arena, Buffer *field)
{
    static const char no_break_space[] = "\xC2\xA0";
    char *to = buffer_text(field);
    for (const char *from = to; *from; from++) {
        const bool is_space = from[0] == no_break_space[0] && from[1] == no_break_space[1];
        *to++ = (char)(is_space ? ' ' : *from);
        from += is_space;
    }
    *to = '\0';
    return text_trim(arena, field->bytes);
}

static const char *text_of(Arena *arena, Cell cell)
{
    if (cell.start == cell.end) {
        return "";
    }
    Buffer field = {.arena = arena};
    for (const char *at = cell.start; at < cell.end; at += cell.is_quoted && *at == '"' ? 2 : 1) {
        buffer_add_char(&field, *at);
    }
    return trimmed(arena, &field);
}

// False after the row's last.
static bool read_cell(Sheet *sheet, Cell *cell)
{
    const char *quote = closing_quote(sheet);
    const char *start = sheet->at + (quote != NULL);
    const char *end = start;
    for (; quote ? end < quote : !ends_field(sheet, *end); end++) {
        sheet->line += *end == '\n';
    }
    *cell = (Cell){start, end, quote != NULL};
    end += cell->is_quoted;
    const bool has_more = *end == sheet->separator;
    sheet->at = end + (end[0] == '\r' && end[1] == '\n' ? 2 : *end != '\0');
    sheet->line += !has_more;
    return has_more;
}

static void read_row(Arena *arena, Sheet *sheet, const char *fields[FIELD_COUNT])
{
    Cell wanted[FIELD_COUNT] = {{0}};
    size_t column = 1;
    for (bool has_more = true; has_more; column++) {
        Cell cell;
        has_more = read_cell(sheet, &cell);
        for (Field field = 0; field < FIELD_COUNT && cell.start != cell.end; field++) {
            wanted[field] = sheet->columns[field] == column ? cell : wanted[field];
        }
    }
    for (Field field = 0; field < FIELD_COUNT; field++) {
        fields[field] = text_of(arena, wanted[field]);
    }
}

static void take_heading(Sheet *sheet, Cell cell, size_t column)
{
    char letters[LONGEST_HEADING + 1] = "";
    size_t size = 0;
    for (const char *at = cell.start; at < cell.end && size < LONGEST_HEADING; at++) {
        if (char_is_letter(*at)) {
            letters[size++] = char_lower(*at);
        }
    }
    for (Field field = 0; field < FIELD_COUNT && size; field++) {
        if (!sheet->columns[field] && text_equal(letters, headings[field])) {
            sheet->columns[field] = column;
        }
    }
}

static bool read_headings(Sheet *sheet)
{
    memset(sheet->columns, 0, sizeof sheet->columns);
    size_t column = 1;
    for (bool has_more = true; has_more; column++) {
        Cell cell;
        has_more = read_cell(sheet, &cell);
        take_heading(sheet, cell, column);
    }
    return sheet->columns[FIELD_CODE] && sheet->columns[FIELD_LIST_CODE] &&
           sheet->columns[FIELD_EXTENSIBLE] && sheet->columns[FIELD_VALUE];
}

static bool find_headings(Sheet *sheet, const char *text)
{
    for (const char *separator = "\t,;|"; *separator; separator++) {
        *sheet = (Sheet){.at = text, .separator = *separator, .line = 1};
        for (size_t i = 0; i <= MOST_TITLE_ROWS && *sheet->at; i++) {
            if (read_headings(sheet)) {
                return true;
            }
        }
    }
    return false;
}

// The text does not say whose it is, but a list's preferred term does: "CDISC SEND Sex
// Terminology".
static void count_set(Arena *arena, Sheet *sheet, const char *preferred_term)
{
    const char *set = publishing_set_in(arena, preferred_term);
    if (set) {
        map_add(arena, &sheet->lists_by_set, set, ARENA_NEW(arena, size_t));
        size_t *count = map_get(&sheet->lists_by_set, set);
        const size_t *highest = map_get(&sheet->lists_by_set, sheet->commonest_set);
        ++*count;
        sheet->commonest_set = !highest || *count > *highest ? set : sheet->commonest_set;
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

// What is wrong with the row, or NULL.
static const char *take_row(const ReleaseBuilder *builder, Arena *scope, Sheet *sheet)
{
    const char *fields[FIELD_COUNT];
    read_row(scope, sheet, fields);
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
    sheet->entry_count += 1 + count_synonyms(fields[FIELD_SYNONYMS]);
    if (sheet->entry_count > LIMIT_TERMINOLOGY_ENTRIES) {
        return text_format(builder->scratch,
                           "there are more terms and synonyms than the limit of %d",
                           LIMIT_TERMINOLOGY_ENTRIES);
    }
    if (*list_code) {
        release_add_term(builder, release_list(builder, list_code),
                         (StandardTerm){.code = code, .value = fields[FIELD_VALUE]},
                         text_split(scope, fields[FIELD_SYNONYMS], ";"));
        return NULL;
    }
    StandardList *list = release_list(builder, code);
    const char *extensible = fields[FIELD_EXTENSIBLE];
    list->name =
        text_copy(builder->arena, fields[*fields[FIELD_LIST_NAME] ? FIELD_LIST_NAME : FIELD_VALUE]);
    list->is_extensible = !text_equal_any_case(extensible, "No") &&
                          !text_equal_any_case(extensible, "N") &&
                          !text_equal_any_case(extensible, "false");
    count_set(builder->scratch, sheet, fields[FIELD_PREFERRED_TERM]);
    return NULL;
}

// The limit that the lines pass, or NULL.
static const char *measure_lines(Arena *arena, const char *text)
{
    for (size_t line = 1; *text; line++) {
        const size_t size = strcspn(text, "\r\n");
        if (line > LIMIT_TERMINOLOGY_LINES) {
            return text_format(arena, "it has more lines than the limit of %d",
                               LIMIT_TERMINOLOGY_LINES);
        }
        if (size > LIMIT_TERMINOLOGY_LINE_SIZE) {
            return text_format(arena, "line %zu is longer than the limit of %d bytes", line,
                               LIMIT_TERMINOLOGY_LINE_SIZE);
        }
        text += size;
        text += text_starts_with(text, "\r\n") ? 2 : *text != '\0';
    }
    return NULL;
}

const char *release_read_text(const ReleaseBuilder *builder, Bytes text)
{
    Release *release = builder->release;
    Sheet sheet;
    if (strlen(text.data) != text.size) {
        return text_format(builder->scratch, "it is damaged: byte %zu of its text is NUL",
                           strlen(text.data) + 1);
    }
    const char *refusal = measure_lines(builder->scratch, text.data);
    if (refusal) {
        return refusal;
    }
    if (!find_headings(&sheet, text.data)) {
        return "it is neither ODM-XML nor text with the headings Code, Codelist Code, Codelist "
               "Extensible (Yes/No) and CDISC Submission Value";
    }
    while (*sheet.at) {
        Arena *scope = arena_new_child(builder->scratch);
        const size_t line = sheet.line;
        const char *fault = take_row(builder, scope, &sheet);
        arena_free(scope);
        if (fault) {
            return text_format(builder->scratch, "line %zu: %s", line, fault);
        }
    }
    FOR_EACH (const StandardList, list, release->lists) {
        if (!list->name) {
            return text_format(builder->scratch, "it has terms of %s, but not that list's own row",
                               list->code);
        }
    }
    release->publishing_set = text_or(release->publishing_set, sheet.commonest_set);
    return NULL;
}
