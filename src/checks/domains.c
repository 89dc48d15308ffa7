#include "checks/domains.h"

#include <string.h>

#include "checks/support.h"

bool is_tabulation(const Dataset *dataset)
{
    return dataset->family == FAMILY_SDTM || dataset->family == FAMILY_SEND;
}

bool is_supplemental(const Dataset *dataset)
{
    // SQAB may as well be a part of a sponsor's domain SQ.
    return supplemental_parent_name(dataset->name) &&
           !terms_spelling(&terms_datasets_without_domain, dataset->name) &&
           (text_starts_with_any_case(dataset->name, "SUPP") ||
            dataset_variable_named(dataset, "QNAM"));
}

const char *domain_code(Arena *arena, const Dataset *dataset)
{
    if (!is_tabulation(dataset) || !judged_value(dataset->base.element, ATTR_NAME) ||
        terms_spelling(&terms_datasets_without_domain, dataset->name)) {
        return NULL;
    }
    char *code = text_upper(
        arena, is_supplemental(dataset) ? supplemental_parent_name(dataset->name) : dataset->name);
    const bool is_of_associates = text_starts_with(code, "AP") && strlen(code) >= strlen("AP--");
    const size_t size = is_of_associates ? strlen("AP--") : PREFIX_SIZE;
    if (strlen(code) > size) {
        code[size] = '\0';
    }
    return code;
}

const char *variable_prefix(Arena *arena, const Dataset *dataset)
{
    const char *code = is_supplemental(dataset) ? NULL : domain_code(arena, dataset);
    const char *stated = judged_value(dataset->base.element, ATTR_DOMAIN);
    if (!code || strlen(code) < PREFIX_SIZE ||
        strlen(dataset->name) > strlen(code) + LONGEST_SUFFIX_OF_PART ||
        (stated && !text_starts_with_any_case(dataset->name, stated))) {
        return NULL;
    }
    return code + strlen(code) - PREFIX_SIZE;
}

bool is_study_day(const char *name)
{
    return name && strlen(name) > PREFIX_SIZE &&
           terms_contain(&terms_study_day_endings, name + PREFIX_SIZE);
}
