// A view as one file that loads nothing, and may run no script but its own.
#include <string.h>

#include "base/embedded.h"
#include "base/escape.h"
#include "base/sha256.h"
#include "base/text.h"
#include "view/view_html.h"

enum {
    HEX_DIGITS_IN_GROUP = 3, // which have the bits of two digits of base 64
    BITS_IN_DIGIT = 6,
};

// In base 64, as a content security policy has it.
static void add_digest(Buffer *out, Bytes bytes)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const Digest digest = sha256_of_bytes(bytes);
    const size_t count = sizeof digest.hex - 1;
    for (size_t at = 0; at < count; at += HEX_DIGITS_IN_GROUP) {
        char group[HEX_DIGITS_IN_GROUP + 1] = "000";
        for (size_t i = 0; i < HEX_DIGITS_IN_GROUP && at + i < count; i++) {
            group[i] = digest.hex[at + i];
        }
        const unsigned long bits = strtoul(group, NULL, 16);
        buffer_add_char(out, digits[bits >> BITS_IN_DIGIT]);
        const bool is_whole = at + HEX_DIGITS_IN_GROUP <= count;
        buffer_add_char(out, (char)(is_whole ? digits[bits % (1 << BITS_IN_DIGIT)] : '='));
    }
}

const char *view_script(Arena *arena)
{
    return text_format(arena, "%s%s", embedded_file("src/view/search.js").data,
                       embedded_file("src/view/view.js").data);
}

void view_write_page(Buffer *out, const View *view)
{
    const char *script = view_script(out->arena);
    buffer_format(out,
                  "<!DOCTYPE html>\n<html lang=\"%s\" class=\"define-page\">\n<head>\n"
                  "<meta charset=\"utf-8\">\n"
                  "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                  "<meta name=\"referrer\" content=\"no-referrer\">\n"
                  "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                  "base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; "
                  "script-src 'sha256-",
                  view->language);
    add_digest(out, (Bytes){script, strlen(script)});
    buffer_format(out, "'\">\n<title>%s: %s</title>\n<style>\n%s%s</style>\n",
                  escape_xml(out->arena, view->title), escape_xml(out->arena, view->subtitle),
                  embedded_file("src/view/base.css").data, embedded_file("src/view/view.css").data);
    buffer_format(out, "<script>%s</script>\n</head>\n<body>\n", script);
    view_write_html(out, view, &(ViewSetting){.prefix = ""});
    buffer_add(out, "</body>\n</html>\n");
}
