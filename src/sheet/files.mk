libcore_la_SOURCES += \
	src/sheet/csv.c \
	src/sheet/csv.h \
	src/sheet/csv_reader.h \
	src/sheet/sheet.h \
	src/sheet/table.c \
	src/sheet/table.h \
	src/sheet/workbook.h \
	src/sheet/xlsx_reader.h

if HAVE_XLSXWRITER
libcore_la_SOURCES += \
	src/sheet/workbook.c \
	src/sheet/xlsx_library.c \
	src/sheet/xlsx_library.h
else
libcore_la_SOURCES += src/sheet/workbook_absent.c
endif
