// Private macros and shell functions that packages call, and the file that Autotest suites read.
import { assertEquals, assertStringIncludes } from "../deps.ts";
import { compare } from "../macros/compare.ts";
import { installed, OTTOCONF, Scratch } from "../support.ts";

compare("private probes", {
  source: `AC_PROG_CC
AC_PROG_CPP
AC_RUN_IFELSE([AC_LANG_PROGRAM], [], [], [:])
AC_LINK_IFELSE([AC_LANG_PROGRAM])
seen=
m4_define([SEE], [if $1; then seen=\${seen}y; else seen=\${seen}n; fi])
m4_define([FOR_SOURCE], [AC_LANG_CONFTEST([AC_LANG_SOURCE([$1])])
m4_foreach_w([step], [cpp compile link run], [SEE([ac_fn_c_try_]step[ "$LINENO"])
])
SEE([_AC_EVAL([$ac_compile])])
SEE([_AC_EVAL_STDERR([$ac_compile])])
SEE([_AC_DO([$ac_link])])
SEE([_AC_DO_STDERR([$ac_link])])
SEE([_AC_DO_LIMIT([$ac_link])])
SEE([_AC_DO_VAR([ac_link])])
SEE([_AC_DO_TOKENS([$CC -c conftest.$ac_ext])])])
FOR_SOURCE([int main (void) { return 1; }])
FOR_SOURCE([int no_main;])
_AC_COMPUTE_INT([6 * 7], [product])
_AC_CHECK_TYPE_NEW([no_such_t], [found=yes], [found=no])
AH_CHECK_HEADERS([one.h two.h])
AH_CHECK_LIB([three])
AC_MSG_RESULT_UNQUOTED([\`echo done\`])`,
  variables: ["seen", "product", "found"],
  traces: true,
  runs: [{
    name: "native",
    expect: { seen: "yyynyyyyyyyyynnyynnnny", product: "42", found: "no" },
  }],
});

const SUITE = {
  "configure.ac": `AC_INIT([suite], [1])
AC_PROG_CC
AC_CONFIG_TESTDIR([tests], [src:tests])
AC_OUTPUT
`,
};

/** The assignments in the atconfig that comes of `autoconf`. */
function atconfig(autoconf) {
  using folder = new Scratch(SUITE);
  folder.ok(autoconf);
  folder.ok(["../configure"], { cwd: "build" });
  return folder.read("build/tests/atconfig").replaceAll(folder.path, "").match(/^\w+=.*/gm);
}

Deno.test("AC_CONFIG_TESTDIR writes GNU's settings", { ignore: !installed("autoconf") }, () => {
  assertEquals(atconfig([...OTTOCONF, "autoconf"]), atconfig(["autoconf"]));
});

Deno.test("private macros for paths and messages", () => {
  using folder = new Scratch({
    "configure.ac": `AC_INIT([private], [1])
_AS_PATH_WALK([one:two/::three], [echo $as_dir; test $as_dir = ./ && break], [echo not found])
_AS_PATH_WALK([one], [:], [echo not found])
_AS_ECHO_N([a "quoted" ])
_AS_ECHO([\`word'])
_AS_ECHO_LOG([for the log])
_AC_SRCDIRS([x/y])
echo $ac_top_srcdir
`,
  });
  folder.ok([...OTTOCONF, "autoconf"]);
  assertEquals(
    folder.ok(["./configure"]),
    'one/\ntwo/\n./\nnot found\na "quoted" `word\'\n../..\n',
  );
  assertStringIncludes(folder.read("config.log"), ": for the log\n");
});
