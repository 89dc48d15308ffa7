libcore_la_SOURCES += \
	src/draft/dataset_survey.c \
	src/draft/dataset_survey.h \
	src/draft/draft.c \
	src/draft/draft.h \
	src/draft/draft_codelists.c \
	src/draft/draft_datasets.c \
	src/draft/draft_folder.c \
	src/draft/draft_pools.c \
	src/draft/draft_standards.c \
	src/draft/draft_summary.c \
	src/draft/draft_terms.c \
	src/draft/draft_terms.h \
	src/draft/draft_tree.c \
	src/draft/key_search.c \
	src/draft/key_search.h \
	src/draft/name_pattern.c \
	src/draft/name_pattern.h \
	src/draft/outline.h \
	src/draft/seen_terms.c \
	src/draft/seen_terms.h \
	src/draft/value_facts.c \
	src/draft/value_facts.h
