libcore_la_SOURCES += \
	src/sheet/archive.c \
	src/sheet/archive.h \
	src/sheet/csv.c \
	src/sheet/csv.h \
	src/sheet/csv_reader.c \
	src/sheet/csv_reader.h \
	src/sheet/sheet.c \
	src/sheet/sheet.h \
	src/sheet/sheet_builder.c \
	src/sheet/sheet_builder.h \
	src/sheet/table.c \
	src/sheet/table.h \
	src/sheet/workbook.h \
	src/sheet/xlsx_cells.c \
	src/sheet/xlsx_cells.h \
	src/sheet/xlsx_formats.c \
	src/sheet/xlsx_formats.h \
	src/sheet/xlsx_kinds.c \
	src/sheet/xlsx_kinds.h \
	src/sheet/xlsx_merges.c \
	src/sheet/xlsx_merges.h \
	src/sheet/xlsx_part.c \
	src/sheet/xlsx_part.h \
	src/sheet/xlsx_reader.c \
	src/sheet/xlsx_reader.h \
	src/sheet/xlsx_shared.c \
	src/sheet/xlsx_shared.h \
	src/sheet/xlsx_values.c \
	src/sheet/xlsx_values.h

if HAVE_XLSXWRITER
libcore_la_SOURCES += \
	src/sheet/workbook.c \
	src/sheet/xlsx_library.c \
	src/sheet/xlsx_library.h
else
libcore_la_SOURCES += src/sheet/workbook_absent.c
endif
