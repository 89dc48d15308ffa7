libcore_la_SOURCES += \
	src/report/checklist.c \
	src/report/compact.c \
	src/report/csv_report.c \
	src/report/explain.c \
	src/report/explain.h \
	src/report/findings_table.c \
	src/report/findings_table.h \
	src/report/folding.c \
	src/report/folding.h \
	src/report/github.c \
	src/report/html.c \
	src/report/html.h \
	src/report/html_checklist.c \
	src/report/html_define.c \
	src/report/html_elements.c \
	src/report/html_findings.c \
	src/report/html_overview.c \
	src/report/json.c \
	src/report/junit.c \
	src/report/notices.c \
	src/report/notices.h \
	src/report/report.c \
	src/report/report.h \
	src/report/review.c \
	src/report/review.h \
	src/report/review_files.c \
	src/report/review_item.c \
	src/report/rule_tally.c \
	src/report/rule_tally.h \
	src/report/sarif.c \
	src/report/study_review.c \
	src/report/study_review.h \
	src/report/terminal.h \
	src/report/text_findings.c \
	src/report/text_summary.c \
	src/report/wording.c \
	src/report/wording.h \
	src/report/xlsx.c

embedded_files += src/report/html.css src/report/html.js src/report/html_define.js
