// The menu and the sections of a view as HTML.
#include "view/view_html.h"

#include <string.h>

#include "base/escape.h"
#include "base/text.h"
#include "view/html_writer.h"

enum {
    LONGEST_STICKY_HEADING = 70, // in bytes: it must fit on one line
    MOST_IN_OPEN_MENU = 70,
    TOP_LEVEL = 2, // of headings: the first is the study's name
};

// The script shows it.
static const char search_form[] =
    "<form role=\"search\" hidden>\n"
    "<input type=\"search\" aria-label=\"Search the define\" aria-keyshortcuts=\"/\" "
    "title=\"Press / to search, and Esc to stop\" "
    "placeholder=\"Search\" autocomplete=\"off\" spellcheck=\"false\">\n"
    "<button type=\"button\" aria-pressed=\"false\">All values</button>\n"
    "<output aria-live=\"polite\"></output>\n</form>\n";

static size_t count_marks(const HtmlWriter *writer, const ViewSection *section)
{
    const ViewMarkList *own = html_marks_at(writer, section->anchor);
    size_t count = own ? own->count : 0;
    FOR_EACH (const ViewTable, table, section->tables) {
        count += html_count_marks(writer, table->rows);
    }
    FOR_EACH (const ViewSection, part, section->sections) {
        count += count_marks(writer, part);
    }
    return count;
}

static void add_title(Buffer *out, const ViewSection *section)
{
    escape_xml_lines(out, section->title);
    if (section->subtitle) {
        buffer_add(out, " <small>");
        escape_xml_lines(out, section->subtitle);
        buffer_add(out, "</small>");
    }
}

static void add_menu_link(const HtmlWriter *writer, const ViewSection *section)
{
    Buffer *out = writer->out;
    const size_t count = writer->setting->marks.count ? count_marks(writer, section) : 0;
    buffer_add(out, "<a");
    html_add_href(writer, section->anchor);
    buffer_add(out, "><span>");
    add_title(out, section);
    buffer_add(out, "</span>");
    if (count) {
        buffer_format(out, " <b title=\"%zu finding%s\">%zu</b>", count, text_plural(count), count);
    }
    buffer_add(out, "</a>");
}

// Two levels. The parts of a section fold, but for datasets, which are what a reader looks for.
static void add_menu(const HtmlWriter *writer, const View *view)
{
    Buffer *out = writer->out;
    buffer_add(out, "<details class=\"menu\" open><summary>Contents</summary>\n"
                    "<nav aria-label=\"Contents of the define\"><ul>\n");
    FOR_EACH (const ViewSection, section, view->sections) {
        const ViewSectionList parts = section->sections;
        buffer_add(out, "<li>");
        add_menu_link(writer, section);
        if (parts.count) {
            const bool is_open = parts.items[0]->starts_page && parts.count <= MOST_IN_OPEN_MENU;
            buffer_format(
                out, "<details%s><summary aria-label=\"List the parts of %s\"></summary><ul>\n",
                is_open ? " open" : "", escape_xml(out->arena, section->title));
        }
        FOR_EACH (const ViewSection, part, parts) {
            buffer_add(out, "<li>");
            add_menu_link(writer, part);
            buffer_add(out, "</li>\n");
        }
        buffer_add(out, parts.count ? "</ul></details></li>\n" : "</li>\n");
    }
    buffer_add(out, "</ul></nav></details>\n");
}

// The browser lays out only the parts that are in sight, and guesses the others' height from
// --rows.
static void add_section(const HtmlWriter *writer, const ViewSection *section, int level)
{
    Buffer *out = writer->out;
    size_t row_count = 0;
    FOR_EACH (const ViewTable, table, section->tables) {
        row_count += table->is_facts ? 1 : table->rows.count;
    }
    const size_t title_size = strlen(section->title) + strlen(text_or(section->subtitle, ""));
    buffer_add(out, "<section");
    html_add_id(writer, section->anchor);
    buffer_format(out, "%s>\n<div class=\"part%s\" style=\"--rows:%zu\">\n<h%d>",
                  section->starts_page ? " class=\"new-page\"" : "",
                  title_size <= LONGEST_STICKY_HEADING ? " titled" : "", row_count, level);
    add_title(out, section);
    buffer_format(out, "</h%d>\n", level);
    const ViewMarkList *marks = html_marks_at(writer, section->anchor);
    if (marks) {
        buffer_add(out, "<div class=\"marks\">\n");
        html_add_marks(writer, marks);
        buffer_add(out, "</div>\n");
    }
    FOR_EACH (const ViewTable, table, section->tables) {
        html_add_table(writer, table, level == TOP_LEVEL + 1 ? section->title : NULL);
    }
    buffer_add(out, "</div>\n");
    FOR_EACH (const ViewSection, part, section->sections) {
        add_section(writer, part, level + 1);
    }
    buffer_add(out, "</section>\n");
}

void view_write_html(Buffer *out, const View *view, const ViewSetting *setting)
{
    const HtmlWriter writer = {out, setting};
    Arena *arena = out->arena;
    const bool is_whole_page = !setting->home_target;
    buffer_format(out, "<div class=\"define\" lang=\"%s\"", view->language);
    html_add_id(&writer, *setting->prefix ? "" : NULL);
    buffer_format(out, ">\n<div class=\"side\">\n<header><h1>%s</h1>\n<p>%s</p>\n",
                  escape_xml(arena, view->title), escape_xml(arena, view->subtitle));
    if (setting->home_target) {
        buffer_format(out, "<p><a href=\"#%s\">%s</a></p>\n", setting->home_target,
                      escape_xml(arena, setting->home_label));
    }
    buffer_add(out, "</header>\n");
    buffer_add(out, search_form);
    buffer_add(out, "<a class=\"skip\"");
    html_add_href(&writer, view->sections.items[0]->anchor);
    buffer_add(out, ">Skip the menu</a>\n");
    add_menu(&writer, view);
    buffer_format(out, "</div>\n<div class=\"sections\"%s>\n",
                  is_whole_page ? " role=\"main\"" : "");
    FOR_EACH (const ViewSection, section, view->sections) {
        add_section(&writer, section, TOP_LEVEL);
    }
    buffer_add(out, "</div>\n</div>\n");
}
