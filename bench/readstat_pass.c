// The baseline for --package: ReadStat, with its default I/O, reads every value and does nothing.
#include <stdio.h>
#include <stdlib.h>

// After the others, because it includes too little itself.
#include <readstat.h>

static int count_value(int row, readstat_variable_t *variable, readstat_value_t value, void *count)
{
    (void)row;
    (void)variable;
    (void)value;
    ++*(size_t *)count;
    return READSTAT_HANDLER_OK;
}

int main(int argc, char **argv)
{
    size_t count = 0;
    for (int i = 1; i < argc; i++) {
        readstat_parser_t *parser = readstat_parser_init();
        readstat_set_value_handler(parser, count_value);
        const readstat_error_t error = readstat_parse_xport(parser, argv[i], &count);
        readstat_parser_free(parser);
        if (error != READSTAT_OK) {
            fprintf(stderr, "%s: %s\n", argv[i], readstat_error_message(error));
            return EXIT_FAILURE;
        }
    }
    printf("%zu values\n", count);
    return EXIT_SUCCESS;
}
