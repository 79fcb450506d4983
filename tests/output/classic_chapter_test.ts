// The chapter "Setup" of the manual of 1994, point by point. autoheader's points are in ../header.
import { join } from "../../lib/deps.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "../deps.ts";
import { installed, OTTOCONF, Scratch } from "../support.ts";
import { backdate, generated, isBackdated, listing, PRINT_ARGUMENTS } from "./support.ts";

Deno.test("AC_INIT(file) finds and checks the source directory", () => {
  using scratch = generated({
    "src/configure.in": "AC_INIT(main.c)\nAC_OUTPUT(where)\n",
    "src/main.c": "",
    "src/where.in": "@srcdir@\n",
    "other/where.in": "",
  });
  scratch.ok(["../src/configure"], { cwd: "beside" });
  assertEquals(scratch.read("beside/where"), "../src\n");
  scratch.write("tools/configure", scratch.read("src/configure"));
  scratch.ok(["../../tools/configure"], { cwd: "src/below" });
  assertEquals(scratch.read("src/below/where"), "..\n");
  scratch.ok(["../tools/configure", "--srcdir=../src/"], { cwd: "given" });
  assertEquals(scratch.read("given/where"), "../src\n");

  const wrong = scratch.run(["../src/configure", "--srcdir=../other"], { cwd: "wrong" });
  assertEquals(wrong.status, 1);
  assertStringIncludes(wrong.stderr, "cannot find sources (main.c) in ../other");
});

Deno.test("the auxiliary directory is given, or is the nearest with install-sh", () => {
  const input = (line) => `AC_INIT(x)\n${line}\nAC_PROG_INSTALL\necho "aux=$ac_install_sh"\n`;
  using scratch = generated({
    "a/b/c/configure.in": input(""),
    "a/b/c/x": "",
    "a/install-sh": "",
    "relative/configure.in": input("AC_CONFIG_AUX_DIR(tools)"),
    "relative/x": "",
    "relative/tools/install-sh": "",
    "absolute/configure.in": input("AC_CONFIG_AUX_DIR($AUX)"),
    "absolute/x": "",
  });
  const found = (source, env = {}) =>
    /aux=(\S+)/.exec(scratch.ok([`../${source}/configure`], { cwd: "build", env }))[1];
  assertEquals(found("a/b/c"), "../a/b/c/../../install-sh");
  scratch.write("a/b/install.sh", "");
  assertEquals(found("a/b/c"), "../a/b/c/../install.sh");
  scratch.write("a/b/c/install-sh", "");
  assertEquals(found("a/b/c"), "../a/b/c/install-sh");
  assertEquals(found("relative"), "../relative/tools/install-sh");
  assertEquals(found("absolute", { AUX: `${scratch.path}/a` }), `${scratch.path}/a/install-sh`);

  const missing = scratch.run(["../absolute/configure"], { cwd: "build", env: { AUX: "none" } });
  assertEquals(missing.status, 1);
  assertStringIncludes(missing.stderr, "install-sh");
});

Deno.test("AC_OUTPUT makes files, directories and links, and runs its commands", () => {
  using scratch = generated({
    "src/configure.in": `AC_INIT(host-x.h)
machine=x fubar=27
AC_PROG_MAKE_SET
AC_LINK_FILES(host-$machine.h top.mk, host.h deep/top.link)
AC_OUTPUT(plain new/deep/rules:top.mk, echo "extra $fubar" >extra, fubar=$fubar)
`,
    "src/host-x.h": "host\n",
    "src/top.mk": "top\n",
    "src/plain.in": "<@SET_MAKE@>\n",
    "dumb-make": "#!/bin/sh\necho '@@@%%%==@@@%%%'\n",
  });
  scratch.ok(["../src/configure"], { cwd: "build" });
  const read = (name) => scratch.read(`build/${name}`);
  assertEquals(
    ["plain", "new/deep/rules", "extra", "host.h", "deep/top.link"].map(read),
    ["<>\n", "top\n", "extra 27\n", "host\n", "top\n"],
  );
  assertEquals(Deno.readLinkSync(join(scratch.path, "build/deep/top.link")), "../../src/top.mk");
  scratch.ok(["../src/configure"], { cwd: "build", env: { MAKE: "../dumb-make" } });
  assertEquals(read("plain"), "<MAKE=../dumb-make>\n");
});

Deno.test("output variables are replaced, the preset ones always, and nothing else", () => {
  using scratch = generated({
    "configure.in": "AC_INIT(out.in)\nown=mine other=no\nAC_SUBST(own)\nAC_OUTPUT(out)\n",
    "out.in": "@own@ @other@ a@b.c @@own@@ @other@own@\n@configure_input@\n" +
      "@prefix@ @exec_prefix@ @srcdir@ @top_srcdir@\n" +
      "<@LIBS@|@CFLAGS@|@CPPFLAGS@|@CXXFLAGS@|@LDFLAGS@>\n@DEFS@\n",
  });
  const env = { CFLAGS: "-O", CPPFLAGS: "", CXXFLAGS: "-g", LDFLAGS: "", LIBS: "-lm" };
  scratch.ok(["./configure"], { env });
  const lines = scratch.read("out").split("\n");
  assertEquals(lines.slice(0, 4), [
    "mine @other@ a@b.c @mine@ @othermine",
    "out.  Generated from out.in by configure.",
    "/usr/local ${prefix} . .",
    "<-lm|-O||-g|>",
  ]);
  assert(!lines[4].includes("@DEFS@"));
  assert(!/FLAGS/.test(scratch.ottoconf(["autoconf", "-t", "AC_SUBST:$1"]).stdout));
});

Deno.test("a Makefile starts with the configure_input comment, once", () => {
  using scratch = generated({
    "configure.in": "AC_INIT(Makefile.in)\nAC_OUTPUT(Makefile a/Makefile b/Makefile myMakefile)\n",
    "Makefile.in": "all:\n",
    "a/Makefile.in": "#!/usr/bin/make -f\nall:\n",
    "b/Makefile.in": "all:\n## @configure_input@\n",
    "myMakefile.in": "all:\n",
  });
  scratch.ok(["./configure"]);
  const comment = "Makefile.  Generated from Makefile.in by configure.\n";
  assertEquals(scratch.read("Makefile"), `# ${comment}all:\n`);
  assertEquals(scratch.read("a/Makefile"), `#!/usr/bin/make -f\n# a/${comment}all:\n`);
  assertEquals(scratch.read("b/Makefile"), `all:\n## b/${comment}`);
  assertEquals(scratch.read("myMakefile"), "all:\n");
});

Deno.test("build directories share one source tree, which is not written to", () => {
  using scratch = generated({
    "src/configure.in": "AC_INIT(dirs.in)\nAC_OUTPUT(dirs a/b/dirs:dirs.in)\n",
    "src/dirs.in": "@srcdir@ @top_srcdir@\n",
  });
  const before = listing(scratch, "src");
  backdate(scratch, before.map((name) => join("src", name)));
  const source = join(scratch.path, "src");
  scratch.ok(["../../src/configure"], { cwd: "one/two" });
  scratch.ok([join(source, "configure")], { cwd: "absolute" });
  assertEquals(scratch.read("one/two/dirs"), "../../src ../../src\n");
  assertEquals(scratch.read("one/two/a/b/dirs"), "../../../../src/a/b ../../../../src\n");
  assertEquals(scratch.read("absolute/dirs"), `${source} ${source}\n`);
  assertEquals(scratch.read("absolute/a/b/dirs"), `${source}/a/b ${source}\n`);
  assertEquals(listing(scratch, "src"), before);
  assert(before.every((name) => isBackdated(scratch, join("src", name))));

  scratch.ok(["./configure"], { cwd: "src" });
  assertEquals(scratch.read("src/a/b/dirs"), ". ../..\n");
});

const REMAKE_RULES = `srcdir = @srcdir@
VPATH = @srcdir@
all: \${srcdir}/config.h.in config.h Makefile
\${srcdir}/configure: configure.in
\tcd \${srcdir} && $(OTTOCONF) autoconf
\${srcdir}/config.h.in: \${srcdir}/stamp-h.in
\${srcdir}/stamp-h.in: configure.in acconfig.h
\tcd \${srcdir} && $(OTTOCONF) autoheader
\tdate > \${srcdir}/stamp-h.in
config.h: stamp-h
stamp-h: \${srcdir}/config.h.in config.status
\t./config.status
Makefile: Makefile.in config.status
\t./config.status
config.status: \${srcdir}/configure
\t./config.status --recheck
`;

for (const make of ["make", "bmake"]) {
  Deno.test(`the remake rules work under ${make}`, { ignore: !installed(make) }, () => {
    const input = (value, comment) =>
      `AC_INIT(acconfig.h)\nAC_CONFIG_HEADER(config.h)\nAC_DEFINE(N, ${value})\n` +
      `note=${comment}\nAC_SUBST(note)\nAC_OUTPUT(Makefile, date > stamp-h)\n`;
    using scratch = generated({
      "src/configure.in": input(1, "first"),
      "src/acconfig.h": "#undef N\n",
      "src/Makefile.in": `${REMAKE_RULES}# @note@ @prefix@\n`,
    });
    scratch.ok([...OTTOCONF, "autoheader"], { cwd: "src" });
    scratch.write("src/stamp-h.in", "");
    scratch.ok(["../src/configure", "--prefix=/kept"], { cwd: "build" });
    const run = () => scratch.ok([make, `OTTOCONF=${OTTOCONF.join(" ")}`], { cwd: "build" });
    const settle = () =>
      [
        ["src/configure.in", "src/acconfig.h", "src/Makefile.in"],
        ["src/configure", "src/stamp-h.in", "src/config.h.in"],
        ["build/config.status", "build/stamp-h", "build/config.h", "build/Makefile"],
      ].flat().forEach((name, order) => backdate(scratch, [name], order));

    settle();
    assert(!run().includes("config.status"));

    scratch.write("src/configure.in", input(1, "second"));
    assertStringIncludes(run(), "--recheck");
    assertStringIncludes(scratch.read("build/Makefile"), "# second /kept\n");
    assert(isBackdated(scratch, "src/config.h.in") && isBackdated(scratch, "build/config.h"));
    assert(!isBackdated(scratch, "build/stamp-h"));

    settle();
    scratch.write("src/configure.in", input(2, "second"));
    run();
    assertStringIncludes(scratch.read("build/config.h"), "#define N 2\n");
  });
}

Deno.test("AC_CONFIG_HEADER fills in #define and #undef lines", () => {
  using scratch = generated({
    "configure.in": `AC_INIT(one.h.in)
AC_CONFIG_HEADER(one.h two.h:two.hin)
AC_DEFINE(YES)
AC_OUTPUT(defs)
`,
    "one.h.in": "#define YES 0\n#define NO 0\n",
    "two.hin": "/* Kept. */\n#undef YES\n#undef NO\n#undef YES_NOT\n",
    "defs.in": "@DEFS@\n",
  });
  scratch.ok(["./configure"]);
  assertEquals(scratch.read("defs"), "-DHAVE_CONFIG_H\n");
  assertEquals(
    scratch.read("one.h"),
    "/* one.h.  Generated from one.h.in by configure.  */\n#define YES 1\n#define NO 0\n",
  );
  assertEquals(scratch.read("two.h").split("\n").slice(1), [
    "/* Kept. */",
    "#define YES 1",
    "/* #undef NO */",
    "/* #undef YES_NOT */",
    "",
  ]);
});

Deno.test("AC_CONFIG_SUBDIRS runs each package's configure with adjusted options", () => {
  using scratch = generated({
    "src/configure.in": `AC_INIT(list.in)
AC_CONFIG_AUX_DIR(tools)
AC_CONFIG_SUBDIRS(lib/own absent cygnus wrapped)
AC_OUTPUT(list)
`,
    "src/list.in": "@subdirs@\n",
    "src/tools/install-sh": "",
    "src/tools/configure": PRINT_ARGUMENTS,
    "src/lib/own/configure": PRINT_ARGUMENTS,
    "src/wrapped/configure": "exit 1\n",
    "src/wrapped/configure.gnu": PRINT_ARGUMENTS,
  });
  scratch.write("src/cygnus/configure.in", "");
  const options = ["--cache-file", "my.cache", "--with-x=a b", "--src=../src", "--pre=/p"];
  const { status, stdout, stderr } = scratch.run(["../src/configure", ...options], { cwd: "b" });
  assertEquals([status, stderr, stdout.includes("absent")], [0, "", false]);
  assertEquals(scratch.read("b/list").trim(), "lib/own absent cygnus wrapped");
  const given = (folder) => scratch.read(`b/${folder}/arguments`).trim().split("\n");
  assertEquals(given("lib/own"), [
    "../../../src/lib/own/configure",
    "--disable-option-checking",
    "--prefix=/p",
    "--with-x=a b",
    "--cache-file=../../my.cache",
    "--srcdir=../../../src/lib/own",
  ]);
  assertEquals(given("cygnus")[0], "../../src/tools/configure");
  assertEquals(given("cygnus").at(-1), "--srcdir=../../src/cygnus");
  assertEquals(given("wrapped")[0], "../../src/wrapped/configure.gnu");

  scratch.ok(["../src/configure", "--no-recursion"], { cwd: "alone" });
  assert(!scratch.has("alone/lib"));
  scratch.write("src/lib/own/configure", "exit 3\n");
  assertMatch(scratch.run(["../src/configure"], { cwd: "b" }).stderr, /failed for lib\/own/);
});

Deno.test("AC_PREFIX_DEFAULT and AC_PREFIX_PROGRAM give way to --prefix", () => {
  using scratch = generated({
    "configure.in": "AC_INIT(p.in)\nAC_PREFIX_DEFAULT(/opt/x)\nAC_PREFIX_PROGRAM(my-cc)\n" +
      "AC_OUTPUT(p)\n",
    "p.in": "@prefix@",
    "local/gnu/bin/my-cc": "#!/bin/sh\n",
  });
  const env = { PATH: `${scratch.path}/local/gnu/bin:${Deno.env.get("PATH")}` };
  const prefix = (args, options = {}) => {
    scratch.ok(["./configure", ...args], options);
    return scratch.read("p").trim();
  };
  assertEquals(prefix([]), "/opt/x");
  assertEquals(prefix([], { env }), `${scratch.path}/local/gnu`);
  assertEquals(prefix(["--prefix=/given"], { env }), "/given");
});

Deno.test("too old a version, or an undefined macro, is an error and writes no configure", () => {
  using scratch = new Scratch({ "configure.in": "AC_PREREQ(9.1)\nAC_INIT(x)\nAC_OUTPUT\n" });
  const tooOld = scratch.ottoconf(["autoconf"]);
  assert(tooOld.status !== 0);
  assertStringIncludes(tooOld.stderr, "9.1");

  scratch.write("configure.in", "AC_PREREQ(1.8)\nAC_INIT(x)\nAC_NO_SUCH_THING\nAC_OUTPUT\n");
  const unknown = scratch.ottoconf(["autoconf"]);
  assertEquals(unknown.status, 1);
  assertMatch(unknown.stderr, /configure\.in:3\b.*AC_NO_SUCH_THING/);
  assert(!scratch.has("configure"));
});

Deno.test("AC_REVISION works before AC_INIT, and drops dollars and double quotes", () => {
  using scratch = generated({
    "configure.in": 'AC_REVISION($Revision: "1.30" $)dnl\nAC_INIT(configure.in)\nAC_OUTPUT\n',
  });
  assertEquals(scratch.read("configure").split("\n", 2), [
    "#!/bin/sh",
    "# From configure.in Revision: 1.30",
  ]);
  scratch.ok(["./configure"]);
});
