import { renamed } from "../../lib/macros/obsolete/renamed.ts";
import { assert, assertEquals } from "../deps.ts";
import { expandBody } from "../diagnostics/support.ts";
import { compare } from "../macros/compare.ts";

Deno.test("each old name leads to a macro, and its warning names that", () => {
  const pairs = [...renamed.matchAll(/AU_ALIAS\(\[(\w+)\], \[(\w+)\]\)/g)];
  assert(pairs.length > 70);
  // With the new names as markers, the calls need no arguments.
  const body = pairs.map(([, old, name], index) =>
    `m4_ifndef([${name}], [m4_fatal([no ${name}])])m4_pushdef([${name}], [seen=${index}])${old}
m4_popdef([${name}])`
  );
  const { text, findings } = expandBody(body.join("\n"));
  assertEquals(text.match(/(?<=seen=)\d+/g).map(Number), [...pairs.keys()]);
  assertEquals(
    findings.map(({ category, advice }) => `${category}: ${advice}`),
    pairs.map(([, , name]) => `obsolete: Use ${name}.`),
  );
});

compare("the old generic forms", {
  source: `AC_PROG_CC
AC_TRY_CPP([#include <stdio.h>], [said="cpp"])
AC_TEST_CPP([#include <no/such.h>], [], [said="$said no-cpp"])
AC_TRY_COMPILE([int a[2];], [a[1] = 0;], [said="$said compile"])
AC_TRY_LINK([int missing (void);], [return missing ();], [], [said="$said no-link"])
AC_TRY_LINK_FUNC([puts], [said="$said function"])
AC_COMPILE_CHECK([a table], [int a[2];], [return a[0];], [said="$said check"])
AC_TRY_RUN([int a[1]; int main (void) { return a[0]; }], [said="$said run"], [], [said="$said cross"])
AC_HAVE_LIBRARY([libm.a])
AC_HAVE_LIBRARY([-lno_such], [], [said="$said no-library"])
AC_HAVE_FUNCS([puts])
AM_TYPE_PTRDIFF_T
AC_ENABLE([speed], [said="$said $enableval"])
AC_WITH([zlib], [], [said="$said no-zlib"])
AC_FOREACH([word], [a b], [said="$said word"
])
AC_DIVERT_PUSH([DEFAULTS])early=first
AC_DIVERT_POP()
AC_CHECKING([the rest])
AC_CROSS_CHECK
AC_CANONICAL_SYSTEM
AC_VALIDATE_CACHED_SYSTEM_TUPLE([exit 1])
said="$said $early AC_FD_CC AC_FD_MSG"`,
  variables: ["said"],
  runs: [{
    name: "native",
    args: ["--enable-speed=high"],
    expect: {
      "said": "cpp no-cpp compile no-link function check run no-library high no-zlib a b first 5 6",
      "#HAVE_LIBM": "1",
      "#HAVE_PUTS": "1",
      "#HAVE_PTRDIFF_T": "1",
    },
  }],
  // GNU stores the name of the other cache variable here, instead of its value.
  differs: /^ac_cv_lib_(m|no_such)$/,
});
