libcore_la_SOURCES += \
	src/catalogue/requirement.h \
	src/catalogue/rule.c \
	src/catalogue/rule.h \
	src/catalogue/terms.c \
	src/catalogue/terms.h
