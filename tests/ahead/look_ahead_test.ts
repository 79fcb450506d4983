import { assert, assertEquals, assertMatch, assertStringIncludes } from "../deps.ts";
import { CAN_LOOK_AHEAD, configure, generated } from "./support.ts";

const test = (name, body) => Deno.test(name, { ignore: !CAN_LOOK_AHEAD }, body);
const found = ({ output }, subject) =>
  output.split(`checking for ${subject}... `)[1].split("\n")[0];

const FUNCTIONS = "exit abort puts getenv strtol memcpy qsort fopen fclose malloc free".split(" ");

test("functions of separate calls share a link, and each no has its own", () => {
  using folder = generated(
    [...FUNCTIONS, "nowhere", "alloca", "revoke"].map((name) => `AC_CHECK_FUNCS([${name}])`).join(
      "\n",
    ),
  );
  const serial = configure(folder, "serial", { OTTOCONF_SERIAL: "1" });
  const ahead = configure(folder, "ahead");
  assertEquals([ahead.output, ahead.symbols], [serial.output, serial.symbols]);
  assertEquals(["nowhere", "alloca", "puts"].map((name) => found(ahead, name)), [
    "no",
    "no",
    "yes",
  ]);
  assert(ahead.runs <= serial.runs - 7, `${ahead.runs} runs against ${serial.runs}`);
  assertEquals(serial.mostAtOnce, 1);
  assertMatch(ahead.log, /checking for puts\n.*answered by batch.*\n.*cc -o conftest/);
  assertMatch(ahead.log, /checking for nowhere\n.*cc -o conftest[^]*?nowhere[^]*?failed program/);
});

test("OTTOCONF_JOBS bounds the probes that run at once", () => {
  using folder = generated("AC_CHECK_HEADERS([a.h b.h c.h d.h e.h f.h], [], [], [/**/])");
  assertEquals(configure(folder, "one", { OTTOCONF_JOBS: "1" }).mostAtOnce, 1);
  assert(configure(folder, "two", { OTTOCONF_JOBS: "2" }).mostAtOnce <= 2);
});

test("a result is dropped when something that it depended on changes", () => {
  using folder = generated(
    `AC_CHECK_HEADERS([first.h needs_first.h after_symbol.h], [], [], [/**/])
AC_CHECK_FUNC([nowhere], [], [CPPFLAGS=-DFLAG; AC_DEFINE([LATE_SYMBOL])])
AC_CHECK_HEADERS([after_flag.h after_late.h], [], [], [/**/])
AC_CHECK_FUNC([nowhere_else], [], [echo '#define BY_HAND 1' >>confdefs.h])
AC_CHECK_HEADERS([after_edit.h], [], [], [/**/])
CPPFLAGS=-I.
AC_CHECK_HEADERS([stddef.h], [echo 'int made;' >made.h], [], [/**/])
AC_CHECK_HEADERS([made.h], [], [], [/**/])`,
    {
      "system/first.h": "typedef int first;\n",
      "system/needs_first.h": "first second;\n",
      ...Object.fromEntries(
        Object.entries({
          symbol: "HAVE_FIRST_H",
          flag: "FLAG",
          late: "LATE_SYMBOL",
          edit: "BY_HAND",
        })
          .map((
            [name, symbol],
          ) => [`system/after_${name}.h`, `#ifndef ${symbol}\n#error\n#endif\n`]),
      ),
    },
  );
  const result = configure(folder, "build");
  assertEquals(found(result, "needs_first.h"), "no");
  for (const name of ["after_symbol", "after_flag", "after_late", "after_edit", "made"]) {
    assertEquals(found(result, `${name}.h`), "yes", name);
  }
});

test("a change of the environment drops all results", () => {
  using folder = generated(
    `AC_CHECK_FUNC([nowhere], [], [EXTRA=-DFLAG; export EXTRA])
AC_CHECK_DECLS([FLAG], [], [], [/**/])`,
  );
  const { symbols } = configure(folder, "build", {}, "gcc $EXTRA");
  assertEquals(symbols.at(-1), "#define HAVE_DECL_FLAG 1");
});

test("nothing runs or is written for a branch that is not taken", () => {
  using folder = generated(`AC_CHECK_FUNC([nowhere], [
  touch by_program; /usr/bin/env touch by_path; echo >by_redirection; kill $$
  AC_RUN_IFELSE([AC_LANG_PROGRAM([#include <stdio.h>], [fopen (PLACE, "w");])])])
echo once >>count`);
  configure(folder, "build", { CPPFLAGS: `-DPLACE="${folder.path}/build/by_probe"` });
  const left = Array.from(Deno.readDirSync(`${folder.path}/build`), ({ name }) => name).sort();
  assertEquals(left, ["config.log", "config.status", "count", "symbols"]);
  assertEquals(folder.read("build/count"), "once\n");
});

test("an interrupt leaves no process and no file", async () => {
  using folder = generated("CC=$PWD/slow\nAC_CHECK_HEADERS([a.h b.h c.h], [], [], [/**/])", {
    slow: `#!/bin/sh\nsleep 100 &\necho $$ $! >>"\${0%/*}/processes"\nwait\n`,
  });
  const script = new Deno.Command("bash", {
    args: ["./configure", "CC=gcc"],
    cwd: folder.path,
    env: { OTTOCONF_JOBS: "3" },
    stdout: "null",
  }).spawn();
  const processes = () =>
    folder.has("processes") ? folder.read("processes").match(/\d+/g) ?? [] : [];
  while (processes().length < 6) await new Promise((resolve) => setTimeout(resolve, 50));
  script.kill("SIGTERM");
  assertEquals((await script.status).code, 1);
  // An orphan stays in the table, as a zombie, until init reaps it.
  for (const id of processes()) {
    assertMatch(folder.run(["cat", `/proc/${id}/stat`]).stdout, /^$|\) Z /);
  }
  assertEquals(folder.ok(["sh", "-c", "echo conf*"]), "config.log configure configure.ac\n");
  assertStringIncludes(folder.read("config.log"), "caught signal 15");
});

test("probes inside braces are found ahead", () => {
  using folder = generated(`{ AC_CHECK_FUNCS([${FUNCTIONS.join(" ")}], [:]) }`);
  assertMatch(configure(folder, "build").log, /checking for free\n.*answered by batch/);
});

test("the package's own wait returns, and jobs go on after each change of the environment", () => {
  using folder = generated(`for round in 1 2 3 4 5 6; do
  export round; AS_UNSET([ac_cv_func_puts])
  AC_CHECK_FUNCS([puts absent$round])
  true & wait
done
AC_CHECK_FUNCS([${FUNCTIONS.join(" ")}])`);
  assertMatch(configure(folder, "build").log, /checking for free\n.*answered by batch/);
});

test("programs get POSIXLY_CORRECT only if the user set it", () => {
  using folder = generated("AC_CHECK_FUNCS([puts])\nsh -c 'echo \"<$POSIXLY_CORRECT>\"'");
  assertStringIncludes(configure(folder, "unset").output, "<>");
  assertStringIncludes(configure(folder, "set", { POSIXLY_CORRECT: "y" }).output, "<y>");
});

test("probes run in turn if the launcher can't start", () => {
  using folder = generated("BASH=/nonexistent\nAC_CHECK_FUNCS([puts nowhere])");
  const result = configure(folder, "build");
  assertEquals([found(result, "puts"), found(result, "nowhere")], ["yes", "no"]);
});
