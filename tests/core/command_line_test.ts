import { assert, assertEquals, assertMatch, assertStringIncludes } from "../deps.ts";
import { Scratch } from "../support.ts";

const CONFIGURE_AC = `AC_INIT([GNU Hello World], [1.2], [bugs@example.org])
AC_COPYRIGHT([Copyright nobody])
AC_ARG_ENABLE([big-x], [AS_HELP_STRING([--enable-big-x], [be big])], [big=$enableval], [big=unsaid])
AC_ARG_WITH([c++], [  --with-c++  costs $5], [plus=$withval])
AC_ARG_VAR([TOOL], [the tool])
AC_CACHE_CHECK([for luck], [my_cv_luck], [my_cv_luck="it's {\\"here\\"}
and here"])
for name in $SHOW; do eval "printf '%s\\\\n' \\"$name=\\$$name\\""; done >shown
AC_OUTPUT
`;

let script;

function hello(files = {}) {
  if (!script) {
    using folder = new Scratch({ "configure.ac": CONFIGURE_AC });
    assertEquals(folder.ottoconf(["autoconf"]).stderr, "");
    script = folder.read("configure");
  }
  return new Scratch({ configure: script, ...files });
}

function shown(folder, args, names, env = {}) {
  folder.ok(["./configure", "-n", ...args], { env: { SHOW: names, ...env } });
  return folder.read("shown").trimEnd().split("\n");
}

Deno.test("options are taken in every spelling", () => {
  using folder = hello();
  assertEquals(
    shown(
      folder,
      ["--pre", "/opt/x/", "-libdir=/l", "--disable-big-x", "--with-c++=a=b c", "--exec_prefix=/e"],
      "prefix libdir big plus exec_prefix PACKAGE_TARNAME",
    ),
    [
      "prefix=/opt/x",
      "libdir=/l",
      "big=no",
      "plus=a=b c",
      "exec_prefix=/e",
      "PACKAGE_TARNAME=hello-world",
    ],
  );
});

Deno.test("the system types decide whether the build crosses", () => {
  using folder = hello();
  const crossing = (...args) => shown(folder, args, "cross_compiling")[0];
  assertEquals(crossing("--host=a"), "cross_compiling=maybe");
  assertEquals(crossing("--host=a", "--build=b"), "cross_compiling=yes");
  assertEquals(crossing("--host=a", "--build=a"), "cross_compiling=no");
});

Deno.test("the arguments are kept once each, with the precious variables", () => {
  using folder = hello();
  assertEquals(
    shown(folder, ["A=1", "--quiet", "--prefix", "/p", "A=1"], "ac_configure_args", {
      TOOL: "it's",
    }),
    [`ac_configure_args= '--prefix' '/p' 'A=1' 'TOOL=it'\\''s'`],
  );
});

Deno.test("a bad command line is refused with its cause", () => {
  using folder = hello();
  for (
    const [args, message] of [
      [["--nonsense"], "unrecognized option: '--nonsense'"],
      [["--lib=/x"], "could be --libexecdir, --libdir"],
      [["--prefix"], "missing argument to --prefix"],
      [["--bindir=bin"], "absolute directory name for --bindir"],
      [["--enable-a;b"], "invalid feature name: 'a;b'"],
      [["1x=y"], "invalid variable name: '1x'"],
      [["--enable-option-checking=fatal", "--without-z"], "unrecognized options: --without-z"],
    ]
  ) {
    const { status, stderr } = folder.run(["./configure", ...args]);
    assertEquals(status, 1);
    assertStringIncludes(stderr, message);
  }
});

Deno.test("an unknown feature gets a warning, and --quiet silences the checks", () => {
  using folder = hello();
  const { status, stdout, stderr } = folder.run(["./configure", "-q", "--enable-small"]);
  assertEquals([status, stdout], [0, ""]);
  assertStringIncludes(stderr, "WARNING: unrecognized options: --enable-small");
});

Deno.test("--help and --version describe the package and write nothing", () => {
  using folder = hello();
  const help = folder.ok(["./configure", "--help"]);
  for (const text of ["--prefix=PREFIX", "doc/hello-world]", "costs $5", "<bugs@example.org>"]) {
    assertStringIncludes(help, text);
  }
  assertMatch(help, /^ {2}--enable-big-x +be big$/m);
  assertMatch(help, /^ {2}TOOL +the tool$/m);
  assert(!folder.ok(["./configure", "--help=short"]).includes("--prefix"));
  assertMatch(folder.ok(["./configure", "-V"]), /^GNU Hello World configure 1.2\n[^]*nobody/);
  assert(!folder.has("config.log"));
});

Deno.test("the cache keeps a value whole, and is refused for another environment", () => {
  using folder = hello();
  const luck = [`my_cv_luck=it's {"here"}`, "and here"];
  assertEquals(shown(folder, ["-C", "TOOL=a b"], "my_cv_luck"), luck);
  assertEquals(shown(folder, ["-C", "TOOL=a  b"], "my_cv_luck TOOL"), [...luck, "TOOL=a b"]);
  assertStringIncludes(folder.ok(["./configure", "-C", "TOOL=a b"]), "luck... (cached) it's");
  const { status, stderr } = folder.run(["./configure", "-C", "TOOL=c"]);
  assertEquals(status, 1);
  assertStringIncludes(stderr, "'TOOL' has changed since the previous run");
});

Deno.test("site files come from the prefix, or from CONFIG_SITE", () => {
  using folder = hello({
    "root/share/config.site": "from=share",
    "root/etc/config.site": "from=$from,etc",
    "mine": "from=mine",
  });
  const prefix = [`--prefix=${folder.path}/root`];
  assertEquals(shown(folder, prefix, "from", { CONFIG_SITE: "" }), ["from=share,etc"]);
  assertEquals(shown(folder, prefix, "from", { CONFIG_SITE: "mine" }), ["from=mine"]);
});

Deno.test("config.log names each check's line, and ends with the results", () => {
  using folder = hello();
  folder.ok(["./configure"]);
  const log = folder.read("config.log");
  assertStringIncludes(log, "configure.ac:6: checking for luck");
  assertMatch(log, /^my_cv_luck=[^]*^prefix='\/usr\/local'[^]*^#define PACKAGE_VERSION "1.2"/m);
});

Deno.test("a blank version leaves no blank in the package's string", () => {
  using folder = new Scratch({ "configure.ac": 'AC_INIT([a], [ ])\necho "<$PACKAGE_STRING>"\n' });
  assertEquals(folder.ottoconf(["autoconf"]).status, 0);
  assertEquals(folder.ok(["./configure"]), "<a>\n");
});
