libcore_la_SOURCES += \
	src/spec/spec.h
