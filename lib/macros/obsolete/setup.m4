# Old macros for options, messages and system types, and those that have nothing left to do.

# AC_ENABLE(FEATURE, IF-GIVEN, [IF-NOT-GIVEN])
# Obsolete: AC_ARG_ENABLE without a help text.
AU_DEFUN([AC_ENABLE],
[AC_ARG_ENABLE([$1], [  --enable-$1], [$2], [$3])],
[use AC_ARG_ENABLE, which also takes a help text])

# AC_WITH(PACKAGE, IF-GIVEN, [IF-NOT-GIVEN])
# Obsolete: AC_ARG_WITH without a help text.
AU_DEFUN([AC_WITH],
[AC_ARG_WITH([$1], [  --with-$1], [$2], [$3])],
[use AC_ARG_WITH, which also takes a help text])

# AC_CHECKING(SUBJECT)
# Obsolete: prints "checking SUBJECT..." as a whole line. Use AC_MSG_NOTICE.
AU_DEFUN([AC_CHECKING],
[AC_MSG_NOTICE([checking $1...])],
[use AC_MSG_NOTICE, or AC_MSG_CHECKING with AC_MSG_RESULT])

# AC_CANONICAL_SYSTEM
# Obsolete: finds the build, host and target system types. Use AC_CANONICAL_TARGET.
AU_ALIAS([AC_CANONICAL_SYSTEM], [AC_CANONICAL_TARGET])

# AC_VALIDATE_CACHED_SYSTEM_TUPLE([COMMAND])
# Obsolete: every configure refuses a cache that was made for other system types, so COMMAND never
# runs. Remove the call.
AU_DEFUN([AC_VALIDATE_CACHED_SYSTEM_TUPLE], [],
[remove it: configure always checks that the cache is for the same system])

# AC_C_CROSS
# Obsolete: AC_PROG_CC sets cross_compiling. Remove the call.
AU_DEFUN([AC_C_CROSS], [], [remove it: AC_PROG_CC sets cross_compiling])

# AC_ARG_ARRAY
# Obsolete: withdrawn in Autoconf 2, and without effect. Remove the call.
AU_DEFUN([AC_ARG_ARRAY], [], [remove it: it has no effect])

# AC_REMOTE_TAPE
# Obsolete: withdrawn in Autoconf 2, and without effect. Check for sys/mtio.h instead.
AU_DEFUN([AC_REMOTE_TAPE], [], [it has no effect: use AC_CHECK_HEADERS for sys/mtio.h])

# AC_RSH
# Obsolete: withdrawn in Autoconf 2, and without effect. Use AC_PATH_PROGS to find rsh.
AU_DEFUN([AC_RSH], [], [it has no effect: use AC_PATH_PROGS to find rsh])

# AC_EXEEXT
# Obsolete: the check for a compiler sets EXEEXT. Remove the call.
AU_DEFUN([AC_EXEEXT], [], [remove it: AC_PROG_CC sets EXEEXT])

# AC_OBJEXT
# Obsolete: the check for a compiler sets OBJEXT. Remove the call.
AU_DEFUN([AC_OBJEXT], [], [remove it: AC_PROG_CC sets OBJEXT])

# AC_DIVERT_PUSH(DIVERSION)
# Obsolete: the old name of m4_divert_push.
m4_define([AC_DIVERT_PUSH],
[_OTTO_WARN_OBSOLETE([$0], [use m4_divert_push])m4_divert_push($@)])

# AC_DIVERT_POP([DIVERSION])
# Obsolete: the old name of m4_divert_pop.
m4_define([AC_DIVERT_POP],
[_OTTO_WARN_OBSOLETE([$0], [use m4_divert_pop])m4_divert_pop($@)])
