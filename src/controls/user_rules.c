#include "controls/user_rules.h"

#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "base/unicode.h"
#include "controls/json_file.h"
#include "controls/xpath.h"

static const char *checked_expression(JsonNode node, const char *rule_name, const char *expression)
{
    const char *fault = node.file->error ? NULL : xpath_check(node.file->arena, expression);
    if (fault) {
        node_fail(node, "rule %s: %s, in the XPath expression %s", rule_name, fault,
                  text_quote(node.file->arena, expression));
    }
    return expression;
}

static void add_part(Arena *arena, MessageTemplate *message, const char *text, bool is_expression)
{
    MessagePart *part = ARENA_NEW(arena, MessagePart);
    *part = (MessagePart){text, is_expression};
    LIST_PUSH(arena, *message, part);
}

static MessageTemplate read_message(JsonNode rule_node, const char *rule_name)
{
    Arena *arena = rule_node.file->arena;
    const JsonNode node = node_member(rule_node, "message");
    MessageTemplate message = {0};
    for (const char *at = node_required_string(rule_node, "message"); *at;) {
        const size_t plain = strcspn(at, "{}");
        const char *close = *at == '{' ? strchr(at, '}') : NULL;
        if (plain || at[0] == at[1]) {
            add_part(arena, &message, text_copy_bytes(arena, at, plain ? plain : 1), false);
            at += plain ? plain : 2;
        } else if (close) {
            const char *expression = text_copy_bytes(arena, at + 1, (size_t)(close - at - 1));
            add_part(arena, &message, checked_expression(node, rule_name, expression), true);
            at = close + 1;
        } else {
            node_fail(
                node,
                "rule %s: a brace in the message has no partner; write {{ or }} for a brace itself",
                rule_name);
            break;
        }
    }
    return message;
}

static DefineVersion read_versions(JsonNode node)
{
    const StringList names = node_strings(node);
    unsigned versions = names.count ? DEFINE_UNKNOWN : DEFINE_ANY;
    FOR_EACH (const char, name, names) {
        if (!version_named(name)) {
            node_fail(node, "unknown version %s; the versions are \"1.0\", \"2.0\" and \"2.1\"",
                      text_quote(node.file->arena, name));
        }
        versions |= version_named(name);
    }
    return (DefineVersion)versions;
}

static const char *read_lines(JsonNode node)
{
    const StringList lines = node_strings(node);
    return lines.count ? text_join(node.file->arena, lines, "\n") : NULL;
}

static void check_name(JsonNode node, const Rule *rule, RuleList known)
{
    const char *name = rule->name;
    if (!char_is_letter(*name) ||
        name[strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_")]) {
        node_fail(node,
                  "a rule's name starts with a letter, and holds only letters, digits, - and _");
    }
    for (size_t i = rule_family_is_reserved(rule->family) ? 0 : RULE_COUNT; i < known.count; i++) {
        if (text_equal_any_case(known.items[i]->name, name)) {
            node_fail(node, "there already is a rule named %s", known.items[i]->name);
        }
    }
    // Or a later release could add a rule of the same name.
    if (rule_family_is_reserved(rule->family)) {
        node_fail(node,
                  "rule %s: %s is a family of definelint's; start the name with a word of your "
                  "own, such as acme-",
                  name, rule->family);
    }
}

static Rule read_description(JsonNode node)
{
    Arena *arena = node.file->arena;
    Rule rule = {.name = node_required_string(node, "name"),
                 .severity = DL_WARNING,
                 .checklist = "own-rules"};
    rule.family = text_copy_bytes(arena, rule.name, strcspn(rule.name, "-"));
    rule.borrows_family = rule_family_title(rule.family) != NULL;
    rule.title =
        unicode_printable(arena, text_or(node_string(node_member(node, "title")), rule.name));
    rule.why = text_or(node_string(node_member(node, "why")), "");
    rule.fix = unicode_printable(arena, text_or(node_string(node_member(node, "fix")), rule.title));
    rule.versions = read_versions(node_member(node, "versions"));
    rule.also = node_strings(node_member(node, "also"));
    const JsonNode severity = node_member(node, "severity");
    if (severity.value && !severity_named(node_string(severity), &rule.severity)) {
        node_fail(severity, "rule %s: a severity is \"error\", \"warning\" or \"note\"", rule.name);
    }
    const JsonNode example = node_member(node, "example");
    node_allow_keys(example, "version failing passing");
    rule.failing = read_lines(node_member(example, "failing"));
    rule.passing = read_lines(node_member(example, "passing"));
    return rule;
}

const char *user_rules_load(Arena *arena, const char *path, RuleList *rules,
                            UserRuleList *user_rules)
{
    const JsonNode top = json_file_open(arena, path, "rule file", 1);
    const JsonNode list = node_member(top, "rules");
    node_allow_keys(top, "format family title rules");
    if (!list.value) {
        node_fail(list, "this is not a rule file: it has no \"rules\"");
    }
    for (size_t i = 0; i < node_array_size(list) && !top.file->error; i++) {
        const JsonNode node = node_item(list, i);
        node_allow_keys(
            node,
            "name severity versions title why fix also checklist example context assert message");
        UserRule *user_rule = ARENA_NEW(arena, UserRule);
        user_rule->rule = read_description(node);
        const char *name = user_rule->rule.name;
        check_name(node_member(node, "name"), &user_rule->rule, *rules);
        user_rule->id = (RuleId)rules->count;
        user_rule->place = node_place(node);
        user_rule->context = checked_expression(node_member(node, "context"), name,
                                                node_required_string(node, "context"));
        user_rule->assertion = checked_expression(node_member(node, "assert"), name,
                                                  node_required_string(node, "assert"));
        user_rule->message = read_message(node, name);
        LIST_PUSH(arena, *rules, &user_rule->rule);
        LIST_PUSH(arena, *user_rules, user_rule);
    }
    return top.file->error;
}
