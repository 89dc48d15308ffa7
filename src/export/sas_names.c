#include "export/sas_names.h"

#include <string.h>

#include "base/buffer.h"
#include "base/text.h"
#include "export/sas_supplied.h"

enum {
    LONGEST_NAME = 32, // with the $ of a character format
    LONGEST_STEM = 20, // of a name that needs a number
};

static const char special_names[] =
    "_ALL_ _CHAR_ _CHARACTER_ _DATA_ _ERROR_ _LAST_ _N_ _NULL_ _NUMERIC_ ";

static const char sql_keywords[] = "CASE CHECK CONSTRAINT DISTINCT FOREIGN LIKE MESSAGE MSGTYPE "
                                   "NOT NULL PRIMARY REFERENCES UNIQUE USER ";

// Further names that SAS has taken, beside those whose widths sas_supplied.c knows.
static const char character_formats[] =
    "BIDI CPTDW CPTWD KANJI KANJIX LOGVS LOGVSR N8601* UCS2* UCS4* UESC UESCE UNCR UNCRE "
    "UPAREN* UTF8X UUID VSLOG VSLOGR ";

static const char numeric_formats[] =
    "B8601* DDMMYY* E8601* EURDF* EURFR* EURTO* HDATE HEBDATE IEEE IEEER IS8601* MMDDYY* MMYY* "
    "NLBEST NLDAT* NLMN* NLNUM* NLPCT* NLSTR* NLTIM* PDJULG PDJULI S370F* SIZEK SIZEKB SIZEKMG "
    "VAXRB VMSZN YYQ* YYWEEK* ";

bool sas_is_among(const char *name, const char *words)
{
    for (const char *word = words; *word; word = strchr(word, ' ') + 1) {
        size_t shared = 0;
        while (word[shared] != ' ' && word[shared] == char_upper(name[shared])) {
            shared++;
        }
        if (word[shared] == '*' || (word[shared] == ' ' && !name[shared])) {
            return true;
        }
    }
    return false;
}

bool sas_supplies_format(const char *name, SasNameKind kind)
{
    const bool is_for_text = kind == SAS_CHARACTER_FORMAT;
    return sas_format_is_known(name, is_for_text) ||
           sas_is_among(name, is_for_text ? character_formats : numeric_formats);
}

bool sas_is_sql_keyword(const char *name)
{
    return sas_is_among(name, sql_keywords);
}

static bool is_name_character(char c)
{
    return char_is_letter(c) || char_is_digit(c) || c == '_';
}

static size_t longest_name(SasNameKind kind)
{
    return LONGEST_NAME - (kind == SAS_CHARACTER_FORMAT);
}

bool sas_name_is_legal(const char *name, SasNameKind kind)
{
    size_t size = 0;
    while (name && size <= LONGEST_NAME && is_name_character(name[size])) {
        size++;
    }
    if (!size || name[size] || size > longest_name(kind) || char_is_digit(*name) ||
        sas_is_among(name, special_names)) {
        return false;
    }
    // A digit at the end would be read as the format's width.
    return kind == SAS_DATA_NAME ||
           (!char_is_digit(name[size - 1]) && !sas_supplies_format(name, kind));
}

bool sas_names_claim(SasNames *names, const char *name)
{
    return sas_name_is_legal(name, names->kind) &&
           !map_add(names->arena, &names->taken, text_upper(names->arena, name), name);
}

// The text's letters and digits in upper case, with _ for what lies between them. It leaves room
// for one more character.
static const char *name_like(const SasNames *names, const char *text)
{
    Buffer name = {.arena = names->arena};
    bool is_after_gap = false;
    for (; *text && name.size < LONGEST_NAME; text++) {
        if (!char_is_letter(*text) && !char_is_digit(*text)) {
            is_after_gap = true;
            continue;
        }
        buffer_add(&name, (name.size ? is_after_gap : char_is_digit(*text)) ? "_" : "");
        buffer_add_char(&name, char_upper(*text));
        is_after_gap = false;
    }
    const size_t most = longest_name(names->kind) - 1;
    name.size = name.size < most ? name.size : most;
    return name.size ? buffer_text(&name) : "UNNAMED";
}

const char *sas_names_derive(SasNames *names, const char *text)
{
    Arena *arena = names->arena;
    const char *ending = names->kind == SAS_DATA_NAME ? "" : "F";
    const char *plain = name_like(names, text);
    const char *name =
        sas_name_is_legal(plain, names->kind) ? plain : text_format(arena, "%s%s", plain, ending);
    if (sas_names_claim(names, name)) {
        return name;
    }
    // No ending mends a name that starts like a family of SAS's own formats.
    const bool is_supplied =
        *ending && sas_supplies_format(text_format(arena, "%s_", plain), names->kind);
    const char *stem = text_format(arena, "%s%.*s", is_supplied ? "_" : "", LONGEST_STEM, plain);
    size_t *number = map_get(&names->numbers_by_stem, stem);
    if (!number) {
        number = ARENA_NEW(arena, size_t);
        *number = 1;
        map_add(arena, &names->numbers_by_stem, stem, number);
    }
    do {
        name = text_format(arena, "%s%s%zu%s", stem, text_ends_with(stem, "_") ? "" : "_",
                           ++*number, ending);
    } while (!sas_names_claim(names, name));
    return name;
}
