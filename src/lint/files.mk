libcore_la_SOURCES += \
	src/lint/accessors.c \
	src/lint/checker.c \
	src/lint/checker.h \
	src/lint/fingerprint.c \
	src/lint/fingerprint.h \
	src/lint/inputs.c \
	src/lint/inputs.h \
	src/lint/inventory.c \
	src/lint/inventory.h \
	src/lint/lint_file.c \
	src/lint/lint_file.h \
	src/lint/linter.c \
	src/lint/linter.h \
	src/lint/options.c \
	src/lint/options.h \
	src/lint/output.c \
	src/lint/profile.c \
	src/lint/profile.h \
	src/lint/result.c \
	src/lint/result.h \
	src/lint/run.c
