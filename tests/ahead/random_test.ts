// Random scripts that change flags, libraries and symbols between their checks must give the same
// results when looking ahead, when not, and under GNU Autoconf.
import { assertEquals } from "../deps.ts";
import { installed, seeded } from "../support.ts";
import { CAN_LOOK_AHEAD, configure, generated } from "./support.ts";

const SEEDS = Number(Deno.env.get("OTTOCONF_TEST_SEEDS") ?? 1);

const SYSTEM = {
  "system/plain.h": "typedef int plain_t; struct plain { int field; }; int plain (void);\n",
  "system/needy.h": "plain_t needy;\n",
  "system/flagged.h": "#ifndef FLAG\n#error\n#endif\ntypedef char flagged_t[3];\n",
  "system/curious.h": "#ifndef HAVE_PLAIN_H\n#error\n#endif\n",
  "system/moody.h": "#ifdef MY_MOOD\nint moody;\ntypedef long moody_t;\n#endif\n",
  "system/noisy.h": '#warning "noisy"\n',
};
const HEADERS = [...Object.keys(SYSTEM).map((path) => path.slice(7)), "limits.h", "absent.h"];
const FUNCTIONS = "puts exit cos sqrt log1p strdup memcpy alloca revoke absent gone qsort".split(
  " ",
);
const INCLUDES = ["", "#include <plain.h>\n#include <moody.h>", "#include <flagged.h>"];
const CHANGES = [
  'CPPFLAGS="$CPPFLAGS -DFLAG"',
  "CPPFLAGS=",
  'LIBS="-lm $LIBS"',
  "LIBS=",
  "LIBS=-labsent",
  "CFLAGS=-Werror",
  "CFLAGS=-std=c99",
  "AC_DEFINE([MY_MOOD])",
  "AC_DEFINE([_GNU_SOURCE])",
  "AC_DEFINE([plain_t], [oops oops])",
];

function randomChecks({ pick, below }) {
  const some = (items, separator) =>
    Array.from({ length: 1 + below(4) }, () => pick(items)).join(separator);
  const action = () => pick(["", "", pick(CHANGES)]);
  const actions = () => `[${action()}], [${action()}]`;
  const tail = () => `${actions()}, [${pick(INCLUDES)}]`;
  const check = () =>
    pick([
      () => `AC_CHECK_FUNCS([${some(FUNCTIONS, " ")}], ${actions()})`,
      () => `AC_CHECK_FUNCS([${some(FUNCTIONS, " ")} ${some(FUNCTIONS, " ")}], [break])`,
      () => `AC_CHECK_HEADERS([${some(HEADERS, " ")}], ${tail()})`,
      () =>
        `AC_CHECK_DECLS([${
          some(["plain", "moody", "strdup", "memmem", "FLAG"], ", ")
        }], ${tail()})`,
      () =>
        `AC_CHECK_TYPES([${some(["plain_t", "moody_t", "flagged_t", "long"], ", ")}], ${tail()})`,
      () => `AC_CHECK_MEMBERS([struct plain.field, struct plain.other], ${tail()})`,
      () => `AC_CHECK_LIB([${pick(["m", "absent"])}], [${pick(FUNCTIONS)}])`,
      () => `AC_SEARCH_LIBS([${pick(FUNCTIONS)}], [m])`,
      () =>
        `AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#include <${
          pick(HEADERS)
        }>]])], [echo yes], [echo no])`,
      () => pick(CHANGES),
      () => `unset ac_cv_func_${pick(FUNCTIONS)} ac_cv_header_${pick(HEADERS).replace(".", "_")}`,
    ])();
  const statement = () =>
    pick([
      check,
      check,
      () => `AS_IF([test "$ac_cv_func_cos" = yes], [${check()}], [${check()}])`,
      () => `for flag in -DFLAG ''; do\nCPPFLAGS=$flag\n${check()}\ndone`,
    ])();
  return ["AC_CHECK_DECLS([EOF])", ...Array.from({ length: 14 }, statement)].join("\n");
}

/** What was said and defined from the first random check on. */
const results = ({ output, symbols }) => [
  output.split("whether EOF is declared")[1].replace(/^configure: creating.*/m, ""),
  symbols.toSorted(),
];

["gcc", "clang", "tcc"].forEach((compiler, number) => {
  for (let seed = number * SEEDS; seed < (number + 1) * SEEDS; seed++) {
    const ignore = !CAN_LOOK_AHEAD || !installed(compiler, "autoconf");
    Deno.test(`random checks ${seed} agree under ${compiler}`, { ignore }, () => {
      const checks = randomChecks(seeded(seed));
      using folder = generated(checks, SYSTEM);
      const ahead = results(configure(folder, "ahead", {}, compiler));
      const serial = results(configure(folder, "serial", { OTTOCONF_SERIAL: "1" }, compiler));
      assertEquals(ahead, serial, checks);
      folder.ok(["autoconf", "--force"]);
      assertEquals(serial, results(configure(folder, "gnu", {}, compiler)), checks);
    });
  }
});
