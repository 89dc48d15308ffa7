libcore_la_SOURCES += \
	src/export/analysis_table.c \
	src/export/annotation_layout.c \
	src/export/annotation_text.c \
	src/export/annotations.c \
	src/export/annotations.h \
	src/export/cells.c \
	src/export/cells.h \
	src/export/definition_tables.c \
	src/export/export.h \
	src/export/fdf.c \
	src/export/item_tables.c \
	src/export/page_cells.c \
	src/export/sas_formats.c \
	src/export/sas_names.c \
	src/export/sas_names.h \
	src/export/sas_supplied.c \
	src/export/sas_supplied.h \
	src/export/sas_templates.c \
	src/export/sas_text.c \
	src/export/sas_text.h \
	src/export/spec_tables.h \
	src/export/study_tables.c \
	src/export/tables.c \
	src/export/tables.h \
	src/export/warnings.c
