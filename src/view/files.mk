libcore_la_SOURCES += \
	src/view/build_view.h \
	src/view/view.h
