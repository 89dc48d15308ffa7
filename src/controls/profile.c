#include "controls/profile.h"

#include "base/path.h"
#include "base/text.h"
#include "data/text_decoder.h"

// The more exactly a word names a rule, the more it counts: "--select ref-item --ignore ref" runs
// ref-item. The command line counts above the config.
typedef enum {
    WEIGHT_NONE,
    WEIGHT_FAMILY,
    WEIGHT_RULE,
} Weight;

static Weight weight_in(RuleList known, StringList words, const Rule *rule)
{
    Weight weight = WEIGHT_NONE;
    FOR_EACH (const char, word, words) {
        if (rule_is_meant(known, rule, word) && weight != WEIGHT_RULE) {
            weight = text_equal_any_case(word, rule->family) ? WEIGHT_FAMILY : WEIGHT_RULE;
        }
    }
    return weight;
}

static bool is_enabled(RuleList known, const Rule *rule, const Options *given,
                       const Options *configured)
{
    const bool selects = given->values[DL_OPTION_SELECT].count > 0;
    const StringList selected = (selects ? given : configured)->values[DL_OPTION_SELECT];
    const Weight wanted = weight_in(known, selected, rule);
    const Weight ignored = weight_in(known, given->values[DL_OPTION_IGNORE], rule);
    const Weight ignored_in_config = weight_in(known, configured->values[DL_OPTION_IGNORE], rule);
    if (selected.count && !wanted) {
        return false;
    }
    return selects ? wanted > ignored && wanted >= ignored_in_config
                   : !ignored && (!ignored_in_config || wanted > ignored_in_config);
}

static RuleSetting setting_of(RuleList known, const Rule *rule, const Options *given,
                              const Config *config)
{
    RuleSetting setting = {.is_enabled = is_enabled(known, rule, given, &config->options),
                           .severity = rule->severity};
    bool is_exact = false;
    FOR_EACH (const SeverityOverride, override, config->severities) {
        const bool by_family = text_equal_any_case(override->word, rule->family);
        if (rule_is_meant(known, rule, override->word) && !(by_family && is_exact)) {
            setting.severity = override->severity;
            setting.is_severity_configured = true;
            is_exact = !by_family;
        }
    }
    return setting;
}

static const char *check_word(Arena *arena, RuleList rules, const char *word, const char *place)
{
    FOR_EACH (const Rule, rule, rules) {
        if (rule_answers_to(rule, word)) {
            return NULL;
        }
    }
    return text_format(arena, "%s: %s", place, rule_unknown_message(arena, rules, word));
}

static const char *check_words(Arena *arena, RuleList rules, const Options *given,
                               const Config *config)
{
    const char *error = NULL;
    FOR_EACH (const char, word, given->values[DL_OPTION_SELECT]) {
        error = error ? error : check_word(arena, rules, word, "--select");
    }
    FOR_EACH (const char, word, given->values[DL_OPTION_IGNORE]) {
        error = error ? error : check_word(arena, rules, word, "--ignore");
    }
    FOR_EACH (const RuleMention, mention, config->mentions) {
        error = error ? error : check_word(arena, rules, mention->word, mention->place);
    }
    return error;
}

// The command line and the config may both name a file.
static bool is_repeat(StringList paths, size_t index)
{
    for (size_t earlier = 0; earlier < index; earlier++) {
        if (file_is_same(paths.items[earlier], paths.items[index])) {
            return true;
        }
    }
    return false;
}

static const char *load_rules(Arena *arena, Profile *profile)
{
    for (RuleId id = 0; id < RULE_COUNT; id++) {
        LIST_PUSH(arena, profile->rules, rule_builtin(id));
    }
    const StringList paths = profile->options.values[DL_OPTION_RULES];
    for (size_t i = 0; i < paths.count; i++) {
        const char *error =
            is_repeat(paths, i)
                ? NULL
                : user_rules_load(arena, paths.items[i], &profile->rules, &profile->user_rules);
        if (error) {
            return error;
        }
    }
    return NULL;
}

// Fingerprints, baselines and reports go by a rule's name, so only one rule can have it. That is
// the user's, which had it first. Ours is shown as switched off, under a name that no user's can
// have.
static void yield_taken_names(Arena *arena, Profile *profile)
{
    FOR_EACH (const UserRule, own, profile->user_rules) {
        for (RuleId id = 0; id < RULE_COUNT; id++) {
            if (text_equal_any_case(own->rule.name, rule_builtin(id)->name)) {
                Rule *renamed = ARENA_NEW(arena, Rule);
                *renamed = *rule_builtin(id);
                renamed->name = text_format(arena, "%s.builtin", renamed->name);
                profile->rules.items[id] = renamed;
                profile->settings[id].is_enabled = false;
            }
        }
    }
}

static const char *load_schema(Arena *arena, Profile *profile)
{
    const char *path = options_value(&profile->options, DL_OPTION_SCHEMA);
    const char *cause = NULL;
    profile->schema = path ? schema_from_file(arena, path, &cause) : NULL;
    return cause ? text_format(arena, "cannot use the schema %s: %s", path, cause) : NULL;
}

static const char *load_baseline(Arena *arena, Profile *profile)
{
    const char *path = options_value(&profile->options, DL_OPTION_BASELINE);
    const char *written = options_value(&profile->options, DL_OPTION_WRITE_BASELINE);
    // A config may name the baseline that this run is about to write for the first time.
    if (!path || (written && !file_is_regular(path))) {
        return NULL;
    }
    return baseline_load(arena, path, &profile->baseline);
}

static const char *load_release(Arena *arena, Profile *profile, const char *path)
{
    Arena *scope = arena_new_child(arena);
    Release *release = ARENA_NEW(arena, Release);
    Bytes bytes;
    const char *cause = file_read(scope, path, &bytes);
    FileRead *read = ARENA_NEW(arena, FileRead);
    *read = (FileRead){.role = "terminology", .path = path};
    // A pipe cannot be read again when a report needs its hash.
    if (!cause && !file_is_regular(path)) {
        read->digest = sha256_of_bytes(bytes);
    }
    LIST_PUSH(arena, profile->terminology_files, read);
    cause = cause ? cause : release_read(arena, path_name(path), bytes, release);
    const char *error =
        cause ? text_format(arena, "cannot use the terminology %s: %s", path, cause) : NULL;
    arena_free(scope);
    LIST_PUSH(arena, profile->releases, release);
    return error;
}

static const char *load_terminology(Arena *arena, Profile *profile)
{
    const StringList paths = profile->options.values[DL_OPTION_CT];
    const char *error = NULL;
    for (size_t i = 0; i < paths.count && !error; i++) {
        error = is_repeat(paths, i) ? NULL : load_release(arena, profile, paths.items[i]);
    }
    return error;
}

static const char *load_guides(Arena *arena, Profile *profile)
{
    const StringList paths = profile->options.values[DL_OPTION_GUIDE];
    return paths.count ? guide_shelf_load(arena, paths, &profile->guides) : NULL;
}

static const char *check_data_options(Arena *arena, const Options *options)
{
    const char *folder = options_value(options, DL_OPTION_DATA_DIR);
    const char *encoding = options_value(options, DL_OPTION_DATA_ENCODING);
    StringList names;
    const char *cause = folder ? file_list_folder(arena, folder, &names) : NULL;
    if (cause) {
        return text_format(arena, "cannot use the data folder %s: %s", folder, cause);
    }
    if (encoding && !text_decoder_knows(arena, encoding)) {
        return text_format(arena,
                           "--data-encoding: %s is not an encoding for XPT text; give a name such "
                           "as UTF-8, WINDOWS-1252 (SAS's wlatin1), SHIFT_JIS or GB18030",
                           text_quote(arena, encoding));
    }
    return NULL;
}

static const char *load(Arena *arena, Profile *profile, const Options *given)
{
    Config config = {0};
    const char *error =
        profile->config_path ? config_load(arena, profile->config_path, &config) : NULL;
    if (error) {
        return error;
    }
    profile->options = options_merge(arena, &config.options, given);
    profile->ignore_patterns = config.ignore_patterns;
    FOR_EACH (const SeverityOverride, override, config.severities) {
        LIST_PUSH(arena, profile->severities,
                  text_format(arena, "%s = %s", override->word, severity_name(override->severity)));
    }
    error = load_rules(arena, profile);
    error = error ? error : check_words(arena, profile->rules, given, &config);
    error = error ? error : load_schema(arena, profile);
    error = error ? error : load_baseline(arena, profile);
    error = error ? error : check_data_options(arena, &profile->options);
    error = error ? error : load_terminology(arena, profile);
    error = error ? error : load_guides(arena, profile);
    profile->settings = ARENA_ARRAY(arena, RuleSetting, profile->rules.count);
    for (size_t i = 0; i < profile->rules.count; i++) {
        profile->settings[i] = setting_of(profile->rules, profile->rules.items[i], given, &config);
    }
    yield_taken_names(arena, profile);
    FOR_EACH (IgnorePattern, pattern, profile->ignore_patterns) {
        pattern->known_rules = profile->rules;
    }
    return error;
}

const Profile *profile_new(Arena *arena, const Options *given, const char *config_path)
{
    Profile *profile = ARENA_NEW(arena, Profile);
    profile->config_path = config_path;
    profile->error = load(arena, profile, given);
    return profile;
}
