#include "spec/spec_defaults.h"

#include <string.h>

#include "base/text.h"
#include "sheet/sheet.h"
#include "spec/spec_forms.h"

const char *default_of_study(Arena *arena, Column column, const char *study_name,
                             DefineVersion version)
{
    study_name = text_is_blank(study_name) ? spec_column(COLUMN_STUDY_NAME)->stand_in
                                           : text_trim(arena, study_name);
    switch (column) {
    case COLUMN_FILE_OID:
    case COLUMN_STUDY_OID:
    case COLUMN_METADATA_OID:
        return text_format(arena, "%s.%s", spec_column(column)->stand_in, study_name);
    case COLUMN_METADATA_NAME:
        return text_format(arena, "Study %s Data Definitions", study_name);
    case COLUMN_FILE_TYPE:
    case COLUMN_CONTEXT:
        return spec_column(column)->stand_in;
    case COLUMN_ODM_VERSION:
        return "1.3.2";
    case COLUMN_STYLESHEET:
        return version == DEFINE_2_0 ? "define2-0-0.xsl" : "define2-1.xsl";
    default:
        return NULL;
    }
}

bool default_is_analysis(const char *standard, const char *class_name, const char *dataset)
{
    const char *guide = text_or(form_choice(&terms_spec_standard_names, standard), standard);
    if (text_starts_with_any_case(guide, "ADaM")) {
        return true;
    }
    if (text_starts_with_any_case(guide, "SDTM") || text_starts_with_any_case(guide, "SEND")) {
        return false;
    }
    const char *model = terms_note(&terms_classes, form_choice(&terms_classes, class_name));
    return model ? text_equal(model, "analysis")
                 : text_starts_with_any_case(dataset, "AD") && strlen(dataset) > strlen("AD");
}

const char *default_domain(Arena *arena, const char *dataset)
{
    if (terms_spelling(&terms_datasets_without_domain, dataset)) {
        return NULL;
    }
    const char *name = text_upper(arena, dataset);
    if (text_starts_with(name, "SUPP") && strlen(name) >= strlen("SUPP--")) {
        name += strlen("SUPP");
    } else if (text_starts_with(name, "SQ") && strlen(name) > strlen("SQ--")) {
        name += strlen("SQ");
    }
    const bool is_of_associates = text_starts_with(name, "AP") && strlen(name) >= strlen("AP--");
    const size_t size = is_of_associates ? strlen("AP--") : strlen("--");
    for (size_t i = 0; i < size; i++) {
        if (!char_is_word(name[i])) {
            return NULL;
        }
    }
    return text_copy_bytes(arena, name, size);
}

const char *default_data_file(Arena *arena, const char *dataset)
{
    return form_link(arena, text_format(arena, "%s.xpt", text_lower(arena, dataset)));
}

const char *default_sas_name(const char *name)
{
    return form_is_sas_name(name) ? name : NULL;
}

size_t default_crf_likelihood(Arena *arena, const char *id, const char *title, const char *href)
{
    const char *const texts[] = {id, title, href};
    const StringList signs = terms_spec_crf_signs.values;
    size_t likelihood = 0;
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const char *key = sheet_key(arena, text_or(texts[i], ""));
        for (size_t sign = 0; sign < signs.count; sign++) {
            if (strstr(key, signs.items[sign]) && signs.count - sign > likelihood) {
                likelihood = signs.count - sign;
            }
        }
    }
    return likelihood;
}

const char *default_origin_2_0(const char *text, const char *standard)
{
    const bool is_send =
        text_starts_with(form_choice(&terms_spec_standard_names, standard), "SEND");
    const char *type = form_choice(is_send ? &terms_origins_2_0_send : &terms_origins_2_0, text);
    return type ? type : text_equal_any_case(text, "Collected") ? "CRF" : text;
}
