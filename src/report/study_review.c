#include "report/study_review.h"

#include "base/buffer.h"
#include "base/text.h"
#include "base/unicode.h"
#include "report/wording.h"

enum {
    MOST_LINKS_NAMED = 3,
};

static const char *describe_links(Arena *arena, StringList links)
{
    const char *names = text_enumerate(arena, links, "and", MOST_LINKS_NAMED);
    return text_format(arena, "Not searched, since links to folders are not followed: %s.",
                       unicode_printable(arena, names));
}

static const char *explain(Arena *arena, ReviewList parts, const char *unsearched)
{
    size_t defines[VERDICT_READY + 1] = {0};
    size_t folders = 0;
    size_t accepted_folders = 0;
    FOR_EACH (const Review, part, parts) {
        if (!part->file->is_folder) {
            defines[part->verdict]++;
        } else {
            folders++;
            accepted_folders += part->file->accepted.count > 0;
        }
    }
    Buffer text = {.arena = arena};
    for (Verdict verdict = VERDICT_NOT_READY; verdict <= VERDICT_READY; verdict++) {
        review_add_sentence(&text, defines[verdict], "define", verdict_name(verdict));
    }
    review_add_sentence(&text, folders - accepted_folders, "folder", "with datasets but no define");
    review_add_sentence(&text, accepted_folders, "folder", "accepted without a define");
    if (unsearched) {
        buffer_add_separated(&text, " ", unsearched);
    }
    return buffer_text(&text);
}

static const char *limits_of(Arena *arena, ReviewList parts)
{
    bool was_searched = true;
    FOR_EACH (const Review, part, parts) {
        was_searched = was_searched && part->file->was_found;
    }
    return text_format(arena, "The verdict does not cover: what those of its defines do not; %s.",
                       was_searched ? "any part of the study outside the folders that were given"
                                    : "any part of the study that was not named, since no folder "
                                      "was searched for it");
}

static FileReadList files_read_by(Arena *arena, ReviewList parts)
{
    FileReadList files = {0};
    Map seen = {0};
    FOR_EACH (const Review, part, parts) {
        FOR_EACH (FileRead, read, part->file->files_read) {
            if (!map_add(arena, &seen, read->path, read)) {
                LIST_PUSH(arena, files, read);
            }
        }
        // Without a hash, so that no digest seems to stand for the whole study.
        if (part->file->error) {
            FileRead *unread = ARENA_NEW(arena, FileRead);
            *unread = (FileRead){.role = "define", .path = part->file->path};
            LIST_PUSH(arena, files, unread);
        }
    }
    return files;
}

static FactList signed_facts_of(Arena *arena, const StudyReview *study)
{
    FactList facts = {0};
    review_add_fact(arena, &facts, "Study", study->name);
    FOR_EACH (const Review, part, study->parts) {
        review_add_fact(
            arena, &facts, part->file->is_folder ? "Folder" : "Define",
            text_format(arena, "%s (%s)", part->file->path, verdict_name(part->verdict)));
    }
    review_add_fact(arena, &facts, "Verdict",
                    text_format(arena, "%s. %s", verdict_name(study->verdict), study->explanation));
    review_add_fact(arena, &facts, "Scope", study->limits);
    review_add_digest(arena, &facts, study->files_read);
    return facts;
}

StudyReviewList study_reviews_of(const Report *report, ReviewList reviews)
{
    Arena *arena = report->arena;
    Map by_file = {0};
    FOR_EACH (const Review, review, reviews) {
        map_add_bytes(arena, &by_file, (const void *)&review->file, sizeof(FileResult *), review);
    }
    StudyReviewList studies = {0};
    FOR_EACH (const Study, study, report->studies) {
        StudyReview *review = ARENA_NEW(arena, StudyReview);
        review->name = unicode_printable(arena, study->name);
        FOR_EACH (const FileResult, file, study->files) {
            const Review *part = map_get_bytes(&by_file, (const void *)&file, sizeof(FileResult *));
            LIST_PUSH(arena, review->parts, part ? part : review_verdict_only(report, file));
        }
        review->verdict = reviews_verdict(review->parts);
        if (study->links.count) {
            review->unsearched = describe_links(arena, study->links);
            review->verdict =
                review->verdict == VERDICT_READY ? VERDICT_INCOMPLETE : review->verdict;
        }
        review->explanation = explain(arena, review->parts, review->unsearched);
        review->limits = limits_of(arena, review->parts);
        review->files_read = files_read_by(arena, review->parts);
        review->signed_facts = signed_facts_of(arena, review);
        LIST_PUSH(arena, studies, review);
    }
    return studies;
}

Verdict overall_verdict(StudyReviewList studies, ReviewList reviews)
{
    Verdict worst = reviews_verdict(reviews);
    FOR_EACH (const StudyReview, study, studies) {
        worst = study->verdict < worst ? study->verdict : worst;
    }
    return worst;
}

bool study_covers_all(StudyReviewList studies, ReviewList reviews)
{
    return studies.count == 1 && studies.items[0]->parts.count == reviews.count;
}
