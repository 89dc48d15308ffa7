// What the parts of the HTML report share.
#ifndef DL_REPORT_HTML_H
#define DL_REPORT_HTML_H

#include "report/study_review.h"

// The part of the page about one file. Its ids start with "f" and its number, and a finding's ends
// with its sequence: "f1-findings", "f1-17".
typedef struct {
    Arena *arena;
    FILE *stream;
    const Review *review; // NULL for a study, whose numbers follow those of the files
    size_t number;
    bool shows_all;
} Article;

// Writes <tag attributes>text</tag>, where `start` is "tag attributes". Only `text` is escaped.
void html_element(const Article *article, const char *start, const char *text);

// The caller closes the <section>.
void html_open_section(const Article *article, const char *id, const char *heading);

// Up to the <tbody>. `headings` are separated by commas.
void html_open_table(const Article *article, const char *class_name, const char *headings);
void html_close_table(const Article *article);

void html_write_facts(const Article *article, FactList facts);

void html_write_checklist(const Article *article);
void html_write_overview(const Article *article);
void html_write_findings(const Article *article);

// It follows all the articles. Its ids start with "d" and the file's number.
void html_write_define(const Article *article);

// The id of the row that has the finding, or for NULL of the whole; NULL if no define is shown.
const char *html_define_target(const Article *article, const Finding *finding);

// What is left to people: judgements, accepted findings, the files read, and signatures.
void html_write_closing(const Article *article);

void html_write_signing(const Article *article, FileReadList files, FactList facts);

// A status or a verdict, in its colour.
void html_write_badge(const Article *article, const char *name);

#endif
