libcore_la_SOURCES += \
	src/api/accessors.c \
	src/api/evidence.c \
	src/api/evidence.h \
	src/api/export_command.c \
	src/api/export_folder.c \
	src/api/export_folder.h \
	src/api/inputs.c \
	src/api/inputs.h \
	src/api/inventory.c \
	src/api/inventory.h \
	src/api/lint_file.c \
	src/api/lint_file.h \
	src/api/linter.c \
	src/api/linter.h \
	src/api/output.c \
	src/api/protect.c \
	src/api/protect.h \
	src/api/run.c \
	src/api/schema_files.c \
	src/api/schema_files.h \
	src/api/studies.c \
	src/api/studies.h \
	src/api/undescribed.c \
	src/api/undescribed.h
