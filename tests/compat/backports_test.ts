// A package's own copy of a macro that is newer than Autoconf 2.71.
import { compare } from "../macros/compare.ts";

compare("a backport in aclocal.m4 takes effect, and the other newer macros stay", {
  files: {
    "aclocal.m4": `m4_ifndef([AC_SYS_YEAR2038],
  [AC_DEFUN([AC_SYS_YEAR2038], [wide_time=own])AC_DEFUN([BESIDE_IT], [beside=yes])])
`,
  },
  source: `AC_SYS_YEAR2038
BESIDE_IT
m4_ifdef([AC_PROG_AR], [AC_PROG_AR], [AC_CHECK_TOOL([AR], [ar], [:])])`,
  variables: ["wide_time", "beside"],
  runs: [{ name: "native", expect: { wide_time: "own", beside: "yes", "@AR": "ar" } }],
});
