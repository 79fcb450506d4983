import { join } from "../../lib/deps.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "../deps.ts";
import { Scratch } from "../support.ts";
import { backdate, generated, isBackdated, listing } from "./support.ts";

const input = (body) => `AC_INIT([Demo], [1.5], [bugs@example.org])\n${body}\nAC_OUTPUT\n`;

function configuredDemo() {
  const scratch = generated({
    "configure.ac": input(`AC_SUBST([word], [\${WORD-hello}])
AC_ARG_VAR([WORD], [a word])
AC_DEFINE([SYMBOL], [7])
AC_CONFIG_FILES([one two:one.in])
if false; then AC_CONFIG_FILES([skipped:one.in]) fi
AC_CONFIG_HEADERS([head.h])
AC_CONFIG_LINKS([link:one.in])
AC_CONFIG_COMMANDS([act], [echo "$tmp" >act])`),
    "one.in": "@word@\n",
    "head.h.in": "#undef SYMBOL\n",
  });
  scratch.ok(["./configure", "--no-create", "--prefix=/p", "WORD=it's"]);
  return scratch;
}

Deno.test("tags and CONFIG_FILES and its kin choose what is made", () => {
  using scratch = configuredDemo();
  const all = ["one", "two", "skipped", "head.h", "link", "act"];
  const made = (args, env = {}) => {
    scratch.ok(["rm", "-f", ...all]);
    scratch.ok(["./config.status", ...args], { env });
    return all.filter((name) => scratch.has(name));
  };
  assert(!all.some((name) => scratch.has(name)));
  assertEquals(made([]), ["one", "two", "head.h", "link", "act"]);
  assertEquals(made(["act", "two"]), ["two", "act"]);
  assertEquals(made(["link", "head.h", "skipped"]), ["skipped", "head.h", "link"]);
  assertEquals(made([], { CONFIG_FILES: "one", CONFIG_HEADERS: "" }), ["one", "link", "act"]);
  assertEquals(made([], { CONFIG_LINKS: "", CONFIG_COMMANDS: "" }), ["one", "two", "head.h"]);
});

Deno.test("--file and --header make any file, also from and to the standard streams", () => {
  using scratch = configuredDemo();
  scratch.ok(["./config.status", "--file=a b/c:one.in", "--header", "d.h:head.h.in"]);
  assertEquals(scratch.read("a b/c"), "it's\n");
  assertStringIncludes(scratch.read("d.h"), "#define SYMBOL 7\n");
  assert(!scratch.has("one"));
  assertEquals(scratch.ok(["sh", "-c", "echo '<@word@>' | ./config.status --file=-"]), "<it's>\n");
  assertMatch(scratch.ok(["./config.status", "--header=-:head.h.in"]), /\n#define SYMBOL 7\n$/);
});

Deno.test("the options that tell, and those that change the run", () => {
  using scratch = configuredDemo();
  const status = (...args) => scratch.ok(["./config.status", ...args]);
  assertEquals(status("--config"), "--prefix=/p 'WORD=it'\\''s'\n");
  assertMatch(status("-V"), /^Demo config\.status 1\.5\n.*\n {2}with options "--prefix=\/p /);
  assertMatch(status("--he"), /files:\n one two:one.in\n[^]*<bugs@example.org>/);

  assertEquals(status("-q"), "");
  assert(!scratch.has(scratch.read("act").trim()));
  assertStringIncludes(scratch.read("config.log"), "creating head.h");
  status("-d", "act");
  assertEquals(Deno.statSync(join(scratch.path, scratch.read("act").trim())).mode & 0o777, 0o700);

  backdate(scratch, ["config.status", "one"]);
  assertStringIncludes(status("--recheck"), "--no-create --no-recursion");
  assert(!isBackdated(scratch, "config.status") && isBackdated(scratch, "one"));
  assertEquals(status("--rech", "-q"), "");
  assertEquals(status("--file=-:one.in"), "it's\n");
});

Deno.test("a wrong request is named, and leaves nothing behind", () => {
  using scratch = configuredDemo();
  scratch.write("folder/file", "");
  const before = listing(scratch);
  for (
    const [argument, message] of [
      ["three", "invalid argument: 'three'"],
      ["--nonsense", "unrecognized option: '--nonsense'"],
      ["--file", "missing file argument"],
      ["--file=x:absent.in", "cannot find input file: 'absent.in'"],
      ["--file=folder:one.in", "could not create folder"],
    ]
  ) {
    const { status, stderr } = scratch.run(["./config.status", argument]);
    assertEquals(status, 1);
    assertStringIncludes(stderr, message);
  }
  assertEquals(listing(scratch), before);
});

Deno.test("a tag that is named twice, or a link without a source, is refused at its line", () => {
  for (
    const [body, message] of [
      ["AC_CONFIG_FILES([a])\nAC_CONFIG_HEADERS([a:b])", /:3\b.*registered with AC_CONFIG_FILES/],
      ["AC_CONFIG_LINKS([.:b])", /:2\b.*not a valid link/],
    ]
  ) {
    using scratch = new Scratch({ "configure.ac": input(body) });
    const { status, stderr } = scratch.ottoconf(["autoconf"]);
    assertEquals(status, 1);
    assertMatch(stderr, message);
  }
});

Deno.test("each file and command sees what came before it, and not what comes after", () => {
  const many = Array.from({ length: 130 }, (_, number) => `many/${number}:first.in`);
  using scratch = generated({
    "src/configure.ac": input(`AC_SUBST([v], [value])
rules=./made.mk
AC_SUBST_FILE([rules])
AC_CONFIG_FILES([first second:./first made.mk:first.in third])
AC_CONFIG_FILES([fourth:first.in], [test -f fifth || sed 's/$/ @v@/' fourth >fifth.in])
AC_CONFIG_FILES([fifth ${many.join(" ")}])
AC_CONFIG_COMMANDS_PRE([AC_SUBST([v], [late])test -f config.status || echo pre >>order])
AC_CONFIG_COMMANDS_POST([test -f config.status && test ! -f first && echo post >>order])
AC_CONFIG_COMMANDS([last], [cat many/129 >>order])`),
    "src/first.in": "@v@\n",
    "src/third.in": "<\n  @rules@\n> @rules@\n",
  });
  scratch.ok(["../src/configure"], { cwd: "build" });
  assertEquals(
    ["second", "third", "fifth", "many/99", "order"].map((name) => scratch.read(`build/${name}`)),
    ["late\n", "<\nlate\n> @rules@\n", "late late\n", "late\n", "pre\npost\nlate\n"],
  );
});

Deno.test("a header keeps its time only while its content stays", () => {
  using scratch = generated({
    "configure.ac": input("AC_CONFIG_HEADERS([h])\nAC_DEFINE([LONG], [a \\\nb])"),
    "h.in": "#undef LONG\n1\n",
  });
  scratch.ok(["./configure"]);
  const content = scratch.read("h");
  backdate(scratch, ["h"]);
  assertStringIncludes(scratch.ok(["./config.status"]), "h is unchanged");
  assert(isBackdated(scratch, "h"));
  for (
    const changed of [`${content}more\n`, content.slice(0, -2), content.replace(/1\n$/, "01\n")]
  ) {
    scratch.write("h", changed);
    scratch.ok(["./config.status"]);
    assertEquals(scratch.read("h"), content);
  }
});

Deno.test("CONFIG_STATUS names the script", () => {
  using scratch = generated({ "configure.ac": input("AC_CONFIG_FILES([a])"), "a.in": "" });
  scratch.ok(["./configure"], { env: { CONFIG_STATUS: "./other.status" } });
  assertEquals(["other.status", "a", "config.status"].map((name) => scratch.has(name)), [
    true,
    true,
    false,
  ]);
});

Deno.test("old input may call AC_OUTPUT in both branches, with the same file", () => {
  using scratch = generated({
    "configure.in": `AC_INIT(a.in)
if test -n "$FIRST"; then
AC_OUTPUT(a, echo first >>a)
else
AC_OUTPUT(a, echo second >>a)
fi
`,
    "a.in": "",
  });
  scratch.ok(["./configure"]);
  assertEquals(scratch.read("a"), "second\n");
  scratch.ok(["./configure"], { env: { FIRST: "yes" } });
  assertEquals(scratch.read("a"), "first\n");
});

Deno.test("a link replaces an earlier one, and is a hard link where symbolic ones fail", () => {
  using scratch = generated({
    "configure.ac": input("AC_CONFIG_LINKS([link:$SOURCE])"),
    "folder/inside": "",
    "file": "",
    "tools/ln": '#!/bin/sh\ntest "$1" != -s && PATH=${PATH#*:} exec ln "$@"\n',
  });
  const path = join(scratch.path, "link");
  for (const SOURCE of ["folder", "folder", "file"]) {
    scratch.ok(["./configure"], { env: { SOURCE } });
    assertEquals(Deno.readLinkSync(path), SOURCE);
  }
  assertEquals(listing(scratch, "folder"), [".", "./inside"]);
  const env = { PATH: `${scratch.path}/tools:${Deno.env.get("PATH")}` };
  for (const _ of ["first", "again"]) scratch.ok(["./config.status"], { env });
  assertEquals(Deno.lstatSync(path).nlink, 2);
});

Deno.test("the flags of a language that a package of today does not check are left alone", () => {
  using scratch = generated({
    "configure.ac": "AC_INIT([flags], [1])\nAC_PROG_CC\nAC_CONFIG_FILES([out])\nAC_OUTPUT\n",
    "out.in": "@CFLAGS@ @CXXFLAGS@\n",
  });
  scratch.ok(["./configure", "CFLAGS=-O", "CXXFLAGS=-g"]);
  assertEquals(scratch.read("out"), "-O @CXXFLAGS@\n");
});
