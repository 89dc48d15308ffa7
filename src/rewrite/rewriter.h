// What the steps of a rewriting share. Each step reads the model of a tree, and edits that tree.
// Between steps the tree is copied, which settles its namespaces, its order and what was removed.
#ifndef DL_REWRITE_REWRITER_H
#define DL_REWRITE_REWRITER_H

#include "model/model.h"
#include "rewrite/rewrite_notes.h"
#include "schema/grammar.h"
#include "xml/compose.h"

typedef struct {
    Arena *arena;
    Notes *notes;
    DefineVersion goal;
    Composer *composer;
    const Define *define;   // of the tree as it was before this step
    const Grammar *grammar; // of that version
    const Grammar *grammars[DEFINE_ANY + 1];
    Map oids; // that are taken, each with the last number that was added to it
} Rewriter;

// The tree is the rewriter's own, so these take the model's elements although they are const.

// A last child, at its parent's position.
NEVER_NULL Element *edit_add(Rewriter *rewriter, const Element *parent, Tag tag);
NEVER_NULL Element *edit_add_copy(Rewriter *rewriter, const Element *parent,
                                  const Element *original);

// Adds a Description with that text.
void edit_describe(Rewriter *rewriter, const Element *parent, const char *text);

// Adds a def:CommentDef, and returns its OID: `wanted`, if that is free.
NEVER_NULL const char *edit_add_comment(Rewriter *rewriter, const char *wanted, const char *text);

// A NULL value does nothing.
void edit_set(Rewriter *rewriter, const Element *element, AttributeId id, const char *value);

// Removes the attribute, and returns its value; or NULL.
const char *edit_take(const Element *element, AttributeId id);
void edit_remove_attribute(const Element *element, const Attribute *attribute);

// It stays in its place, with no tag, until the tree is copied.
void edit_remove(const Element *element);
bool edit_is_removed(const Element *element);

// For an element that may no longer have any.
void leave_out_text(Rewriter *rewriter, Element *element);

// `wanted`, with a number after it if it is taken.
NEVER_NULL const char *edit_new_oid(Rewriter *rewriter, const char *wanted);

// For a note: "AE.AETERM" for all that is part of that variable; and with a value that it had.
NEVER_NULL const char *name_for_note(const Rewriter *rewriter, const Element *element);
NEVER_NULL const char *name_with_value(const Rewriter *rewriter, const Element *element,
                                       const char *value);

// As class_name_of_today(), with a note if the dataset has it otherwise.
const char *respelt_class(Rewriter *rewriter, const Dataset *dataset);

NEVER_NULL const Grammar *rewriter_grammar(Rewriter *rewriter, DefineVersion version);

// The first copy, which keeps the input's version.
void rewriter_start(Rewriter *rewriter, const Define *input);

// Copies the tree into that version, for the next step.
void rewriter_settle(Rewriter *rewriter, DefineVersion version);

// The steps. The first leaves the tree settled.
void mend_plain_faults(Rewriter *rewriter);
void separate_oids(Rewriter *rewriter);
void upgrade_from_1_0(Rewriter *rewriter);
void upgrade_origin_text(Rewriter *rewriter, const Item *item);
void upgrade_value_lists(Rewriter *rewriter);
void fit_to_odm_1_3(Rewriter *rewriter);
void upgrade_from_2_0(Rewriter *rewriter);
void downgrade_from_2_1(Rewriter *rewriter);

#endif
