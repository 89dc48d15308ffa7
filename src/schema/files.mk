libcore_la_SOURCES += \
	src/schema/cache.c \
	src/schema/cache.h \
	src/schema/compile.c \
	src/schema/complaints.c \
	src/schema/explain_attributes.c \
	src/schema/explain_children.c \
	src/schema/feeder.h \
	src/schema/grammar.c \
	src/schema/grammar.h \
	src/schema/schema.h \
	src/schema/survey.c \
	src/schema/validate.c \
	src/schema/validation.c \
	src/schema/validation.h
