import { compare } from "../macros/compare.ts";

const CROSS = { args: ["--host=aarch64-linux-gnu"], needs: ["aarch64-linux-gnu-gcc"] };

compare("generic checks of the compiler", {
  source: `AC_PROG_CC
AC_CHECK_HEADERS([limits.h no/such.h \\
  errno.h dnl a remark
  float.h])
AC_CHECK_HEADERS([missing.h ctype.h math.h], [first=$ac_header; break], [passed="$passed $ac_header"])
AC_CHECK_HEADER([assert.h], [], [broken=yes], [#error "on purpose"])
AC_CHECK_HEADER([signal.h], [present=yes], [], [-])
AC_CHECK_HEADERS_ONCE([time.h])
computed=strtol
AC_CHECK_FUNCS([puts no_such_function $computed exit memcpy alloca])
AC_CHECK_FUNCS_ONCE([getenv])
AC_REPLACE_FUNCS([strchr not_in_libc])
AC_CHECK_LIB([m], [cos])
AC_CHECK_LIB([no-such], [cos], [], [no_library=yes])
AC_SEARCH_LIBS([sin], [nothing m])
AC_SEARCH_LIBS([nowhere], [m], [], [not_found=yes])
AC_CHECK_DECLS([strdup, EOF, undeclared, [strlen(const char *)]])
AC_CHECK_DECLS([strchr], [], [], [/* nothing */])
AC_CHECK_DECLS_ONCE([getenv])
AC_CHECK_TYPES([long long, struct missing, struct missing *, stdin, void (*)(int), size_t])
AC_CHECK_TYPE([my_length_t], [unsigned long])
AC_CHECK_MEMBERS([struct stat.st_size, struct stat.nothing])
AC_CHECK_MEMBERS([struct outer.bits, struct outer.inner, struct outer.inner.deep], [], [],
  [struct outer { unsigned bits : 2; struct { int deep; } inner; };])
AC_CHECK_SIZEOF([int *])
AC_CHECK_SIZEOF([missing_t])
AC_CHECK_ALIGNOF([double])
AC_COMPUTE_INT([negative], [-7 * 1000])
AC_COMPUTE_INT([large], [4294967295UL])
AC_COMPUTE_INT([failed], [undeclared], [], [failed=yes])
AC_EGREP_CPP([^f(oo)+], [foooo], [matched=yes])
AC_EGREP_HEADER([no such words], [stdio.h], [], [unmatched=yes])
AC_RUN_IFELSE([AC_LANG_PROGRAM([], [return 3;])], [], [ran=$?], [ran=crossing])
AC_LINK_IFELSE([AC_LANG_PROGRAM], [test -s conftest$ac_exeext && product=there])
AC_PREPROC_IFELSE([AC_LANG_SOURCE([PACKAGE_NAME])], [grep compared conftest.i >/dev/null && seen=yes])
AC_LANG_WERROR
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#warning "on purpose"]])], [warned=no], [warned=yes])`,
  variables: ("first passed broken present no_library not_found negative large failed matched " +
    "unmatched ran product seen warned").split(" "),
  traces: true,
  runs: [
    {
      name: "native",
      expect: {
        "#HAVE_FLOAT_H": "1",
        "#HAVE_NO_SUCH_H": undefined,
        "#HAVE_MATH_H": undefined,
        "#HAVE_STRTOL": "1",
        "#HAVE_ALLOCA": undefined,
        "#HAVE_DECL_STRCHR": "0",
        "#HAVE_STDIN": undefined,
        "#my_length_t": "unsigned long",
        "#SIZEOF_MISSING_T": "0",
        "@LIBOBJS": "${LIBOBJDIR}not_in_libc$U.o",
        first: "ctype.h",
        negative: "-7000",
        ran: "3",
        warned: "yes",
      },
    },
    { name: "clang", args: ["CC=clang"], needs: ["clang"] },
    {
      name: "cross",
      ...CROSS,
      expect: { negative: "-7000", large: "4294967295", ran: "crossing" },
    },
  ],
});

compare("integers in objects for link-time optimization", {
  source:
    "AC_PROG_CC\nAC_COMPUTE_INT([small], [-3], [/**/])\nAC_COMPUTE_INT([size], [sizeof (long)], [/**/])",
  variables: ["small", "size"],
  runs: [{
    name: "cross",
    ...CROSS,
    args: [...CROSS.args, "CFLAGS=-flto"],
    expect: { small: "-3", size: "8" },
  }],
});

const PROGRAM = "#!/bin/sh\n";

compare("generic checks of programs and files", {
  source: `AC_CHECK_PROG([A], [alpha -x], [found], [missing])
AC_CHECK_PROG([B], [nothing], [found], [missing])
AC_CHECK_PROG([C], [alpha], [alpha], [], [$PATH:$PWD/other], [$PWD/bin/alpha])
AC_CHECK_PROGS([D], [nothing 'beta -y' alpha], [none])
AC_CHECK_PROGS([PRESET], [alpha])
AC_PATH_PROG([E], [gamma], [none], [$PATH $PWD/other])
AC_PATH_PROGS([F], [nothing beta])
AC_PATH_PROG([RELATIVE], [alpha])
AC_CHECK_TOOL([G], [alpha], [none])
AC_CHECK_TOOLS([H], [beta alpha])
AC_PATH_TOOL([I], [beta])
AC_CHECK_TOOL([J], [nothing], [:])
AC_CHECK_TARGET_TOOL([K], [alpha], [none])
AC_CHECK_TARGET_TOOLS([L], [nothing beta], [none])
AC_PATH_TARGET_TOOL([M], [alpha], [none])
AC_PATH_PROGS_FEATURE_CHECK([N], [alpha beta],
  [case $ac_path_N in *beta) ac_cv_path_N=$ac_path_N ac_path_N_found=:;; esac])
ac_cv_file_absent=no ac_cv_file_configure=yes
AC_CHECK_FILES([absent configure])
AC_PREFIX_PROGRAM([alpha])
AC_ARG_PROGRAM`,
  files: Object.fromEntries(
    ["bin/alpha", "bin/beta", "bin/arm-linux-gnu-alpha", "other/alpha", "other/gamma"].map((
      name,
    ) => [name, PROGRAM]),
  ),
  traces: true,
  runs: [
    {
      name: "native",
      args: ["PRESET=mine", "RELATIVE=mine", "--program-suffix=$x"],
      expect: {
        "@A": "found",
        "@B": "missing",
        "@C": "$PWD/other/alpha",
        "@D": "beta -y",
        "@PRESET": "mine",
        "@E": "$PWD/other/gamma",
        "@RELATIVE": "$PWD/bin/alpha",
        "@prefix": "$PWD",
        ac_cv_path_N: "$PWD/bin/beta",
      },
    },
    { name: "cross", args: ["--host=arm-linux-gnu"], expect: { "@H": "arm-linux-gnu-alpha" } },
    {
      name: "another target",
      args: ["--target=arm-linux-gnu"],
      expect: { "@K": "arm-linux-gnu-alpha", "@L": "none" },
    },
  ],
});

compare("symbols and variables", {
  source: String.raw`m4_define([WORD], [word])
text='a "b" $c' name=COMPUTED
AC_DEFINE([ONE]) AC_DEFINE([EMPTY], []) AC_DEFINE([WORD], [WORD [WORD]], [A name from a macro.])
AC_DEFINE([LITERAL], ["$text 'q' \n"])
AC_DEFINE([TWICE(x)], [((x) + (x))], [With a parameter.])
AC_DEFINE_UNQUOTED([EXPANDED], ["$text" [[WORD]]])
AC_DEFINE_UNQUOTED([COMMAND], [${"`echo out`"} [[WORD]]])
AC_DEFINE_UNQUOTED([HAVE_$name])
AC_SUBST([WORD], ['WORD value']) AC_SUBST([text])
AH_TEMPLATE([ONE], [One.]) AH_VERBATIM([KEY], [/* as it is */])`,
  runs: [{
    name: "native",
    expect: {
      "#ONE": "1",
      "#EMPTY": "/**/",
      "#word": "word WORD",
      "#EXPANDED": '"a "b" $c" WORD',
      "#COMMAND": "out [WORD]",
      "#HAVE_COMPUTED": "1",
      "@WORD": "word value",
    },
  }],
});
