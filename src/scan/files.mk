libcore_la_SOURCES += \
	src/scan/item_scan.c \
	src/scan/item_scan.h \
	src/scan/key_scan.c \
	src/scan/key_scan.h \
	src/scan/key_store.c \
	src/scan/key_store.h \
	src/scan/row_filter.c \
	src/scan/row_filter.h \
	src/scan/scan.c \
	src/scan/scan.h \
	src/scan/scan_all.c \
	src/scan/scan_all.h \
	src/scan/tally.c \
	src/scan/tally.h \
	src/scan/value_set.c \
	src/scan/value_set.h
