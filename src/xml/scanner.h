// What the syntax*.c files share: a reader that goes on until it can name a fault.
#ifndef DL_XML_SCANNER_H
#define DL_XML_SCANNER_H

#include "xml/syntax.h"

#define XML_BLANKS " \t\r\n"
#define LESS_THAN_HELP "write &lt; for a < in text, and &lt;= for <="

typedef struct {
    Document *document;
    Arena *arena;
    const SyntaxStop *stop;
    const char *start;
    const char *end;
    Problem *problem; // set once the cause is found
} Scanner;

// Each scan_* function returns where its piece of markup ends, or NULL once it has found the cause.
const char *scan_character(Scanner *scanner, const char *at);
const char *scan_reference(Scanner *scanner, const char *at);
const char *scan_start_tag(Scanner *scanner, const char *at);
const char *scan_end_tag(Scanner *scanner, const char *at);

// These state the cause, and return NULL for a scan_* function to pass on.
const char *blame(Scanner *scanner, const char *at, size_t size, const char *message,
                  const char *help);
const char *blame_also(Scanner *scanner, const char *at, const char *message);
const char *blame_end_of_file(Scanner *scanner);
const char *blame_less_than(Scanner *scanner, const char *at);
const char *blame_less_than_in_value(Scanner *scanner, const char *at, const char *name);

// For a '<' in a value: whether it is more likely the next tag, after a lost quote.
bool follows_tag(const char *at);

bool is_xml_character(unsigned long character);

// Where the digits of the "&#" at `at` end.
const char *character_reference_end(const char *at, unsigned long *number);

// At an '&': the character that a valid reference stands for, moving past it. Else 0.
uint32_t reference_read(const char **cursor);

bool starts_name(char c);
size_t name_size(const char *at);
bool names_are_equal(const char *left, const char *right);
bool names_text_element(const char *name);
NEVER_NULL const char *name_at(const Scanner *scanner, const char *at);

static inline const char *start_tag_of(const Scanner *scanner, const Element *element)
{
    return scanner->start + element->offset;
}

#endif
