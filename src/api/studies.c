#include "api/studies.h"

#include <string.h>

#include "base/parallel.h"
#include "base/path.h"
#include "base/text.h"
#include "catalogue/terms.h"
#include "model/placeholders.h"

typedef struct {
    const Input *input;
    FileResult *result;
    const char *place; // its resolved path, else the one given
} Member;

typedef struct {
    Study study;
    LIST(const Member) members;
    bool has_define; // that could be read
    Arena *arena;    // a family of its own, because another thread checks the study
    const LintContext *context;
    size_t jobs; // its share of the threads
    StudyIndex *index;
} Group;

typedef struct {
    Arena *arena;
    LIST(Group) groups;
    Map by_key;
} Grouping;

const char *study_folder_of(Arena *arena, const char *folder)
{
    for (; folder && *path_name(folder); folder = path_folder(arena, folder)) {
        const char *parent = path_folder(arena, folder);
        const char *two_above =
            text_format(arena, "%s/%s", path_name(path_folder(arena, parent)), path_name(parent));
        if (terms_spelling(&terms_study_parents, two_above)) {
            return folder;
        }
    }
    return NULL;
}

// Resolved, or NULL.
static const char *folder_of(Arena *arena, const Input *input)
{
    return input->kind == INPUT_STANDARD ? NULL : path_resolve(arena, input_folder(arena, input));
}

// A folder without a define has no StudyName. It takes that of the defines that were found with
// it, if they have only one.
static const char *name_of(const Member *member, InputList inputs, FileResultList results)
{
    const char *name = member->result->study;
    for (size_t i = 0; member->result->is_folder && i < inputs.count; i++) {
        const char *other = results.items[i]->study;
        if (other && text_equal(inputs.items[i]->root, member->input->root)) {
            if (name && !text_equal_any_case(name, other)) {
                return NULL;
            }
            name = other;
        }
    }
    size_t size = 0;
    return text_is_blank(name) || find_placeholder(name, &size) ? NULL : name;
}

static const char *folder_key(Arena *arena, const char *study_folder)
{
    return study_folder ? text_format(arena, "folder %s", study_folder) : NULL;
}

static void add_member(Grouping *grouping, const Member *member, const char *name)
{
    Arena *arena = grouping->arena;
    const char *folder = study_folder_of(arena, folder_of(arena, member->input));
    name = folder ? path_name(folder) : name ? text_trim(arena, name) : NULL;
    const char *key = folder ? folder_key(arena, folder)
                      : name ? text_format(arena, "name %s", text_upper(arena, name))
                             : NULL;
    Group *group = map_get(&grouping->by_key, key);
    if (!group) {
        group = ARENA_NEW(arena, Group);
        group->study = (Study){.name = name, .is_ectd = folder != NULL};
        LIST_PUSH(arena, grouping->groups, group);
        if (key) {
            map_add(arena, &grouping->by_key, key, group);
        }
    }
    group->has_define = group->has_define || member->result->study_notes;
    LIST_PUSH(arena, group->members, member);
    LIST_PUSH(arena, group->study.files, member->result);
}

static int by_place(const void *left_slot, const void *right_slot)
{
    const Member *left = *(const Member *const *)left_slot;
    const Member *right = *(const Member *const *)right_slot;
    const int order = strcmp(left->place, right->place);
    return order ? order : strcmp(left->input->path, right->input->path);
}

// In order of their places, so that the order of the inputs changes nothing.
static Grouping group_inputs(Arena *arena, InputList inputs, FileResultList results)
{
    LIST(const Member) members = {0};
    for (size_t i = 0; i < inputs.count; i++) {
        const Input *input = inputs.items[i];
        Member *member = ARENA_NEW(arena, Member);
        *member = (Member){input, results.items[i],
                           text_or(path_resolve(arena, input->path), input->path)};
        LIST_PUSH(arena, members, member);
    }
    LIST_SORT(members, by_place);
    Grouping grouping = {arena};
    FOR_EACH (const Member, member, members) {
        add_member(&grouping, member, name_of(member, inputs, results));
    }
    return grouping;
}

static void add_links(const Grouping *grouping, StringList links)
{
    Arena *arena = grouping->arena;
    FOR_EACH (const char, link, links) {
        const char *folder = study_folder_of(arena, path_resolve(arena, path_folder(arena, link)));
        Group *group = map_get(&grouping->by_key, folder_key(arena, folder));
        if (group) {
            LIST_PUSH(arena, group->study.links, link);
        }
    }
}

// A define alone stands for its study only if all of the study's folder was searched for others.
static bool is_whole_study(Arena *arena, const Group *group)
{
    if (group->members.count > 1) {
        return true;
    }
    const char *root = group->members.items[0]->input->root;
    root = root && group->study.is_ectd ? path_resolve(arena, root) : NULL;
    return root && !study_folder_of(arena, path_folder(arena, root));
}

// One tree at a time, however many defines the study has.
static void build_index(void *context)
{
    Group *group = context;
    Arena *arena = group->arena;
    StudyIndex *index = study_index_new(arena, group->study.files);
    FOR_EACH (const Member, member, group->members) {
        if (study_index_needs(index, member->result)) {
            Arena *scope = arena_new_child(arena);
            const Define *define = lint_parse_again(scope, group->context, member->input);
            if (!define) {
                return;
            }
            study_index_add(index, define);
            arena_free(scope);
        }
    }
    group->index = index;
}

static void check_member(void *context, size_t number)
{
    const Group *group = context;
    const Member *member = group->members.items[number];
    if (member->result->study_notes) {
        lint_in_study(group->context, member->input, member->result, group->index);
    }
}

static void check_group(void *context, size_t number)
{
    Group *group = ((const Grouping *)context)->groups.items[number];
    if (!group->has_define) {
        return;
    }
    const bool had_memory = arena_try(group->arena, build_index, group);
    if (group->index) {
        parallel_for(group->members.count, group->jobs, check_member, group);
        study_index_free(group->index);
        return;
    }
    FOR_EACH (const Member, member, group->members) {
        if (member->result->study_notes) {
            result_fail(member->result, had_memory ? "a define of its study changed during the run"
                                                   : "out of memory");
        }
    }
}

StudyList studies_check(Arena *arena, const LintContext *context, InputList inputs,
                        FileResultList results, StringList links, size_t jobs)
{
    Grouping grouping = group_inputs(arena, inputs, results);
    add_links(&grouping, links);
    StudyList studies = {0};
    FOR_EACH (Group, group, grouping.groups) {
        group->arena = arena_new_family(arena);
        group->context = context;
        group->jobs = jobs > grouping.groups.count ? jobs / grouping.groups.count : 1;
        if (is_whole_study(arena, group)) {
            LIST_PUSH(arena, studies, &group->study);
        }
    }
    parallel_for(grouping.groups.count, jobs, check_group, &grouping);
    return studies;
}
