# Functions on files and directories.

# AC_FUNC_CHOWN
# Defines HAVE_CHOWN if chown takes -1 to mean "leave as it is". The answer is cached in
# ac_cv_func_chown_works. A cross build guesses yes for the GNU C library.
AC_DEFUN([AC_FUNC_CHOWN],
[AC_REQUIRE([AC_TYPE_UID_T])AC_REQUIRE([AC_CANONICAL_HOST])dnl
_OTTO_PROBE([RUN], [for working chown], [ac_cv_func_chown_works],
  [_OTTO_PROGRAM_WITH_INCLUDES([chown])], [_OTTO_GUESS([ac_cv_func_chown_works], [*-gnu*])])
_OTTO_DEFINE_IF([ac_cv_func_chown_works], [HAVE_CHOWN], [Define to 1 if chown works.])
])

# AC_FUNC_CLOSEDIR_VOID
# Defines CLOSEDIR_VOID if closedir returns no value. The answer is cached in
# ac_cv_func_closedir_void.
AC_DEFUN([AC_FUNC_CLOSEDIR_VOID],
[AC_REQUIRE([AC_HEADER_DIRENT])dnl
_OTTO_PROBE([COMPILE], [whether closedir returns void], [ac_cv_func_closedir_void],
  [AC_LANG_PROGRAM([#include <sys/types.h>
#include <$ac_header_dirent>
], [DIR *here = opendir (".");
  if (here && closedir (here) != 0) return 1;])], [], [no], [yes])
_OTTO_DEFINE_IF([ac_cv_func_closedir_void], [CLOSEDIR_VOID],
  [Define to 1 if closedir returns no value.])
])

# AC_FUNC_GETMNTENT
# Defines HAVE_GETMNTENT if getmntent is there, and adds -lsun, -lseq or -lgen to LIBS if that is
# where. The search is cached in ac_cv_search_getmntent, and ac_cv_func_getmntent is set to yes or
# no.
AC_DEFUN([AC_FUNC_GETMNTENT],
[AC_SEARCH_LIBS([getmntent], [sun seq gen], [ac_cv_func_getmntent=yes], [ac_cv_func_getmntent=no])
_OTTO_DEFINE_IF([ac_cv_func_getmntent], [HAVE_GETMNTENT], [Define to 1 if getmntent is there.])
])

# AC_FUNC_LSTAT_FOLLOWS_SLASHED_SYMLINK
# Defines LSTAT_FOLLOWS_SLASHED_SYMLINK if lstat reads `link/` as `link/.`, and else adds lstat to
# LIBOBJS. The answer is cached in ac_cv_func_lstat_dereferences_slashed_symlink. A cross build
# guesses yes for the GNU C library.
AC_DEFUN([AC_FUNC_LSTAT_FOLLOWS_SLASHED_SYMLINK],
[AC_REQUIRE([AC_CANONICAL_HOST])dnl
_OTTO_PROBE([RUN], [whether lstat correctly handles trailing slash],
  [ac_cv_func_lstat_dereferences_slashed_symlink], [_OTTO_PROGRAM_WITH_INCLUDES([slashed_link])],
  [_OTTO_GUESS([ac_cv_func_lstat_dereferences_slashed_symlink], [*-gnu*])])
_OTTO_DEFINE_IF([ac_cv_func_lstat_dereferences_slashed_symlink], [LSTAT_FOLLOWS_SLASHED_SYMLINK],
  [Define to 1 if lstat follows a link whose name ends in a slash.], [AC_LIBOBJ([lstat])])
])

# (FUNCTION, FUNCTION-IN-CAPITALS)
m4_define([_OTTO_EMPTY_NAME_BUG],
[AC_REQUIRE([AC_FUNC_LSTAT_FOLLOWS_SLASHED_SYMLINK])dnl
_OTTO_PROBE([RUN], [whether $1 accepts an empty string], [ac_cv_func_$1_empty_string_bug],
  [AC_LANG_PROGRAM([AC_INCLUDES_DEFAULT], [struct stat status;
  if ($1 ("", &status) == 0) return 1;])], [ac_cv_func_$1_empty_string_bug=yes], [no], [yes])
AS_IF([test "$ac_cv_func_$1_empty_string_bug" = yes],
  [AC_LIBOBJ([$1])
  AC_DEFINE([HAVE_$2_EMPTY_STRING_BUG], [1], [Define to 1 if $1 succeeds on an empty name.])])])

# AC_FUNC_STAT
# If stat succeeds on an empty file name, defines HAVE_STAT_EMPTY_STRING_BUG and adds stat to
# LIBOBJS. The answer is cached in ac_cv_func_stat_empty_string_bug, and is yes in a cross build.
AC_DEFUN([AC_FUNC_STAT],
[_OTTO_EMPTY_NAME_BUG([stat], [STAT])
])

# AC_FUNC_LSTAT
# Like AC_FUNC_STAT, for lstat: HAVE_LSTAT_EMPTY_STRING_BUG and ac_cv_func_lstat_empty_string_bug.
AC_DEFUN([AC_FUNC_LSTAT],
[_OTTO_EMPTY_NAME_BUG([lstat], [LSTAT])
])

# AC_FUNC_UTIME_NULL
# Defines HAVE_UTIME_NULL if `utime (FILE, NULL)` sets the file's time to now. The answer is cached
# in ac_cv_func_utime_null. A cross build guesses yes.
AC_DEFUN([AC_FUNC_UTIME_NULL],
[AC_CHECK_HEADERS_ONCE([utime.h])
_OTTO_PROBE([RUN], [whether utime accepts a null argument], [ac_cv_func_utime_null],
  [_OTTO_PROGRAM_WITH_INCLUDES([utime_null])], [ac_cv_func_utime_null='guessing yes'])
test "$ac_cv_func_utime_null" != 'guessing yes' || ac_cv_func_utime_null=yes
_OTTO_DEFINE_IF([ac_cv_func_utime_null], [HAVE_UTIME_NULL],
  [Define to 1 if utime takes a null pointer to mean now.])
])

# AC_FUNC_SELECT_ARGTYPES
# Defines SELECT_TYPE_ARG1, SELECT_TYPE_ARG234 and SELECT_TYPE_ARG5 to the types of the arguments
# of select. They are cached in ac_cv_func_select_args, with commas between them.
AC_DEFUN([AC_FUNC_SELECT_ARGTYPES],
[AC_CHECK_HEADERS_ONCE([sys/select.h sys/socket.h])
AC_CACHE_CHECK([types of arguments for select], [ac_cv_func_select_args],
[ac_cv_func_select_args='int,int *,struct timeval *'
for otto_select_set in 'fd_set *' 'int *' 'void *'; do
  for otto_select_count in int size_t 'unsigned long int' 'unsigned int'; do
    for otto_select_time in 'struct timeval *' 'const struct timeval *'; do
      AC_COMPILE_IFELSE([AC_LANG_SOURCE([#define COUNT $otto_select_count
#define SET $otto_select_set
#define TIME $otto_select_time
AC_INCLUDES_DEFAULT
$otto_c_select])],
        [ac_cv_func_select_args=$otto_select_count,$otto_select_set,$otto_select_time; break 3])
    done
  done
done])
otto_select_rest=${ac_cv_func_select_args@%:@*,}
AC_DEFINE_UNQUOTED([SELECT_TYPE_ARG1], [${ac_cv_func_select_args%%,*}],
  [The type of the count that select takes.])
AC_DEFINE_UNQUOTED([SELECT_TYPE_ARG234], [(${otto_select_rest%,*})],
  [The type of the three sets that select takes.])
AC_DEFINE_UNQUOTED([SELECT_TYPE_ARG5], [(${otto_select_rest@%:@*,})],
  [The type of the time limit that select takes.])
])
