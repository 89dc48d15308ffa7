// Finds the faults of an expression when its rule is loaded, before any define is read.
#include <libxml/xpathInternals.h>
#include <string.h>

#include "base/text.h"
#include "controls/xpath_evaluator.h"

// libxml2 looks a name up only when it is evaluated, which for some files may be never.
static const char *check_name(const XPath *xpath, Arena *arena, const char *name, const char *after)
{
    static const char not_functions[] = " and or div mod text node comment processing-instruction ";
    after += strspn(after, " \t\r\n");
    if (after[0] == ':' && after[1] != ':' &&
        !xmlXPathNsLookup(xpath->context, (const xmlChar *)name)) {
        return text_format(
            arena, "the prefix %s: is unknown (there are odm:, def:, arm: and xlink:)", name);
    }
    if (*after == '(' && !strstr(not_functions, text_format(arena, " %s ", name)) &&
        !xmlXPathFunctionLookup(xpath->context, (const xmlChar *)name)) {
        return text_format(
            arena, "the function %s() is unknown (this is XPath 1.0, with oid() and matches())",
            name);
    }
    return NULL;
}

static const char *check_names(const XPath *xpath, Arena *arena, const char *expression)
{
    static const char name_characters[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.";
    const char *fault = NULL;
    long open_brackets = 0;
    for (const char *at = expression; at && *at && !fault;) {
        if (*at == '"' || *at == '\'') {
            at = strchr(at + 1, *at);
            at = at ? at + 1 : NULL;
        } else if (char_is_letter(*at) || *at == '_') {
            const size_t size = strspn(at, name_characters);
            fault = check_name(xpath, arena, text_copy_bytes(arena, at, size), at + size);
            at += size;
        } else {
            open_brackets += (*at == '(') - (*at == ')');
            fault = *at++ == '$' ? "there are no variables" : NULL;
        }
    }
    // libxml2 lets "count(" pass.
    return text_or(fault, open_brackets ? "the syntax is wrong" : NULL);
}

// A trial on an empty document finds wrong arguments, even if the rule never matches anything.
const char *xpath_check(Arena *arena, const char *expression)
{
    Arena *scope = arena_new_child(arena);
    xmlDoc *empty = xpath_tree_new_document(scope);
    XPath *xpath = xpath_evaluator_new(scope, DEFINE_2_1, (XPathTree){.document = empty});
    const char *fault =
        xpath_compile(xpath, expression) ? check_names(xpath, arena, expression) : NULL;
    if (!fault && !xpath->error) {
        xpath_evaluate(xpath, expression, (xmlNode *)empty);
    }
    fault = text_copy(arena, text_or(fault, xpath->error));
    arena_free(scope);
    return fault;
}
