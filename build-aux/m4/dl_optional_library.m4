# DL_OPTIONAL_LIBRARY(NAME, UPPER-NAME, HEADER, FUNCTION, PURPOSE)
# Adds --without-NAME. If libNAME is wanted and found, defines HAVE_UPPER-NAME, and also
# UPPER-NAME_FILE: the name by which dlopen() finds the release whose header we compile with.
AC_DEFUN([DL_OPTIONAL_LIBRARY], [
AC_ARG_WITH([$1], [AS_HELP_STRING([--without-$1], [leave out lib$1, and with it $5])])
have_$1=no
AS_IF([test "$with_$1" != no],
  [AC_CHECK_HEADER([$3], [AC_CHECK_LIB([$1], [$4], [have_$1=yes])], [], [#include <stddef.h>])])
AS_IF([test "$have_$1" = yes],
  [AC_DEFINE([HAVE_$2], [1], [Define to use lib$1.])
   dl_file=`$OBJDUMP -p "\`$CC -print-file-name=lib$1.so\`" 2>/dev/null | sed -n 's/^ *SONAME *//p'`
   dnl On macOS, libtool's shrext_cmds is a command, which reads $module.
   dl_ending=$(module=no; eval echo "$shrext_cmds")
   AC_DEFINE_UNQUOTED([$2_FILE], ["${dl_file:-lib$1$dl_ending}"], [The file of lib$1.])],
  [test "$with_$1" = yes], [AC_MSG_ERROR([lib$1 was not found])],
  [test "$with_$1" != no], [AC_MSG_WARN([lib$1 was not found: building without $5])])
AM_CONDITIONAL([HAVE_$2], [test "$have_$1" = yes])
])
