// Runs the user's own rules.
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
    StringList inserts = {0};
    FOR_EACH (const MessagePart, part, rule->message) {
        const char *text = part->text;
        if (part->is_expression) {
            text = text_clip(checker->arena, xpath_string(xpath, part->text, node), LONGEST_INSERT);
            LIST_PUSH(checker->arena, inserts, text_copy(checker->arena, text));
        }
        buffer_add(&message, text);
    }
    Place place = {0};
    place.element = xpath_element_of(xpath, node, &place.attribute);
    Finding *finding = report(checker, rule->id, place, "%s", buffer_text(&message));
    FOR_EACH (const char, insert, inserts) {
        finding_value(checker, finding, insert);
    }
    if (place.attribute) {
        finding_cause(finding, (Cause){{rule->rule.name, place.element->name->local,
                                        place.attribute->name->local, place.attribute->value}});
    }
}

static bool starts_with_step(const char *path)
{
    const char *after = path;
    while (char_is_letter(*after) || char_is_digit(*after) || *after == '-') {
        after++;
    }
    const bool is_function = after[strspn(after, " ")] == '(';
    return *path == '*' || *path == '@' || (char_is_letter(*path) && !is_function);
}

// As in XSLT and Schematron, a context such as odm:ItemDef | odm:CodeList matches at any depth.
static const char *context_path(Arena *arena, const char *context)
{
    Buffer path = {.arena = arena};
    size_t depth = 0;
    char quote = '\0';
    char previous = '|';
    for (const char *at = context; *at; at++) {
        if (!quote && !depth && (previous == '|' || previous == '(') && starts_with_step(at)) {
            buffer_add(&path, "//");
        }
        buffer_add_char(&path, *at);
        if (quote || *at == '"' || *at == '\'') {
            quote = (char)(!quote ? *at : *at == quote ? '\0' : quote);
        } else {
            depth = depth + (*at == '[') - (*at == ']');
        }
        previous = (char)(char_is_blank(*at) ? previous : *at);
    }
    return buffer_text(&path);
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
