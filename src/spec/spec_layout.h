// The sheets and columns of a specification. The reader, the writer and messages all go by this.
#ifndef DL_SPEC_SPEC_LAYOUT_H
#define DL_SPEC_SPEC_LAYOUT_H

#include "catalogue/rule.h"
#include "catalogue/terms.h"

// In the order in which they are written.
typedef enum {
    SHEET_STUDY, // its headings run down its first column
    SHEET_DATASETS,
    SHEET_VARIABLES,
    SHEET_VALUES,
    SHEET_WHERE_CLAUSES,
    SHEET_CODELISTS,
    SHEET_DICTIONARIES,
    SHEET_METHODS,
    SHEET_COMMENTS,
    SHEET_DOCUMENTS,
    SHEET_STANDARDS,
    SHEET_DISPLAYS,
    SHEET_RESULTS,
    SHEET_CRITERIA,
    SHEET_KIND_COUNT,
} SheetKind;

// clang-format off
typedef enum {
    NO_COLUMN,
    // Of several sheets.
    COLUMN_ID, COLUMN_OID, COLUMN_NAME, COLUMN_LABEL, COLUMN_DESCRIPTION, COLUMN_ORDER,
    COLUMN_DATASET, COLUMN_VARIABLE, COLUMN_COMMENT, COLUMN_DOCUMENT, COLUMN_PAGES,
    COLUMN_HAS_NO_DATA, COLUMN_NON_STANDARD, COLUMN_ALIAS_CONTEXT, COLUMN_ALIAS_NAME, COLUMN_HREF,
    COLUMN_TITLE, COLUMN_VERSION, COLUMN_ODM_ORIGIN, COLUMN_ODM_COMMENT, COLUMN_NOTES,
    // The study.
    COLUMN_STUDY_NAME, COLUMN_STUDY_DESCRIPTION, COLUMN_PROTOCOL_NAME, COLUMN_STANDARD_NAME,
    COLUMN_STANDARD_VERSION, COLUMN_LANGUAGE, COLUMN_DEFINE_VERSION, COLUMN_CONTEXT,
    COLUMN_SDTM_TERMINOLOGY, COLUMN_SEND_TERMINOLOGY, COLUMN_ADAM_TERMINOLOGY, COLUMN_ANNOTATED_CRF,
    COLUMN_STYLESHEET, COLUMN_VERBATIM, COLUMN_METADATA_NAME, COLUMN_METADATA_DESCRIPTION,
    COLUMN_FILE_DESCRIPTION, COLUMN_ORIGINATOR, COLUMN_SOURCE_SYSTEM, COLUMN_SOURCE_SYSTEM_VERSION,
    COLUMN_AS_OF, COLUMN_FILE_OID, COLUMN_PRIOR_FILE_OID, COLUMN_STUDY_OID, COLUMN_METADATA_OID,
    COLUMN_FILE_TYPE, COLUMN_GRANULARITY, COLUMN_ARCHIVAL, COLUMN_ODM_VERSION,
    // Datasets.
    COLUMN_CLASS, COLUMN_SUBCLASS, COLUMN_PARENT_CLASS, COLUMN_STRUCTURE, COLUMN_KEYS,
    COLUMN_STANDARD, COLUMN_REPEATING, COLUMN_REFERENCE_DATA, COLUMN_PURPOSE, COLUMN_DOMAIN,
    COLUMN_DOMAIN_DESCRIPTION, COLUMN_SAS_DATASET_NAME, COLUMN_ARCHIVE_LOCATION,
    COLUMN_DATASET_ROLE,
    // Variables and values.
    COLUMN_DATA_TYPE, COLUMN_LENGTH, COLUMN_DIGITS, COLUMN_FORMAT, COLUMN_MANDATORY,
    COLUMN_ASSIGNED_VALUE, COLUMN_CODELIST, COLUMN_COMMON, COLUMN_ORIGIN, COLUMN_SOURCE,
    COLUMN_METHOD, COLUMN_PREDECESSOR, COLUMN_ORIGIN_DESCRIPTION, COLUMN_ROLE, COLUMN_ROLE_CODELIST,
    COLUMN_KEY_SEQUENCE, COLUMN_SAS_FIELD_NAME, COLUMN_SDS_NAME, COLUMN_VARIABLE_OID,
    COLUMN_VALUE_OID, COLUMN_VALUE_LIST, COLUMN_IN_VALUE_LIST, COLUMN_LIST_DESCRIPTION,
    // Where clauses.
    COLUMN_WHERE, COLUMN_WHERE_NAME, COLUMN_JOIN_COMMENT, COLUMN_COMPARATOR, COLUMN_VALUE,
    COLUMN_SOFT_HARD, COLUMN_GROUP_COMMENT,
    // Codelists and dictionaries.
    COLUMN_LIST_NAME, COLUMN_LIST_CODE, COLUMN_LIST_TYPE, COLUMN_TERMINOLOGY, COLUMN_LIST_COMMENT,
    COLUMN_LIST_NON_STANDARD, COLUMN_SAS_FORMAT_NAME, COLUMN_LIST_ALIAS_CONTEXT,
    COLUMN_LIST_ALIAS_NAME, COLUMN_CODELIST_DESCRIPTION, COLUMN_TERM, COLUMN_TERM_CODE,
    COLUMN_DECODE, COLUMN_RANK, COLUMN_EXTENDED, COLUMN_TERM_DESCRIPTION, COLUMN_DICTIONARY,
    COLUMN_DICTIONARY_HREF, COLUMN_DICTIONARY_REF,
    // Methods, documents and standards.
    COLUMN_METHOD_TYPE, COLUMN_EXPRESSION_CONTEXT, COLUMN_EXPRESSION_CODE, COLUMN_DOCUMENT_ROLE,
    COLUMN_GUIDE_NAME, COLUMN_STANDARD_TYPE, COLUMN_PUBLISHING_SET, COLUMN_STATUS,
    // Analysis results.
    COLUMN_DISPLAY_TITLE, COLUMN_DISPLAY, COLUMN_RESULT, COLUMN_VARIABLES, COLUMN_REASON,
    COLUMN_RESULT_PURPOSE, COLUMN_CRITERIA, COLUMN_PARAMETER, COLUMN_DOCUMENTATION,
    COLUMN_DOCUMENTATION_REFS, COLUMN_PROGRAMMING_CONTEXT, COLUMN_PROGRAMMING_CODE,
    COLUMN_PROGRAMMING_DOCUMENT, COLUMN_DISPLAY_NAME,
    COLUMN_COUNT,
} Column;
// clang-format on

// What a cell must hold for the schema to allow it.
typedef enum {
    FORM_WORD, // any text
    FORM_TEXT, // any text; in a verbatim workbook it keeps the blanks at its ends
    FORM_NAME, // any text but none
    FORM_REFERENCE,
    FORM_CHOICE,
    FORM_FLAG, // Yes, or No for an attribute that is absent
    FORM_INTEGER,
    FORM_COUNT, // from 0
    FORM_POSITIVE,
    FORM_DECIMAL,
    FORM_SAS_NAME,
    FORM_SAS_FORMAT,
    FORM_LINK,
    FORM_DATE_TIME,
    FORM_LANGUAGE,
} Form;

// What an ID names. Each kind has IDs of its own.
typedef enum {
    ID_OF_NOTHING,
    ID_OF_DATASET,
    ID_OF_ITEM,
    ID_OF_VALUE_LIST,
    ID_OF_WHERE_CLAUSE,
    ID_OF_CODELIST,
    ID_OF_METHOD,
    ID_OF_COMMENT,
    ID_OF_DOCUMENT,
    ID_OF_STANDARD,
    ID_OF_DISPLAY,
    ID_OF_RESULT,
    ID_KIND_COUNT,
} IdKind;

typedef struct {
    const char *heading;
    Form form;
    Tag tag;                    // the element that it fills; none if that depends on the sheet
    AttributeId attribute;      // none if it is the element's text, or more than one attribute
    DefineVersion open_in;      // the versions whose schema allows other words than the choices
    const char *other_headings; // separated by commas
    const Terms *choices;
    const Terms *offered; // for a person to choose from, if not all the choices
    const char *alias;    // the Context of the Alias whose Name it is
    const char *stand_in; // if the schema asks for a value: what takes the place of a faulty one
    IdKind target;
    bool is_new;      // in 2.1
    bool is_of_group; // the rows of one codelist, value list or where clause share it
    bool has_default; // an empty cell means that, and SPEC_NONE means no value
    bool may_be_date;
} ColumnLayout;

// The lists of columns end with NO_COLUMN.
typedef struct {
    const char *name;
    const char *other_names; // separated by commas
    const char *noun;        // for what a row is
    Column names[3];         // what a row is known by; the last one stands for the row
    Column detail;           // tells rows of one name apart
    const Column *usual;     // as in Pinnacle 21's newer layout
    const Column *further;   // written only where they are needed
    bool is_usual;           // written even without rows
} SheetLayout;

// A heading may end in qualifiers: "Origin [2]", "Label [ja]", "Label [language]",
// "Description [continued 1]".
#define SPEC_LANGUAGE_OF "language"
#define SPEC_CONTINUED "continued"

#define SPEC_NONE "(none)"
#define SPEC_LEGEND "Legend" // a row of the study's sheet that is for people

// Text between these is taken exactly as it stands.
#define SPEC_EXACT_START "[["
#define SPEC_EXACT_END "]]"

enum {
    SPEC_MOST_HEADINGS = 1000, // of one sheet, with their qualifiers
};

NEVER_NULL const SheetLayout *spec_sheet(SheetKind kind);
NEVER_NULL const ColumnLayout *spec_column(Column column);

// The sheet's usual columns and then its further ones; NO_COLUMN after the last.
Column spec_sheet_column(SheetKind kind, size_t index);

// What OIDs of that kind start with: "CL.".
NEVER_NULL const char *spec_oid_prefix(IdKind kind);

#endif
