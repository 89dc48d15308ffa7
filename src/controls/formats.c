#include "controls/formats.h"

#include "base/text.h"

static const Format formats[FORMAT_COUNT] = {
    {"text", NULL, FORMAT_TEXT},
    {"compact", NULL, FORMAT_COMPACT},
    {"json", NULL, FORMAT_JSON},
    {"sarif", ".sarif", FORMAT_SARIF},
    {"junit", NULL, FORMAT_JUNIT},
    {"github", NULL, FORMAT_GITHUB},
    {"csv", NULL, FORMAT_CSV},
    {"checklist", NULL, FORMAT_CHECKLIST, .shows_hash = true},
    {"html", ".html", FORMAT_HTML, .shows_hash = true, .shows_define = true},
    {"xlsx", ".xlsx", FORMAT_XLSX, .shows_hash = true, .is_binary = true},
};

const Format *format_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (text_equal(formats[i].name, name)) {
            return &formats[i];
        }
    }
    return &formats[0];
}

const Format *format_of_file(const char *path)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (formats[i].ending && text_ends_with_any_case(path, formats[i].ending)) {
            return &formats[i];
        }
    }
    return NULL;
}

StringList format_names(Arena *arena)
{
    StringList names = {0};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        LIST_PUSH(arena, names, formats[i].name);
    }
    return names;
}
