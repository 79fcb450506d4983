AC_INIT([hello], [1.0])
AC_CONFIG_SRCDIR([hello.c])
AC_CONFIG_HEADERS([config.h])

AC_ARG_WITH([greeting],
  [AS_HELP_STRING([--with-greeting=WORD], [greet with WORD instead of Hello])],
  [], [with_greeting=Hello])
AC_DEFINE_UNQUOTED([GREETING], ["$with_greeting"], [The first word of the greeting.])

AC_PROG_CC
AC_PROG_INSTALL
AC_CHECK_HEADERS([sys/utsname.h])
AC_CHECK_FUNCS([uname])
AC_CHECK_SIZEOF([void *])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
