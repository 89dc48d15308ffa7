// A build tool: compile-catalogue header|source FILE...
// Writes the rules, term lists and requirements of those JSON files as C, on standard output.
#include <ctype.h>
#include <jansson.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    json_t *families; // the files that hold rules
    json_t *rules;
    json_t *lists; // by name, each with its file's date
    json_t *requirements;
} Catalogue;

static _Noreturn void fail(const char *where, const char *what)
{
    fprintf(stderr, "compile-catalogue: %s: %s\n", where, what);
    exit(EXIT_FAILURE);
}

static const char *text_of(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    if (!text || !*text) {
        const char *name = json_string_value(json_object_get(object, "name"));
        fprintf(stderr, "compile-catalogue: %s lacks \"%s\"\n", name ? name : "a file", key);
        exit(EXIT_FAILURE);
    }
    return text;
}

static void load(const Catalogue *catalogue, const char *path)
{
    json_error_t error;
    json_t *file = json_load_file(path, JSON_REJECT_DUPLICATES, &error);
    if (!file) {
        fprintf(stderr, "%s:%d:%d: %s\n", path, error.line, error.column, error.text);
        exit(EXIT_FAILURE);
    }
    size_t index = 0;
    const char *name = NULL;
    json_t *member = NULL;
    json_array_foreach (json_object_get(file, "rules"), index, member) {
        const char *family = text_of(file, "family");
        const char *rule_name = text_of(member, "name");
        if (strcspn(rule_name, "-") != strlen(family) ||
            strncmp(rule_name, family, strlen(family)) != 0) {
            fail(rule_name, "its name does not start with its family");
        }
        json_object_set(member, "family", json_object_get(file, "family"));
        json_array_append(catalogue->rules, member);
    }
    json_object_foreach (json_object_get(file, "lists"), name, member) {
        json_object_set(member, "date", json_object_get(file, "date"));
        json_object_set(catalogue->lists, name, member);
    }
    json_array_foreach (json_object_get(file, "requirements"), index, member) {
        const json_t *source =
            json_object_get(json_object_get(file, "sources"), text_of(member, "source"));
        if (!json_object_get(source, "title") || !json_object_get(source, "date")) {
            fail(text_of(member, "source"), "a requirement's source needs a title and a date");
        }
        json_array_append(catalogue->requirements, member);
    }
    if (json_object_get(file, "rules")) {
        json_array_append(catalogue->families, file);
    }
    json_decref(file);
}

static void print_identifier(const char *text)
{
    for (; *text; text++) {
        putchar(isalnum((unsigned char)*text) ? toupper((unsigned char)*text) : '_');
    }
}

static void print_string(const char *text)
{
    putchar('"');
    for (; *text; text++) {
        const unsigned char byte = (unsigned char)*text;
        if (byte < ' ' || byte > '~' || strchr("\"\\?", byte)) {
            printf("\\%03o", byte);
        } else {
            putchar(byte);
        }
    }
    putchar('"');
}

static void print_field(const char *name, const json_t *object)
{
    printf("        .%s = ", name);
    print_string(text_of(object, name));
    puts(",");
}

static void print_example(const char *name, const json_t *rule)
{
    const json_t *lines = json_object_get(json_object_get(rule, "example"), name);
    if (json_array_size(lines) == 0) {
        fail(text_of(rule, "name"), "it needs a failing and a passing example");
    }
    size_t index = 0;
    const json_t *line = NULL;
    printf("        .%s =", name);
    json_array_foreach (lines, index, line) {
        fputs(index ? " \"\\n\" " : " ", stdout);
        print_string(json_string_value(line));
    }
    puts(",");
}

// The strings of an array, or the keys or else the values of an object.
static void print_strings(json_t *strings, bool keys)
{
    size_t index = 0;
    const char *key = NULL;
    json_t *member = NULL;
    fputs("(const char *[]){", stdout);
    json_array_foreach (strings, index, member) {
        print_string(keys ? json_string_value(member) : "");
        fputs(", ", stdout);
    }
    json_object_foreach (strings, key, member) {
        print_string(keys ? key : json_string_value(member));
        fputs(", ", stdout);
    }
    fputs("NULL}", stdout);
}

static void print_list(json_t *strings)
{
    putchar('{');
    print_strings(strings, true);
    printf(", %zu}", json_array_size(strings) + json_object_size(strings));
}

static void print_rule(const json_t *rule)
{
    static const char *const fields[] = {"name", "family", "title", "why", "fix", "checklist"};
    puts("    {");
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        print_field(fields[i], rule);
    }
    fputs("        .severity = DL_", stdout);
    print_identifier(text_of(rule, "severity"));
    fputs(",\n        .versions = 0", stdout);
    size_t index = 0;
    const json_t *version = NULL;
    json_array_foreach (json_object_get(rule, "versions"), index, version) {
        fputs(" | DEFINE_", stdout);
        print_identifier(json_string_value(version));
    }
    fputs(",\n        .also = ", stdout);
    print_list(json_object_get(rule, "also"));
    puts(",");
    print_example("failing", rule);
    print_example("passing", rule);
    puts("    },");
}

static void print_requirements(const json_t *requirements)
{
    size_t index = 0;
    const json_t *member = NULL;
    puts("\n#include \"catalogue/requirement.h\"\n\nconst Requirement requirements[] = {");
    json_array_foreach (requirements, index, member) {
        const char *value = json_string_value(json_object_get(member, "value"));
        fputs("    {\n        .rule = RULE_", stdout);
        print_identifier(text_of(member, "rule"));
        fputs(",\n        .value = ", stdout);
        print_string(value ? value : "");
        puts(",");
        print_field("agency", member);
        print_field("name", member);
        print_field("criterion", member);
        puts("    },");
    }
    puts("    {0},\n};");
}

static void print_source(const Catalogue *catalogue)
{
    size_t index = 0;
    const char *name = NULL;
    json_t *member = NULL;
    puts("#include \"base/text.h\"\n#include \"catalogue/rule.h\"\n#include "
         "\"catalogue/terms.h\"\n");
    puts("static const Rule rules[RULE_COUNT] = {");
    json_array_foreach (catalogue->rules, index, member) {
        print_rule(member);
    }
    puts("};\n\nconst Rule *rule_builtin(RuleId id)\n{\n    return &rules[id];\n}\n");
    puts("const char *rule_family_title(const char *family)\n{\n    return");
    json_array_foreach (catalogue->families, index, member) {
        printf("        text_equal(family, \"%s\") ? ", text_of(member, "family"));
        print_string(text_of(member, "title"));
        puts(" :");
    }
    puts("        NULL;\n}");
    json_object_foreach (catalogue->lists, name, member) {
        printf("\nconst Terms terms_%s = {\"%s\", ", name, text_of(member, "date"));
        print_list(json_object_get(member, "values"));
        fputs(", ", stdout);
        print_strings(json_object_get(member, "values"), false);
        puts("};");
    }
}

static void print_header(const Catalogue *catalogue)
{
    size_t index = 0;
    const char *name = NULL;
    json_t *member = NULL;
    puts("#ifndef DL_GENERATED_CATALOGUE_H\n#define DL_GENERATED_CATALOGUE_H\n\ntypedef enum {");
    json_array_foreach (catalogue->rules, index, member) {
        fputs("    RULE_", stdout);
        print_identifier(text_of(member, "name"));
        puts(",");
    }
    puts("    RULE_COUNT,\n} RuleId;\n\ntypedef struct Terms Terms;\n");
    json_object_foreach (catalogue->lists, name, member) {
        printf("extern const Terms terms_%s;\n", name);
    }
    puts("\n#endif");
}

int main(int argc, char **argv)
{
    if (argc < 3) {
        fail("usage", "compile-catalogue header|source FILE...");
    }
    const Catalogue catalogue = {json_array(), json_array(), json_object(), json_array()};
    for (int i = 2; i < argc; i++) {
        load(&catalogue, argv[i]);
    }
    puts("// Generated from rules/ by compile-catalogue.");
    if (strcmp(argv[1], "header") == 0) {
        print_header(&catalogue);
    } else {
        print_source(&catalogue);
        print_requirements(catalogue.requirements);
    }
    json_decref(catalogue.families);
    json_decref(catalogue.rules);
    json_decref(catalogue.lists);
    json_decref(catalogue.requirements);
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
