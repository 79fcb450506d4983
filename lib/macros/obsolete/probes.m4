# The generic tests of Autoconf 1 and 2.13. They take source code as it stands, so they quote it
# once more than the macros that replace them.

# AC_TRY_CPP(SOURCE, [IF-TRUE], [IF-FALSE])
# Obsolete: preprocesses SOURCE. Use AC_PREPROC_IFELSE with AC_LANG_SOURCE.
AU_DEFUN([AC_TRY_CPP],
[AC_PREPROC_IFELSE([AC_LANG_SOURCE([[$1]])], [$2], [$3])],
[use AC_PREPROC_IFELSE with AC_LANG_SOURCE])

# AC_TRY_COMPILE(INCLUDES, BODY, [IF-TRUE], [IF-FALSE])
# Obsolete: compiles a program whose main function holds BODY. Use AC_COMPILE_IFELSE with
# AC_LANG_PROGRAM.
AU_DEFUN([AC_TRY_COMPILE],
[AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[$1]], [[$2]])], [$3], [$4])],
[use AC_COMPILE_IFELSE with AC_LANG_PROGRAM])

# AC_TRY_LINK(INCLUDES, BODY, [IF-TRUE], [IF-FALSE])
# Obsolete: links a program whose main function holds BODY. Use AC_LINK_IFELSE with
# AC_LANG_PROGRAM.
AU_DEFUN([AC_TRY_LINK],
[AC_LINK_IFELSE([AC_LANG_PROGRAM([[$1]], [[$2]])], [$3], [$4])],
[use AC_LINK_IFELSE with AC_LANG_PROGRAM])

# AC_TRY_LINK_FUNC(FUNCTION, [IF-FOUND], [IF-NOT-FOUND])
# Links a call of FUNCTION, with no message and no cache. It is short for AC_LINK_IFELSE with
# AC_LANG_CALL.
AC_DEFUN([AC_TRY_LINK_FUNC],
[AC_LINK_IFELSE([AC_LANG_CALL([], [$1])], [$2], [$3])])

# AC_TRY_RUN(SOURCE, [IF-TRUE], [IF-FALSE], [IF-CROSS-COMPILING])
# Obsolete: builds and runs the program SOURCE. Use AC_RUN_IFELSE with AC_LANG_SOURCE.
AU_DEFUN([AC_TRY_RUN],
[AC_RUN_IFELSE([AC_LANG_SOURCE([[$1]])], [$2], [$3], [$4])],
[use AC_RUN_IFELSE with AC_LANG_SOURCE])

# AC_COMPILE_CHECK(SUBJECT, INCLUDES, BODY, IF-TRUE, [IF-FALSE])
# Obsolete: prints "checking for SUBJECT" unless SUBJECT is empty, and then links as AC_TRY_LINK
# does. Use AC_MSG_CHECKING and AC_LINK_IFELSE.
AU_DEFUN([AC_COMPILE_CHECK],
[m4_ifval([$1], [AC_MSG_CHECKING([for $1])
])AC_LINK_IFELSE([AC_LANG_PROGRAM([[$2]], [[$3]])], [$4], [$5])],
[use AC_MSG_CHECKING and AC_LINK_IFELSE])

# AC_HAVE_LIBRARY(LIBRARY, [IF-FOUND], [IF-NOT-FOUND], [OTHER-LIBRARIES])
# Obsolete: checks that a program links with LIBRARY, which is written as m, -lm or libm.a.
# Use AC_CHECK_LIB.
AU_DEFUN([AC_HAVE_LIBRARY],
[_OTTO_HAVE_LIBRARY(m4_bpatsubst([$1], [^-l\(.*\)$\|^lib\(.*\)\.a$], [\1\2]), [$2], [$3], [$4])],
[use AC_CHECK_LIB with the name of a function])

m4_define([_OTTO_HAVE_LIBRARY],
[AC_CHECK_LIB([$1], [main], [$2], [$3], [$4])
AS_VAR_COPY([AS_TR_SH([ac_cv_lib_$1])], [AS_TR_SH([ac_cv_lib_$1_main])])
])

# AC_HAVE_POUNDBANG([IF-SUPPORTED], [IF-NOT-SUPPORTED])
# Obsolete: checks whether scripts can start with #!. Use AC_SYS_INTERPRETER, and test $interpval.
AU_DEFUN([AC_HAVE_POUNDBANG],
[AC_SYS_INTERPRETER
AS_IF([test "$interpval" = yes], [$1], [$2])
],
[use AC_SYS_INTERPRETER, and test the variable interpval])

# AM_TYPE_PTRDIFF_T
# Obsolete: defines HAVE_PTRDIFF_T if that type exists. Use AC_CHECK_TYPES([ptrdiff_t]).
AU_DEFUN([AM_TYPE_PTRDIFF_T], [AC_CHECK_TYPES([ptrdiff_t])], [use AC_CHECK_TYPES])
