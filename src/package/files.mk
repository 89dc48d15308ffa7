catalogue_files += rules/file.json rules/data.json rules/ct.json

libcore_la_SOURCES += \
	src/checks/package.c \
	src/checks/terminology.c
