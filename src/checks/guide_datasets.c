// A dataset's own class, label and mark against its guide.
#include "checks/guide_parts.h"
#include "model/old_names.h"

// Older defines have no class for findings about an event.
static bool class_fits(const Judgement *judgement, const char *stated)
{
    const char *right = judgement->blueprint->class_name;
    return text_equal(stated, right) ||
           (judgement->checker->define->version != DEFINE_2_1 && text_equal(stated, "FINDINGS") &&
            text_equal(right, "FINDINGS ABOUT"));
}

// NULL if dataset-class has something to say of it.
static const char *judged_class(const Judgement *judgement)
{
    const char *name = judgement->dataset->class_name;
    if (judgement->checker->define->version == DEFINE_1_0) {
        return name ? class_name_of_today(judgement->checker->arena, judgement->dataset) : NULL;
    }
    const char *model = terms_note(&terms_classes, name);
    return model && text_equal(model, "analysis") == judgement->blueprint->is_analysis ? name
                                                                                       : NULL;
}

static void check_class(const Judgement *judgement)
{
    Checker *checker = judgement->checker;
    const Blueprint *blueprint = judgement->blueprint;
    const Dataset *dataset = judgement->dataset;
    const Element *element = dataset->base.element;
    const Element *child = xml_child(element, TAG_CLASS);
    const Place place = child ? at_attribute(child, ATTR_NAME) : at_attribute(element, ATTR_CLASS);
    const char *stated = judged_class(judgement);
    if (!stated || class_fits(judgement, stated)) {
        return;
    }
    Finding *finding = NULL;
    if (blueprint->is_analysis && text_equal(stated, "SUBJECT LEVEL ANALYSIS DATASET")) {
        finding = report(checker, RULE_GUIDE_CLASS, place, "%s has the class that is only for ADSL",
                         named(checker, element));
        finding_help(checker, finding, "write the class of its structure, or ADAM OTHER");
    } else if (blueprint->dataset && blueprint->class_name && !blueprint->is_assumed) {
        finding = report(checker, RULE_GUIDE_CLASS, place, "%s is of class %s, but of %s in %s",
                         named(checker, element), stated, blueprint->class_name,
                         blueprint->dataset->guide->title);
        finding_help(checker, finding, "write the class %s", blueprint->class_name);
        finding_value(checker, finding, blueprint->class_name);
    }
    guide_replaces(judgement->run, finding, RULE_SDTM_VARIABLE, at_element(element));
    guide_replaces(judgement->run, finding, RULE_ADAM_VARIABLE, at_element(element));
    guide_explains(judgement->run, finding, RULE_DATASET_REFERENCE_DATA, &dataset->base);
    guide_explains(judgement->run, finding, RULE_DATASET_SPLIT, &dataset->base);
    guide_explains(judgement->run, finding, RULE_DATASET_CLASS, &dataset->base);
}

static void check_label(const Judgement *judgement)
{
    Checker *checker = judgement->checker;
    const Dataset *dataset = judgement->dataset;
    const Blueprint *blueprint = judgement->blueprint;
    const GuideDataset *own = blueprint->dataset;
    const bool has_label =
        blueprint->kind == BLUEPRINT_STANDARD || blueprint->kind == BLUEPRINT_SUPPLEMENTAL;
    if (has_label && !own->label && own->guide->kind != GUIDE_MODEL) {
        checker_skip_part(checker, "guide", rule_builtin(RULE_GUIDE_LABEL), dataset->name,
                          "a dataset's label needs --guide with the sheet Datasets of %s",
                          own->guide->title);
    }
    if (!blueprint->label || !is_judged_text(dataset->label) ||
        label_meets(checker->arena, label_demand_of_dataset(checker->arena, own), dataset->label)) {
        return;
    }
    const GuideDatasetList later =
        guide_later_datasets(&judgement->run->reader, own->guide, own->name);
    FOR_EACH (const GuideDataset, other, later) {
        if (other->label &&
            label_meets(checker->arena, label_demand_of_dataset(checker->arena, other),
                        dataset->label)) {
            return;
        }
    }
    const Element *element = dataset->base.element;
    Finding *finding = report(checker, RULE_GUIDE_LABEL, at_label(element, NULL),
                              "%s has the label %s, but %s in %s", named(checker, element),
                              quoted(checker, dataset->label), quoted(checker, blueprint->label),
                              own->guide->title);
    finding_help(checker, finding, "write %s, in the define and in the data",
                 quoted(checker, blueprint->label));
    finding_cause(finding, (Cause){{"label in the guide", dataset->label, own->name}});
    guide_explains(judgement->run, finding, RULE_DATA_LABEL, &dataset->base);
    guide_explains(judgement->run, finding, RULE_TEXT_SAME_LABEL, &dataset->base);
    guide_explains(judgement->run, finding, RULE_TRANSPORT_LIMIT, &dataset->base);
}

// Having both attributes, or neither, is standard-link.
static void check_mark(const Judgement *judgement)
{
    Checker *checker = judgement->checker;
    const Blueprint *blueprint = judgement->blueprint;
    const Element *element = judgement->dataset->base.element;
    const bool is_marked = xml_value(element, ATTR_IS_NON_STANDARD) != NULL;
    const bool is_defined =
        blueprint->is_analysis ? blueprint->label != NULL
                               : !blueprint->is_assumed && (blueprint->kind == BLUEPRINT_STANDARD ||
                                                            blueprint->kind == BLUEPRINT_PART);
    Finding *finding = NULL;
    if (is_marked && !xml_has(element, ATTR_STANDARD_OID) && is_defined) {
        finding =
            report(checker, RULE_GUIDE_NON_STANDARD, at_attribute(element, ATTR_IS_NON_STANDARD),
                   "%s is marked non-standard, but %s defines it", named(checker, element),
                   blueprint->dataset->guide->title);
        finding_help(checker, finding, "replace def:IsNonStandard by a def:StandardOID for %s",
                     blueprint->dataset->guide->title);
    } else if (!is_marked && judgement->dataset->standard && !blueprint->is_analysis &&
               blueprint->kind == BLUEPRINT_CUSTOM) {
        finding = report(checker, RULE_GUIDE_NON_STANDARD, at_attribute(element, ATTR_STANDARD_OID),
                         "%s is said to be of %s, which has no domain %s", named(checker, element),
                         blueprint->guide->title, describe_name(checker->arena, blueprint->prefix));
        finding_help(checker, finding,
                     "replace def:StandardOID by def:IsNonStandard=\"Yes\", or point it at the "
                     "guide that has the domain");
    }
}

void check_guide_dataset(const Judgement *judgement)
{
    check_class(judgement);
    check_label(judgement);
    check_mark(judgement);
}
