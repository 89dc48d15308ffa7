libcore_la_SOURCES += \
	src/diff/change_line.c \
	src/diff/change_line.h \
	src/diff/compare_fields.c \
	src/diff/compare_pools.c \
	src/diff/compare_records.c \
	src/diff/comparison.h \
	src/diff/dialects.c \
	src/diff/dialects.h \
	src/diff/diff.c \
	src/diff/diff.h \
	src/diff/diff_formats.h \
	src/diff/diff_html.c \
	src/diff/diff_json.c \
	src/diff/diff_text.c \
	src/diff/diff_wording.c \
	src/diff/diff_xlsx.c \
	src/diff/layout.c \
	src/diff/layout.h \
	src/diff/long_texts.c \
	src/diff/outline.c \
	src/diff/outline.h \
	src/diff/outline_children.c \
	src/diff/outline_conditions.c \
	src/diff/outline_definitions.c \
	src/diff/outline_extensions.c \
	src/diff/outline_fields.c \
	src/diff/outline_items.c \
	src/diff/outline_results.c \
	src/diff/outline_sources.c \
	src/diff/outline_values.c \
	src/diff/outliner.h \
	src/diff/pairing.c \
	src/diff/pairing.h \
	src/diff/paragraph.c \
	src/diff/paragraph.h \
	src/diff/record.c \
	src/diff/record.h \
	src/diff/users.c \
	src/diff/words.c \
	src/diff/words.h

embedded_files += src/diff/diff.css
