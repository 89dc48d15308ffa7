libcore_la_SOURCES += \
	src/scan/cell_cache.c \
	src/scan/cell_cache.h \
	src/scan/census.c \
	src/scan/census.h \
	src/scan/item_scan.c \
	src/scan/item_scan.h \
	src/scan/key_scan.c \
	src/scan/key_scan.h \
	src/scan/repeats.c \
	src/scan/repeats.h \
	src/scan/row_filter.c \
	src/scan/row_filter.h \
	src/scan/row_match.c \
	src/scan/row_match.h \
	src/scan/scan.c \
	src/scan/scan.h \
	src/scan/scan_all.c \
	src/scan/scan_all.h \
	src/scan/scan_plan.c \
	src/scan/scan_plan.h \
	src/scan/tally.c \
	src/scan/tally.h \
	src/scan/text_scan.c \
	src/scan/text_scan.h \
	src/scan/value_set.c \
	src/scan/value_set.h
