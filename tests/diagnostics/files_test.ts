// Files as people have them.
import { bytesToArray } from "../../lib/bytes.ts";
import { join } from "../../lib/deps.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "../deps.ts";
import { OTTOCONF, Scratch } from "../support.ts";
import { configureAc, expandBody } from "./support.ts";

const INCLUDED = "AC_DEFUN([MY_GREETING], [echo \\\n  hello])\n# The last line.\n";
const BODY = "m4_include([local.m4])dnl\nMY_GREETING\nAC_DEFINE([A], [1], [An A.])";

const RESAVED = {
  "CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "CR": (text) => text.replaceAll("\n", "\r"),
  "a byte-order mark": (text) => `\xef\xbb\xbf${text}`,
  "UTF-16LE": (text) => `\xff\xfe${text.replaceAll("\n", "\r\n").replace(/[^]/g, "$&\0")}`,
  "UTF-16BE": (text) => `\xfe\xff${text.replace(/[^]/g, "\0$&")}`,
  "no final newline": (text) => text.trimEnd(),
  "a DOS end of file": (text) => `${text}\x1a`,
};

for (const [name, resave] of Object.entries(RESAVED)) {
  Deno.test(`${name} gives the same script, in configure.ac and in included files`, () => {
    const clean = expandBody(BODY, { files: { "local.m4": INCLUDED } });
    const files = { "configure.ac": resave(configureAc(BODY)), "local.m4": resave(INCLUDED) };
    const { text, findings } = expandBody("", { files });
    assertEquals(findings, []);
    assertStringIncludes(text, "echo \\\n  hello");
    assert(text === clean.text);
  });
}

Deno.test("a file that is included as a value gets no newline", () => {
  const files = { VERSION: "1.2", "version.m4": "3.4" };
  const body = "a=m4_include([VERSION])-x\nm4_define([B], m4_include([version.m4]))b=B-y";
  assertStringIncludes(expandBody(body, { files }).text, "a=1.2-x\nb=3.4-y\n");
});

Deno.test("a finding in a UTF-16 file shows its line", () => {
  const files = { "configure.ac": RESAVED["UTF-16LE"](configureAc("MY_CHECK(a)")) };
  assertStringIncludes(expandBody("", { files }).shown, "    2 | MY_CHECK(a)\n");
});

Deno.test("Latin-1, UTF-8 and CRLF templates pass through, in a folder with spaces", () => {
  const word = "caf\xe9 \x85\xa0 caf\xc3\xa9";
  const body = `AC_CONFIG_HEADERS([config.h])AC_CONFIG_FILES([out])
AC_DEFINE([WORD], ["${word}"], [A word.])AC_SUBST([word], ["${word}"])`;
  using folder = new Scratch({
    "my sources/configure.ac": bytesToArray(configureAc(body)),
    "my sources/config.h.in": "#undef WORD\r\n#undef OTHER\r\n",
    "my sources/out.in": bytesToArray("\xe9 @word@\n"),
  });
  for (const LC_ALL of ["C", "C.UTF-8"]) {
    folder.ok([...OTTOCONF, "autoconf"], { cwd: "my sources", env: { LC_ALL } });
    const cwd = `my build ${LC_ALL}`;
    folder.ok(["../my sources/configure"], { cwd, env: { LC_ALL } });
    assertEquals(folder.read(`${cwd}/out`), `\xe9 ${word}\n`);
    assertMatch(
      folder.read(`${cwd}/config.h`),
      new RegExp(`#define WORD "${word}"\r?\n/\\* #undef OTHER \\*/`),
    );
  }
});

Deno.test("a template's byte-order mark never lands below the first line", () => {
  const marked = (text) => bytesToArray(RESAVED["a byte-order mark"](text));
  using folder = new Scratch({
    "configure.ac": configureAc("AC_CONFIG_HEADERS([config.h])AC_CONFIG_FILES([Makefile notes])"),
    "config.h.in": marked("#undef PACKAGE_NAME\n"),
    "Makefile.in": marked("all:\n"),
    "notes.in": marked("@PACKAGE_NAME@\n"),
  });
  folder.ok([...OTTOCONF, "autoconf"]);
  folder.ok(["./configure"]);
  assertStringIncludes(folder.read("config.h"), '\n#define PACKAGE_NAME "demo"\n');
  assertStringIncludes(folder.read("Makefile"), "\nall:\n");
  assertEquals(folder.read("notes"), "\xef\xbb\xbfdemo\n");

  folder.write("config.h.in", bytesToArray(RESAVED["UTF-16LE"]("#undef PACKAGE_NAME\n")));
  const { status, stderr } = folder.run(["./config.status"]);
  assertEquals(status, 1);
  assertMatch(stderr, /config.h.in is in UTF-16/);
});

/** The files of a package, and what autoconf says about them. */
const UNUSABLE = {
  "no input": [{}, /no configure.ac or configure.in/],
  "an empty input": [{ "configure.ac": "" }, /configure.ac is empty/],
  "a binary input": [
    { "configure.ac": "\x7fELF\x02\x01\x01\0\0" },
    /configure.ac: it is a binary file/,
  ],
  "UTF-16 without a mark": [{ "configure.ac": "A\0C\0_\0I\0" }, /without a byte-order mark/],
  "a folder as an include": [
    { "configure.ac": configureAc("m4_include([m4])"), "m4/a": "" },
    /^configure.ac:2:1: error: cannot read m4: .*directory/i,
  ],
  "a binary include": [
    { "configure.ac": configureAc("m4_include([a.m4])"), "a.m4": "\0\0\0\x01" },
    /^configure.ac:2:1: error: cannot read a.m4: it is a binary file/,
  ],
};

for (const [name, [files, message]] of Object.entries(UNUSABLE)) {
  Deno.test(`${name} gets a message that names the cause`, () => {
    using folder = new Scratch(files);
    const { status, stderr } = folder.ottoconf(["autoconf"]);
    assertMatch(stderr, message);
    assertEquals([status, folder.has("configure")], [1, false]);
  });
}

Deno.test("of configure.ac and configure.in, the first is used, with a warning", () => {
  using folder = new Scratch({ "configure.ac": configureAc("a=new"), "configure.in": "old" });
  assertMatch(folder.ottoconf(["autoconf"]).stderr, /warning: both configure.ac and configure.in/);
  assertStringIncludes(folder.read("configure"), "a=new");
});

Deno.test("an unreadable include and a read-only folder name the cause", () => {
  using folder = new Scratch({ "configure.ac": configureAc("m4_include([a.m4])"), "a.m4": "" });
  // File modes don't bind root, but Deno's permissions do.
  const isRoot = Deno.uid() === 0;
  const refusal = (path, mode, denial) => {
    Deno.chmodSync(join(folder.path, path), mode);
    const { status, stderr } = folder.run([
      ...OTTOCONF.toSpliced(3, 0, ...isRoot ? [denial] : []),
      "autoconf",
    ]);
    Deno.chmodSync(join(folder.path, path), 0o755);
    assertEquals([status, folder.has("configure")], [1, false]);
    return stderr;
  };
  assertMatch(
    refusal("a.m4", 0, "--deny-read=a.m4"),
    /^configure.ac:2:1: error: cannot read a.m4: .*(denied|access)/,
  );
  assertMatch(refusal(".", 0o555, "--deny-write"), /cannot write configure: .*(denied|access)/);
});
