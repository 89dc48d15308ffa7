// The checklist's parts of the HTML report.
#include "base/text.h"
#include "report/html.h"
#include "report/wording.h"

static void write_tally(const Article *article, const RuleTally *tally)
{
    const char *name = tally->rule->name;
    if (tally->first) {
        fprintf(article->stream, " <a class=\"rule\" href=\"#f%zu-%zu\" data-rule=\"%s\">%s</a>",
                article->number, tally->first->sequence, name, name);
    }
}

void html_write_checklist(const Article *article)
{
    FILE *stream = article->stream;
    html_open_section(article, "checklist", "Checklist");
    html_open_table(article, "items", "No.,Item,Status,Detail");
    FOR_EACH (const ReviewItem, item, article->review->items) {
        const char *status = item_status_name(item->status);
        fprintf(stream, "<tr data-status=\"%s\"><td>%zu</td>", status, item->number);
        html_element(article, "th scope=\"row\"", item->title);
        fputs("<td>", stream);
        html_write_badge(article, status);
        fputs("</td><td>", stream);
        html_element(article, "span", item->detail);
        FOR_EACH (const RuleTally, tally, item->tallies) {
            write_tally(article, tally);
        }
        fputs("</td></tr>\n", stream);
    }
    html_close_table(article);
    fputs("</section>\n", stream);
}

static void write_judgements(const Article *article)
{
    html_open_section(article, "judgements", "For a person to judge");
    if (!article->review->judgements.count) {
        fputs("<p class=\"remark\">Nothing.</p>\n", article->stream);
    }
    FOR_EACH (const char, judgement, article->review->judgements) {
        fputs("<label><input type=\"checkbox\"> ", article->stream);
        html_element(article, "span", judgement);
        fputs("</label>\n", article->stream);
    }
    fputs("</section>\n", article->stream);
}

static void write_accepted(const Article *article)
{
    const FoldList accepted = article->review->accepted.shown;
    html_open_section(article, "exceptions", "Accepted findings");
    if (!accepted.count) {
        fputs("<p class=\"remark\">None.</p>\n</section>\n", article->stream);
        return;
    }
    html_open_table(article, "reasons",
                    text_format(article->arena, "%s,Severity,Rule,About,Finding,Reason",
                                article->review->file->is_workbook ? "Cell" : "Line"));
    FOR_EACH (const Fold, fold, accepted) {
        const Finding *finding = fold->lead;
        fputs("<tr>", article->stream);
        html_element(article, "td",
                     finding->cell ? finding->cell
                                   : text_format(article->arena, "%zu", finding->position.line));
        html_element(article, "td", wording_severity(article->arena, finding));
        html_element(article, "td class=\"rule\"", finding->rule->name);
        html_element(article, "td", wording_subject(article->arena, finding));
        html_element(article, "td", fold_with_sentence(article->arena, fold, finding->message));
        html_element(article, finding_lacks_reason(finding) ? "td class=\"missing\"" : "td",
                     wording_reason(article->arena, finding));
        fputs("</tr>\n", article->stream);
    }
    html_close_table(article);
    const char *unshown = review_accepted_unshown(article->arena, article->review);
    if (unshown) {
        html_element(article, "p class=\"remark\"", unshown);
    }
    fputs("</section>\n", article->stream);
}

static void write_files(const Article *article, FileReadList files)
{
    const Table *table = review_files_table(article->arena, files);
    html_open_section(article, "evidence", table->name);
    html_open_table(article, "hashes", text_join(article->arena, table->columns, ","));
    FOR_EACH (const Row, row, table->rows) {
        fputs("<tr>", article->stream);
        for (size_t i = 0; i < table->columns.count; i++) {
            html_element(article, "td", row->cells[i].text);
        }
        fputs("</tr>\n", article->stream);
    }
    html_close_table(article);
    html_element(article, "p class=\"remark\"", review_digest_recipe);
    html_element(article, "pre", review_digest_command);
    fputs("</section>\n", article->stream);
}

static void write_sign_off(const Article *article, FactList facts)
{
    html_open_section(article, "sign-off", "Sign-off");
    html_write_facts(article, facts);
    html_open_table(article, "signatures", "Role,Name,Date,Signature");
    for (size_t i = 0; i < SIGNER_COUNT; i++) {
        fprintf(article->stream, "<tr><th scope=\"row\">%s</th><td></td><td></td><td></td></tr>\n",
                review_signers[i]);
    }
    html_close_table(article);
    fputs("</section>\n", article->stream);
}

void html_write_signing(const Article *article, FileReadList files, FactList facts)
{
    write_files(article, files);
    write_sign_off(article, facts);
}

void html_write_closing(const Article *article)
{
    write_judgements(article);
    write_accepted(article);
    html_write_signing(article, article->review->file->files_read, article->review->signed_facts);
}
