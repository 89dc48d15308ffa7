libcore_la_SOURCES += \
	src/findings/extent.c \
	src/findings/extent.h \
	src/findings/fingerprint.c \
	src/findings/fingerprint.h \
	src/findings/reason.c \
	src/findings/reason.h \
	src/findings/result.c \
	src/findings/result.h
