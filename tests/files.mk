TESTS =
TEST_EXTENSIONS = .py
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(srcdir)/build-aux/tap-driver.sh
PY_LOG_DRIVER = $(LOG_DRIVER)
PY_LOG_COMPILER = $(PYTHON) $(srcdir)/tests/cli/tap.py
AM_TESTS_ENVIRONMENT = \
	export DEFINELINT='$(abs_builddir)/definelint$(EXEEXT)' DEFINELINT_SOURCE='$(abs_srcdir)';
EXTRA_DIST += tests/fixtures tests/cli/support.py tests/cli/tap.py tests/cli/worst_cases.py \
	tests/fuzz $(cli_tests)

harness = tests/unit/harness.c tests/unit/harness.h
tests_unit_tests_SOURCES = $(harness) \
	tests/unit/test_base.c \
	tests/unit/test_library.c \
	tests/unit/test_rule_examples.c
tests_unit_tests_LDADD = $(whole_library) $(CUNIT_LIBS)
tests_memory_tests_SOURCES = $(harness) \
	tests/unit/failing_heap.c \
	tests/unit/failing_heap.h \
	tests/unit/test_out_of_memory.c
tests_memory_tests_LDADD = libcore.la $(CUNIT_LIBS)

cli_tests = \
	tests/cli/test_differential.py \
	tests/cli/test_limits.py \
	tests/cli/test_command_line.py \
	tests/cli/test_controls.py \
	tests/cli/test_corpus.py \
	tests/cli/test_docs.py \
	tests/cli/test_input.py \
	tests/cli/test_properties.py \
	tests/cli/test_rules.py \
	tests/cli/test_schema.py

if HAVE_CUNIT
AM_CPPFLAGS += $(CUNIT_CFLAGS)
check_PROGRAMS = tests/memory-tests tests/unit-tests
TESTS += $(check_PROGRAMS)
endif
if HAVE_PYTHON
TESTS += $(cli_tests)
endif
