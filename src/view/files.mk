libcore_la_SOURCES += \
	src/view/build_view.c \
	src/view/build_view.h \
	src/view/html_cells.c \
	src/view/html_page.c \
	src/view/html_tables.c \
	src/view/html_writer.h \
	src/view/pen.c \
	src/view/pen.h \
	src/view/view.h \
	src/view/view_codelists.c \
	src/view/view_conditions.c \
	src/view/view_datasets.c \
	src/view/view_definitions.c \
	src/view/view_entries.c \
	src/view/view_html.c \
	src/view/view_html.h \
	src/view/view_items.c \
	src/view/view_items.h \
	src/view/view_links.c \
	src/view/view_parts.c \
	src/view/view_places.c \
	src/view/view_places.h \
	src/view/view_results.c \
	src/view/view_study.c \
	src/view/view_tidy.c \
	src/view/view_variables.c \
	src/view/viewer.h

embedded_files += src/view/base.css src/view/search.js src/view/view.css src/view/view.js
