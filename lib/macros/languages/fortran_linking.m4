# Linking Fortran with C.
#
# Each macro here has a twin for the other Fortran. Their common part takes the language, the name
# of the compiler variable, and that name in small letters.

# _OTTO_FORTRAN_LIBRARIES(LANGUAGE, NAME, name, VARIABLE)
m4_define([_OTTO_FORTRAN_LIBRARIES],
[AC_REQUIRE([AC_PROG_$2])dnl
AC_REQUIRE([AC_CANONICAL_HOST])dnl
AC_LANG_PUSH([$1])dnl
AC_CACHE_CHECK([how to get verbose linking output from $$2], [ac_cv_prog_$3_v],
  [otto_find_verbose_flag ||
    AC_MSG_WARN([cannot determine how to obtain linking information from $$2])
  ac_cv_prog_$3_v=$otto_option])
AC_CACHE_CHECK([for $1 libraries of $$2], [ac_cv_$3_libs],
  [otto_libraries=$$4
  test -n "$$4" || otto_find_libraries "$ac_cv_prog_$3_v"
  ac_cv_$3_libs=$otto_libraries])
AC_SUBST([$4], [$ac_cv_$3_libs])
AC_LANG_POP([$1])])

# AC_F77_LIBRARY_LDFLAGS
# Like AC_FC_LIBRARY_LDFLAGS, for F77. Sets FLIBS. Cached in ac_cv_f77_libs.
AC_DEFUN([AC_F77_LIBRARY_LDFLAGS], [_OTTO_FORTRAN_LIBRARIES([Fortran 77], [F77], [f77], [FLIBS])])

# AC_FC_LIBRARY_LDFLAGS
# Sets FCLIBS, unless the user has, to the flags that another language's compiler needs in order to
# link Fortran objects. Cached in ac_cv_fc_libs.
AC_DEFUN([AC_FC_LIBRARY_LDFLAGS], [_OTTO_FORTRAN_LIBRARIES([Fortran], [FC], [fc], [FCLIBS])])

# _OTTO_C_WITH_FORTRAN(LIBRARIES, COMMAND)
m4_define([_OTTO_C_WITH_FORTRAN],
[AC_LANG_PUSH([C])dnl
AC_LANG_COMPILER_REQUIRE()dnl
otto_with_value LIBS "$LIBS $1" $2
AC_LANG_POP([C])])

# _OTTO_DUMMY_MAIN(LANGUAGE, NAME, name, LIBRARIES-VARIABLE, [IF-FOUND], [IF-NOT-FOUND])
m4_define([_OTTO_DUMMY_MAIN],
[AC_REQUIRE([AC_$2_LIBRARY_LDFLAGS])dnl
m4_append_uniq([_OTTO_DUMMY_MAINS],
[[#if defined $2_DUMMY_MAIN]]m4_if([$2], [FC], [[[ && !defined FC_DUMMY_MAIN_EQ_F77]]])[[
#ifdef __cplusplus
extern "C"
#endif
int $2_DUMMY_MAIN (void) { return 1; }
#endif
]])dnl
AC_CACHE_CHECK([for dummy main to link with $1 libraries], [ac_cv_$3_dummy_main],
  [_OTTO_C_WITH_FORTRAN([$$4], [otto_find_dummy_main])
  ac_cv_fortran_dummy_main=$otto_entry ac_cv_$3_dummy_main=$otto_entry])
$2_DUMMY_MAIN=$ac_cv_$3_dummy_main
AS_IF([test "$$2_DUMMY_MAIN" != unknown],
  [m4_default([$5], [if test "$$2_DUMMY_MAIN" != none; then
    AC_DEFINE_UNQUOTED([$2_DUMMY_MAIN], [$$2_DUMMY_MAIN],
      [The function, if any, that a C program must define to link with the $1 libraries.])
    if test "x$ac_cv_fc_dummy_main" = "x$ac_cv_f77_dummy_main"; then
      AC_DEFINE([FC_DUMMY_MAIN_EQ_F77], [1],
        [Define to 1 if F77_DUMMY_MAIN and FC_DUMMY_MAIN are the same.])
    fi
  fi])],
  [m4_default([$6], [AC_MSG_FAILURE([linking to $1 libraries from C fails])])])
])

# AC_F77_DUMMY_MAIN([IF-FOUND], [IF-NOT-FOUND])
# Like AC_FC_DUMMY_MAIN, for F77 and F77_DUMMY_MAIN. Cached in ac_cv_f77_dummy_main.
AC_DEFUN([AC_F77_DUMMY_MAIN], [_OTTO_DUMMY_MAIN([Fortran 77], [F77], [f77], [FLIBS], $@)])

# AC_FC_DUMMY_MAIN([IF-FOUND], [IF-NOT-FOUND])
# Sets the shell variable FC_DUMMY_MAIN to the function that a C program must define in order to
# link with the Fortran libraries, or to `none` or `unknown`. By default, a needed name is defined
# as FC_DUMMY_MAIN, and `unknown` is an error. Cached in ac_cv_fc_dummy_main.
AC_DEFUN([AC_FC_DUMMY_MAIN], [_OTTO_DUMMY_MAIN([Fortran], [FC], [fc], [FCLIBS], $@)])

# _OTTO_FORTRAN_MAIN(LANGUAGE, NAME, name, LIBRARIES-VARIABLE)
m4_define([_OTTO_FORTRAN_MAIN],
[AC_REQUIRE([AC_$2_LIBRARY_LDFLAGS])dnl
AC_CACHE_CHECK([for alternate main to link with $1 libraries], [ac_cv_$3_main],
  [_OTTO_C_WITH_FORTRAN([$$4], [otto_find_alternate_main])
  ac_cv_fortran_main=$otto_entry ac_cv_$3_main=$otto_entry])
AC_DEFINE_UNQUOTED([$2_MAIN], [$ac_cv_$3_main],
  [The name for the main function of a C program that uses the $1 libraries.])
])

# AC_F77_MAIN
# Like AC_FC_MAIN, for F77 and F77_MAIN. Cached in ac_cv_f77_main.
AC_DEFUN([AC_F77_MAIN], [_OTTO_FORTRAN_MAIN([Fortran 77], [F77], [f77], [FLIBS])])

# AC_FC_MAIN
# Defines FC_MAIN as the function that the Fortran libraries call once they have started up, or as
# `main` if they call none. Cached in ac_cv_fc_main.
AC_DEFUN([AC_FC_MAIN], [_OTTO_FORTRAN_MAIN([Fortran], [FC], [fc], [FCLIBS])])

# _OTTO_MANGLING(LANGUAGE, NAME, name, LIBRARIES-VARIABLE)
m4_define([_OTTO_MANGLING],
[AC_REQUIRE([AC_$2_LIBRARY_LDFLAGS])dnl
AC_REQUIRE([AC_$2_DUMMY_MAIN])dnl
AC_CACHE_CHECK([for $1 name-mangling scheme], [ac_cv_$3_mangling],
  [AC_LANG_PUSH([$1])dnl
  otto_compile_routines || AC_MSG_FAILURE([cannot compile a simple Fortran program])
  AC_LANG_POP([$1])dnl
  _OTTO_C_WITH_FORTRAN([$$4], [otto_find_mangling "$$2_DUMMY_MAIN"])
  ac_cv_$3_mangling=$otto_mangling])
])

AC_DEFUN([_OTTO_F77_MANGLING], [_OTTO_MANGLING([Fortran 77], [F77], [f77], [FLIBS])])
AC_DEFUN([_OTTO_FC_MANGLING], [_OTTO_MANGLING([Fortran], [FC], [fc], [FCLIBS])])

# _OTTO_WRAPPERS(NAME, name)
m4_define([_OTTO_WRAPPERS],
[AC_REQUIRE([_OTTO_$1_MANGLING])dnl
AH_TEMPLATE([$1_FUNC], [$1_FUNC(name, NAME) is what C calls the Fortran routine of that name.])dnl
AH_TEMPLATE([$1_FUNC_], [Like $1_FUNC, for a name that holds an underscore.])dnl
if otto_mangling_macro "$ac_cv_$2_mangling" xy; then
  AC_DEFINE_UNQUOTED([$1_FUNC(name,NAME)], [$otto_mangled])
  otto_mangling_macro "$ac_cv_$2_mangling" x_y
  AC_DEFINE_UNQUOTED([$1_FUNC_(name,NAME)], [$otto_mangled])
else
  AC_MSG_WARN([unknown Fortran name-mangling scheme])
fi
])

# AC_F77_WRAPPERS
# Like AC_FC_WRAPPERS, for F77. Defines F77_FUNC and F77_FUNC_. Cached in ac_cv_f77_mangling.
AC_DEFUN([AC_F77_WRAPPERS], [_OTTO_WRAPPERS([F77], [f77])])

# AC_FC_WRAPPERS
# Defines FC_FUNC(name, NAME), which gives the C name of a Fortran routine from its name in small
# letters and in capitals, and FC_FUNC_ for names with an underscore. Cached in ac_cv_fc_mangling.
AC_DEFUN([AC_FC_WRAPPERS], [_OTTO_WRAPPERS([FC], [fc])])

# _OTTO_FORTRAN_FUNC(NAME, name, ROUTINE, [VARIABLE])
m4_define([_OTTO_FORTRAN_FUNC],
[AC_REQUIRE([_OTTO_$1_MANGLING])dnl
otto_mangle "$ac_cv_$2_mangling" "m4_tolower([$3])" "m4_toupper([$3])"
m4_default([$4], [$3])=$otto_mangled
])

# AC_F77_FUNC(NAME, [VARIABLE = NAME])
# Like AC_FC_FUNC, for F77.
AC_DEFUN([AC_F77_FUNC], [_OTTO_FORTRAN_FUNC([F77], [f77], $@)])

# AC_FC_FUNC(NAME, [VARIABLE = NAME])
# Sets the shell VARIABLE to what the linker calls the Fortran routine NAME, or to `unknown`.
AC_DEFUN([AC_FC_FUNC], [_OTTO_FORTRAN_FUNC([FC], [fc], $@)])
