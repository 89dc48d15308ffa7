// The definitions that others share: documents, comments, standards, methods and codelists.
#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "diff/dialects.h"
#include "diff/layout.h"
#include "model/old_names.h"

void outline_identify(Outliner *outliner, Record *record, const char *field_name)
{
    Field *field = record_field(record, field_name);
    if (field) {
        field->is_soft = true;
        record->name = text_trim(outliner->arena, field->value);
        record->clues[CLUE_NAME] = field->is_open ? 0 : field->meaning;
    }
}

// Sets the pattern of a name that ends in the OID, and says whether it tells nothing more.
static bool is_made_from_oid(Arena *arena, Field *name, const char *oid)
{
    if (!name || !oid) {
        return false;
    }
    const char *dot = strchr(oid, '.');
    const char *stem = text_ends_with(name->value, oid) || !dot ? oid : dot + 1;
    if (!*stem || !text_ends_with(name->value, stem)) {
        return false;
    }
    const size_t size = strlen(name->value) - strlen(stem);
    if (size && char_is_word(name->value[size - 1])) {
        return false;
    }
    const char *start = text_trim(arena, text_copy_bytes(arena, name->value, size));
    const bool is_bare = !size || (text_ends_with(start, ".") && !strchr(start, ' ')) ||
                         text_equal(start, "Algorithm to derive");
    name->pattern = hash_text(is_bare ? "" : start);
    return is_bare;
}

const char *definition_title(const Definition *definition)
{
    const bool has_name = !text_is_blank(xml_raw_value(definition->element, ATTR_NAME));
    return has_name || text_is_blank(definition->typed_id) ? definition->name
                                                           : definition->typed_id;
}

static Record *start(Outliner *outliner, const Definition *definition, const char *noun)
{
    Record *record =
        record_new(outliner->arena, RECORD_SUBJECT, noun, definition_title(definition));
    outline_element(outliner, record, definition->element);
    record->clues[CLUE_LAST] = definition->oid ? hash_text(definition->oid) : 0;
    outliner_remember(outliner, definition, record);
    return record;
}

static Record *add_to_pool(Outliner *outliner, Pool pool, Record *record)
{
    record_finish(record);
    record->clues[CLUE_CONTENT] = record->digest;
    record->index = outliner->outline->pools[pool].count;
    LIST_PUSH(outliner->arena, outliner->outline->pools[pool], record);
    return record;
}

static void add_documents(Outliner *outliner)
{
    FOR_EACH (const Leaf, leaf, outliner->define->leaves) {
        if (leaf->base.element->parent->tag != TAG_ITEM_GROUP_DEF) {
            outline_identify(outliner, start(outliner, &leaf->base, "document"), "file");
        }
    }
    Map listed[2] = {0};
    FOR_EACH (const DocumentRef, reference, outliner->define->document_refs) {
        const Tag list = reference->element->parent->tag;
        const bool is_crf = list == TAG_ANNOTATED_CRF;
        if (!reference->leaf) {
            continue;
        }
        Record *record = outliner_recall(outliner, &reference->leaf->base);
        if (record && (is_crf || list == TAG_SUPPLEMENTAL_DOC) &&
            !map_add(outliner->arena, &listed[is_crf], reference->leaf->base.oid, record)) {
            outline_text(outliner, record, "listed as",
                         is_crf ? "annotated CRF" : "supplemental document");
        }
    }
    FOR_EACH (const Leaf, leaf, outliner->define->leaves) {
        Record *record = outliner_recall(outliner, &leaf->base);
        if (record) {
            add_to_pool(outliner, POOL_DOCUMENTS, record);
        }
    }
}

static Record *finish_comment(Outliner *outliner, Record *record)
{
    record->headline = text_or(record_value(record, "text"), "(no text)");
    return add_to_pool(outliner, POOL_COMMENTS, record);
}

Record *outline_inline_comment(Outliner *outliner, const char *text)
{
    Record *record = record_new(outliner->arena, RECORD_SUBJECT, "comment", NULL);
    outline_prose(outliner, record, "text", text);
    return finish_comment(outliner, record);
}

static void add_comments(Outliner *outliner)
{
    FOR_EACH (const Comment, comment, outliner->define->comments) {
        finish_comment(outliner, start(outliner, &comment->base, "comment"));
    }
}

static Record *only_standard(Outliner *outliner, const Element *metadata)
{
    Record *record = record_new(outliner->arena, RECORD_SUBJECT, "standard", NULL);
    outline_text(outliner, record, "name", xml_raw_value(metadata, ATTR_STANDARD_NAME));
    outline_text(outliner, record, "version", xml_raw_value(metadata, ATTR_STANDARD_VERSION));
    if (!record->fields.count) {
        return NULL;
    }
    outline_text(outliner, record, "type", "IG");
    return record;
}

static void finish_standard(Outliner *outliner, Record *record)
{
    Arena *arena = outliner->arena;
    if (outliner->is_lenient) {
        dialects_respell(record_field(record, "name"),
                         guide_name_in_2_0(record_value(record, "name")));
    }
    outline_identify(outliner, record, "name");
    const Field *set = record_field(record, "publishing set");
    if (set) {
        record->name = text_format(arena, "%s %s", text_or(record->name, "?"), set->value);
        record->clues[CLUE_NAME] = hash_add(record->clues[CLUE_NAME], set->meaning);
    }
    record->headline = text_format(arena, "%s %s", text_or(record->name, "?"),
                                   text_or(record_value(record, "version"), "?"));
    if (text_equal(record_value(record, "type"), "IG")) {
        record->clues[CLUE_LIKENESS] = hash_text("IG");
    }
    add_to_pool(outliner, POOL_STANDARDS, record);
}

static void add_standards(Outliner *outliner)
{
    FOR_EACH (const Standard, standard, outliner->define->standards) {
        if (standard->base.element->tag == TAG_STANDARD) {
            finish_standard(outliner, start(outliner, &standard->base, "standard"));
        }
    }
    Record *record = only_standard(outliner, outliner->define->metadata);
    if (record) {
        finish_standard(outliner, record);
    }
    size_t guide_count = 0;
    FOR_EACH (Record, standard, outliner->outline->pools[POOL_STANDARDS]) {
        if (standard->clues[CLUE_LIKENESS]) {
            outliner->only_guide = guide_count++ ? NULL : standard;
        }
    }
}

static void add_methods(Outliner *outliner)
{
    FOR_EACH (const Method, method, outliner->define->methods) {
        Record *record = start(outliner, &method->base, "method");
        if (method->base.element->tag == TAG_COMPUTATION_METHOD) {
            outline_prose(outliner, record, "description", method->text);
        }
        outline_identify(outliner, record, "name");
        const bool is_made_up =
            is_made_from_oid(outliner->arena, record_field(record, "name"), method->base.oid);
        if (is_made_up || outliner->other == DEFINE_1_0) {
            record->clues[CLUE_NAME] = 0;
        }
        record->headline = record_value(record, "description");
        add_to_pool(outliner, POOL_METHODS, record);
    }
}

static Record *term_of(Outliner *outliner, const CodeList *codelist, const Element *element)
{
    Arena *arena = outliner->arena;
    const char *value = text_or(xml_raw_value(element, ATTR_CODED_VALUE), "");
    if (outliner->is_lenient) {
        value = type_is_number(codelist->type) ? number_without_layout(arena, value)
                                               : text_trim(arena, value);
    }
    Record *term = record_new(arena, RECORD_ENTRY, "term", value);
    outline_element(outliner, term, element);
    // Every term of 1.0 must have a decode.
    Field *decode = record_field(term, "decode");
    outline_usual(outliner, decode, decode && text_equal(decode->value, value));
    // And a rank is its only way to number them.
    outline_usual(outliner, record_field(term, "rank"), outliner->own == DEFINE_1_0);
    term->headline = value;
    term->clues[CLUE_NAME] = hash_text(value);
    record_finish(term);
    return term;
}

static void add_codelists(Outliner *outliner)
{
    Arena *arena = outliner->arena;
    FOR_EACH (const CodeList, codelist, outliner->define->codelists) {
        Record *record =
            start(outliner, &codelist->base, codelist->external ? "dictionary" : "codelist");
        outline_identify(outliner, record, "name");
        ElementList terms = {0};
        FOR_EACH (const Term, term, codelist->terms) {
            LIST_PUSH(arena, terms, term->element);
        }
        terms = outline_in_order(arena, terms, ATTR_ORDER_NUMBER);
        FOR_EACH (const Element, element, terms) {
            record_add_child(arena, record, term_of(outliner, codelist, element));
        }
        record->order_name = "order of terms";
        add_to_pool(outliner, POOL_CODELISTS, record);
    }
}

void outline_definitions(Outliner *outliner)
{
    static void (*const fill[POOL_COUNT])(Outliner *) = {
        [POOL_CODELISTS] = add_codelists, [POOL_METHODS] = add_methods,
        [POOL_STANDARDS] = add_standards, [POOL_COMMENTS] = add_comments,
        [POOL_DOCUMENTS] = add_documents,
    };
    for (outliner->pool = POOL_COUNT - 1; outliner->pool > POOL_UNUSED; outliner->pool--) {
        fill[outliner->pool](outliner);
    }
}
