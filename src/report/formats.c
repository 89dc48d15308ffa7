#include "base/text.h"
#include "report/report.h"

static const Format formats[] = {
    {"text", report_text},
    {"compact", report_compact},
    {"json", report_json},
    {"sarif", report_sarif},
    {"junit", report_junit},
    {"github", report_github},
    {"csv", report_csv},
    {"checklist", report_checklist, .shows_hash = true},
    {"html", report_html, .shows_hash = true},
    {"xlsx", report_xlsx, .shows_hash = true, .is_binary = true},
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

StringList format_names(Arena *arena)
{
    StringList names = {0};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        LIST_PUSH(arena, names, formats[i].name);
    }
    return names;
}
