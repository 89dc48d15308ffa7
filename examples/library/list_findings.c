// Lists the findings of a define, and exits as definelint would.
#include <definelint.h>

static void list_findings(const dl_file *file)
{
    if (dl_file_error(file)) {
        fprintf(stderr, "%s: %s\n", dl_file_path(file), dl_file_error(file));
    }
    for (size_t i = 0; i < dl_file_finding_count(file); i++) {
        const dl_finding *finding = dl_file_finding(file, i);
        printf("line %zu: %s: %s\n", dl_finding_line(finding), dl_finding_rule(finding),
               dl_finding_message(finding));
    }
}

int main(int argc, char **argv)
{
    dl_linter *linter = dl_linter_new();
    if (!linter) {
        return DL_FAILED;
    }
    if (dl_linter_set(linter, DL_OPTION_FAIL_ON, "warning") &&
        dl_linter_add_path(linter, argc > 1 ? argv[1] : "define.xml") && dl_linter_run(linter)) {
        for (size_t i = 0; i < dl_linter_file_count(linter); i++) {
            list_findings(dl_linter_file(linter, i));
        }
    } else {
        fprintf(stderr, "%s\n", dl_linter_error(linter));
    }
    const dl_outcome outcome = dl_linter_outcome(linter);
    dl_linter_free(linter);
    return (int)outcome;
}
