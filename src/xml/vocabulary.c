#include "xml/vocabulary.h"

#include "base/text.h"

#define AS_NAME(id, name) name,
#define AS_ODM_ONLY(id, name) [TAG_##id] = true,

static const char *const tag_names[] = {"", FOR_EACH_TAG(AS_NAME) FOR_EACH_ODM_ONLY_TAG(AS_NAME)};
static const char *const attribute_names[] = {"", FOR_EACH_ATTRIBUTE(AS_NAME)};
static const bool odm_only_tags[TAG_COUNT] = {FOR_EACH_ODM_ONLY_TAG(AS_ODM_ONLY)};

static const struct {
    Space space;
    DefineVersion versions;
    const char *prefix;
    const char *uri;
} spaces[] = {
    {SPACE_ODM, DEFINE_1_0, "", "http://www.cdisc.org/ns/odm/v1.2"},
    {SPACE_ODM, DEFINE_2, "", "http://www.cdisc.org/ns/odm/v1.3"},
    {SPACE_DEF, DEFINE_1_0, "def", "http://www.cdisc.org/ns/def/v1.0"},
    {SPACE_DEF, DEFINE_2_0, "def", "http://www.cdisc.org/ns/def/v2.0"},
    {SPACE_DEF, DEFINE_2_1, "def", "http://www.cdisc.org/ns/def/v2.1"},
    {SPACE_ARM, DEFINE_ANY, "arm", "http://www.cdisc.org/ns/arm/v1.0"},
    {SPACE_XLINK, DEFINE_ANY, "xlink", "http://www.w3.org/1999/xlink"},
    {SPACE_XML, DEFINE_ANY, "xml", "http://www.w3.org/XML/1998/namespace"},
    {SPACE_XSI, DEFINE_ANY, "xsi", "http://www.w3.org/2001/XMLSchema-instance"},
};

static const char *const version_names[DEFINE_ANY + 1] = {
    [DEFINE_1_0] = "1.0",
    [DEFINE_2_0] = "2.0",
    [DEFINE_2_1] = "2.1",
};

// 0, the unknown name of each table, if it is not there.
static size_t index_of(const char *name, const char *const *names, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        if (text_equal(names[i], name)) {
            return i;
        }
    }
    return 0;
}

const char *tag_name(Tag tag)
{
    return tag_names[tag];
}

Tag tag_named(const char *name)
{
    return (Tag)index_of(name, tag_names, TAG_COUNT);
}

bool tag_is_odm_only(Tag tag)
{
    return odm_only_tags[tag];
}

const char *attribute_name(AttributeId id)
{
    return attribute_names[id];
}

AttributeId attribute_named(const char *name)
{
    return (AttributeId)index_of(name, attribute_names, ATTR_COUNT);
}

Space space_of_uri(const char *uri)
{
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        if (text_equal(spaces[i].uri, uri)) {
            return spaces[i].space;
        }
    }
    return uri ? SPACE_FOREIGN : SPACE_NONE;
}

const char *space_prefix(Space space)
{
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        if (spaces[i].space == space) {
            return spaces[i].prefix;
        }
    }
    return space == SPACE_NONE ? "" : NULL;
}

const char *space_uri(Space space, DefineVersion version)
{
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        if (spaces[i].space == space && (spaces[i].versions & version)) {
            return spaces[i].uri;
        }
    }
    return NULL;
}

const char *version_name(DefineVersion version)
{
    return version_names[version];
}

DefineVersion version_named(const char *name)
{
    return (DefineVersion)index_of(name, version_names, COUNT_OF(version_names));
}

DefineVersion version_of_def_uri(const char *uri)
{
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        if (spaces[i].space == SPACE_DEF && text_equal(spaces[i].uri, uri)) {
            return spaces[i].versions;
        }
    }
    return DEFINE_UNKNOWN;
}
