// Which version of Define-XML a well-formed document is, or what else it is.
#include <string.h>

#include "base/text.h"
#include "xml/document.h"
#include "xml/names.h"
#include "xml/namespaces.h"

static DefineVersion version_of_name(const Name *name)
{
    return name->space == SPACE_DEF ? version_of_def_uri(name->uri) : DEFINE_UNKNOWN;
}

// A file may declare several def namespaces: the first that it uses counts.
static DefineVersion find_version(const Document *document)
{
    DefineVersion version = DEFINE_UNKNOWN;
    const Element *root = document->root;
    for (const Element *at = root; at && !version; at = xml_following(at, root, true)) {
        version = version_of_name(at->name);
        for (size_t i = 0; i < at->attribute_count && !version; i++) {
            version = version_of_name(at->attributes[i].name);
        }
    }
    FOR_EACH (const char, uri, document->namespaces) {
        version = version ? version : version_of_def_uri(uri);
    }
    return version;
}

static const char *declared_like(const Document *document, const char *part)
{
    FOR_EACH (const char, uri, document->namespaces) {
        if (strstr(text_lower(document->arena, uri), part)) {
            return uri;
        }
    }
    return NULL;
}

static const char *what_it_is_instead(const Document *document, const char **help)
{
    Arena *arena = document->arena;
    const Name *root = document->root->name;
    *help = "check that this is the right file";
    if (!text_equal(root->local, "ODM")) {
        const bool is_stylesheet = declared_like(document, "/xsl/transform") != NULL;
        return text_format(arena, "%sits root element is %s, not ODM",
                           is_stylesheet ? "it is an XSL stylesheet; " : "",
                           text_clip(arena, root->display, 100));
    }
    if (text_equal(root->uri, "http://www.cdisc.org/ns/odm/v2.0")) {
        return "it is ODM 2.0, on which no version of Define-XML is built";
    }
    if (declared_like(document, "/dataset-xml/")) {
        return "it is Dataset-XML, which holds a dataset's rows";
    }
    if (declared_like(document, "/odm/evs/cdisc")) {
        *help = "give it to --ct, together with a define";
        return "it is a release of controlled terminology";
    }
    if (root->space != SPACE_ODM) {
        *help = "write xmlns=\"http://www.cdisc.org/ns/odm/v1.3\" on ODM (v1.2 for Define-XML 1.0)";
        return root->uri ? text_format(arena, "ODM is in the unknown namespace %s",
                                       text_quote(arena, root->uri))
                         : "ODM is in no namespace";
    }
    *help = "a define declares xmlns:def=\"http://www.cdisc.org/ns/def/v2.1\" (or v2.0, or v1.0)";
    const char *near = declared_like(document, "/def");
    return near ? text_format(arena, "its def namespace %s is none that we know",
                              text_quote(arena, near))
                : "it is plain ODM, without the def namespace";
}

static void add_wrong_namespace(Document *document, Space space, const char *uri,
                                DefineVersion version)
{
    Arena *arena = document->arena;
    const char *name = space == SPACE_ODM ? "ODM" : "def";
    const char *fault = uri ? text_format(arena, "the %s namespace is %s, which is wrong", name,
                                          text_quote(arena, uri))
                            : "ODM is in no namespace";
    const char *help =
        text_format(arena, uri ? "write \"%s\" in its place" : "write xmlns=\"%s\" on ODM",
                    space_uri(space, version));
    Problem *problem = document_add_problem(
        document, PROBLEM_NOT_DEFINE, source_span(document->source, document->root, NULL),
        text_format(arena, "%s; the file was read as Define-XML %s", fault, version_name(version)),
        help);
    problem->is_fatal = true;
}

// `version` is what the namespaces say as they stand.
static DefineVersion correct_namespaces(Document *document, DefineVersion version)
{
    const Intention intention = namespaces_intended(document->root);
    // An undeclared def: has been reported as malformed XML.
    bool is_undeclared = false;
    FOR_EACH (const Problem, problem, document->problems) {
        is_undeclared = is_undeclared || problem->is_fatal;
    }
    if (!intention.version || (version && !is_undeclared)) {
        return version;
    }
    if (space_of_uri(intention.odm_uri) != SPACE_ODM) {
        add_wrong_namespace(document, SPACE_ODM, intention.odm_uri, intention.version);
    }
    if (!version_of_def_uri(intention.def_uri) && !text_equal(intention.def_uri, UNDECLARED_URI)) {
        add_wrong_namespace(document, SPACE_DEF, intention.def_uri, intention.version);
    }
    namespaces_correct(document->arena, document->root, intention);
    return intention.version;
}

DefineVersion document_identify(Document *document)
{
    const Element *root = document->root;
    const bool is_dataset_xml =
        xml_child(root, TAG_STUDY) == NULL && declared_like(document, "/dataset-xml/");
    const DefineVersion version = correct_namespaces(
        document,
        root->tag == TAG_ODM && !is_dataset_xml ? find_version(document) : DEFINE_UNKNOWN);
    if (!version) {
        const char *help = NULL;
        const char *instead = what_it_is_instead(document, &help);
        // How a file that is no define is encoded or declared does not matter.
        document->problems.items = NULL;
        document->problems.count = 0;
        document_add_problem(
            document, PROBLEM_NOT_DEFINE, source_span(document->source, root, NULL),
            text_format(document->arena, "the file is not a define: %s", instead), help);
    }
    return version;
}
