catalogue_files += rules/file.json rules/data.json rules/ct.json

libcore_la_SOURCES += \
	src/checks/data_attributes.c \
	src/checks/data_keys.c \
	src/checks/data_structure.c \
	src/checks/data_values.c \
	src/checks/linked_files.c \
	src/checks/package.c \
	src/checks/package.h \
	src/checks/pages.c \
	src/checks/terminology.c \
	src/checks/undeclared_files.c \
	src/package/cell.c \
	src/package/cell.h \
	src/package/data_table.c \
	src/package/data_table.h \
	src/package/dataset_json.c \
	src/package/dataset_json.h \
	src/package/finder.c \
	src/package/finder.h \
	src/package/iso8601.c \
	src/package/iso8601.h \
	src/package/item_scan.c \
	src/package/item_scan.h \
	src/package/json_stream.c \
	src/package/json_stream.h \
	src/package/key_scan.c \
	src/package/key_scan.h \
	src/package/key_store.c \
	src/package/key_store.h \
	src/package/pdf.c \
	src/package/pdf.h \
	src/package/progress.c \
	src/package/progress.h \
	src/package/reading.c \
	src/package/reading.h \
	src/package/release.c \
	src/package/release.h \
	src/package/release_odm.c \
	src/package/release_text.c \
	src/package/row_filter.c \
	src/package/row_filter.h \
	src/package/scan.c \
	src/package/scan.h \
	src/package/scan_all.c \
	src/package/scan_all.h \
	src/package/tally.c \
	src/package/tally.h \
	src/package/text_decoder.c \
	src/package/text_decoder.h \
	src/package/value_set.c \
	src/package/value_set.h \
	src/package/xpt.c \
	src/package/xpt.h \
	src/package/xpt_input.c \
	src/package/xpt_input.h

libcore_la_LIBADD += -lm
if HAVE_READSTAT
libcore_la_LIBADD += -lreadstat
endif

tests_unit_tests_SOURCES += tests/unit/test_data_values.c
tests_memory_tests_SOURCES += tests/unit/test_package_memory.c
cli_tests += \
	tests/cli/test_data.py \
	tests/cli/test_data_formats.py \
	tests/cli/test_linked_files.py \
	tests/cli/test_real_packages.py \
	tests/cli/test_terminology.py
EXTRA_DIST += tests/cli/package_support.py tests/fuzz
