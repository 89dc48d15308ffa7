libcore_la_SOURCES += \
	src/pdf/pdf.c \
	src/pdf/pdf.h \
	src/pdf/pdf_contents.c \
	src/pdf/pdf_contents.h
