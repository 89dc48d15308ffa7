// Bytes in, tree out: decoding, parsing, and what was wrong on the way.
#ifndef DL_XML_DOCUMENT_H
#define DL_XML_DOCUMENT_H

#include "xml/source.h"

typedef enum {
    PROBLEM_SYNTAX,
    PROBLEM_NOT_DEFINE,
    PROBLEM_ENCODING,
    PROBLEM_ENCODING_DECLARED,
    PROBLEM_DECLARATION,
    PROBLEM_DOCTYPE,
} ProblemKind;

typedef struct {
    ProblemKind kind;
    Span span;
    const char *message;
    const char *help;
    const char *related_message; // NULL if there is no second place
    size_t related_offset;
    bool is_further; // found by reading on, after the problem that stopped the parser
    bool is_fatal;   // to other readers of a define, although we can go on
} Problem;

typedef struct {
    Arena *arena;
    Bytes text;     // as UTF-8; empty for a file that is not text
    Source *source; // of `text`
    Element *root;  // NULL unless the XML is well-formed
    LIST(Problem) problems;
    const char *refusal;    // the limit that the input passed, if it did; then nothing else counts
    StringList namespaces;  // the URIs that the root element declares
    bool has_stylesheet;    // an xml-stylesheet instruction
    const char *stylesheet; // its href, if it has one
    Span stylesheet_span;
} Document;

// Opens nothing: no entity, DTD or schema that the input names.
NEVER_NULL Document *document_read(Arena *arena, Bytes bytes);

// The version of Define-XML. If it is none, DEFINE_UNKNOWN, and a problem says what it is.
// A define in a wrong namespace gets a problem too, and its tree is put in the right one.
DefineVersion document_identify(Document *document);

// For the files of this folder.
NEVER_NULL Problem *document_add_problem(Document *document, ProblemKind kind, Span span,
                                         const char *message, const char *help);

// Why the document cannot be used, as "line 3, column 7: cause". For a document without a root,
// or one that document_identify() did not know.
NEVER_NULL const char *document_failure(Document *document);

#endif
