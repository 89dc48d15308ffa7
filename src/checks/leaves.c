#include <string.h>

#include "base/path.h"
#include "checks/support.h"

static void check_archive_location(Checker *checker, const Dataset *dataset)
{
    const Element *element = dataset->base.element;
    const Place place = at_attribute(element, ATTR_ARCHIVE_LOCATION_ID);
    const bool is_absent = text_is_blank(xml_raw_value(element, ATTR_ARCHIVE_LOCATION_ID));
    if (is_absent && checker->define->version != DEFINE_1_0 && checker->define->is_submission &&
        !xml_has(element, ATTR_HAS_NO_DATA)) {
        Finding *finding = report(checker, RULE_LEAF_ARCHIVE_MISSING, place,
                                  "%s has no def:ArchiveLocationID, so it links to no file",
                                  named(checker, element));
        finding_cause_value(finding, element, ATTR_ARCHIVE_LOCATION_ID);
        return;
    }
    const char *id = xml_value(element, ATTR_ARCHIVE_LOCATION_ID);
    bool is_settled = !id;
    FOR_EACH_CHILD (child, element, TAG_LEAF) {
        is_settled =
            is_settled || !xml_value(child, ATTR_ID) || text_equal(xml_value(child, ATTR_ID), id);
    }
    if (is_settled) {
        return;
    }
    const Leaf *other = define_find(checker->define, KIND_LEAF, id);
    const char *what =
        !other ? in_own_words(checker, "which is the ID of no leaf")
        : other->base.element->parent->tag == TAG_ITEM_GROUP_DEF
            ? text_format(checker->arena, "which is %s", named(checker, other->base.element))
            : in_own_words(checker, "which is a leaf outside the dataset");
    Finding *finding = report(checker, RULE_LEAF_ARCHIVE_MISMATCH, place,
                              "%s has def:ArchiveLocationID %s, %s", named(checker, element),
                              quoted(checker, typed_value(checker, place.attribute)), what);
    finding_cause_value(finding, element, ATTR_ARCHIVE_LOCATION_ID);
    if (other) {
        finding_relate(checker, finding, at_element(other->base.element), "that leaf is defined");
    }
    if (dataset->leaf) {
        finding_relate(checker, finding, at_element(dataset->leaf->base.element),
                       "the dataset's own leaf is");
        finding_help(checker, finding, "write %s, the ID of its own def:leaf",
                     quoted(checker, dataset->leaf->base.oid));
    } else {
        finding_help(checker, finding,
                     "give the dataset a def:leaf child of that ID, linking to its file");
    }
}

static bool is_data_file(const char *name)
{
    return terms_spelling(&terms_data_file_endings, strrchr(name, '.')) != NULL;
}

static bool is_file_of(const char *file, const char *dataset_name)
{
    return dataset_name && text_starts_with_any_case(file, dataset_name) &&
           terms_spelling(&terms_data_file_endings, file + strlen(dataset_name));
}

// Whether the link is right, as far as can be told.
static bool check_file_name(Checker *checker, const Leaf *leaf, const char *file)
{
    const Element *dataset = leaf->base.element->parent;
    const char *name = dataset->tag == TAG_ITEM_GROUP_DEF ? judged_value(dataset, ATTR_NAME) : NULL;
    // Before there was Domain, the parts of a split domain had the domain's Name.
    const char *sas_name = xml_value(dataset, ATTR_SAS_DATASET_NAME);
    const char *part = checker->define->version == DEFINE_1_0 && text_starts_with(sas_name, name)
                           ? sas_name
                           : NULL;
    if (!name || is_file_of(file, text_trim(checker->arena, name)) || is_file_of(file, part)) {
        return true;
    }
    Finding *finding =
        report(checker, RULE_LEAF_FILE_NAME, at_attribute(leaf->base.element, ATTR_XLINK_HREF),
               "%s links to the file %s", named(checker, dataset), quoted(checker, file));
    finding_help(checker, finding, "link to %s%s: a dataset's file has the dataset's name",
                 describe_name(checker->arena, text_lower(checker->arena, name)),
                 is_data_file(file) ? strrchr(file, '.') : ".xpt");
    if (text_starts_with_any_case(file, name) && file[strlen(name)] == '.') {
        finding_cause(finding, (Cause){{"ending of a dataset's file", file + strlen(name)}});
    } else {
        finding_cause_value(finding, leaf->base.element, ATTR_XLINK_HREF);
    }
    return false;
}

static const char *href_fault(const char *href)
{
    if (text_is_blank(href)) {
        return "is blank";
    }
    const size_t scheme = char_is_letter(*href) ? strcspn(href, ":/\\ #") : 0;
    if (*href == '/' || *href == '\\' || (scheme == 1 && href[scheme] == ':')) {
        return "is an absolute path";
    }
    if (scheme && href[scheme] == ':') {
        return "is a URL";
    }
    return strchr(href, '\\') ? "has backslashes" : NULL;
}

static void check_title(Checker *checker, const Leaf *leaf, const char *file)
{
    const Element *title = xml_child(leaf->base.element, TAG_TITLE);
    if (!title) {
        return;
    }
    const char *text = text_trim(checker->arena, leaf->title);
    if (!*text && !title->first_child) {
        Finding *finding = report(checker, RULE_LEAF_TITLE, at_element(title),
                                  "the title of %s is blank", named(checker, title));
        finding_cause(finding, (Cause){{"blank title"}});
    } else if (file && is_data_file(text) && !strpbrk(text, " \\") &&
               !text_equal_any_case(path_name(text), file)) {
        Finding *finding = report(checker, RULE_LEAF_TITLE, at_element(title),
                                  "%s has the title %s, but links to %s", named(checker, title),
                                  quoted(checker, text), quoted(checker, file));
        finding_help(checker, finding, "make the title and the link name the same file");
        finding_value(checker, finding, file);
    }
}

static void check_leaf(Checker *checker, const Leaf *leaf)
{
    const Element *element = leaf->base.element;
    const Place link = at_attribute(element, ATTR_XLINK_HREF);
    const char *fault = leaf->href ? href_fault(text_trim(checker->arena, leaf->href)) : NULL;
    if (fault) {
        Finding *finding = report(checker, RULE_LEAF_HREF, link, "the link of %s %s",
                                  named(checker, element), fault);
        finding_cause(finding, (Cause){{"link", fault}});
    }
    const char *file =
        filled_value(element, ATTR_XLINK_HREF) ? path_name(leaf_path(checker->arena, leaf)) : NULL;
    const bool is_judged =
        file && check_file_name(checker, leaf, file) && judged_value(element, ATTR_XLINK_HREF);
    check_title(checker, leaf, is_judged ? file : NULL);
    if (is_judged && checker->define->is_submission && leaf == checker->define->annotated_crf &&
        !text_equal(file, "acrf.pdf")) {
        report(checker, RULE_LEAF_CRF_NAME, link,
               "the annotated CRF is called %s, not \"acrf.pdf\"", quoted(checker, file));
    }
}

// XML has one space of IDs, which ODM's own Id is in too.
static void check_id(Checker *checker, const Leaf *leaf)
{
    const Element *root = checker->define->root;
    const char *id = xml_value(leaf->base.element, ATTR_ID);
    const Element *first = leaf->base.earlier ? leaf->base.earlier->element
                           : text_equal(id, xml_value(root, ATTR_ODM_ID)) ? root
                                                                          : NULL;
    if (id && first) {
        Finding *finding =
            report(checker, RULE_LEAF_DUPLICATE, at_attribute(leaf->base.element, ATTR_ID),
                   "the ID %s of %s is already in use", quoted(checker, definition_id(&leaf->base)),
                   named(checker, leaf->base.element));
        finding_relate(checker, finding, at_element(first), "it is first defined");
    }
}

static void check_pages(Checker *checker, const PageRef *pages)
{
    const Element *element = pages->element;
    const char *first_text = xml_value(element, ATTR_FIRST_PAGE);
    const char *last_text = xml_value(element, ATTR_LAST_PAGE);
    const bool has_range = xml_has(element, ATTR_FIRST_PAGE) && xml_has(element, ATTR_LAST_PAGE);
    long long first = 1;
    long long last = 1;
    const bool has_first = text_to_integer(first_text, &first);
    const bool has_last = text_to_integer(last_text, &last);
    if (!has_range && text_is_blank(xml_raw_value(element, ATTR_PAGE_REFS))) {
        Finding *finding =
            report(checker, RULE_LEAF_PAGES, at_element(element),
                   "a page reference of %s has neither PageRefs nor both FirstPage and LastPage",
                   named(checker, element));
        finding_cause_value(finding, element, ATTR_PAGE_REFS);
    } else if (pages->bad_page) {
        Finding *finding = report(checker, RULE_LEAF_PAGES, at_attribute(element, ATTR_PAGE_REFS),
                                  "%s refers to page %s, which is not a page number",
                                  named(checker, element), quoted(checker, pages->bad_page));
        finding_help(checker, finding,
                     "separate page numbers by spaces alone; a range is FirstPage and LastPage, "
                     "and a name needs Type=\"NamedDestination\"");
        const bool has_commas = char_is_digit(*pages->bad_page) && strchr(pages->bad_page, ',');
        finding_cause(finding, (Cause){{"no page number", has_commas ? "," : pages->bad_page}});
    } else if (first < 1 || last < 1) {
        Finding *finding =
            report(checker, RULE_LEAF_PAGES,
                   at_attribute(element, first < 1 ? ATTR_FIRST_PAGE : ATTR_LAST_PAGE),
                   "%s refers to page %lld, but pages count from 1", named(checker, element),
                   first < 1 ? first : last);
        finding_cause_value(finding, element, first < 1 ? ATTR_FIRST_PAGE : ATTR_LAST_PAGE);
    } else if (has_first && has_last && first > last) {
        Finding *finding = report(checker, RULE_LEAF_PAGES, at_attribute(element, ATTR_FIRST_PAGE),
                                  "%s refers to pages %lld to %lld, which run backwards",
                                  named(checker, element), first, last);
        finding_help(checker, finding, "swap FirstPage and LastPage");
        finding_value(checker, finding, last_text);
    }
}

void check_leaves(Checker *checker)
{
    const Define *define = checker->define;
    FOR_EACH (const Dataset, dataset, define->datasets) {
        check_archive_location(checker, dataset);
    }
    FOR_EACH (const Leaf, leaf, define->leaves) {
        check_id(checker, leaf);
        check_leaf(checker, leaf);
    }
    FOR_EACH (const DocumentRef, document, define->document_refs) {
        FOR_EACH (const PageRef, pages, document->pages) {
            if (pages->element->tag == TAG_PDF_PAGE_REF) {
                check_pages(checker, pages);
            }
        }
    }
}
