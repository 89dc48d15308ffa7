// The names that Define-XML uses, as enums. A name is written with its usual prefix, whichever
// prefix a file chose and whichever version the namespace belongs to.
#ifndef DL_XML_VOCABULARY_H
#define DL_XML_VOCABULARY_H

#include <stdbool.h>

// clang-format off
#define FOR_EACH_TAG(X) \
    X(ALIAS, "Alias") \
    X(ANALYSIS_DATASET, "arm:AnalysisDataset") \
    X(ANALYSIS_DATASETS, "arm:AnalysisDatasets") \
    X(ANALYSIS_RESULT, "arm:AnalysisResult") \
    X(ANALYSIS_RESULT_DISPLAYS, "arm:AnalysisResultDisplays") \
    X(ANALYSIS_VARIABLE, "arm:AnalysisVariable") \
    X(ANNOTATED_CRF, "def:AnnotatedCRF") \
    X(CHECK_VALUE, "CheckValue") \
    X(CLASS, "def:Class") \
    X(CODE, "arm:Code") \
    X(CODE_LIST, "CodeList") \
    X(CODE_LIST_ITEM, "CodeListItem") \
    X(CODE_LIST_REF, "CodeListRef") \
    X(COMMENT_DEF, "def:CommentDef") \
    X(COMPUTATION_METHOD, "def:ComputationMethod") \
    X(DECODE, "Decode") \
    X(DESCRIPTION, "Description") \
    X(DOCUMENTATION, "arm:Documentation") \
    X(DOCUMENT_REF, "def:DocumentRef") \
    X(ENUMERATED_ITEM, "EnumeratedItem") \
    X(EXTERNAL_CODE_LIST, "ExternalCodeList") \
    X(FORMAL_EXPRESSION, "FormalExpression") \
    X(GLOBAL_VARIABLES, "GlobalVariables") \
    X(ITEM_DEF, "ItemDef") \
    X(ITEM_GROUP_DEF, "ItemGroupDef") \
    X(ITEM_REF, "ItemRef") \
    X(LEAF, "def:leaf") \
    X(META_DATA_VERSION, "MetaDataVersion") \
    X(METHOD_DEF, "MethodDef") \
    X(ODM, "ODM") \
    X(ORIGIN, "def:Origin") \
    X(PDF_PAGE_REF, "def:PDFPageRef") \
    X(PROGRAMMING_CODE, "arm:ProgrammingCode") \
    X(PROTOCOL_NAME, "ProtocolName") \
    X(RANGE_CHECK, "RangeCheck") \
    X(RESULT_DISPLAY, "arm:ResultDisplay") \
    X(STANDARD, "def:Standard") \
    X(STANDARDS, "def:Standards") \
    X(STUDY, "Study") \
    X(STUDY_DESCRIPTION, "StudyDescription") \
    X(STUDY_NAME, "StudyName") \
    X(SUB_CLASS, "def:SubClass") \
    X(SUPPLEMENTAL_DOC, "def:SupplementalDoc") \
    X(TITLE, "def:title") \
    X(TRANSLATED_TEXT, "TranslatedText") \
    X(VALUE_LIST_DEF, "def:ValueListDef") \
    X(VALUE_LIST_REF, "def:ValueListRef") \
    X(WHERE_CLAUSE_DEF, "def:WhereClauseDef") \
    X(WHERE_CLAUSE_REF, "def:WhereClauseRef")

// Legal ODM that Define-XML does not use. Nothing inside these elements is looked at.
#define FOR_EACH_ODM_ONLY_TAG(X) \
    X(ADMIN_DATA, "AdminData") \
    X(ASSOCIATION, "Association") \
    X(BASIC_DEFINITIONS, "BasicDefinitions") \
    X(CLINICAL_DATA, "ClinicalData") \
    X(CONDITION_DEF, "ConditionDef") \
    X(ERROR_MESSAGE, "ErrorMessage") \
    X(EXTERNAL_QUESTION, "ExternalQuestion") \
    X(FORM_DEF, "FormDef") \
    X(IMPUTATION_METHOD, "ImputationMethod") \
    X(INCLUDE, "Include") \
    X(MEASUREMENT_UNIT_REF, "MeasurementUnitRef") \
    X(PRESENTATION, "Presentation") \
    X(PROTOCOL, "Protocol") \
    X(QUESTION, "Question") \
    X(REFERENCE_DATA, "ReferenceData") \
    X(ROLE, "Role") \
    X(STUDY_EVENT_DEF, "StudyEventDef")

#define FOR_EACH_ATTRIBUTE(X) \
    X(ANALYSIS_PURPOSE, "AnalysisPurpose") \
    X(ANALYSIS_REASON, "AnalysisReason") \
    X(ARCHIVAL, "Archival") \
    X(ARCHIVE_LOCATION_ID, "def:ArchiveLocationID") \
    X(AS_OF_DATE_TIME, "AsOfDateTime") \
    X(CLASS, "def:Class") \
    X(CODED_VALUE, "CodedValue") \
    X(CODE_LIST_OID, "CodeListOID") \
    X(COLLECTION_EXCEPTION_CONDITION_OID, "CollectionExceptionConditionOID") \
    X(COMMENT, "Comment") \
    X(COMMENT_OID, "def:CommentOID") \
    X(COMPARATOR, "Comparator") \
    X(COMPUTATION_METHOD_OID, "def:ComputationMethodOID") \
    X(CONTEXT, "Context") \
    X(CREATION_DATE_TIME, "CreationDateTime") \
    X(DATA_TYPE, "DataType") \
    X(DEFINE_VERSION, "def:DefineVersion") \
    X(DEF_CONTEXT, "def:Context") \
    X(DEF_ITEM_OID, "def:ItemOID") \
    X(DEF_RANK, "def:Rank") \
    X(DESCRIPTION, "Description") \
    X(DICTIONARY, "Dictionary") \
    X(DISPLAY_FORMAT, "def:DisplayFormat") \
    X(DOMAIN, "Domain") \
    X(DOMAIN_KEYS, "def:DomainKeys") \
    X(EXTENDED_VALUE, "def:ExtendedValue") \
    X(FILE_OID, "FileOID") \
    X(FILE_TYPE, "FileType") \
    X(FIRST_PAGE, "FirstPage") \
    X(GRANULARITY, "Granularity") \
    X(HAS_NO_DATA, "def:HasNoData") \
    X(HREF, "href") \
    X(ID, "ID") \
    X(IMPUTATION_METHOD_OID, "ImputationMethodOID") \
    X(IS_NON_STANDARD, "def:IsNonStandard") \
    X(IS_REFERENCE_DATA, "IsReferenceData") \
    X(ITEM_GROUP_OID, "ItemGroupOID") \
    X(ITEM_OID, "ItemOID") \
    X(KEY_SEQUENCE, "KeySequence") \
    X(LABEL, "def:Label") \
    X(LANG, "xml:lang") \
    X(LAST_PAGE, "LastPage") \
    X(LEAF_ID, "leafID") \
    X(LENGTH, "Length") \
    X(MANDATORY, "Mandatory") \
    X(METHOD_OID, "MethodOID") \
    X(NAME, "Name") \
    X(ODM_ID, "Id") \
    X(ODM_VERSION, "ODMVersion") \
    X(OID, "OID") \
    X(ORDER_NUMBER, "OrderNumber") \
    X(ORIGIN, "Origin") \
    X(ORIGINATOR, "Originator") \
    X(PAGE_REFS, "PageRefs") \
    X(PARAMETER_OID, "ParameterOID") \
    X(PARENT_CLASS, "ParentClass") \
    X(PRIOR_FILE_OID, "PriorFileOID") \
    X(PUBLISHING_SET, "PublishingSet") \
    X(PURPOSE, "Purpose") \
    X(RANK, "Rank") \
    X(REF, "ref") \
    X(REPEATING, "Repeating") \
    X(ROLE, "Role") \
    X(ROLE_CODE_LIST_OID, "RoleCodeListOID") \
    X(SAS_DATASET_NAME, "SASDatasetName") \
    X(SAS_FIELD_NAME, "SASFieldName") \
    X(SAS_FORMAT_NAME, "SASFormatName") \
    X(SDS_VAR_NAME, "SDSVarName") \
    X(SIGNIFICANT_DIGITS, "SignificantDigits") \
    X(SOFT_HARD, "SoftHard") \
    X(SOURCE, "Source") \
    X(SOURCE_SYSTEM, "SourceSystem") \
    X(SOURCE_SYSTEM_VERSION, "SourceSystemVersion") \
    X(STANDARD_NAME, "def:StandardName") \
    X(STANDARD_OID, "def:StandardOID") \
    X(STANDARD_VERSION, "def:StandardVersion") \
    X(STATUS, "Status") \
    X(STRUCTURE, "def:Structure") \
    X(TITLE, "Title") \
    X(TYPE, "Type") \
    X(VALUE_LIST_OID, "ValueListOID") \
    X(VERSION, "Version") \
    X(WHERE_CLAUSE_OID, "WhereClauseOID") \
    X(XLINK_HREF, "xlink:href")
// clang-format on

#define AS_TAG(id, name) TAG_##id,
#define AS_ATTRIBUTE(id, name) ATTR_##id,

// clang-format off
typedef enum {
    TAG_UNKNOWN,
    FOR_EACH_TAG(AS_TAG)
    FOR_EACH_ODM_ONLY_TAG(AS_TAG)
    TAG_COUNT
} Tag;

typedef enum {
    ATTR_UNKNOWN,
    FOR_EACH_ATTRIBUTE(AS_ATTRIBUTE)
    ATTR_COUNT
} AttributeId;
// clang-format on

#undef AS_TAG
#undef AS_ATTRIBUTE

typedef enum {
    SPACE_NONE,
    SPACE_ODM,
    SPACE_DEF,
    SPACE_ARM,
    SPACE_XLINK,
    SPACE_XML,
    SPACE_XSI,
    SPACE_FOREIGN,
} Space;

// Bits, so that a set of versions is their sum.
typedef enum {
    DEFINE_UNKNOWN = 0,
    DEFINE_1_0 = 1,
    DEFINE_2_0 = 2,
    DEFINE_2_1 = 4,
    DEFINE_2 = DEFINE_2_0 | DEFINE_2_1,
    DEFINE_ANY = DEFINE_1_0 | DEFINE_2,
} DefineVersion;

const char *tag_name(Tag tag);
Tag tag_named(const char *name);
bool tag_is_odm_only(Tag tag);

const char *attribute_name(AttributeId id);
AttributeId attribute_named(const char *name);

Space space_of_uri(const char *uri);

// "def"; "" for ODM and for no namespace; NULL for a foreign one.
const char *space_prefix(Space space);

// NULL for no namespace and for a foreign one.
const char *space_uri(Space space, DefineVersion version);

// "2.1"; NULL unless it is one version.
const char *version_name(DefineVersion version);
DefineVersion version_named(const char *name);
DefineVersion version_of_def_uri(const char *uri);

#endif
