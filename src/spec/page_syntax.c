#include "spec/page_syntax.h"

#include <string.h>

#include "base/text.h"
#include "spec/spec_forms.h"
#include "spec/where_syntax.h"

#define SEPARATORS " \t\r\n,"
#define EN_DASH "\xE2\x80\x93"
#define PHYSICAL "PhysicalRef"
#define NAMED "NamedDestination"

typedef struct {
    Arena *arena;
    const char *at;
    PageGroupList *groups;
    PageGroup *group; // the last one since a semicolon
    Buffer list;      // its pages, if they are no range
} Parser;

AttributeId page_attribute(size_t part)
{
    static const AttributeId ids[PAGE_PART_COUNT] = {ATTR_TYPE, ATTR_PAGE_REFS, ATTR_FIRST_PAGE,
                                                     ATTR_LAST_PAGE, ATTR_TITLE};
    return ids[part];
}

bool page_part_fits(size_t part, const char *value)
{
    return part == PAGE_TYPE ? text_equal(value, PHYSICAL) || text_equal(value, NAMED)
                             : (part != PAGE_FIRST && part != PAGE_LAST) || form_is_integer(value);
}

static void start_group(Parser *parser, const char *type)
{
    parser->group = ARENA_NEW(parser->arena, PageGroup);
    parser->group->parts[PAGE_TYPE] = type;
    parser->list = (Buffer){.arena = parser->arena};
    LIST_PUSH(parser->arena, *parser->groups, parser->group);
}

static const char *read_word(Parser *parser, const char *ends)
{
    const char *start = parser->at;
    parser->at += strcspn(start, ends);
    return text_copy_bytes(parser->arena, start, (size_t)(parser->at - start));
}

// The part that a Name= there sets, or PAGE_PART_COUNT.
static size_t setting_at(const char *at)
{
    size_t part = 0;
    while (part < PAGE_PART_COUNT &&
           !(text_starts_with_any_case(at, attribute_name(page_attribute(part))) &&
             at[strlen(attribute_name(page_attribute(part)))] == '=')) {
        part++;
    }
    return part;
}

static const char *read_setting(Parser *parser, size_t part)
{
    const char *name = read_word(parser, "=");
    parser->at++;
    const char *value = *parser->at == '"' ? where_read_quoted(parser->arena, &parser->at)
                                           : read_word(parser, SEPARATORS ";");
    if (!value) {
        return "a quote is not closed";
    }
    if (!page_part_fits(part, value)) {
        return text_format(parser->arena, "%s cannot be %s", name,
                           text_quote(parser->arena, value));
    }
    if (!parser->group) {
        start_group(parser, PHYSICAL);
    }
    parser->group->parts[part] = value;
    return NULL;
}

static bool read_range(Parser *parser)
{
    const char *first = parser->at;
    const size_t first_size = strspn(first, "0123456789");
    const char *dash = first + first_size + strspn(first + first_size, " ");
    const size_t dash_size = text_starts_with(dash, EN_DASH) ? strlen(EN_DASH) : *dash == '-';
    const char *last = dash + dash_size + strspn(dash + dash_size, " ");
    const size_t last_size = strspn(last, "0123456789");
    if (!dash_size || !strchr(SEPARATORS ";", last[last_size])) {
        return false;
    }
    first = text_copy_bytes(parser->arena, first, first_size);
    const char *last_page = text_copy_bytes(parser->arena, last, last_size);
    if (!form_is_integer(first) || !form_is_integer(last_page)) {
        return false;
    }
    start_group(parser, PHYSICAL);
    parser->group->parts[PAGE_FIRST] = first;
    parser->group->parts[PAGE_LAST] = last_page;
    parser->at = last + last_size;
    return true;
}

// One number makes a list physical, so that a word among numbers is reported as no page.
static void read_page(Parser *parser)
{
    static const char *const fillers[] = {"page", "pages", "p.", "pp.", "and"};
    const char *word = read_word(parser, SEPARATORS ";");
    // A column of single pages may have been saved as numbers: 12.0.
    const char *page =
        text_or(form_value(parser->arena, COLUMN_ORDER, word, DEFINE_2, false), word);
    const bool is_before_number = char_is_digit(parser->at[strspn(parser->at, SEPARATORS)]);
    for (size_t i = 0; i < COUNT_OF(fillers); i++) {
        if (is_before_number && text_equal_any_case(page, fillers[i])) {
            return;
        }
    }
    if (!parser->group || !parser->list.size) {
        start_group(parser, NULL);
    }
    buffer_add_separated(&parser->list, " ", page);
    parser->group->parts[PAGE_LIST] = buffer_text(&parser->list);
    if (form_is_integer(page)) {
        parser->group->parts[PAGE_TYPE] = PHYSICAL;
    }
}

// Not 3.5, which Excel may have made of 3,5; nor what people write for no page.
static bool looks_like_name(const char *word)
{
    static const char *const no_pages[] = {"N/A",  "#N/A", "NA",  "n.a.",
                                           "none", "TBD",  "TBC", EN_DASH};
    for (size_t i = 0; i < COUNT_OF(no_pages); i++) {
        if (text_equal_any_case(word, no_pages[i])) {
            return false;
        }
    }
    return word[strspn(word, "0123456789.-+/?*&:()")];
}

// For a group with neither a number nor a Type=.
static const char *take_for_names(Arena *arena, PageGroup *group)
{
    group->parts[PAGE_TYPE] = NAMED;
    const StringList words = text_split(arena, group->parts[PAGE_LIST], " ");
    FOR_EACH (const char, word, words) {
        if (!looks_like_name(word)) {
            return text_format(arena, "%s is neither a page nor a name", text_quote(arena, word));
        }
    }
    return NULL;
}

const char *pages_parse(Arena *arena, const char *text, PageGroupList *groups)
{
    Parser parser = {.arena = arena, .at = text, .groups = groups};
    const char *fault = NULL;
    while (!fault && *(parser.at += strspn(parser.at, SEPARATORS))) {
        const size_t part = setting_at(parser.at);
        if (*parser.at == ';') {
            parser.at++;
            parser.group = NULL;
        } else if (part < PAGE_PART_COUNT) {
            fault = read_setting(&parser, part);
        } else if (!read_range(&parser)) {
            read_page(&parser);
        }
    }
    FOR_EACH (PageGroup, group, *groups) {
        if (!fault && !group->parts[PAGE_TYPE]) {
            fault = take_for_names(arena, group);
        }
    }
    return fault;
}

const char *page_group_text(Arena *arena, const PageGroup *group)
{
    const char *const *parts = group->parts;
    const char *plain = parts[PAGE_FIRST] && parts[PAGE_LAST]
                            ? text_format(arena, "%s-%s", parts[PAGE_FIRST], parts[PAGE_LAST])
                            : text_or(parts[PAGE_LIST], "");
    PageGroupList read = {0};
    bool is_plain =
        !strpbrk(plain, "()\";=") && !pages_parse(arena, plain, &read) && read.count == 1;
    for (size_t part = PAGE_LIST; is_plain && part < PAGE_PART_COUNT; part++) {
        const char *implied = read.items[0]->parts[part];
        is_plain = !implied || text_equal(implied, parts[part]);
    }
    Buffer text = {.arena = arena};
    buffer_add(&text, is_plain ? plain : "");
    for (size_t part = 0; part < PAGE_PART_COUNT; part++) {
        if (parts[part] && !(is_plain && text_equal(parts[part], read.items[0]->parts[part]))) {
            buffer_add_separated(&text, " ", attribute_name(page_attribute(part)));
            buffer_add_char(&text, '=');
            where_add_word(&text, parts[part]);
        }
    }
    return buffer_text(&text);
}
