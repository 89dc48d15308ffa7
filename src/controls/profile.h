// Everything that decides how a file is linted: the caller's options laid over one config file,
// with the files that they name loaded. It does not change once it is made, so threads share it.
#ifndef DL_CONTROLS_PROFILE_H
#define DL_CONTROLS_PROFILE_H

#include "controls/baseline.h"
#include "controls/config.h"
#include "controls/options.h"
#include "controls/user_rules.h"
#include "schema/schema.h"
#include "standards/guide.h"
#include "standards/release.h"

typedef struct {
    bool is_enabled;
    bool is_severity_configured;
    Severity severity;
} RuleSetting;

typedef struct {
    const char *config_path; // NULL without a config
    const char *error;       // why it cannot be used; then the rest is incomplete
    Options options;
    RuleList rules;        // by RuleId, then the user's
    RuleSetting *settings; // one per rule
    UserRuleList user_rules;
    IgnorePatternList ignore_patterns;
    StringList severities; // that the config sets: "ref = note"
    const Schema *schema;  // NULL for the bundled ones
    const Baseline *baseline;
    ReleaseList releases; // of controlled terminology
    FileReadList terminology_files;
    const GuideShelf *guides; // NULL without --guide
} Profile;

NEVER_NULL const Profile *profile_new(Arena *arena, const Options *given, const char *config_path);

#endif
