#include "controls/options.h"

#include "base/suggest.h"
#include "base/text.h"
#include "controls/formats.h"

static StringList fail_on_choices(Arena *arena)
{
    return text_split(arena, "error warning note never", " ");
}

static StringList color_choices(Arena *arena)
{
    return text_split(arena, "auto always never", " ");
}

static StringList agency_choices(Arena *arena)
{
    return text_split(arena, "fda pmda nmpa none", " ");
}

static StringList version_choices(Arena *arena)
{
    return text_split(arena, "2.0 2.1", " ");
}

static StringList flag_choices(Arena *arena)
{
    return text_split(arena, "true false", " ");
}

// A config is found by itself, so it may not name a file to write.
static const OptionInfo infos[OPTION_COUNT] = {
    [DL_OPTION_FORMAT] = {"format", VALUE_CHOICE, .is_in_config = true, .choices = format_names},
    [DL_OPTION_OUTPUT] = {"output", VALUE_PATH},
    [DL_OPTION_FAIL_ON] = {"fail-on", VALUE_CHOICE, .shapes_findings = true, .is_in_config = true,
                           .choices = fail_on_choices},
    [DL_OPTION_SELECT] = {"select", VALUE_RULES, .shapes_findings = true},
    [DL_OPTION_IGNORE] = {"ignore", VALUE_RULES, .shapes_findings = true},
    [DL_OPTION_ALL] = {"all", VALUE_FLAG, .is_in_config = true, .choices = flag_choices},
    [DL_OPTION_COLOR] = {"color", VALUE_CHOICE, .is_in_config = true, .choices = color_choices},
    [DL_OPTION_SCHEMA] = {"schema", VALUE_PATH, .shapes_findings = true, .is_in_config = true},
    [DL_OPTION_PACKAGE] = {"package", VALUE_FLAG, .shapes_findings = true, .is_in_config = true,
                           .choices = flag_choices},
    [DL_OPTION_DATA_DIR] = {"data-dir", VALUE_PATH, .shapes_findings = true, .is_in_config = true},
    [DL_OPTION_DATA_ENCODING] = {"data-encoding", VALUE_WORD, .shapes_findings = true,
                                 .is_in_config = true},
    [DL_OPTION_CT] = {"ct", VALUE_PATHS, .shapes_findings = true, .is_in_config = true},
    [DL_OPTION_RULES] = {"rules", VALUE_PATHS, .shapes_findings = true, .is_in_config = true},
    [DL_OPTION_CONFIG] = {"config", VALUE_PATH, .shapes_findings = true},
    [DL_OPTION_NO_CONFIG] = {"no-config", VALUE_FLAG, .shapes_findings = true,
                             .choices = flag_choices},
    [DL_OPTION_BASELINE] = {"baseline", VALUE_PATH, .shapes_findings = true, .is_in_config = true},
    [DL_OPTION_WRITE_BASELINE] = {"write-baseline", VALUE_PATH, .shapes_findings = true},
    [DL_OPTION_AGENCY] = {"agency", VALUE_CHOICE, .shapes_findings = true, .is_in_config = true,
                          .choices = agency_choices},
    [DL_OPTION_GUIDE] = {"guide", VALUE_PATHS, .shapes_findings = true, .is_in_config = true},
    [DL_OPTION_DEFINE_VERSION] = {"define-version", VALUE_CHOICE, .shapes_findings = true,
                                  .choices = version_choices},
    [DL_OPTION_JOBS] = {"jobs", VALUE_NUMBER, .is_in_config = true},
};

const OptionInfo *option_info(dl_option option)
{
    return &infos[option];
}

static const char *check_choice(Arena *arena, StringList choices, const char *value)
{
    FOR_EACH (const char, choice, choices) {
        if (text_equal(choice, value)) {
            return NULL;
        }
    }
    const char *near = suggest_word(value, choices);
    return near ? text_format(arena, "cannot be %s; did you mean %s?", text_quote(arena, value),
                              near)
                : text_format(arena, "cannot be %s; it takes %s", text_quote(arena, value),
                              text_enumerate(arena, choices, "or", choices.count));
}

static const char *check_value(Arena *arena, const OptionInfo *info, const char *value)
{
    long long number = 0;
    if (!value || !*value || (info->kind == VALUE_RULES && !text_split(arena, value, ",").count)) {
        return "needs a value";
    }
    if (info->kind == VALUE_NUMBER && !(text_to_integer(value, &number) && number > 0)) {
        return text_format(arena, "cannot be %s; it takes a whole number, 1 or more",
                           text_quote(arena, value));
    }
    return info->choices ? check_choice(arena, info->choices(arena), value) : NULL;
}

static void append(Arena *arena, StringList *list, StringList more)
{
    FOR_EACH (const char, value, more) {
        LIST_PUSH(arena, *list, value);
    }
}

const char *options_set(Arena *arena, Options *options, dl_option option, const char *value)
{
    const OptionInfo *info = &infos[option];
    const char *fault = check_value(arena, info, value);
    if (fault) {
        return fault;
    }
    StringList *values = &options->values[option];
    if (info->kind == VALUE_RULES) {
        append(arena, values, text_split(arena, value, ","));
        return NULL;
    }
    if (info->kind != VALUE_PATHS) {
        *values = (StringList){0};
    }
    LIST_PUSH(arena, *values, text_copy(arena, value));
    return NULL;
}

Options options_merge(Arena *arena, const Options *under, const Options *over)
{
    Options merged = {0};
    for (size_t option = 0; option < OPTION_COUNT; option++) {
        if (!over->values[option].count || infos[option].kind == VALUE_PATHS ||
            option == DL_OPTION_IGNORE) {
            append(arena, &merged.values[option], under->values[option]);
        }
        append(arena, &merged.values[option], over->values[option]);
    }
    const Format *implied = format_of_file(options_value(&merged, DL_OPTION_OUTPUT));
    if (implied && !options_value(&merged, DL_OPTION_FORMAT)) {
        LIST_PUSH(arena, merged.values[DL_OPTION_FORMAT], implied->name);
    }
    return merged;
}

const char *options_value(const Options *options, dl_option option)
{
    return options->values[option].count ? options->values[option].items[0] : NULL;
}

bool options_flag(const Options *options, dl_option option)
{
    return text_equal(options_value(options, option), "true");
}

StringList options_describe(Arena *arena, const Options *options)
{
    StringList described = {0};
    for (size_t option = 0; option < OPTION_COUNT; option++) {
        const OptionInfo *info = &infos[option];
        FOR_EACH (const char, value, options->values[option]) {
            if (info->shapes_findings && info->kind != VALUE_FLAG) {
                LIST_PUSH(arena, described, text_format(arena, "--%s %s", info->name, value));
            } else if (info->shapes_findings && text_equal(value, "true")) {
                LIST_PUSH(arena, described, text_format(arena, "--%s", info->name));
            }
        }
    }
    return described;
}
