// Drives libxml2's SAX parser, holds it to our limits, and notes where it stopped.
#include "xml/parse.h"

#include <string.h>

#include "base/text.h"
#include "xml/namespaces.h"
#include "xml/syntax.h"
#include "xml/tree_builder.h"

enum {
    // The parser reads this far ahead of the markup that it has reported.
    READ_AHEAD = 16 * 1024,
};

typedef struct {
    Document *document;
    Arena *arena;
    const Prolog *prolog;
    xmlParserCtxt *parser;
    TreeBuilder tree;
    size_t fed;        // the offset of the next byte for the parser
    size_t last_event; // where the last tag, text, comment or instruction ended
    bool pending_tag_counted;
    // What the callback that is running was given.
    StartTag tag;
    Bytes characters;
    // Stopping libxml2 from a callback frees buffers that it still reads. So once this is set,
    // we ignore its events and end its input.
    bool stopped;
    bool out_of_memory;
    SyntaxStop stop;
} Parse;

static size_t parser_offset(const Parse *parse)
{
    const size_t offset = parse->prolog->start + libxml_offset(parse->parser);
    return offset < parse->prolog->text.size ? offset : parse->prolog->text.size;
}

static void guarded(Parse *parse, void (*work)(void *parse))
{
    if (!parse->stopped && !arena_try(parse->arena, work, parse)) {
        parse->stopped = parse->out_of_memory = true;
    }
}

static void refuse(Parse *parse, size_t offset, const char *what, int limit, const char *unit)
{
    const Position at = source_position(parse->document->source, offset);
    parse->document->refusal =
        text_format(parse->arena, "line %zu, column %zu: %s the limit of %d%s", at.line, at.column,
                    what, limit, unit);
    parse->stopped = true;
}

static void refuse_long_value(Parse *parse, size_t offset)
{
    refuse(parse, offset, "a value is longer than", LIMIT_VALUE_SIZE / MEGABYTE, " MB");
}

static void note_event(Parse *parse, size_t offset)
{
    parse->last_event = offset;
    parse->pending_tag_counted = false;
}

static void note_namespaces(const Parse *parse)
{
    for (size_t i = 0; i < parse->tag.namespace_count; i++) {
        const char *uri = text_or((const char *)parse->tag.namespaces[2 * i + 1], "");
        LIST_PUSH(parse->arena, parse->document->namespaces, text_copy(parse->arena, uri));
    }
}

// Whether one of eight bytes is '<'. Each such byte becomes zero, and only a zero borrows.
static bool word_has_bracket(const char *bytes)
{
    const uint64_t ones = UINT64_C(0x0101010101010101);
    uint64_t word = 0;
    memcpy(&word, bytes, sizeof word);
    word ^= ones * '<';
    return ((word - ones) & ~word & ones << 7) != 0;
}

static void open_element(void *context)
{
    Parse *parse = context;
    const char *text = parse->prolog->text.data;
    const size_t end = parser_offset(parse);
    if (text[end] != '>' && !text_starts_with(text + end, "/>")) {
        return; // a broken tag, which the parser is about to report
    }
    // No '<' can stand inside a tag.
    size_t start = end;
    while (start >= sizeof(uint64_t) && !word_has_bracket(text + start + 1 - sizeof(uint64_t))) {
        start -= sizeof(uint64_t);
    }
    while (start > 0 && text[start] != '<') {
        start--;
    }
    if (parse->tree.depth == LIMIT_NESTING) {
        refuse(parse, start, "elements nest deeper than", LIMIT_NESTING, " levels");
    } else if (parse->tag.attribute_count + parse->tag.namespace_count > LIMIT_ATTRIBUTES) {
        refuse(parse, start, "an element has more attributes than", LIMIT_ATTRIBUTES, "");
    } else if (parse->tree.names.all.count > LIMIT_DISTINCT_NAMES) {
        refuse(parse, start, "there are more distinct names than", LIMIT_DISTINCT_NAMES, "");
    } else {
        if (!parse->tree.root) {
            note_namespaces(parse);
        }
        tree_open_element(&parse->tree, &parse->tag, start);
        parse->stop.after_last_tag = end + 1;
        note_event(parse, end);
    }
}

static void close_element(void *context)
{
    Parse *parse = context;
    tree_close_element(&parse->tree);
    parse->stop.root_is_closed = parse->tree.open == NULL;
    parse->stop.after_last_tag = parser_offset(parse);
    note_event(parse, parse->stop.after_last_tag);
}

static void add_text(void *context)
{
    Parse *parse = context;
    if (tree_add_text(&parse->tree, parse->characters) > LIMIT_VALUE_SIZE) {
        refuse_long_value(parse, parse->tree.open->offset);
    }
}

static void note_stylesheet(void *context)
{
    Parse *parse = context;
    Document *document = parse->document;
    const char *text = parse->prolog->text.data;
    const char *start = strstr(text + parse->last_event, "<?xml-stylesheet");
    document->has_stylesheet = true;
    document->stylesheet =
        prolog_pseudo_attribute(parse->arena, parse->characters.data, "href", NULL);
    document->stylesheet_span =
        start ? (Span){(size_t)(start - text), strlen("<?xml-stylesheet")} : (Span){0};
}

// libxml2 compares each attribute of a tag with all before it, so an endless tag must be refused
// while it is still being read.
static void watch_pending_markup(void *context)
{
    Parse *parse = context;
    const char *text = parse->prolog->text.data;
    if (parse->fed - parse->last_event > LIMIT_VALUE_SIZE + READ_AHEAD) {
        refuse_long_value(parse, parse->last_event);
        return;
    }
    const char *tag = strchr(text + parse->last_event, '<');
    parse->pending_tag_counted = true;
    if (tag && syntax_count_attributes(tag, LIMIT_ATTRIBUTES + 1) > LIMIT_ATTRIBUTES) {
        refuse(parse, (size_t)(tag - text), "an element has more attributes than", LIMIT_ATTRIBUTES,
               "");
    }
}

static int on_read(void *context, char *buffer, int wanted)
{
    Parse *parse = context;
    const size_t pending = parse->fed - parse->last_event;
    if (pending > (parse->pending_tag_counted ? LIMIT_VALUE_SIZE + READ_AHEAD : READ_AHEAD)) {
        guarded(parse, watch_pending_markup);
    }
    const size_t left = parse->stopped ? 0 : parse->prolog->text.size - parse->fed;
    const size_t size = left < (size_t)wanted ? left : (size_t)wanted;
    memcpy(buffer, parse->prolog->text.data + parse->fed, size);
    parse->fed += size;
    return (int)size;
}

static void on_start(void *context, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count,
                     int defaulted_count, const xmlChar **attributes)
{
    (void)defaulted_count;
    Parse *parse = context;
    parse->tag = (StartTag){
        local,     prefix, uri, (size_t)namespace_count, namespaces, (size_t)attribute_count,
        attributes};
    guarded(parse, open_element);
}

static void on_end(void *context, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri)
{
    (void)local;
    (void)prefix;
    (void)uri;
    guarded(context, close_element);
}

static void on_text(void *context, const xmlChar *characters, int size)
{
    Parse *parse = context;
    parse->characters = (Bytes){(const char *)characters, (size_t)size};
    if (tree_wants_text(&parse->tree, parse->characters)) {
        guarded(parse, add_text);
    }
    if (parse->fed - parse->last_event > READ_AHEAD) {
        note_event(parse, parser_offset(parse));
    }
}

static void on_comment(void *context, const xmlChar *text)
{
    (void)text;
    note_event(context, parser_offset(context));
}

static void on_instruction(void *context, const xmlChar *target, const xmlChar *data)
{
    Parse *parse = context;
    if (!parse->tree.root && !parse->document->has_stylesheet &&
        text_equal((const char *)target, "xml-stylesheet")) {
        parse->characters = (Bytes){.data = text_or((const char *)data, "")};
        guarded(parse, note_stylesheet);
    }
    note_event(parse, parser_offset(parse));
}

static void stop_at_fault(Parse *parse)
{
    if (!parse->stopped) {
        parse->stopped = true;
        parse->stop.noticed_at = parser_offset(parse);
    }
}

// A DOCTYPE gets here only in malformed XML: one in its proper place was blanked out.
static void on_doctype(void *context, const xmlChar *name, const xmlChar *public_id,
                       const xmlChar *system_id)
{
    (void)name;
    (void)public_id;
    (void)system_id;
    stop_at_fault(context);
    xmlStopParser(((Parse *)context)->parser);
}

static void on_error(void *context, LibxmlError error)
{
    Parse *parse = context;
    // A namespace name need not be a valid URI for the XML to be well-formed.
    if (parse->stopped || error->level < XML_ERR_ERROR || error->code == XML_WAR_NS_URI) {
        return;
    }
    if (error->code == XML_NS_ERR_UNDEFINED_NAMESPACE && parse->tree.assumes_def &&
        text_equal(error->str1, "def")) {
        return;
    }
    parse->out_of_memory = error->code == XML_ERR_NO_MEMORY;
    if (error->code == XML_NS_ERR_UNDEFINED_NAMESPACE && error->str1) {
        snprintf(parse->stop.undeclared_prefix, sizeof parse->stop.undeclared_prefix, "%s",
                 error->str1);
    }
    stop_at_fault(parse);
}

static void free_parser(void *parser)
{
    xmlFreeParserCtxt(parser);
}

static Parse *new_parse(Document *document, const Prolog *prolog)
{
    Arena *arena = document->arena;
    Parse *parse = ARENA_NEW(arena, Parse);
    parse->document = document;
    parse->arena = parse->tree.arena = parse->tree.text.arena = arena;
    parse->prolog = prolog;
    parse->fed = parse->last_event = parse->stop.after_last_tag = prolog->start;
    return parse;
}

// Whether the XML is well-formed and within our limits.
static bool run_parser(Parse *parse)
{
    Arena *arena = parse->arena;
    const Prolog *prolog = parse->prolog;
    xmlSAXHandler handler = {
        .initialized = XML_SAX2_MAGIC,
        .startElementNs = on_start,
        .endElementNs = on_end,
        .characters = on_text,
        .ignorableWhitespace = on_text,
        .cdataBlock = on_text,
        .comment = on_comment,
        .processingInstruction = on_instruction,
        .internalSubset = on_doctype,
        .serror = on_error,
    };
    libxml_start();
    libxml_silence();
    Arena *scope = arena_new_child(arena);
    parse->parser = arena_defer(
        scope, free_parser,
        xmlCreateIOParserCtxt(&handler, parse, on_read, NULL, parse, XML_CHAR_ENCODING_NONE));
    // HUGE, because the limits are ours. IGNORE_ENC, because the text is UTF-8 by now. RECOVER,
    // because otherwise it reads on after a fault without telling on_doctype().
    xmlCtxtUseOptions(parse->parser,
                      XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_IGNORE_ENC | XML_PARSE_RECOVER);

    // The parser would take a NUL at the start for a sign of UTF-16, and one at the end for the
    // end.
    const char *start = prolog->text.data + prolog->start;
    const bool starts_with_nul = !start[0] || !start[1] || !start[2] || !start[3];
    const bool failed = starts_with_nul || xmlParseDocument(parse->parser) != 0;
    arena_free(scope);
    if (parse->out_of_memory) {
        arena_fail(arena);
    }
    const size_t tail = parse->stop.after_last_tag;
    return !failed && !parse->stopped && parse->stop.root_is_closed &&
           !memchr(prolog->text.data + tail, '\0', prolog->text.size - tail);
}

// The root, if a forgotten xmlns:def is all that keeps the file from being a define.
static Element *parse_assuming_def(Document *document, const Prolog *prolog)
{
    Parse *parse = new_parse(document, prolog);
    parse->tree.assumes_def = true;
    document->namespaces = (StringList){0};
    const bool is_define = run_parser(parse) && namespaces_intended(parse->tree.root).version;
    document->refusal = NULL;
    return is_define ? parse->tree.root : NULL;
}

void parse_document(Document *document, const Prolog *prolog)
{
    Parse *parse = new_parse(document, prolog);
    if (run_parser(parse)) {
        document->root = parse->tree.root;
        return;
    }
    if (document->refusal) {
        return;
    }
    if (!parse->stopped) {
        parse->stop.noticed_at = prolog->text.size;
    }
    parse->stop.open = parse->tree.open;
    const bool looks_like_xml = syntax_explain(document, prolog->text, &parse->stop);
    if (text_equal(parse->stop.undeclared_prefix, "def")) {
        document->problems.items[document->problems.count - 1]->is_fatal = true;
        document->root = parse_assuming_def(document, prolog);
    }
    // What is no XML at all, or stands after its end, is one fault.
    if (!document->root && looks_like_xml && !parse->stop.root_is_closed) {
        syntax_find_further(document, prolog->text, prolog->start);
    }
}
