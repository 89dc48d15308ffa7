libcore_la_SOURCES += \
	src/standards/guide.c \
	src/standards/guide.h \
	src/standards/guide_analysis.c \
	src/standards/guide_blueprint.c \
	src/standards/guide_blueprint.h \
	src/standards/guide_families.h \
	src/standards/guide_faults.c \
	src/standards/guide_files.c \
	src/standards/guide_files.h \
	src/standards/guide_label.c \
	src/standards/guide_label.h \
	src/standards/guide_sheets.c \
	src/standards/guide_sheets.h \
	src/standards/guide_tabulation.c \
	src/standards/guide_template.c \
	src/standards/guide_template.h \
	src/standards/release.c \
	src/standards/release.h \
	src/standards/release_odm.c \
	src/standards/release_rows.c \
	src/standards/release_rows.h \
	src/standards/release_text.c \
	src/standards/release_workbook.c
