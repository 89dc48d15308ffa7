// Which standard each dataset follows, and which of the given guides describes it.
#include <string.h>

#include "base/text.h"
#include "draft/outline.h"

static const char *const guide_names[] = {
    [FAMILY_SDTM] = "SDTMIG", [FAMILY_SEND] = "SENDIG", [FAMILY_ADAM] = "ADaMIG"};

static bool has_variable(const DraftDataset *dataset, const char *name)
{
    return dataset && map_get(&dataset->survey.variables_by_name, name);
}

// AD alone would be a domain.
static bool is_analysis(const DraftDataset *dataset)
{
    const char *name = dataset->survey.name;
    return has_variable(dataset, "PARAMCD") ||
           (text_starts_with(name, "AD") && strlen(name) > 2 &&
            !text_equal(survey_only_value(&dataset->survey, "DOMAIN"), "AD"));
}

static const Guide *given_guide(const Outline *outline, Family family, const char *version)
{
    const GuideShelf *shelf = outline->sources->guides;
    return shelf ? guide_find(shelf, guide_names[family], version) : NULL;
}

// Only SEND has trial sets.
static Family tabulation_family(const Outline *outline)
{
    const Map *datasets = &outline->datasets_by_name;
    if (outline_summary(outline, guide_names[FAMILY_SEND]) || map_get(datasets, "TX") ||
        has_variable(map_get(datasets, "DM"), "SETCD")) {
        return FAMILY_SEND;
    }
    const bool is_open =
        !map_get(datasets, "DM") && !outline_summary(outline, guide_names[FAMILY_SDTM]);
    return is_open && given_guide(outline, FAMILY_SEND, NULL) &&
                   !given_guide(outline, FAMILY_SDTM, NULL)
               ? FAMILY_SEND
               : FAMILY_SDTM;
}

// "3.1" in "SEND Implementation Guide Version 3.1.0"; or NULL.
static const char *stated_version(const Outline *outline, Family family)
{
    const char *text = text_or(outline_summary(outline, guide_names[family]), "");
    const char *start = text + strcspn(text, "0123456789");
    char *version = text_copy_bytes(outline->arena, start, strspn(start, "0123456789."));
    while (text_ends_with(version, ".") ||
           (text_ends_with(version, ".0") && strchr(version, '.') != strrchr(version, '.'))) {
        *strrchr(version, '.') = '\0';
    }
    return *version ? version : NULL;
}

static size_t count_versions(const Outline *outline, const Guide *guide)
{
    size_t count = 0;
    const GuideList guides = guide_shelf_guides(outline->sources->guides);
    FOR_EACH (const Guide, other, guides) {
        count += text_equal(other->name, guide->name);
    }
    return count;
}

static void choose_guide(Outline *outline, DraftStandard *standard)
{
    const Guide *latest = given_guide(outline, standard->family, NULL);
    const char *stated = stated_version(outline, standard->family);
    const Guide *own = stated ? given_guide(outline, standard->family, stated) : NULL;
    standard->guide = own ? own : latest;
    standard->version = stated || !latest ? stated : latest->version;
    if (outline->sources->guides && !latest) {
        outline_warn(outline, "--guide gives no %s, which the datasets follow", standard->name);
    } else if (latest && stated && !own) {
        outline_warn(outline, "TS names %s %s, which --guide does not give; %s is used",
                     standard->name, stated, latest->title);
    } else if (latest && !stated && count_versions(outline, latest) > 1) {
        outline_warn(outline,
                     "the data do not say which %s they follow, so the latest is taken, %s; for "
                     "another, give only that one",
                     standard->name, latest->version);
    }
}

static const DraftStandard *standard_of(Outline *outline, Family family)
{
    FOR_EACH (const DraftStandard, known, outline->standards) {
        if (known->family == family) {
            return known;
        }
    }
    DraftStandard *standard = ARENA_NEW(outline->arena, DraftStandard);
    *standard = (DraftStandard){family, guide_names[family]};
    choose_guide(outline, standard);
    LIST_PUSH(outline->arena, outline->standards, standard);
    return standard;
}

void outline_choose_standards(Outline *outline)
{
    const Family tabulation = tabulation_family(outline);
    FOR_EACH (DraftDataset, dataset, outline->datasets) {
        dataset->standard = standard_of(outline, is_analysis(dataset) ? FAMILY_ADAM : tabulation);
    }
}
