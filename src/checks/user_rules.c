#include <string.h>

#include "base/buffer.h"
#include "checks/checks.h"
#include "controls/xpath.h"

enum {
    LONGEST_INSERT = 200,
};

static void report_node(Checker *checker, XPath *xpath, const UserRule *rule, xmlNode *node)
{
    Buffer message = {.arena = checker->arena};
    FOR_EACH (const MessagePart, part, rule->message) {
        buffer_add(&message, part->is_expression
                                 ? text_clip(checker->arena, xpath_string(xpath, part->text, node),
                                             LONGEST_INSERT)
                                 : part->text);
    }
    Place place = {0};
    place.element = xpath_element_of(xpath, node, &place.attribute);
    report(checker, rule->id, place, "%s", buffer_text(&message));
}

// As in XSLT and Schematron, a context such as odm:ItemDef matches at any depth.
static const char *context_path(Arena *arena, const char *context)
{
    context = text_trim(arena, context);
    const bool starts_with_element =
        char_is_letter(*context) && context[strcspn(context, "(/[|")] != '(';
    return starts_with_element || *context == '*' || *context == '@'
               ? text_format(arena, "//%s", context)
               : context;
}

static void run_rule(Checker *checker, XPath *xpath, const UserRule *rule)
{
    const xmlNodeSet *nodes = xpath_nodes(xpath, context_path(checker->arena, rule->context));
    for (int i = 0; nodes && i < nodes->nodeNr && !xpath_error(xpath); i++) {
        xmlNode *node = nodes->nodeTab[i];
        if (node->type != XML_NAMESPACE_DECL && !xpath_holds(xpath, rule->assertion, node)) {
            report_node(checker, xpath, rule, node);
        }
    }
}

void check_user_rules(Checker *checker)
{
    XPath *xpath = NULL;
    FOR_EACH (const UserRule, rule, checker->profile->user_rules) {
        if (!checker_wants(checker, rule->id)) {
            continue;
        }
        xpath = xpath ? xpath : xpath_new(checker->arena, checker->define);
        run_rule(checker, xpath, rule);
        if (xpath_error(xpath)) {
            checker->result->error =
                text_format(checker->result->arena, "%s: rule %s has a bad XPath expression: %s",
                            rule->place, rule->rule.name, xpath_error(xpath));
            return;
        }
    }
}
