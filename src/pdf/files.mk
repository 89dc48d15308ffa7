libcore_la_SOURCES += \
	src/pdf/pdf.c \
	src/pdf/pdf.h
