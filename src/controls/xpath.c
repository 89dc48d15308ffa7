#include "controls/xpath.h"

#include <libxml/xpathInternals.h>
#include <regex.h>
#include <string.h>

#include "base/text.h"
#include "controls/xpath_tree.h"
#include "xml/libxml.h"

struct XPath {
    Arena *arena;
    const Define *define; // NULL while an expression is only being checked
    XPathTree tree;
    xmlXPathContext *context;
    Map compiled;           // by expression
    Map patterns;           // by regular expression
    xmlXPathObject *result; // of the last evaluation at a node
    const char *error;
    bool out_of_memory;
    // For compile_pattern().
    const char *wanted_pattern;
    regex_t *pattern;
};

static void on_error(void *context, LibxmlError error)
{
    XPath *xpath = context;
    const char *cause = "the syntax is wrong";
    if (error->code == XML_XPATH_MEMORY_ERROR || error->code == XML_ERR_NO_MEMORY) {
        xpath->out_of_memory = true;
    } else if (error->code == XML_XPATH_INVALID_ARITY) {
        cause = "a function has the wrong number of arguments";
    } else if (error->code == XML_XPATH_INVALID_TYPE || error->code == XML_XPATH_INVALID_OPERAND) {
        cause = "an argument or operand has the wrong type";
    }
    xpath->error = text_or(xpath->error, cause);
}

static void add_definitions(const XPath *xpath, xmlNodeSet *nodes, xmlChar *oid)
{
    for (Kind kind = 0; xpath->define && kind < KIND_COUNT; kind++) {
        const Definition *definition = define_find(xpath->define, kind, (const char *)oid);
        if (definition) {
            xmlXPathNodeSetAddUnique(nodes, xpath_tree_node(&xpath->tree, definition));
        }
    }
    xmlFree(oid);
}

// Two references can name one definition, and a node set holds each node once.
static void drop_repeats(xmlNodeSet *nodes)
{
    int kept = 0;
    xmlXPathNodeSetSort(nodes);
    for (int i = 0; i < nodes->nodeNr; i++) {
        if (kept == 0 || nodes->nodeTab[kept - 1] != nodes->nodeTab[i]) {
            nodes->nodeTab[kept++] = nodes->nodeTab[i];
        }
    }
    nodes->nodeNr = kept;
}

static void call_oid(xmlXPathParserContext *call, int argument_count)
{
    XPath *xpath = call->context->userData;
    if (argument_count != 1) {
        xmlXPathErr(call, XPATH_INVALID_ARITY);
        return;
    }
    xmlXPathObject *argument = valuePop(call);
    xmlXPathObject *found = xmlXPathNewNodeSet(NULL);
    if (!argument || !found || !found->nodesetval) {
        xmlXPathFreeObject(argument);
        xmlXPathFreeObject(found);
        xmlXPathErr(call, XPATH_MEMORY_ERROR);
        return;
    }
    if (argument->type != XPATH_NODESET) {
        add_definitions(xpath, found->nodesetval, xmlXPathCastToString(argument));
    }
    for (int i = 0; argument->nodesetval && i < argument->nodesetval->nodeNr; i++) {
        add_definitions(xpath, found->nodesetval,
                        xmlXPathCastNodeToString(argument->nodesetval->nodeTab[i]));
    }
    drop_repeats(found->nodesetval);
    xmlXPathFreeObject(argument);
    valuePush(call, found);
}

static void free_pattern(void *pattern)
{
    regfree(pattern);
}

static void compile_pattern(void *context)
{
    XPath *xpath = context;
    const char *text = text_copy(xpath->arena, xpath->wanted_pattern);
    regex_t *pattern = ARENA_NEW(xpath->arena, regex_t);
    if (regcomp(pattern, text, REG_EXTENDED | REG_NOSUB) != 0) {
        xpath->error = text_format(xpath->arena, "%s is not a regular expression",
                                   text_quote(xpath->arena, text));
        return;
    }
    map_add(xpath->arena, &xpath->patterns, text, arena_defer(xpath->arena, free_pattern, pattern));
    xpath->pattern = pattern;
}

static void call_matches(xmlXPathParserContext *call, int argument_count)
{
    XPath *xpath = call->context->userData;
    if (argument_count != 2) {
        xmlXPathErr(call, XPATH_INVALID_ARITY);
        return;
    }
    xmlChar *pattern = xmlXPathPopString(call);
    xmlChar *text = xmlXPathPopString(call);
    xpath->wanted_pattern = (const char *)pattern;
    xpath->pattern = map_get(&xpath->patterns, xpath->wanted_pattern);
    if (!pattern || !text ||
        (!xpath->pattern && !arena_try(xpath->arena, compile_pattern, xpath))) {
        xpath->out_of_memory = true;
    }
    valuePush(call,
              xmlXPathNewBoolean(text && xpath->pattern &&
                                 regexec(xpath->pattern, (const char *)text, 0, NULL, 0) == 0));
    xmlFree(pattern);
    xmlFree(text);
}

static void free_xpath(void *resource)
{
    const XPath *xpath = resource;
    xmlXPathFreeObject(xpath->result);
    xmlXPathFreeContext(xpath->context);
}

static XPath *new_evaluator(Arena *arena, DefineVersion version, XPathTree tree)
{
    static const Space spaces[] = {SPACE_ODM, SPACE_DEF, SPACE_ARM, SPACE_XLINK};
    libxml_start();
    libxml_silence();
    XPath *xpath = arena_defer(arena, free_xpath, ARENA_NEW(arena, XPath));
    *xpath = (XPath){.arena = arena, .tree = tree, .context = xmlXPathNewContext(tree.document)};
    bool is_ready =
        xpath->context &&
        xmlXPathRegisterFunc(xpath->context, (const xmlChar *)"oid", call_oid) == 0 &&
        xmlXPathRegisterFunc(xpath->context, (const xmlChar *)"matches", call_matches) == 0;
    for (size_t i = 0; is_ready && i < COUNT_OF(spaces); i++) {
        const char *prefix = spaces[i] == SPACE_ODM ? "odm" : space_prefix(spaces[i]);
        is_ready = xmlXPathRegisterNs(xpath->context, (const xmlChar *)prefix,
                                      (const xmlChar *)space_uri(spaces[i], version)) == 0;
    }
    if (!is_ready) {
        arena_fail(arena);
    }
    xpath->context->userData = xpath;
    xpath->context->error = on_error;
    return xpath;
}

// The objects that refer to the tree are in a child arena made after the tree's, and so go first.
XPath *xpath_new(Arena *arena, const Define *define)
{
    const XPathTree tree = xpath_tree_build(arena, define);
    XPath *xpath = new_evaluator(arena_new_child(arena), define->version, tree);
    xpath->define = define;
    return xpath;
}

static void free_compiled(void *compiled)
{
    xmlXPathFreeCompExpr(compiled);
}

static void free_object(void *object)
{
    xmlXPathFreeObject(object);
}

static xmlXPathCompExpr *compile(XPath *xpath, const char *expression)
{
    xmlXPathCompExpr *compiled = map_get(&xpath->compiled, expression);
    if (!compiled &&
        (compiled = xmlXPathCtxtCompile(xpath->context, (const xmlChar *)expression))) {
        map_add(xpath->arena, &xpath->compiled, expression,
                arena_defer(xpath->arena, free_compiled, compiled));
    }
    if (xpath->out_of_memory) {
        arena_fail(xpath->arena);
    }
    xpath->error = compiled ? xpath->error : text_or(xpath->error, "the syntax is wrong");
    return compiled;
}

static xmlXPathObject *evaluate(XPath *xpath, const char *expression, xmlNode *node)
{
    xmlXPathCompExpr *compiled = compile(xpath, expression);
    xmlXPathFreeObject(xpath->result);
    xpath->context->node = node;
    xpath->context->contextSize = xpath->context->proximityPosition = 1;
    xpath->result = compiled ? xmlXPathCompiledEval(compiled, xpath->context) : NULL;
    if (xpath->out_of_memory) {
        arena_fail(xpath->arena);
    }
    xpath->error = xpath->result ? xpath->error : text_or(xpath->error, "it cannot be evaluated");
    return xpath->result;
}

const char *xpath_error(const XPath *xpath)
{
    return xpath->error;
}

const xmlNodeSet *xpath_nodes(XPath *xpath, const char *expression)
{
    xmlXPathObject *result = evaluate(xpath, expression, (xmlNode *)xpath->tree.document);
    if (!result || result->type != XPATH_NODESET) {
        xpath->error = text_or(xpath->error, "it must select elements or attributes");
        return NULL;
    }
    xpath->result = NULL;
    arena_defer(xpath->arena, free_object, result);
    return result->nodesetval;
}

bool xpath_holds(XPath *xpath, const char *expression, xmlNode *node)
{
    xmlXPathObject *result = evaluate(xpath, expression, node);
    return result && xmlXPathCastToBoolean(result);
}

const char *xpath_string(XPath *xpath, const char *expression, xmlNode *node)
{
    xmlXPathObject *result = evaluate(xpath, expression, node);
    return result ? arena_defer(xpath->arena, xmlFree, xmlXPathCastToString(result)) : "";
}

const Element *xpath_element_of(const XPath *xpath, const xmlNode *node,
                                const Attribute **attribute)
{
    *attribute = node->type == XML_ATTRIBUTE_NODE ? node->_private : NULL;
    if (node->type == XML_ATTRIBUTE_NODE || node->type == XML_TEXT_NODE) {
        node = node->parent;
    }
    return node->type == XML_ELEMENT_NODE ? node->_private : xpath->define->root;
}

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

static void free_document(void *document)
{
    xmlFreeDoc(document);
}

// A trial on an empty document finds wrong arguments, even if the rule never matches anything.
const char *xpath_check(Arena *arena, const char *expression)
{
    Arena *scope = arena_new_child(arena);
    xmlDoc *empty = arena_defer(scope, free_document, xmlNewDoc(NULL));
    XPath *xpath = new_evaluator(scope, DEFINE_2_1, (XPathTree){.document = empty});
    const char *fault = compile(xpath, expression) ? check_names(xpath, arena, expression) : NULL;
    if (!fault && !xpath->error) {
        evaluate(xpath, expression, (xmlNode *)empty);
    }
    fault = text_copy(arena, text_or(fault, xpath->error));
    arena_free(scope);
    return fault;
}
