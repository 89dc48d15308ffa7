// A define described for people to read, in terms that suit a page on a screen and a page of paper.
//
// A view is a tree of plain data in one arena, with no pointer into the model. Text is UTF-8 and
// not escaped; it may hold line feeds, which break the line, and words of any length. Its size is
// linear in the define's: what is long and shared is told once, and linked to from elsewhere.
//
// An anchor names a section or a row. It is unique in the view, and consists of ASCII letters,
// digits, '.', '_' and '-'. Every link to an anchor has its target.
#ifndef DL_VIEW_VIEW_H
#define DL_VIEW_VIEW_H

#include "base/list.h"

typedef enum {
    LINK_NONE,
    LINK_ANCHOR, // within the view
    LINK_FILE,
    LINK_WEB, // an http or https address; no other scheme becomes a link
} ViewLinkKind;

typedef struct {
    ViewLinkKind kind;
    // The anchor; the address; or the file's path, not percent-encoded, with forward slashes, and
    // relative to the folder of the output.
    const char *target;
    long long page;          // of a PDF, from 1; or 0
    const char *destination; // a named one in a PDF, or NULL
} ViewLink;

typedef enum {
    STYLE_PLAIN,
    STYLE_NAME,   // what a row is about: bold
    STYLE_QUIET,  // a caption or an aside: grey
    STYLE_BADGE,  // a short flag, such as "No data"
    STYLE_BROKEN, // a reference that names nothing; its text says so, for those who see no colour
} ViewStyle;

// Runs follow each other without a gap: they hold their own spaces.
typedef struct {
    const char *text;
    ViewStyle style;
    ViewLink link;
} ViewRun;

// Starts on a new line.
typedef struct {
    LIST(ViewRun) runs;
    bool is_code; // in a fixed-width font, with its blanks kept
} ViewParagraph;

typedef struct {
    LIST(ViewParagraph) paragraphs; // may be empty
} ViewCell;

typedef struct ViewRow ViewRow;
typedef LIST(ViewRow) ViewRowList;

enum {
    VIEW_DEEPEST_ROW = 8, // rows lie no deeper than this below a table's own
};

struct ViewRow {
    const char *anchor; // may be NULL
    ViewCell *cells;    // one for each of the table's columns
    ViewRowList rows;   // that fold under it, with the same columns: a variable's values
};

typedef struct {
    const char *heading;
    unsigned width; // its share of the table's width, against the sum of all
} ViewColumn;

// No table is without rows, and no column but the first is empty throughout.
typedef struct {
    // Facts have two columns without headings, and the first cell of a row is its heading.
    bool is_facts;
    LIST(ViewColumn) columns;
    ViewRowList rows;
} ViewTable;

typedef struct ViewSection ViewSection;
typedef LIST(ViewSection) ViewSectionList;

// Sections are the entries of a menu, or bookmarks. They lie at most three deep.
struct ViewSection {
    const char *anchor;
    const char *title;    // "AE"
    const char *subtitle; // "Adverse Events", or NULL
    bool starts_page;     // on paper
    LIST(ViewTable) tables;
    ViewSectionList sections; // which follow its tables
};

typedef struct ViewPlaces ViewPlaces;

typedef struct View {
    const char *title;    // the study's name
    const char *subtitle; // "SDTMIG 3.3, Define-XML 2.1"
    const char *language; // of the define's texts, as xml:lang gives it or their script tells: "ja"
    const char *created;  // its CreationDateTime, or NULL
    ViewSectionList sections;
    size_t broken_count;      // of references that name nothing
    const ViewPlaces *places; // see view_places.h; or NULL
} View;

#endif
