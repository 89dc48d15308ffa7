libcore_la_SOURCES += \
	src/rewrite/prefixes.c \
	src/rewrite/prefixes.h \
	src/rewrite/upgrade.h \
	src/rewrite/xml_writer.c \
	src/rewrite/xml_writer.h
