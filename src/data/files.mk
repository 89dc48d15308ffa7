libcore_la_SOURCES += \
	src/data/cell.c \
	src/data/cell.h \
	src/data/data_table.c \
	src/data/data_table.h \
	src/data/dataset_json.c \
	src/data/dataset_json.h \
	src/data/json_stream.c \
	src/data/json_stream.h \
	src/data/text_decoder.c \
	src/data/text_decoder.h \
	src/data/xpt.c \
	src/data/xpt.h \
	src/data/xpt_input.c \
	src/data/xpt_input.h
