// The versions of MedDRA and its like, which a study's defines should agree on.
#include "base/buffer.h"
#include "catalogue/terms.h"
#include "checks/study_parts.h"

// The first define to name a dictionary, which the others are held to.
typedef struct {
    const FileResult *file;
    const DictionaryNote *note;
} FirstMention;

static const char *name_key(Arena *arena, const char *name)
{
    Buffer key = {.arena = arena};
    for (; *name; name++) {
        if (char_is_letter(*name) || char_is_digit(*name) || (unsigned char)*name >= 0x80) {
            buffer_add_char(&key, char_upper(*name));
        }
    }
    const Terms *known = &terms_study_dictionaries;
    for (size_t i = 0; i < known->values.count; i++) {
        if (text_starts_with(buffer_text(&key), known->values.items[i])) {
            return known->notes[i];
        }
    }
    return buffer_text(&key);
}

// "v27.0" is "27", and "2024-03" is "202403". Words count only if they name a month.
static const char *version_key(Arena *arena, const DictionaryNote *note)
{
    static const char *const months[] = {"JAN", "FEB", "MAR", "APR", "MAY", "JUN",
                                         "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"};
    Buffer key = {.arena = arena};
    buffer_format(&key, "%s ", note->key);
    size_t month = 0;
    for (const char *at = note->version; *at; at++) {
        if (text_starts_with(at, ".0") && !char_is_digit(at[2]) && at[2] != '.') {
            at++;
        } else if (char_is_digit(*at)) {
            buffer_add_char(&key, *at);
        }
        for (size_t i = 0; i < COUNT_OF(months); i++) {
            month = text_starts_with_any_case(at, months[i]) ? i + 1 : month;
        }
    }
    if (month) {
        buffer_format(&key, "%02zu", month);
    }
    return buffer_text(&key);
}

const DictionaryNote *dictionary_note(Arena *arena, const CodeList *codelist)
{
    const char *name = judged_value(codelist->external, ATTR_DICTIONARY);
    const char *version = judged_value(codelist->external, ATTR_VERSION);
    if (!name || !version) {
        return NULL;
    }
    DictionaryNote *note = ARENA_NEW(arena, DictionaryNote);
    *note = (DictionaryNote){name_key(arena, name), text_copy(arena, version)};
    return note;
}

void index_dictionaries(StudyIndex *index, const FileResult *file)
{
    Arena *arena = index->arena;
    FOR_EACH (const DictionaryNote, note, file->study_notes->dictionaries) {
        FirstMention *mention = ARENA_NEW(arena, FirstMention);
        *mention = (FirstMention){file, note};
        const FirstMention *first = map_add(arena, &index->dictionaries, note->key, mention);
        if (!first || first->file == file) {
            map_add(arena, &index->versions, version_key(arena, note), note);
        }
    }
}

// NULL if the study agrees with the note.
static const FirstMention *other_mention(const Checker *checker, const StudyIndex *index,
                                         const DictionaryNote *note)
{
    return map_get(&index->versions, version_key(checker->arena, note))
               ? NULL
               : map_get(&index->dictionaries, note->key);
}

bool has_other_dictionary(const Checker *checker, const StudyIndex *index)
{
    FOR_EACH (const DictionaryNote, note, checker->result->study_notes->dictionaries) {
        if (other_mention(checker, index, note)) {
            return true;
        }
    }
    return false;
}

void check_study_dictionaries(Checker *checker, const StudyIndex *index)
{
    FOR_EACH (const CodeList, codelist, checker->define->codelists) {
        const DictionaryNote *note = dictionary_note(checker->arena, codelist);
        const FirstMention *other = note ? other_mention(checker, index, note) : NULL;
        if (!other) {
            continue;
        }
        const char *family = other->file->family;
        Finding *finding =
            report(checker, RULE_STUDY_DICTIONARY, at_attribute(codelist->external, ATTR_VERSION),
                   "%s has version %s of %s, but %s has %s", named(checker, codelist->external),
                   quoted(checker, note->version),
                   quoted(checker, xml_value(codelist->external, ATTR_DICTIONARY)),
                   family && !text_equal(family, checker->result->family)
                       ? text_format(checker->arena, "the %s define", family)
                       : other->file->path,
                   quoted(checker, other->note->version));
        finding_value(checker, finding, other->note->version);
        finding_cause(finding, (Cause){{"study dictionary", note->key, note->version}});
    }
}
