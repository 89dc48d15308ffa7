libcore_la_SOURCES += \
	src/xml/decode.c \
	src/xml/decode.h \
	src/xml/document.c \
	src/xml/document.h \
	src/xml/guess_encoding.c \
	src/xml/guess_encoding.h \
	src/xml/identify.c \
	src/xml/libxml.c \
	src/xml/libxml.h \
	src/xml/names.c \
	src/xml/names.h \
	src/xml/parse.c \
	src/xml/parse.h \
	src/xml/prolog.c \
	src/xml/prolog.h \
	src/xml/scanner.c \
	src/xml/scanner.h \
	src/xml/source.c \
	src/xml/source.h \
	src/xml/syntax.c \
	src/xml/syntax.h \
	src/xml/syntax_tags.c \
	src/xml/tree.c \
	src/xml/tree.h \
	src/xml/vocabulary.c \
	src/xml/vocabulary.h
