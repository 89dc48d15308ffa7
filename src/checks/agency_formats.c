// The formats of datasets and documents that a regulator takes.
#include <string.h>

#include "base/path.h"
#include "checks/agency_parts.h"

static const Requirement *asks(const Checker *checker, const char *name)
{
    return agency_requirement(checker, RULE_AGENCY_FORMAT, name);
}

// Only a dataset in another version of XPT is an error.
static Finding *as_warning(Checker *checker, Finding *finding, const char *what)
{
    finding_soften(checker, RULE_AGENCY_FORMAT, finding);
    finding_distinguish(finding, what);
    return finding;
}

static void check_dataset_link(Checker *checker, const Leaf *leaf, const char *link)
{
    const Requirement *required = asks(checker, "XPT");
    const char *ending = strrchr(link, '.');
    if (required && !text_equal_any_case(ending, ".xpt") &&
        terms_spelling(&terms_data_file_endings, ending)) {
        Finding *finding = report(checker, RULE_AGENCY_FORMAT, at_leaf_link(leaf),
                                  "the dataset %s is no XPT file (%s)", quoted(checker, link),
                                  required->criterion);
        finding_help(checker, as_warning(checker, finding, "not XPT"),
                     "write the dataset as XPT version 5, and link to that file");
        finding_cause(finding, cause_not_xpt);
    }
}

static void check_document_link(Checker *checker, const Leaf *leaf, const char *link)
{
    const Requirement *required = asks(checker, "PDF");
    const char *ending = strrchr(path_name(link), '.');
    if (required && !text_equal_any_case(ending, ".pdf") &&
        (leaf->is_annotated_crf || terms_spelling(&terms_agency_document_endings, ending))) {
        Finding *finding =
            report(checker, RULE_AGENCY_FORMAT, at_leaf_link(leaf),
                   "the document %s is no PDF (%s)", quoted(checker, link), required->criterion);
        finding_help(checker, as_warning(checker, finding, "not PDF"),
                     "save it as PDF, and link to that file");
        finding_cause(finding, (Cause){{"no PDF", link}});
    }
}

static void check_xpt_version(Checker *checker, const Scan *scan, const LinkedFile *file)
{
    const Requirement *required = asks(checker, "XPT version");
    const DataTable *table = &scan->reader.table;
    if (required && table->format == DATA_XPT &&
        !text_equal(text_format(checker->arena, "%d", table->xpt_version), required->value)) {
        Finding *finding = report(checker, RULE_AGENCY_FORMAT, at_leaf_link(file->leaf),
                                  "%s is XPT version %d, but must be version %s (%s)", file->name,
                                  table->xpt_version, required->value, required->criterion);
        finding_help(checker, finding,
                     "write it again: in R with write_xpt(version = 5), in SAS with the XPORT "
                     "engine");
        finding_cause(finding, (Cause){{"XPT version 8"}});
    }
}

static void check_pdf(Checker *checker, const LinkedFile *file, const Pdf *pdf)
{
    const Requirement *versions = asks(checker, "PDF versions");
    const Requirement *searchable = asks(checker, "searchable CRF");
    if (versions && pdf->version && !strstr(versions->value, pdf->version)) {
        const StringList taken = text_split(checker->arena, versions->value, " ");
        Finding *finding =
            report(checker, RULE_AGENCY_FORMAT, at_leaf_link(file->leaf),
                   "%s is PDF %s, but must be %s to %s (%s)", file->name, pdf->version,
                   taken.items[0], taken.items[taken.count - 1], versions->criterion);
        finding_help(checker, as_warning(checker, finding, "PDF version"),
                     "save it again as PDF %s", taken.items[taken.count - 1]);
        finding_cause(finding, (Cause){{"PDF version", file->link}});
    }
    if (searchable && file->leaf->is_annotated_crf && !pdf->has_text) {
        Finding *finding =
            report(checker, RULE_AGENCY_FORMAT, at_leaf_link(file->leaf),
                   "the CRF %s has no text to search (%s)", file->name, searchable->criterion);
        finding_help(checker, as_warning(checker, finding, "no text"),
                     "make the PDF from the CRF's source, or run text recognition on the scan");
        finding_cause(finding, (Cause){{"PDF without text", file->link}});
    }
}

// With the file rules off, nothing has read it yet. NULL unless it can be read whole.
static const Pdf *whole_pdf(const Checker *checker, const LinkedFile *file, Map *read)
{
    if (file->target.kind != TARGET_FILE) {
        return NULL;
    }
    const Pdf *pdf = file->pdf ? file->pdf : map_get(read, file->target.path);
    if (!pdf) {
        pdf = pdf_read(checker->arena, file->target.path);
        map_add(checker->arena, read, file->target.path, pdf);
    }
    return pdf->reading.status == READ_WHOLE ? pdf : NULL;
}

static void check_contents(Checker *checker, const Package *package, ScanList scans)
{
    const bool judges_pdfs = asks(checker, "PDF versions") || asks(checker, "searchable CRF");
    Map pdfs = {0};
    size_t unread = 0;
    FOR_EACH (const LinkedFile, file, package->files) {
        if (file->dataset) {
            unread += asks(checker, "XPT version") && file->target.kind != TARGET_FILE;
        } else if (judges_pdfs && text_ends_with_any_case(file->link, ".pdf")) {
            const Pdf *pdf = whole_pdf(checker, file, &pdfs);
            if (pdf) {
                check_pdf(checker, file, pdf);
            }
            unread += !pdf;
        }
    }
    FOR_EACH (const Scan, scan, scans) {
        if (scan->reading.status == READ_WHOLE) {
            check_xpt_version(checker, scan, package_file(package, scan->dataset->leaf));
        } else {
            unread += asks(checker, "XPT version") != NULL;
        }
    }
    if (unread) {
        checker_skip_part(checker, "agency", rule_builtin(RULE_AGENCY_FORMAT), NULL,
                          "%zu file%s not read", unread, unread == 1 ? " was" : "s were");
    }
}

void check_agency_formats(Checker *checker, const Package *package, ScanList scans)
{
    FOR_EACH (const Leaf, leaf, checker->define->leaves) {
        const char *link = local_link(checker, leaf);
        if (link && dataset_of_leaf(leaf)) {
            check_dataset_link(checker, leaf, link);
        } else if (link) {
            check_document_link(checker, leaf, link);
        }
    }
    if (package) {
        check_contents(checker, package, scans);
    } else if (asks(checker, "XPT version") || asks(checker, "PDF versions")) {
        checker_skip_part(checker, "agency", rule_builtin(RULE_AGENCY_FORMAT), NULL,
                          "the files need --package");
    }
}
