// definelint.json
#ifndef DL_CONTROLS_CONFIG_H
#define DL_CONTROLS_CONFIG_H

#include "catalogue/rule.h"
#include "controls/options.h"

// A word that names rules. It can be checked only once the config's own rule files are loaded.
typedef struct {
    const char *word;
    const char *place;
} RuleMention;

typedef struct {
    const char *word;
    Severity severity;
} SeverityOverride;

// A finding is ignored if it matches something in each list that is not empty.
typedef struct {
    StringList rules;
    StringList datasets;
    StringList variables;
    StringList oids;
    RuleList known_rules; // among which `rules` are meant; set once the rule files are loaded
} IgnorePattern;

typedef LIST(IgnorePattern) IgnorePatternList;

typedef struct {
    Options options;
    LIST(const SeverityOverride) severities;
    IgnorePatternList ignore_patterns;
    LIST(const RuleMention) mentions;
} Config;

// The nearest one at or above the folder, or NULL.
const char *config_find(Arena *arena, const char *folder);

// NULL on success, else the error with its position.
const char *config_load(Arena *arena, const char *path, Config *config);

bool config_ignores(IgnorePatternList patterns, const Rule *rule, const char *dataset,
                    const char *variable, const char *oid);

#endif
