#include "catalogue/rule.h"

#include <string.h>

#include "base/suggest.h"
#include "base/text.h"

static const char *const severity_names[] = {
    [DL_NOTE] = "note", [DL_WARNING] = "warning", [DL_ERROR] = "error"};

bool rule_answers_to(const Rule *rule, const char *word)
{
    FOR_EACH (const char, id, rule->also) {
        if (text_equal_any_case(id, word)) {
            return true;
        }
    }
    return text_equal_any_case(rule->name, word) || text_equal_any_case(rule->family, word);
}

bool rule_family_is_reserved(const char *family)
{
    // Those of the first release. The list must never grow.
    static const char *const reserved[] = {
        "xml",    "schema", "header",   "standard", "ref",     "oid",  "unused",    "leaf",
        "key",    "order",  "vlm",      "where",    "dataset", "item", "transport", "origin",
        "method", "text",   "codelist", "arm",      "file",    "data", "ct"};
    for (size_t i = 0; i < COUNT_OF(reserved); i++) {
        if (text_equal_any_case(reserved[i], family)) {
            return true;
        }
    }
    return false;
}

bool rule_is_meant(RuleList known, const Rule *rule, const char *word)
{
    if (!rule_answers_to(rule, word)) {
        return false;
    }
    bool names_users_rule = false;
    for (size_t i = RULE_COUNT; i < known.count; i++) {
        if (known.items[i] == rule) {
            return true;
        }
        names_users_rule = names_users_rule || rule_answers_to(known.items[i], word);
    }
    return !names_users_rule || rule_family_is_reserved(rule->family);
}

const char *rule_unknown_message(Arena *arena, RuleList rules, const char *word)
{
    StringList names = {0};
    const char *completion = NULL;
    FOR_EACH (const Rule, rule, rules) {
        LIST_PUSH(arena, names, rule->name);
        LIST_PUSH(arena, names, rule->family);
        if (!completion && (text_starts_with_any_case(rule->name, word) ||
                            text_starts_with_any_case(word, rule->name))) {
            completion = rule->name;
        }
    }
    const char *near = text_or(suggest_word(word, names), *word ? completion : NULL);
    return near ? text_format(arena, "unknown rule %s; did you mean %s?", text_quote(arena, word),
                              near)
                : text_format(arena, "unknown rule %s; --list-rules names them all",
                              text_quote(arena, word));
}

const char *rule_help(Arena *arena, const Rule *rule)
{
    char *help = text_copy(arena, rule->fix);
    const size_t size = strlen(help);
    if (size > 1 && help[1] == char_lower(help[1])) {
        help[0] = char_lower(help[0]);
    }
    if (size > 1 && help[size - 1] == '.') {
        help[size - 1] = '\0';
    }
    return help;
}

const char *severity_name(Severity severity)
{
    return severity_names[severity];
}

bool severity_named(const char *name, Severity *severity)
{
    for (Severity candidate = DL_NOTE; candidate <= DL_ERROR; candidate++) {
        if (text_equal(severity_names[candidate], name)) {
            *severity = candidate;
            return true;
        }
    }
    return false;
}
