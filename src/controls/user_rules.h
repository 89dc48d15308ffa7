// The sponsor's own rules: the catalogue's form, plus XPath.
#ifndef DL_CONTROLS_USER_RULES_H
#define DL_CONTROLS_USER_RULES_H

#include "catalogue/rule.h"

// Plain text, or an XPath expression that stood in braces.
typedef struct {
    const char *text;
    bool is_expression;
} MessagePart;

typedef LIST(const MessagePart) MessageTemplate;

typedef struct {
    Rule rule;
    RuleId id;         // past RULE_COUNT
    const char *place; // "path:line:column"
    const char *context;
    const char *assertion;
    MessageTemplate message;
} UserRule;

typedef LIST(const UserRule) UserRuleList;

// Adds the file's rules to both lists. NULL on success, else the error with its position.
const char *user_rules_load(Arena *arena, const char *path, RuleList *rules,
                            UserRuleList *user_rules);

#endif
