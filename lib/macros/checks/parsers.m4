# Generators of parsers and scanners.

# AC_PROG_YACC
# Sets the output variable YACC to the first of `bison -y` and byacc on PATH, and else to yacc.
# YACC and YFLAGS are precious.
AC_DEFUN([AC_PROG_YACC],
[AC_CHECK_PROGS([YACC], ['bison -y' byacc], [yacc])
AC_ARG_VAR([YACC], [Parser generator; by default the first found of 'bison -y', byacc and yacc])dnl
AC_ARG_VAR([YFLAGS], [Options for the parser generator; none by default])
])

# AC_PROG_LEX([OPTION])
# Sets the output variable LEX to flex or lex, or to `:` if neither makes a scanner that links.
# Sets LEX_OUTPUT_ROOT to the stem of the file that it writes and LEXLIB to the library that
# scanners need, and defines YYTEXT_POINTER if yytext is a pointer and not an array. With the
# OPTION `yywrap`, LEXLIB must supply yywrap; with `noyywrap`, it need not. With neither, which is
# obsolete, yywrap is looked for, but may be missing.
AC_DEFUN([AC_PROG_LEX],
[m4_case(m4_normalize([$1]),
  [], [m4_warn([obsolete], [AC_PROG_LEX without either yywrap or noyywrap is obsolete])],
  [yywrap], [], [noyywrap], [],
  [m4_fatal([AC_PROG_LEX takes either yywrap or noyywrap, not '$1'])])dnl
m4_ifndef([_OTTO_LEX_OPTION], [m4_define([_OTTO_LEX_OPTION], m4_normalize([$1]))])dnl
m4_if(m4_normalize([$1]), [], [], m4_normalize([$1]), _OTTO_LEX_OPTION, [],
  [m4_warn([syntax], [AC_PROG_LEX was called before with another option, which stays in force])])dnl
_OTTO_PROG_LEX])

AC_DEFUN_ONCE([_OTTO_PROG_LEX],
[AC_CHECK_PROGS([LEX], [flex lex], [:])
AS_IF([test "$LEX" != :], [_OTTO_LEX_OUTPUT_ROOT])
AS_IF([test "$LEX" != : && test -z "${LEXLIB+set}"], [_OTTO_LEX_LIBRARY])
AC_SUBST([LEXLIB])dnl
AS_IF([test "$LEX" != :], [_OTTO_LEX_YYTEXT])
])

m4_define([_OTTO_LEX_GIVE_UP],
[AC_MSG_WARN([$1; giving up on $LEX])
LEX=: LEXLIB=])

m4_define([_OTTO_LEX_OUTPUT_ROOT],
[otto_run_lex
AC_CACHE_CHECK([for lex output file root], [ac_cv_prog_lex_root],
  [ac_cv_prog_lex_root=$otto_lex_root])
AC_SUBST([LEX_OUTPUT_ROOT], [$ac_cv_prog_lex_root])dnl
AS_IF([test "$LEX_OUTPUT_ROOT" = unknown], [_OTTO_LEX_GIVE_UP([cannot find output from $LEX])])])

m4_define([_OTTO_LEX_LIBRARY],
[otto_lex_libs=$LIBS
AC_CACHE_CHECK([for lex library], [ac_cv_lib_lex],
[ac_cv_lib_lex='not found'
for otto_lex_library in '' -lfl -ll; do
  LIBS="$otto_lex_library $otto_lex_libs"
  AC_LINK_IFELSE([AC_LANG_SOURCE([$otto_lex_scanner])],
    [ac_cv_lib_lex=${otto_lex_library:-none needed}])
  test "$ac_cv_lib_lex" = 'not found' || break
done])
AS_CASE([$ac_cv_lib_lex],
  ['not found'], [_OTTO_LEX_GIVE_UP([required lex library not found])],
  ['none needed'], [LEXLIB=],
  [LEXLIB=$ac_cv_lib_lex])
m4_if(_OTTO_LEX_OPTION, [noyywrap], [],
[LIBS=$LEXLIB
AC_SEARCH_LIBS([yywrap], [l fl], [LEXLIB=$LIBS],
  [m4_if(_OTTO_LEX_OPTION, [yywrap], [_OTTO_LEX_GIVE_UP([yywrap not found])], [:])])
])dnl
LIBS=$otto_lex_libs])

# The scanner declares yytext itself, so a second declaration compiles only if it agrees.
m4_define([_OTTO_LEX_YYTEXT],
[_OTTO_PROBE([COMPILE], [whether yytext is a pointer], [ac_cv_prog_lex_yytext_pointer],
  [AC_LANG_SOURCE([$otto_lex_scanner
extern char *yytext;])])
_OTTO_DEFINE_IF([ac_cv_prog_lex_yytext_pointer], [YYTEXT_POINTER],
  [Define to 1 if lex makes yytext a pointer, not an array.])])

# AC_DECL_YYTEXT
# Obsolete: AC_PROG_LEX does its work.
AU_DEFUN([AC_DECL_YYTEXT], [AC_PROG_LEX], [use AC_PROG_LEX])
