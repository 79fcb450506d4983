import { compare } from "../macros/compare.ts";

compare("Go", {
  source: `AC_LANG([Go])
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([], [nonsense])], [], [seen=rejected])
AC_RUN_IFELSE([AC_LANG_PROGRAM([import "os"], [os.Exit(3)])], [], [seen="$seen $?"])
AC_LINK_IFELSE([AC_LANG_CALL([], [missing])], [], [seen="$seen unlinked"])`,
  variables: ["seen"],
  needs: ["gccgo"],
  traces: true,
  runs: [{ name: "native", expect: { "@GOFLAGS": "-g -O2", seen: "rejected 3 unlinked" } }],
});

compare("Erlang", {
  source: `AC_ERLANG_SUBST_ERTS_VER
AC_ERLANG_SUBST_ROOT_DIR
AC_ERLANG_SUBST_LIB_DIR
AC_ERLANG_CHECK_LIB([stdlib], [seen=found])
AC_ERLANG_CHECK_LIB([absent], [], [seen="$seen missing"])
AC_ERLANG_SUBST_INSTALL_LIB_SUBDIR([app], [1.2])
AC_LANG([Erlang])
AC_RUN_IFELSE([AC_LANG_PROGRAM([], [halt(4)])], [], [seen="$seen $?"])
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([], [ok])], [seen="$seen compiled"])
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([], [not Erlang at all])], [], [seen="$seen rejected"])`,
  variables: ["seen"],
  needs: ["erl", "erlc"],
  traces: true,
  runs: [{
    name: "native",
    expect: {
      seen: "found missing 4 compiled rejected",
      "@ERLANG_INSTALL_LIB_DIR_app": "${ERLANG_INSTALL_LIB_DIR}/app-1.2",
    },
  }],
});

compare("Erlang's programs", {
  source: "AC_ERLANG_PATH_ERLC([absent], [/no/such/folder])\nAC_ERLANG_NEED_ERL([/no/such/folder])",
  runs: [
    { name: "given", args: ["ERL=/my/erl"], expect: { "@ERLC": "absent", "@ERL": "/my/erl" } },
    { name: "missing", expect: { status: "77" } },
  ],
});
