// Whether the files that the define links to are there, and can be opened.
#include <string.h>

#include "base/likeness.h"
#include "base/path.h"
#include "base/suggest.h"
#include "checks/package.h"

enum {
    MOST_NAMES_COMPARED = 1000,
    LONGEST_FILE_NAME = 120,
};

static Place at_link(const LinkedFile *file)
{
    return at_attribute(file->leaf->base.element, ATTR_XLINK_HREF);
}

const LinkedFile *package_file(const Package *package, const Leaf *leaf)
{
    return map_get_bytes(&package->files_by_leaf, &leaf, sizeof leaf);
}

void report_unreadable(Checker *checker, const LinkedFile *file, Reading reading)
{
    Finding *finding =
        report(checker, RULE_FILE_UNREADABLE, at_link(file), "%s %s", file->name, reading.cause);
    finding_cause(finding, (Cause){{"unreadable file", file->link}});
    if (reading.mend) {
        finding_help(checker, finding, "%s", reading.mend);
    }
}

static void protect(const Checker *checker, Target target)
{
    FileResult *result = checker->result;
    if (target.kind == TARGET_FILE) {
        LIST_PUSH(result->arena, result->linked_files, text_copy(result->arena, target.path));
    }
}

// Whether the file could take the missing one's place: a dataset's data, or else a document.
static bool can_stand_in(Arena *arena, const LinkedFile *file, const char *folder, const char *name)
{
    const char *path = path_join(arena, folder, name);
    const char *ending = strrchr(name, '.');
    return file->dataset
               ? data_table_is_dataset_file(arena, path) && ending == strchr(name, '.')
               : file_is_regular(path) && !terms_spelling(&terms_data_file_endings, ending);
}

// The names of the files that the leaves link to.
static Map linked_names(const Checker *checker)
{
    Map names = {0};
    FOR_EACH (const Leaf, leaf, checker->define->leaves) {
        map_add(checker->arena, &names, path_name(text_or(leaf_path(checker->arena, leaf), "")),
                leaf);
    }
    return names;
}

// A file beside the missing one that has its name with another ending, or nearly its name.
// Datasets' names are too short for the second. One that another leaf links to is another document.
static const char *likely_file(Package *package, const LinkedFile *file, const Map *linked)
{
    Arena *arena = package->finder.arena;
    const char *name = path_name(file->link);
    const char *stem = text_format(
        arena, "%.*s.",
        (int)(strrchr(name, '.') ? (size_t)(strrchr(name, '.') - name) : strlen(name)), name);
    const char *folder = path_folder(arena, file->target.path);
    const StringList names = finder_names(&package->finder, folder);
    if (names.count > MOST_NAMES_COMPARED) {
        return NULL;
    }
    FOR_EACH (const char, other, names) {
        if (text_starts_with_any_case(other, stem) && !text_equal(other, name) &&
            (file->dataset || !map_get(linked, other)) &&
            can_stand_in(arena, file, folder, other)) {
            return other;
        }
    }
    const char *near = file->dataset ? NULL : suggest_word(name, names);
    const bool is_other = near && map_get(linked, near) && !word_likeness(name, near);
    return near && !text_equal(near, name) && !is_other && can_stand_in(arena, file, folder, near)
               ? near
               : NULL;
}

static Finding *report_missing(Checker *checker, Package *package, const LinkedFile *file,
                               const Map *linked)
{
    const char *owner =
        named(checker, file->dataset ? file->dataset->base.element : file->leaf->base.element);
    const bool is_absent = file->target.kind == TARGET_ABSENT;
    Finding *finding =
        report(checker, RULE_FILE_MISSING, at_link(file), "%s links to %s, which is %s", owner,
               quoted(checker, file->link), is_absent ? "not there" : "not a regular file");
    finding_cause(finding, (Cause){{"missing file", file->link}});
    const char *likely = finding && is_absent ? likely_file(package, file, linked) : NULL;
    if (likely) {
        map_add(checker->arena, &package->suggested, likely, file);
        finding_help(checker, finding, "add the file, or link to %s, which is there",
                     quoted(checker, likely));
    } else if (file->dataset && package->data_folder == checker->folder) {
        finding_help(checker, finding,
                     "add the file or correct the link; if the datasets are kept elsewhere, give "
                     "--data-dir");
    }
    return finding;
}

// With no dataset in its place, they are all elsewhere.
static void share_cause_if_all(const Package *package, FindingList missing_datasets)
{
    size_t count = 0;
    FOR_EACH (const LinkedFile, file, package->files) {
        count += file->dataset != NULL;
    }
    for (size_t i = 0; missing_datasets.count == count && i < count; i++) {
        finding_cause(missing_datasets.items[i], (Cause){{"no dataset files"}});
    }
}

// Of a format that we do not know, only the worst can be told.
static Reading read_other_document(Arena *arena, const char *path)
{
    Arena *scope = arena_new_child(arena);
    FILE *stream = NULL;
    Bytes head;
    Reading reading = reading_open(scope, path, &stream, &head);
    if (!reading.cause && (!head.size || text_starts_with(head.data, "version https://git-lfs"))) {
        reading = reading_mislabelled(scope, head, "the document");
    }
    reading.cause = text_copy(arena, reading.cause);
    arena_free(scope);
    return reading;
}

static void read_document(Checker *checker, LinkedFile *file, Map *pdfs)
{
    Arena *arena = checker->arena;
    const char *path = text_or(path_resolve(arena, file->target.path), file->target.path);
    const bool is_pdf = text_ends_with_any_case(file->link, ".pdf");
    file->pdf = map_get(pdfs, path);
    if (file->pdf) {
        return;
    }
    checker_note_file(checker, "document", file->target.path);
    if (is_pdf) {
        file->pdf = pdf_read(arena, path);
        map_add(arena, pdfs, path, file->pdf);
    }
    const Reading reading = is_pdf ? file->pdf->reading : read_other_document(arena, path);
    if (reading.status == READ_FAULTY) {
        report_unreadable(checker, file, reading);
    } else if (reading.status == READ_UNSUPPORTED) {
        checker_skip_part(checker, "file", rule_builtin(RULE_FILE_UNREADABLE), NULL, "%s %s",
                          file->name, reading.cause);
    }
}

// With --data-dir, the folders in a dataset's link may be those of another layout.
static Target follow(const Checker *checker, Package *package, const LinkedFile *file)
{
    const char *folder = file->dataset ? package->data_folder : checker->folder;
    if (folder != checker->folder) {
        const Target by_name = finder_follow(&package->finder, folder, path_name(file->link));
        if (by_name.kind == TARGET_FILE) {
            return by_name;
        }
    }
    return finder_follow(&package->finder, folder, file->link);
}

static LinkedFile *add_file(Checker *checker, Package *package, const Leaf *leaf)
{
    Arena *arena = checker->arena;
    const Definition *owner = element_definition(leaf->base.element->parent);
    LinkedFile *file = ARENA_NEW(arena, LinkedFile);
    *file = (LinkedFile){.leaf = leaf,
                         .dataset =
                             owner && owner->kind == KIND_DATASET ? (const Dataset *)owner : NULL,
                         .link = leaf_path(arena, leaf)};
    file->target = follow(checker, package, file);
    file->name = text_clip(arena, text_or(file->target.spelling, file->link), LONGEST_FILE_NAME);
    LIST_PUSH(arena, package->files, file);
    map_add_bytes(arena, &package->files_by_leaf, &file->leaf, sizeof file->leaf, file);
    protect(checker, file->target);
    return file;
}

static void report_case(Checker *checker, Place place, const char *link, Target target)
{
    if (target.spelling) {
        Finding *finding =
            report(checker, RULE_FILE_CASE, place, "the link says %s, but the file is called %s",
                   quoted(checker, link), quoted(checker, target.spelling));
        finding_cause(finding, (Cause){{"letter case of a file", link}});
        finding_value(checker, finding, target.spelling);
    }
}

static void check_stylesheet(Checker *checker, Package *package)
{
    const Document *document = checker->document;
    const char *link = leaf_path(checker->arena, &(Leaf){.href = document->stylesheet});
    if (!link || !*link) {
        return;
    }
    const Target target = finder_follow(&package->finder, checker->folder, link);
    const Place place = at_span(document->stylesheet_span);
    protect(checker, target);
    if (target.kind == TARGET_FILE) {
        report_case(checker, place, link, target);
    } else if (target.kind == TARGET_REMOTE) {
        checker_skip_part(checker, "file", rule_builtin(RULE_FILE_STYLESHEET), NULL,
                          "%s is on the network", quoted(checker, link));
    } else {
        Finding *finding = report(checker, RULE_FILE_STYLESHEET, place,
                                  "the stylesheet %s is not there", quoted(checker, link));
        finding_value(checker, finding, link);
    }
}

Package *check_linked_files(Checker *checker)
{
    const char *data_folder = options_value(&checker->profile->options, DL_OPTION_DATA_DIR);
    Package *package = ARENA_NEW(checker->arena, Package);
    *package = (Package){{checker->arena}, text_or(data_folder, checker->folder)};
    const bool reads_documents = checker_wants(checker, RULE_FILE_UNREADABLE) ||
                                 checker_wants(checker, RULE_FILE_PAGE) ||
                                 checker_wants(checker, RULE_FILE_ANNOTATION) ||
                                 checker_wants(checker, RULE_FILE_DESTINATION);
    Map pdfs = {0};
    const Map linked = linked_names(checker);
    FindingList missing_datasets = {0};
    check_stylesheet(checker, package);
    FOR_EACH (const Leaf, leaf, checker->define->leaves) {
        if (!judged_value(leaf->base.element, ATTR_XLINK_HREF)) {
            continue;
        }
        LinkedFile *file = add_file(checker, package, leaf);
        if (file->target.kind == TARGET_REMOTE) {
            checker_skip_part(checker, "file", rule_builtin(RULE_FILE_MISSING), NULL,
                              "%s is on the network", quoted(checker, file->link));
        } else if (file->target.kind != TARGET_FILE) {
            Finding *finding = report_missing(checker, package, file, &linked);
            if (finding && file->dataset) {
                LIST_PUSH(checker->arena, missing_datasets, finding);
            }
        } else {
            report_case(checker, at_link(file), file->link, file->target);
            if (!file->dataset && reads_documents) {
                read_document(checker, file, &pdfs);
            }
        }
    }
    share_cause_if_all(package, missing_datasets);
    return package;
}
