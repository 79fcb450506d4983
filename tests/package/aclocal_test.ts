import { join } from "../../lib/deps.ts";
import { assert, assertEquals, assertStringIncludes } from "../deps.ts";
import { installed, OTTOCONF, Scratch } from "../support.ts";

const defun = (name, body = "") => `AC_DEFUN([${name}], [${body}])\n`;
const input = (body) => `AC_INIT([p], [1])\n${body}\nAC_OUTPUT\n`;
const ISOLATED = ["--automake-acdir=none", "--system-acdir=system"];

/** The lines of aclocal.m4 that do something. */
function contents(text) {
  const lines = text.split("\n").filter((line) => /^[^#]/.test(line));
  return lines.slice(lines.findIndex((line) => /^(AC_DEFUN|m4_include)/.test(line)));
}

const LAYERED = {
  "configure.ac": input(`m4_define([where], [m4])AC_CONFIG_MACRO_DIRS(where)
${defun("OWN")}m4_include([extra.m4])
OWN TWICE IN_ACINCLUDE FIRST_FOLDER ON_PATH LISTED
# IN_COMMENT
m4_if([a], [b], [NOT_CALLED])`),
  "extra.m4": "FROM_EXTRA\n",
  "acinclude.m4": defun("IN_ACINCLUDE"),
  "m4/own.m4": defun("OWN") + defun("IN_ACINCLUDE") + defun("FIRST_FOLDER"),
  "m4/a.m4": defun("TWICE"),
  "m4/b.m4": defun("TWICE", "AC_REQUIRE([REQUIRED])"),
  "m4/spare.m4": defun("IN_COMMENT") + defun("NOT_CALLED"),
  "m4/guarded.m4": `m4_ifndef([AC_OUTPUT], [${defun("AC_OUTPUT")}])\n`,
  "first/first.m4": `${defun("FIRST_FOLDER")}m4_include([first/part.m4])\n`,
  "first/part.m4": defun("FROM_EXTRA"),
  "path/on_path.m4": defun("ON_PATH", ": path"),
  "system/on_path.m4": defun("ON_PATH", ": system"),
  "system/required.m4": `## Dropped.\n${defun("REQUIRED")}`,
  "system/dirlist": "# Comment\nmore*\n",
  "more1/listed.m4": defun("LISTED"),
};
const LAYERED_ARGS = ["-Ifirst", "--system-acdir=system"];

Deno.test("aclocal takes each macro that is called from the strongest place", () => {
  using scratch = new Scratch(LAYERED);
  scratch.ok([...OTTOCONF, "aclocal", ...LAYERED_ARGS], { env: { ACLOCAL_PATH: "path" } });
  assertEquals(contents(scratch.read("aclocal.m4")), [
    "AC_DEFUN([LISTED], [])",
    "AC_DEFUN([REQUIRED], [])",
    "AC_DEFUN([ON_PATH], [: path])",
    "m4_include([m4/b.m4])",
    "m4_include([first/first.m4])",
    "m4_include([acinclude.m4])",
  ]);
  assert(!scratch.read("aclocal.m4").includes("Dropped"));
});

Deno.test({
  name: "Automake's aclocal makes the same choice",
  ignore: !installed("aclocal", "autom4te"),
  fn() {
    using scratch = new Scratch(LAYERED);
    const env = { ACLOCAL_PATH: "path" };
    scratch.ok(["aclocal", ...LAYERED_ARGS, "--output=theirs"], { env });
    scratch.ok([...OTTOCONF, "aclocal", ...LAYERED_ARGS, "--output=ours"], { env });
    assertEquals(contents(scratch.read("ours")), contents(scratch.read("theirs")));
  },
});

Deno.test("--install copies third-party files, and honours serial numbers", () => {
  const file = (serial, name, body) => `# serial ${serial}\n${defun(name, body)}`;
  using scratch = new Scratch({
    "configure.ac": input("NEW OLDER NEWER"),
    "Makefile.am": "ACLOCAL_AMFLAGS = -I ${FOLDER}\n",
    "system/new.m4": defun("NEW"),
    "system/older.m4": file("1.9", "OLDER", "system"),
    "m4/older.m4": file("1.10", "OLDER", "own"),
    "system/newer.m4": file("10", "NEWER", "system"),
    "m4/newer.m4": file("9", "NEWER", "own"),
  });
  const aclocal = (...args) =>
    scratch.ok([...OTTOCONF, "aclocal", ...ISOLATED, ...args], { env: { FOLDER: "m4" } });

  assertStringIncludes(aclocal("--diff"), "-# serial 9\n");
  assert(!scratch.has("aclocal.m4") && !scratch.has("m4/new.m4"));
  aclocal();
  assertStringIncludes(scratch.read("m4/newer.m4"), "own");
  aclocal("--install");
  assertStringIncludes(scratch.read("m4/newer.m4"), "system");
  assertStringIncludes(scratch.read("m4/older.m4"), "own");
  assertEquals(
    contents(scratch.read("aclocal.m4")),
    ["new", "newer", "older"].map((name) => `m4_include([m4/${name}.m4])`),
  );
});

Deno.test("aclocal.m4 is written only when it is needed and stale, and never over handwork", () => {
  using scratch = new Scratch({ "configure.ac": input("AX_LATER"), "system/a.m4": defun("A") });
  const aclocal = () => scratch.ottoconf(["aclocal", ...ISOLATED]);
  const setTime = (name, time) => Deno.utimeSync(join(scratch.path, name), time, time);
  const time = () => Deno.statSync(join(scratch.path, "aclocal.m4")).mtime.getTime() / 1000;
  assertEquals([aclocal().status, scratch.has("aclocal.m4")], [0, false]);

  scratch.write("configure.ac", input("A"));
  aclocal();
  for (const name of ["configure.ac", "system/a.m4", "aclocal.m4"]) setTime(name, 1000);
  aclocal();
  assertEquals(time(), 1000);
  setTime("configure.ac", 2000);
  aclocal();
  assert(time() > 2000);

  scratch.write("aclocal.m4", "dnl Mine.\n");
  const { status, stderr } = aclocal();
  assertEquals([status, scratch.read("aclocal.m4")], [1, "dnl Mine.\n"]);
  assertStringIncludes(stderr, "written by hand");
});

Deno.test("a fault in a copied file is shown at its own line", () => {
  using scratch = new Scratch({
    "configure.ac": input("A"),
    "system/a.m4": "## One.\nAC_DEFUN(A, [])\nm4_fatal([broken])\n",
  });
  const { status, stderr } = scratch.ottoconf(["aclocal", ...ISOLATED]);
  assertEquals(status, 1);
  assert(/^system\/a.m4:2.*underquoted definition of A/m.test(stderr), stderr);
  assert(/^system\/a.m4:3.*broken/m.test(stderr), stderr);
});

Deno.test("files are scanned in any encoding, and another package's broken one does no harm", () => {
  const utf16 = (text) =>
    new Uint8Array(Uint16Array.from(`\ufeff${text}`, (one) => one.charCodeAt(0)).buffer);
  using scratch = new Scratch({
    "configure.ac": utf16(input("AC_CONFIG_MACRO_DIRS([m4])OWN MARKED")),
    "m4/own.m4": utf16(defun("OWN")),
    "m4/._own.m4": "\0",
    "system/marked.m4": `\ufeff${defun("MARKED").replace("\n", "\r\n")}`,
    "system/binary.m4": "\0",
    "system/folder.m4/file": "",
  });
  scratch.ok([...OTTOCONF, "aclocal", ...ISOLATED]);
  const expected = ["AC_DEFUN([MARKED], [])", "m4_include([m4/own.m4])"];
  assertEquals(contents(scratch.read("aclocal.m4")), expected);
  scratch.write("m4/binary.m4", "\0binary");
  assertStringIncludes(scratch.ottoconf(["aclocal"]).stderr, "m4/binary.m4: it is a binary file");
});
