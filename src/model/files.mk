libcore_la_SOURCES += \
	src/model/analysis_results.c \
	src/model/builder.h \
	src/model/codelists.c \
	src/model/collect.c \
	src/model/datasets.c \
	src/model/describe.c \
	src/model/describe.h \
	src/model/documents.c \
	src/model/items.c \
	src/model/keys.c \
	src/model/model.c \
	src/model/model.h \
	src/model/references.c \
	src/model/standards.c
