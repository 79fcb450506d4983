# The X Window System.

# AC_PATH_X
# Sets the shell variables x_includes and x_libraries to the directories of X, or to nothing where
# the compiler needs no help. They come from --x-includes and --x-libraries, from xmkmf, or from a
# search of the usual places. Sets no_x to yes if X is missing or the user gave --without-x. The
# answer is cached in ac_cv_have_x.
AC_DEFUN([AC_PATH_X],
[AC_REQUIRE([AC_PROG_CC])AC_REQUIRE_CPP()dnl
m4_divert_once([HELP_BEGIN], [
X Window System:
  --x-includes=DIR        where its headers are
  --x-libraries=DIR       where its libraries are])dnl
AC_ARG_VAR([XMKMF], [Makefile generator of the X Window System, which knows where that is])dnl
AC_MSG_CHECKING([for X])
AC_ARG_WITH([x], [AS_HELP_STRING([--with-x], [use the X Window System])])
AS_IF([test "$with_x" = no],
  [have_x=disabled],
  [test "$x_includes" != NONE && test "$x_libraries" != NONE],
  [have_x=yes],
  [AC_CACHE_VAL([ac_cv_have_x], [otto_find_x])
  eval "$ac_cv_have_x"])
AS_IF([test "$have_x" = yes],
  [test "$x_includes" != NONE || x_includes=$ac_x_includes
  test "$x_libraries" != NONE || x_libraries=$ac_x_libraries
  otto_remember_x "$x_includes" "$x_libraries"
  AC_MSG_RESULT([libraries $x_libraries, headers $x_includes])],
  [no_x=yes
  AC_MSG_RESULT([$have_x])])
])

# AC_PATH_XTRA
# Runs AC_PATH_X, and sets the output variables X_CFLAGS, X_LIBS, X_PRE_LIBS (to go before -lX11)
# and X_EXTRA_LIBS (to go after it). Defines X_DISPLAY_MISSING if there is no X.
AC_DEFUN([AC_PATH_XTRA],
[AC_REQUIRE([AC_PATH_X])dnl
AS_IF([test "$no_x" = yes],
  [AC_DEFINE([X_DISPLAY_MISSING], [1], [Define to 1 to do without the X Window System.])
  X_CFLAGS= X_PRE_LIBS= X_LIBS= X_EXTRA_LIBS=],
  [X_CFLAGS=$X_CFLAGS${x_includes:+ -I$x_includes}
  AS_IF([test -n "$x_libraries"], [_OTTO_X_LIBRARY_PATH])
  _OTTO_X_EXTRA_LIBRARIES])
AC_SUBST([X_CFLAGS])AC_SUBST([X_PRE_LIBS])AC_SUBST([X_LIBS])AC_SUBST([X_EXTRA_LIBS])
])

m4_define([_OTTO_X_LIBRARY_PATH],
[X_LIBS="$X_LIBS -L$x_libraries"
AC_MSG_CHECKING([whether -R must be followed by a space])
otto_x_libs=$LIBS otto_x_werror=$ac_[]_AC_LANG_ABBREV[]_werror_flag
ac_[]_AC_LANG_ABBREV[]_werror_flag=yes LIBS="$otto_x_libs -R$x_libraries"
AC_LINK_IFELSE([AC_LANG_PROGRAM()],
  [AC_MSG_RESULT([no])
  X_LIBS="$X_LIBS -R$x_libraries"],
  [LIBS="$otto_x_libs -R $x_libraries"
  AC_LINK_IFELSE([AC_LANG_PROGRAM()],
    [AC_MSG_RESULT([yes])
    X_LIBS="$X_LIBS -R $x_libraries"],
    [AC_MSG_RESULT([neither works])])])
ac_[]_AC_LANG_ABBREV[]_werror_flag=$otto_x_werror LIBS=$otto_x_libs])

# (LIBRARY, FUNCTION, [IF-NOT-THERE])
m4_define([_OTTO_X_NEEDS], [AC_CHECK_LIB([$1], [$2], [X_EXTRA_LIBS="$X_EXTRA_LIBS -l$1"], [$3])])

m4_define([_OTTO_X_EXTRA_LIBRARIES],
[otto_x_libs=$LIBS LIBS="$LIBS $X_LIBS -lX11"
AC_LINK_IFELSE([AC_LANG_CALL([], [XOpenDisplay])], [],
  [_OTTO_X_NEEDS([dnet], [dnet_ntoa], [_OTTO_X_NEEDS([dnet_stub], [dnet_ntoa])])])
LIBS=$otto_x_libs
AC_CHECK_FUNC([gethostbyname], [],
  [_OTTO_X_NEEDS([nsl], [gethostbyname], [_OTTO_X_NEEDS([bsd], [gethostbyname])])])
AC_CHECK_FUNC([connect], [],
  [AC_CHECK_LIB([socket], [connect], [X_EXTRA_LIBS="-lsocket $X_EXTRA_LIBS"], [], [$X_EXTRA_LIBS])])
AC_CHECK_FUNC([remove], [], [_OTTO_X_NEEDS([posix], [remove])])
AC_CHECK_FUNC([shmat], [], [_OTTO_X_NEEDS([ipc], [shmat])])
otto_x_ldflags=$LDFLAGS LDFLAGS=$LDFLAGS${x_libraries:+ -L$x_libraries}
AC_CHECK_LIB([ICE], [IceConnectionNumber], [X_PRE_LIBS="$X_PRE_LIBS -lSM -lICE"], [],
  [$X_EXTRA_LIBS])
LDFLAGS=$otto_x_ldflags])
