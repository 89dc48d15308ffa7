libcore_la_SOURCES += \
	src/print/break_lines.c \
	src/print/column_widths.c \
	src/print/column_widths.h \
	src/print/contents.c \
	src/print/contents.h \
	src/print/editor.h \
	src/print/flow.c \
	src/print/flow.h \
	src/print/fonts.c \
	src/print/fonts.h \
	src/print/lines.h \
	src/print/link_annotations.c \
	src/print/navigation.c \
	src/print/navigation.h \
	src/print/paint.c \
	src/print/paint.h \
	src/print/print_libraries.c \
	src/print/print_libraries.h \
	src/print/print_pdf.c \
	src/print/print_pdf.h \
	src/print/printout.c \
	src/print/printout.h \
	src/print/set_lines.c \
	src/print/shaper.h \
	src/print/table_layout.c \
	src/print/table_layout.h
