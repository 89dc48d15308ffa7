libcore_la_SOURCES += \
	src/rewrite/edits.c \
	src/rewrite/extensions.c \
	src/rewrite/extensions.h \
	src/rewrite/from_1_0.c \
	src/rewrite/from_2_0.c \
	src/rewrite/from_2_1.c \
	src/rewrite/markup.c \
	src/rewrite/markup.h \
	src/rewrite/mend.c \
	src/rewrite/origins_from_1_0.c \
	src/rewrite/prefixes.c \
	src/rewrite/prefixes.h \
	src/rewrite/rewrite_notes.c \
	src/rewrite/rewrite_notes.h \
	src/rewrite/rewriter.h \
	src/rewrite/settle.c \
	src/rewrite/stricter_schema.c \
	src/rewrite/upgrade.c \
	src/rewrite/upgrade.h \
	src/rewrite/where_clauses.c \
	src/rewrite/xml_writer.c \
	src/rewrite/xml_writer.h
