#include "pdf/pdf.h"

#include "base/text.h"

enum {
    TAIL_SIZE = 8192,
};

#ifdef HAVE_QPDF

#include <qpdf/qpdf-c.h>

#include "base/dynamic_library.h"
#include "base/limits.h"

// Each without its prefix: the result, the name and the parameters.
#define QPDF_FUNCTIONS(X)                                              \
    X(qpdf_data, init, (void))                                         \
    X(void, cleanup, (qpdf_data *))                                    \
    X(void, silence_errors, (qpdf_data))                               \
    X(void, set_suppress_warnings, (qpdf_data, QPDF_BOOL))             \
    X(QPDF_ERROR_CODE, read, (qpdf_data, const char *, const char *))  \
    X(qpdf_error, get_error, (qpdf_data))                              \
    X(enum qpdf_error_code_e, get_error_code, (qpdf_data, qpdf_error)) \
    X(const char *, get_error_message_detail, (qpdf_data, qpdf_error)) \
    X(int, get_num_pages, (qpdf_data))                                 \
    X(qpdf_oh, get_root, (qpdf_data))                                  \
    X(int, oh_get_object_id, (qpdf_data, qpdf_oh))                     \
    X(QPDF_BOOL, oh_is_array, (qpdf_data, qpdf_oh))                    \
    X(QPDF_BOOL, oh_is_dictionary, (qpdf_data, qpdf_oh))               \
    X(QPDF_BOOL, oh_is_string, (qpdf_data, qpdf_oh))                   \
    X(qpdf_oh, oh_get_key, (qpdf_data, qpdf_oh, const char *))         \
    X(int, oh_get_array_n_items, (qpdf_data, qpdf_oh))                 \
    X(qpdf_oh, oh_get_array_item, (qpdf_data, qpdf_oh, int))           \
    X(const char *, oh_get_utf8_value, (qpdf_data, qpdf_oh))           \
    X(void, oh_begin_dict_key_iter, (qpdf_data, qpdf_oh))              \
    X(QPDF_BOOL, oh_dict_more_keys, (qpdf_data))                       \
    X(const char *, oh_dict_next_key, (qpdf_data))

#define AS_FIELD(Result, name, parameters) Result(*name) parameters;
#define AS_SYMBOL(Result, name, parameters) {"qpdf_" #name, &qpdf->name},

typedef struct {
    QPDF_FUNCTIONS(AS_FIELD)
    qpdf_data data;
    Arena *arena;
    Pdf *pdf;
    Map visited; // by object number: a damaged tree can hold itself
} Qpdf;

static void close_document(void *resource)
{
    Qpdf *qpdf = resource;
    qpdf->get_error(qpdf->data); // qpdf would print one that nobody has asked for
    qpdf->cleanup(&qpdf->data);
}

static void add_destination(const Qpdf *qpdf, const char *name)
{
    const char *copy = text_copy(qpdf->arena, name);
    if (!map_add(qpdf->arena, &qpdf->pdf->destinations_by_name, copy, copy)) {
        LIST_PUSH(qpdf->arena, qpdf->pdf->destinations, copy);
    }
}

// Anything but a dictionary stands in for its own members, which are then no dictionaries either.
static qpdf_oh member(const Qpdf *qpdf, qpdf_oh object, const char *key)
{
    return qpdf->oh_is_dictionary(qpdf->data, object) ? qpdf->oh_get_key(qpdf->data, object, key)
                                                      : object;
}

static bool is_unvisited(Qpdf *qpdf, qpdf_oh object)
{
    int *number = ARENA_NEW(qpdf->arena, int);
    *number = qpdf->oh_get_object_id(qpdf->data, object);
    return !*number || !map_add_bytes(qpdf->arena, &qpdf->visited, number, sizeof *number, number);
}

static int unvisited_items(Qpdf *qpdf, qpdf_oh array)
{
    return qpdf->oh_is_array(qpdf->data, array) && is_unvisited(qpdf, array)
               ? qpdf->oh_get_array_n_items(qpdf->data, array)
               : 0;
}

static void read_name_tree(Qpdf *qpdf, qpdf_oh node, size_t depth)
{
    if (depth > LIMIT_NESTING || !qpdf->oh_is_dictionary(qpdf->data, node) ||
        !is_unvisited(qpdf, node)) {
        return;
    }
    const qpdf_oh pairs = member(qpdf, node, "/Names");
    for (int i = 0, count = unvisited_items(qpdf, pairs); i < count; i += 2) {
        const qpdf_oh name = qpdf->oh_get_array_item(qpdf->data, pairs, i);
        if (qpdf->oh_is_string(qpdf->data, name)) {
            add_destination(qpdf, qpdf->oh_get_utf8_value(qpdf->data, name));
        }
    }
    const qpdf_oh kids = member(qpdf, node, "/Kids");
    for (int i = 0, count = unvisited_items(qpdf, kids); i < count; i++) {
        read_name_tree(qpdf, qpdf->oh_get_array_item(qpdf->data, kids, i), depth + 1);
    }
}

// PDF 1.1 has them in a dictionary, and later versions in a tree.
static void read_destinations(Qpdf *qpdf)
{
    const qpdf_oh root = qpdf->get_root(qpdf->data);
    const qpdf_oh dictionary = member(qpdf, root, "/Dests");
    if (qpdf->oh_is_dictionary(qpdf->data, dictionary)) {
        qpdf->oh_begin_dict_key_iter(qpdf->data, dictionary);
        while (qpdf->oh_dict_more_keys(qpdf->data)) {
            const char *key = qpdf->oh_dict_next_key(qpdf->data);
            add_destination(qpdf, key + (*key == '/'));
        }
    }
    read_name_tree(qpdf, member(qpdf, member(qpdf, root, "/Names"), "/Dests"), 0);
}

static Reading failure_of(const Qpdf *qpdf)
{
    qpdf_error error = qpdf->get_error(qpdf->data);
    if (error && qpdf->get_error_code(qpdf->data, error) == qpdf_e_password) {
        return (Reading){READ_FAULTY, "is locked with a password", "save it without the password"};
    }
    return reading_faulty(qpdf->arena, "is damaged: %s",
                          error ? qpdf->get_error_message_detail(qpdf->data, error)
                                : "it has no pages");
}

static Reading read_contents(Arena *arena, Arena *scope, const char *path, Pdf *pdf)
{
    Qpdf *qpdf = ARENA_NEW(scope, Qpdf);
    const DynamicSymbol symbols[] = {QPDF_FUNCTIONS(AS_SYMBOL)};
    const char *cause = dynamic_library_load(scope, QPDF_FILE, symbols, COUNT_OF(symbols));
    if (cause) {
        return reading_unsupported(arena, "needs qpdf, which could not be loaded: %s", cause);
    }
    qpdf->arena = arena;
    qpdf->pdf = pdf;
    qpdf->data = qpdf->init();
    arena_defer(scope, close_document, qpdf);
    qpdf->silence_errors(qpdf->data);
    qpdf->set_suppress_warnings(qpdf->data, QPDF_TRUE);
    const bool is_open = !(qpdf->read(qpdf->data, path, NULL) & QPDF_ERRORS);
    const int page_count = is_open ? qpdf->get_num_pages(qpdf->data) : 0;
    if (page_count <= 0) {
        return failure_of(qpdf);
    }
    pdf->page_count = (size_t)page_count;
    read_destinations(qpdf);
    return (Reading){0};
}

#else

static Reading read_contents(Arena *arena, Arena *scope, const char *path, const Pdf *pdf)
{
    (void)scope;
    (void)path;
    (void)pdf;
    return reading_unsupported(arena, "needs qpdf, which this definelint was built without");
}

#endif

// qpdf would quietly rebuild what it can of a file that is cut off.
static bool has_end_marker(FILE *stream)
{
    char tail[TAIL_SIZE];
    uint64_t size = 0;
    if (!os_stream_size(stream, &size) ||
        !os_seek(stream, size > TAIL_SIZE ? size - TAIL_SIZE : 0)) {
        return false;
    }
    return bytes_contain((Bytes){tail, fread(tail, 1, sizeof tail, stream)}, "%%EOF");
}

const Pdf *pdf_read(Arena *arena, const char *path)
{
    Pdf *pdf = ARENA_NEW(arena, Pdf);
    Arena *scope = arena_new_child(arena);
    FILE *stream = NULL;
    Bytes head;
    pdf->reading = reading_open(scope, path, &stream, &head);
    if (pdf->reading.status != READ_WHOLE) {
        pdf->reading.cause = text_copy(arena, pdf->reading.cause);
    } else if (!bytes_contain(head, "%PDF-")) {
        pdf->reading = reading_mislabelled(arena, head, "a PDF document");
    } else if (!has_end_marker(stream)) {
        pdf->reading = reading_faulty(arena, "is cut off");
    } else {
        pdf->reading = read_contents(arena, scope, path, pdf);
    }
    arena_free(scope);
    return pdf;
}
