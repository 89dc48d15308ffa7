libcore_la_SOURCES += \
	src/standards/guide.h \
	src/standards/guide_blueprint.h \
	src/standards/release.c \
	src/standards/release.h \
	src/standards/release_odm.c \
	src/standards/release_rows.c \
	src/standards/release_rows.h \
	src/standards/release_text.c \
	src/standards/release_workbook.c
