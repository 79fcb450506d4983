# Wide file offsets and times.

# Finds whether a program passes as it is (no), with SYMBOL defined (VALUE), or not at all (unknown).
# (HOW, SYMBOL, VALUE, CACHE-VARIABLE, DESCRIPTION, PROLOGUE, [BODY])
m4_define([_OTTO_LARGE_FILE_SYMBOL],
[AC_CACHE_CHECK([for $2 value needed for large files], [$4],
[AC_$1_IFELSE([AC_LANG_PROGRAM([$6], [$7])], [$4=no],
  [AC_$1_IFELSE([AC_LANG_PROGRAM([#define $2 $3
$6], [$7])], [$4=$3], [$4=unknown])])])
AS_CASE([$$4], [no | unknown], [], [AC_DEFINE_UNQUOTED([$2], [$$4], [$5])])])

# AC_SYS_LARGEFILE
# Makes off_t 64 bits wide where that takes an option in CC, or _FILE_OFFSET_BITS or _LARGE_FILES,
# and sets ac_have_largefile to yes or no. The user can refuse with --disable-largefile, and can
# ask for a wide time_t too with --enable-year2038.
AC_DEFUN([AC_SYS_LARGEFILE],
[AC_ARG_ENABLE([largefile],
  [AS_HELP_STRING([--disable-largefile], [do without support for large files])])dnl
AC_PROVIDE_IFELSE([_OTTO_YEAR2038_BY_DEFAULT], [], [AC_ARG_ENABLE([year2038],
  [AS_HELP_STRING([--enable-year2038], [support times past January 2038])])])
ac_have_largefile=no ac_have_year2038=no
AS_IF([test "$enable_largefile" != no], [_OTTO_LARGE_FILES])
AS_IF([test "${enable_year2038-no}" != no], [_OTTO_WIDE_TIME])
])

m4_define([_OTTO_LARGE_FILES],
[AC_CACHE_CHECK([for special C compiler options needed for large files], [ac_cv_sys_largefile_CC],
[ac_cv_sys_largefile_CC=no
AS_IF([test "$GCC" != yes],
  [AC_COMPILE_IFELSE([AC_LANG_PROGRAM([$otto_c_wide_offset])], [],
    [otto_plain_cc=$CC CC="$CC -n32"
    AC_COMPILE_IFELSE([AC_LANG_PROGRAM([$otto_c_wide_offset])], [ac_cv_sys_largefile_CC=' -n32'])
    CC=$otto_plain_cc])])])
test "$ac_cv_sys_largefile_CC" = no || CC=$CC$ac_cv_sys_largefile_CC
_OTTO_LARGE_FILE_SYMBOL([COMPILE], [_FILE_OFFSET_BITS], [64], [ac_cv_sys_file_offset_bits],
  [The width of off_t, where it can be chosen.], [$otto_c_wide_offset])
AS_IF([test "$ac_cv_sys_file_offset_bits" = unknown],
  [_OTTO_LARGE_FILE_SYMBOL([COMPILE], [_LARGE_FILES], [1], [ac_cv_sys_large_files],
    [Define to 1 where that makes off_t wide, as on AIX.], [$otto_c_wide_offset])])
test "$ac_cv_sys_file_offset_bits,$ac_cv_sys_large_files" = unknown,unknown ||
  ac_have_largefile=yes])

m4_define([_OTTO_WIDE_TIME],
[AC_CACHE_CHECK([for $CC option for timestamps after 2038], [ac_cv_sys_year2038_opts],
[ac_cv_sys_year2038_opts='support not detected' otto_plain_cppflags=$CPPFLAGS
for otto_time_option in '' -D_TIME_BITS=64 -D__MINGW_USE_VC2005_COMPAT; do
  CPPFLAGS="$otto_plain_cppflags $otto_time_option"
  AC_COMPILE_IFELSE([_OTTO_PROGRAM([wide_time])],
    [ac_cv_sys_year2038_opts=${otto_time_option:-none needed}])
  test "$ac_cv_sys_year2038_opts" = 'support not detected' || break
done
CPPFLAGS=$otto_plain_cppflags])
ac_have_year2038=yes
AS_CASE([$ac_cv_sys_year2038_opts],
  [-D_TIME_BITS=64],
    [AC_DEFINE([_TIME_BITS], [64], [The width of time_t, where it can be chosen.])],
  [-D__MINGW_USE_VC2005_COMPAT],
    [AC_DEFINE([__MINGW_USE_VC2005_COMPAT], [1], [Define to 1 for a wide time_t on MinGW.])],
  ['support not detected'], [ac_have_year2038=no])])

# The default is set ahead of the command line, so it reaches an earlier AC_SYS_LARGEFILE too.
AC_DEFUN([_OTTO_YEAR2038_BY_DEFAULT],
[m4_divert_text([DEFAULTS], [enable_year2038=${enable_year2038-yes}])dnl
AC_ARG_ENABLE([year2038],
  [AS_HELP_STRING([--disable-year2038], [do without support for times past January 2038])])])

# AC_SYS_YEAR2038
# Like AC_SYS_LARGEFILE, but also makes time_t wide enough for times past January 2038 where it
# can, unless the user gives --disable-year2038. Sets ac_have_year2038 to yes or no.
AC_DEFUN([AC_SYS_YEAR2038],
[AC_REQUIRE([_OTTO_YEAR2038_BY_DEFAULT])AC_REQUIRE([AC_SYS_LARGEFILE])
])

# AC_SYS_YEAR2038_RECOMMENDED
# Like AC_SYS_YEAR2038, but a time_t that stays narrow is an error, unless the user gives
# --disable-year2038.
AC_DEFUN([AC_SYS_YEAR2038_RECOMMENDED],
[AC_REQUIRE([AC_SYS_YEAR2038])dnl
AS_IF([test "$enable_year2038" != no && test "$ac_have_year2038" = no],
  [AC_MSG_FAILURE([time_t ends in January 2038 here; give --disable-year2038 to accept that])])
])

# AC_FUNC_FSEEKO
# Defines HAVE_FSEEKO if fseeko and ftello are there, and _LARGEFILE_SOURCE if stdio.h hides them
# without it. The answer is cached in ac_cv_sys_largefile_source.
AC_DEFUN([AC_FUNC_FSEEKO],
[_OTTO_LARGE_FILE_SYMBOL([LINK], [_LARGEFILE_SOURCE], [1], [ac_cv_sys_largefile_source],
  [Define to 1 where stdio.h hides fseeko without it.],
[#include <sys/types.h>
#include <stdio.h>],
[int (*volatile seek) (FILE *, off_t, int) = fseeko;
return seek (stdin, 0, SEEK_END);])
AS_IF([test "$ac_cv_sys_largefile_source" != unknown],
  [AC_DEFINE([HAVE_FSEEKO], [1], [Define to 1 if fseeko and ftello can be used.])])
])
