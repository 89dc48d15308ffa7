#include <string.h>

#include "base/escape.h"
#include "base/text.h"
#include "report/html.h"

void html_element(const Article *article, const char *start, const char *text)
{
    fprintf(article->stream, "<%s>%s</%.*s>", start, escape_xml(article->arena, text),
            (int)strcspn(start, " "), start);
}

void html_open_section(const Article *article, const char *id, const char *heading)
{
    fprintf(article->stream, "<section id=\"f%zu-%s\" class=\"%s\">\n<h2>%s</h2>\n",
            article->number, id, id, heading);
}

void html_open_table(const Article *article, const char *class_name, const char *headings)
{
    const StringList names = text_split(article->arena, headings, ",");
    fprintf(article->stream, "<div class=\"frame\"><table class=\"%s\">\n<thead><tr>", class_name);
    FOR_EACH (const char, name, names) {
        html_element(article, "th scope=\"col\"", name);
    }
    fputs("</tr></thead>\n<tbody>\n", article->stream);
}

void html_close_table(const Article *article)
{
    fputs("</tbody>\n</table></div>\n", article->stream);
}

void html_write_badge(const Article *article, const char *name)
{
    fprintf(article->stream, "<span class=\"badge\" data-status=\"%s\">%s</span>", name, name);
}

void html_write_facts(const Article *article, FactList facts)
{
    fputs("<dl class=\"facts\">\n", article->stream);
    FOR_EACH (const Fact, fact, facts) {
        fputs("<div>", article->stream);
        html_element(article, "dt", fact->label);
        html_element(article, "dd", fact->value);
        fputs("</div>\n", article->stream);
    }
    fputs("</dl>\n", article->stream);
}
