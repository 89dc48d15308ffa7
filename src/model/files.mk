libcore_la_SOURCES += \
	src/model/analysis_results.h \
	src/model/builder.h \
	src/model/codelists.h \
	src/model/collect.c \
	src/model/datasets.h \
	src/model/definition.h \
	src/model/describe.c \
	src/model/describe.h \
	src/model/documents.h \
	src/model/model.c \
	src/model/model.h \
	src/model/placeholders.c \
	src/model/placeholders.h \
	src/model/predecessor.c \
	src/model/predecessor.h \
	src/model/read_analysis_results.c \
	src/model/read_codelists.c \
	src/model/read_datasets.c \
	src/model/read_documents.c \
	src/model/read_items.c \
	src/model/read_keys.c \
	src/model/read_standards.c \
	src/model/resolve_references.c \
	src/model/standards.h \
	src/model/value_level.h
