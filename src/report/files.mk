libcore_la_SOURCES += \
	src/report/compact.c \
	src/report/explain.c \
	src/report/explain.h \
	src/report/formats.c \
	src/report/json.c \
	src/report/report.h \
	src/report/terminal.h \
	src/report/text.c \
	src/report/text_summary.c
