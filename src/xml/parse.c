#include "xml/parse.h"

#include <string.h>

#include "base/buffer.h"
#include "base/limits.h"
#include "base/text.h"
#include "xml/libxml.h"
#include "xml/names.h"
#include "xml/syntax.h"

enum {
    // The parser reads this far ahead of the markup that it has reported.
    READ_AHEAD = 16 * 1024,
};

typedef struct {
    const xmlChar *local;
    const xmlChar *prefix;
    const xmlChar *uri;
    size_t namespace_count;
    const xmlChar **namespaces; // prefix, URI
    size_t attribute_count;
    const xmlChar **attributes; // local name, prefix, URI, value, end of value
} StartTag;

typedef struct {
    Document *document;
    Arena *arena;
    const Prolog *prolog;
    xmlParserCtxt *parser;
    NameTable names;
    size_t fed;        // the offset of the next byte for the parser
    size_t last_event; // where the last tag, text, comment or instruction ended
    bool pending_tag_counted;
    Element *root;
    Element *last_closed; // the last child of `stop.open` so far
    size_t depth;
    Buffer text; // of all open elements, the innermost last
    size_t text_starts[LIMIT_NESTING + 1];
    // What the callback that is running was given.
    StartTag tag;
    Bytes characters;
    // Stopping libxml2 from a callback frees buffers that it still reads. So once this is set,
    // we ignore its events and end its input.
    bool stopped;
    bool out_of_memory;
    SyntaxStop stop;
} Builder;

static size_t parser_offset(const Builder *builder)
{
    const size_t offset = builder->prolog->start + libxml_offset(builder->parser);
    return offset < builder->prolog->text.size ? offset : builder->prolog->text.size;
}

static void guarded(Builder *builder, void (*work)(void *builder))
{
    if (!builder->stopped && !arena_try(builder->arena, work, builder)) {
        builder->stopped = builder->out_of_memory = true;
    }
}

static void refuse(Builder *builder, size_t offset, const char *what, int limit, const char *unit)
{
    const Position at = source_position(builder->document->source, offset);
    builder->document->refusal =
        text_format(builder->arena, "line %zu, column %zu: %s the limit of %d%s", at.line,
                    at.column, what, limit, unit);
    builder->stopped = true;
}

static void refuse_long_value(Builder *builder, size_t offset)
{
    refuse(builder, offset, "a value is longer than", LIMIT_VALUE_SIZE / MEGABYTE, " MB");
}

static void note_event(Builder *builder, size_t offset)
{
    builder->last_event = offset;
    builder->pending_tag_counted = false;
}

// libxml2 hands an ampersand in an attribute on as "&#38;".
static const char *attribute_value(Arena *arena, const xmlChar *start, const xmlChar *end)
{
    char *value = text_copy_bytes(arena, (const char *)start, (size_t)(end - start));
    char *to = memchr(value, '&', (size_t)(end - start));
    if (to) {
        for (const char *from = to; *from; to++) {
            const size_t size = text_starts_with(from, "&#38;") ? strlen("&#38;") : 1;
            *to = *from;
            from += size;
        }
        *to = '\0';
    }
    return value;
}

static const Name *intern(Builder *builder, const xmlChar *local, const xmlChar *prefix,
                          const xmlChar *uri)
{
    return names_intern(builder->arena, &builder->names, (const char *)local, (const char *)prefix,
                        (const char *)uri);
}

static Element *new_element(Builder *builder, size_t offset)
{
    const StartTag *tag = &builder->tag;
    Element *element =
        arena_alloc(builder->arena, 1, sizeof(Element) + tag->attribute_count * sizeof(Attribute));
    element->name = intern(builder, tag->local, tag->prefix, tag->uri);
    element->tag = (uint8_t)element->name->tag;
    element->offset = (uint32_t)offset;
    element->attributes = (Attribute *)(element + 1);
    element->attribute_count = (uint16_t)tag->attribute_count;
    for (size_t i = 0; i < tag->attribute_count; i++) {
        const xmlChar **fields = tag->attributes + i * FIELDS_PER_ATTRIBUTE;
        const Name *name = intern(builder, fields[0], fields[1], fields[2]);
        element->attributes[i] =
            (Attribute){.name = name,
                        .id = name->attribute,
                        .value = attribute_value(builder->arena, fields[3], fields[4])};
    }
    return element;
}

// Blanks before a first child are no text. on_text() then drops those between the later ones.
static void drop_indentation(Builder *builder)
{
    const size_t start = builder->text_starts[builder->depth];
    if (text_is_blank(buffer_text(&builder->text) + start)) {
        builder->text.size = start;
    }
}

static void attach(Builder *builder, Element *element)
{
    element->parent = builder->stop.open;
    if (builder->last_closed) {
        builder->last_closed->next = element;
    } else if (element->parent) {
        element->parent->first_child = element;
        drop_indentation(builder);
    } else {
        builder->root = element;
        for (size_t i = 0; i < builder->tag.namespace_count; i++) {
            const char *uri = text_or((const char *)builder->tag.namespaces[2 * i + 1], "");
            LIST_PUSH(builder->arena, builder->document->namespaces, uri);
        }
    }
    builder->stop.open = element;
    builder->last_closed = NULL;
    builder->text_starts[++builder->depth] = builder->text.size;
}

static void open_element(void *context)
{
    Builder *builder = context;
    const char *text = builder->prolog->text.data;
    const size_t end = parser_offset(builder);
    if (text[end] != '>' && !text_starts_with(text + end, "/>")) {
        return; // a broken tag, which the parser is about to report
    }
    // No '<' can stand inside a tag.
    size_t start = end;
    while (start > 0 && text[start] != '<') {
        start--;
    }
    if (builder->depth == LIMIT_NESTING) {
        refuse(builder, start, "elements nest deeper than", LIMIT_NESTING, " levels");
    } else if (builder->tag.attribute_count + builder->tag.namespace_count > LIMIT_ATTRIBUTES) {
        refuse(builder, start, "an element has more attributes than", LIMIT_ATTRIBUTES, "");
    } else if (builder->names.all.count > LIMIT_DISTINCT_NAMES) {
        refuse(builder, start, "there are more distinct names than", LIMIT_DISTINCT_NAMES, "");
    } else {
        attach(builder, new_element(builder, start));
        builder->stop.after_last_tag = end + 1;
        note_event(builder, end);
    }
}

static void close_element(void *context)
{
    Builder *builder = context;
    Element *element = builder->stop.open;
    const size_t start = builder->text_starts[builder->depth--];
    if (builder->text.size > start) {
        element->text = text_copy_bytes(builder->arena, builder->text.bytes + start,
                                        builder->text.size - start);
        builder->text.size = start;
    }
    builder->last_closed = element;
    builder->stop.open = element->parent;
    builder->stop.root_is_closed = element->parent == NULL;
    builder->stop.after_last_tag = parser_offset(builder);
    note_event(builder, builder->stop.after_last_tag);
}

static bool is_all_blank(Bytes characters)
{
    size_t i = 0;
    while (i < characters.size && char_is_blank(characters.data[i])) {
        i++;
    }
    return i == characters.size;
}

static void add_text(void *context)
{
    Builder *builder = context;
    buffer_add_bytes(&builder->text, builder->characters.data, builder->characters.size);
    if (builder->text.size - builder->text_starts[builder->depth] > LIMIT_VALUE_SIZE) {
        refuse_long_value(builder, builder->stop.open->offset);
    }
}

static void note_stylesheet(void *context)
{
    Builder *builder = context;
    Document *document = builder->document;
    const char *text = builder->prolog->text.data;
    const char *start = strstr(text + builder->last_event, "<?xml-stylesheet");
    document->has_stylesheet = true;
    document->stylesheet =
        prolog_pseudo_attribute(builder->arena, builder->characters.data, "href", NULL);
    document->stylesheet_span =
        start ? (Span){(size_t)(start - text), strlen("<?xml-stylesheet")} : (Span){0};
}

// libxml2 compares each attribute of a tag with all before it, so an endless tag must be refused
// while it is still being read.
static void watch_pending_markup(void *context)
{
    Builder *builder = context;
    const char *text = builder->prolog->text.data;
    if (builder->fed - builder->last_event > LIMIT_VALUE_SIZE + READ_AHEAD) {
        refuse_long_value(builder, builder->last_event);
        return;
    }
    const char *tag = strchr(text + builder->last_event, '<');
    builder->pending_tag_counted = true;
    if (tag && syntax_count_attributes(tag, LIMIT_ATTRIBUTES + 1) > LIMIT_ATTRIBUTES) {
        refuse(builder, (size_t)(tag - text), "an element has more attributes than",
               LIMIT_ATTRIBUTES, "");
    }
}

static int on_read(void *context, char *buffer, int wanted)
{
    Builder *builder = context;
    const size_t pending = builder->fed - builder->last_event;
    if (pending > (builder->pending_tag_counted ? LIMIT_VALUE_SIZE + READ_AHEAD : READ_AHEAD)) {
        guarded(builder, watch_pending_markup);
    }
    const size_t left = builder->stopped ? 0 : builder->prolog->text.size - builder->fed;
    const size_t size = left < (size_t)wanted ? left : (size_t)wanted;
    memcpy(buffer, builder->prolog->text.data + builder->fed, size);
    builder->fed += size;
    return (int)size;
}

static void on_start(void *context, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count,
                     int defaulted_count, const xmlChar **attributes)
{
    (void)defaulted_count;
    Builder *builder = context;
    builder->tag = (StartTag){
        local,     prefix, uri, (size_t)namespace_count, namespaces, (size_t)attribute_count,
        attributes};
    guarded(builder, open_element);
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
    Builder *builder = context;
    builder->characters = (Bytes){(const char *)characters, (size_t)size};
    const bool is_indentation = builder->last_closed &&
                                builder->text.size == builder->text_starts[builder->depth] &&
                                is_all_blank(builder->characters);
    if (builder->stop.open && !is_indentation) {
        guarded(builder, add_text);
    }
    if (builder->fed - builder->last_event > READ_AHEAD) {
        note_event(builder, parser_offset(builder));
    }
}

static void on_comment(void *context, const xmlChar *text)
{
    (void)text;
    note_event(context, parser_offset(context));
}

static void on_instruction(void *context, const xmlChar *target, const xmlChar *data)
{
    Builder *builder = context;
    if (!builder->root && !builder->document->has_stylesheet &&
        text_equal((const char *)target, "xml-stylesheet")) {
        builder->characters = (Bytes){.data = text_or((const char *)data, "")};
        guarded(builder, note_stylesheet);
    }
    note_event(builder, parser_offset(builder));
}

static void stop_at_fault(Builder *builder)
{
    if (!builder->stopped) {
        builder->stopped = true;
        builder->stop.noticed_at = parser_offset(builder);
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
    xmlStopParser(((Builder *)context)->parser);
}

static void on_error(void *context, LibxmlError error)
{
    Builder *builder = context;
    // A namespace name need not be a valid URI for the XML to be well-formed.
    if (builder->stopped || error->level < XML_ERR_ERROR || error->code == XML_WAR_NS_URI) {
        return;
    }
    builder->out_of_memory = error->code == XML_ERR_NO_MEMORY;
    if (error->code == XML_NS_ERR_UNDEFINED_NAMESPACE && error->str1) {
        snprintf(builder->stop.undeclared_prefix, sizeof builder->stop.undeclared_prefix, "%s",
                 error->str1);
    }
    stop_at_fault(builder);
}

static void free_parser(void *parser)
{
    xmlFreeParserCtxt(parser);
}

void parse_document(Document *document, const Prolog *prolog)
{
    Arena *arena = document->arena;
    Builder *builder = ARENA_NEW(arena, Builder);
    builder->document = document;
    builder->arena = builder->text.arena = arena;
    builder->prolog = prolog;
    builder->fed = builder->last_event = builder->stop.after_last_tag = prolog->start;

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
    builder->parser = arena_defer(
        arena, free_parser,
        xmlCreateIOParserCtxt(&handler, builder, on_read, NULL, builder, XML_CHAR_ENCODING_NONE));
    // HUGE, because the limits are ours. IGNORE_ENC, because the text is UTF-8 by now. RECOVER,
    // because otherwise it reads on after a fault without telling on_doctype().
    xmlCtxtUseOptions(builder->parser,
                      XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_IGNORE_ENC | XML_PARSE_RECOVER);

    // The parser would take a NUL at the start for a sign of UTF-16, and one at the end for the
    // end.
    const char *start = prolog->text.data + prolog->start;
    const bool starts_with_nul = strnlen(start, 4) < 4;
    const bool failed = starts_with_nul || xmlParseDocument(builder->parser) != 0;
    if (builder->out_of_memory) {
        arena_fail(arena);
    }
    if (document->refusal) {
        return;
    }
    const size_t tail = builder->stop.after_last_tag;
    if (failed || builder->stopped || !builder->stop.root_is_closed ||
        memchr(prolog->text.data + tail, '\0', prolog->text.size - tail)) {
        if (!builder->stopped) {
            builder->stop.noticed_at = prolog->text.size;
        }
        syntax_explain(document, prolog->text, &builder->stop);
        return;
    }
    document->root = builder->root;
}
