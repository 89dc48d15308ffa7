#include "standards/release.h"

#include <string.h>

#include "base/encoding.h"
#include "base/file_kind.h"
#include "base/text.h"
#include "sheet/xlsx_reader.h"

bool is_nci_code(const char *text)
{
    return text && text[0] == 'C' && text[1] && !text[1 + strspn(text + 1, "0123456789")];
}

StandardList *release_list(const ReleaseBuilder *builder, const char *code)
{
    Release *release = builder->release;
    StandardList *list = map_get(&release->lists_by_code, code);
    if (!list) {
        list = ARENA_NEW(builder->arena, StandardList);
        list->code = text_copy(builder->arena, code);
        map_add(builder->arena, &release->lists_by_code, list->code, list);
        LIST_PUSH(builder->arena, release->lists, list);
    }
    return list;
}

void release_add_term(const ReleaseBuilder *builder, StandardList *list, StandardTerm term,
                      StringList synonyms)
{
    Arena *arena = builder->arena;
    StandardTerm *kept = ARENA_NEW(arena, StandardTerm);
    *kept = (StandardTerm){.code = text_copy(arena, term.code),
                           .value = text_copy(arena, term.value),
                           .meaning =
                               text_is_blank(term.meaning) ? NULL : text_copy(arena, term.meaning)};
    LIST_PUSH(arena, list->values, kept->value);
    map_add(arena, &list->by_code, kept->code, kept);
    map_add(arena, &list->by_value, kept->value, kept);
    map_add(arena, &list->by_alias, text_upper(arena, kept->value), kept);
    FOR_EACH (const char, synonym, synonyms) {
        const char *upper = text_upper(arena, synonym);
        LIST_PUSH(arena, kept->synonyms, upper);
        map_add(arena, &list->by_alias, upper, kept);
    }
}

const char *publishing_set_in(Arena *arena, const char *text)
{
    static const char *const sets[] = {"ADaM", "CDASH", "Define-XML", "SDTM", "SEND"};
    const char *upper = text_upper(arena, text_or(text, ""));
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        if (strstr(upper, text_upper(arena, sets[i]))) {
            return sets[i];
        }
    }
    return NULL;
}

const char *release_date_in(Arena *arena, const char *text)
{
    static const char layout[] = "0000-00-00";
    for (; text && *text; text++) {
        size_t size = 0;
        while (layout[size] &&
               (layout[size] == '0' ? char_is_digit(text[size]) : text[size] == '-')) {
            size++;
        }
        if (!layout[size]) {
            return text_copy_bytes(arena, text, size);
        }
    }
    return NULL;
}

void release_take_title(const ReleaseBuilder *builder, const char *title)
{
    Release *release = builder->release;
    if (!text_is_blank(title)) {
        release->publishing_set =
            text_or(publishing_set_in(builder->scratch, title), release->publishing_set);
        release->date = text_or(release_date_in(builder->arena, title), release->date);
    }
}

static const char *read_any_format(const ReleaseBuilder *builder, Bytes bytes)
{
    if (xlsx_is_workbook(bytes)) {
        return release_read_workbook(builder, bytes);
    }
    const FileKind *kind = file_kind_of(bytes.data, bytes.size);
    if (kind) {
        return text_format(builder->scratch,
                           "it is %s; give NCI's .odm.xml or .txt file, or save the sheet of "
                           "terms as .xlsx or as tab-delimited text",
                           kind->name);
    }
    const Bytes text = encoding_decode_text(builder->scratch, bytes);
    return text.data[strspn(text.data, " \t\r\n")] == '<' ? release_read_odm(builder, bytes)
                                                          : release_read_text(builder, text);
}

const char *release_read(Arena *arena, const char *file_name, Bytes bytes, Release *release)
{
    const ReleaseBuilder builder = {arena, arena_new_child(arena), release};
    *release = (Release){.publishing_set = publishing_set_in(arena, file_name),
                         .date = release_date_in(arena, file_name)};
    const char *cause = text_copy(arena, read_any_format(&builder, bytes));
    arena_free(builder.scratch);
    if (!cause && !release->lists.count) {
        return "it has no codelists of NCI's";
    }
    release->name = release->publishing_set && release->date
                        ? text_format(arena, "%s %s", release->publishing_set, release->date)
                        : file_name;
    return cause;
}
