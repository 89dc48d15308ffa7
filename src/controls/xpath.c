#include "controls/xpath.h"

#include <libxml/xpathInternals.h>

#include "base/text.h"
#include "controls/xpath_evaluator.h"
#include "xml/libxml.h"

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

static void free_xpath(void *resource)
{
    const XPath *xpath = resource;
    xmlXPathFreeObject(xpath->result);
    xmlXPathFreeContext(xpath->context);
}

XPath *xpath_evaluator_new(Arena *arena, DefineVersion version, XPathTree tree)
{
    static const Space spaces[] = {SPACE_ODM, SPACE_DEF, SPACE_ARM, SPACE_XLINK};
    libxml_start();
    libxml_silence();
    XPath *xpath = arena_defer(arena, free_xpath, ARENA_NEW(arena, XPath));
    *xpath = (XPath){.arena = arena, .tree = tree, .context = xmlXPathNewContext(tree.document)};
    bool is_ready = xpath->context && xpath_add_functions(xpath->context);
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
    XPath *xpath = xpath_evaluator_new(arena_new_child(arena), define->version, tree);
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

xmlXPathCompExpr *xpath_compile(XPath *xpath, const char *expression)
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

xmlXPathObject *xpath_evaluate(XPath *xpath, const char *expression, xmlNode *node)
{
    xmlXPathCompExpr *compiled = xpath_compile(xpath, expression);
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
    xmlXPathObject *result = xpath_evaluate(xpath, expression, (xmlNode *)xpath->tree.document);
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
    xmlXPathObject *result = xpath_evaluate(xpath, expression, node);
    return result && xmlXPathCastToBoolean(result);
}

const char *xpath_string(XPath *xpath, const char *expression, xmlNode *node)
{
    xmlXPathObject *result = xpath_evaluate(xpath, expression, node);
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
