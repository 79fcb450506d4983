// One package, with checks of every kind and awkward values, under each shell and set of tools.
import { bytesFromText } from "../../lib/bytes.ts";
import { join } from "../../lib/deps.ts";
import { assert, assertEquals, assertStringIncludes } from "../deps.ts";
import { installed } from "../support.ts";
import { generated, listing } from "./support.ts";

const VALUES = {
  SIGNS:
    `a&b \\1 \\\\ \\n \\c 'single' "double" $(touch ran) \`touch ran\` $HOME @prefix@ %s * ~ #`,
  SEVERAL: "\n-n one\\\n_ACEOF\n_OTTO_VALUES\n\nset SIGNS x\n\ttwo' \r\n",
  SPACED: "  é  ",
};
const NAMES = Object.keys(VALUES);
const BIG = "0123456789 &\\'\"$x @@".repeat(5000);

const each = (make) => NAMES.map(make).join("\n");

const PACKAGE = {
  "the source/configure.ac": `AC_INIT([port], [1.0])
AC_CONFIG_SRCDIR([results.in])
AC_CONFIG_HEADERS([config.h])
AC_CANONICAL_HOST
AC_ARG_PROGRAM
AC_ARG_ENABLE([some-thing], [AS_HELP_STRING([--enable-some-thing], [do it])])
AC_ARG_WITH([big])
AC_ARG_WITH([text], [], [AC_DEFINE_UNQUOTED([TEXT], ["$withval"])])
AC_PROG_CC
AC_PROG_CPP
AC_PROG_INSTALL
AC_PROG_MKDIR_P
AC_PROG_LN_S
AC_PROG_MAKE_SET
AC_PROG_AWK
AC_PROG_SED
AC_PROG_EGREP
AC_CHECK_TOOL([AR], [ar])
AC_CHECK_PROGS([FOUND], [no-such-program sh])
AC_CHECK_HEADERS([limits.h no/such.h stddef.h])
AC_CHECK_FUNCS([strdup no_such_function memmove])
AC_REPLACE_FUNCS([no_such_other])
AC_CHECK_DECLS([malloc, no_such_name])
AC_CHECK_TYPES([long long, no_such_t])
AC_CHECK_MEMBERS([struct stat.st_mode])
AC_CHECK_SIZEOF([char *])
AC_SEARCH_LIBS([cos], [m])
AC_C_BIGENDIAN
AC_RUN_IFELSE([AC_LANG_PROGRAM([], [return 3;])], [], [AC_SUBST([exited], [$?])], [:])
AS_VERSION_COMPARE([1.10], [1.9], [], [], [AC_SUBST([newer], [$enable_some_thing])])
AC_CONFIG_FILES([results deep/er/values:values.in])
AC_CONFIG_LINKS([deep/link:results.in])
AC_CONFIG_COMMANDS([shell], [readlink /proc/$$/exe >>shells])
readlink /proc/$$/exe >shells
AC_CONFIG_SUBDIRS([sub])
${each((name) => `AC_ARG_VAR([${name}], [a value])`)}
${each((name) => `AC_CACHE_VAL([my_cv_${name}], [my_cv_${name}=$${name}])`)}
AC_CACHE_VAL([my_cv_big], [my_cv_big=\`cat "$srcdir/big"\`])
AC_SUBST([cached], ["${NAMES.map((name) => `$my_cv_${name}`).join("|")}|$my_cv_big"])
AC_SUBST([with_big])
AC_OUTPUT
`,
  "the source/sub/configure.ac": `AC_INIT([sub], [1.0])
${each((name) => `AC_ARG_VAR([${name}], [a value])`)}
AC_DEFINE([WORDS], ["a b"])
AC_SUBST([cached], ["${NAMES.map((name) => `$my_cv_${name}`).join("|")}|$my_cv_big"])
AC_SUBST([with_big])
AC_CONFIG_FILES([values:../values.in defs])
AC_OUTPUT
`,
  "the source/sub/defs.in": "@DEFS@\n",
  "the source/big": BIG,
  "the source/values.in": `${NAMES.map((name) => `@${name}@`).join("|")}\n@cached@\n@with_big@\n`,
  "the source/results.in": "@host@ @CC@ @CFLAGS@ @CPP@ @AR@ @FOUND@ @LIBS@ @LIBOBJS@ @LN_S@\n" +
    "@exited@ @newer@ @program_transform_name@ @srcdir@ @SET_MAKE@ @bindir@\n",
  "the source/config.h.in": [
    "TEXT HAVE_LIMITS_H HAVE_NO_SUCH_H HAVE_STRDUP HAVE_NO_SUCH_FUNCTION HAVE_MEMMOVE",
    "HAVE_DECL_MALLOC HAVE_DECL_NO_SUCH_NAME HAVE_LONG_LONG HAVE_NO_SUCH_T",
    "HAVE_STRUCT_STAT_ST_MODE SIZEOF_CHAR_P WORDS_BIGENDIAN",
  ].join(" ").split(" ").map((symbol) => `#undef ${symbol}\r\n`).join(""),
  "the source/install-sh": "",
  "the source/config.guess": "echo some-pc-system\n",
  "the source/config.sub": 'echo "$1"\n',
};

const OUTPUTS = ["results", "config.h", "sub/defs", "deep/link"];
const ARGUMENTS = [
  "-C",
  "--enable-some-thing",
  "--with-text=a & b",
  `--with-big=${BIG}`,
  "--program-prefix=x-",
  "--bindir=/my bin",
  ...Object.entries(VALUES).map(([name, value]) => `${name}=${value}`),
];

function assertValuesWhole(scratch, name) {
  const values = Object.values(VALUES).join("|");
  const [actual, wanted] = [
    scratch.read(name),
    bytesFromText(`${values}\n${values}|${BIG}\n${BIG}\n`),
  ];
  assertEquals(actual.slice(0, 600), wanted.slice(0, 600), name);
  assert(actual === wanted, name);
}

/** Configures, then does so again from the cache through --recheck. Gives the outputs. */
function configure(scratch, shell, env = {}) {
  const options = { cwd: "the build", env: { CONFIG_SHELL: shell, ...env } };
  const script = "../the source/configure";
  const { status, stderr } = scratch.run([shell, script, ...ARGUMENTS], options);
  assertEquals({ status, stderr }, { status: 0, stderr: "" });
  assertValuesWhole(scratch, "the build/deep/er/values");
  assertValuesWhole(scratch, "the build/sub/values");
  const outputs = OUTPUTS.map((name) => scratch.read(`the build/${name}`));

  scratch.write("the source/big", "not from the cache");
  scratch.ok(["rm", "results", "deep/er/values"], options);
  scratch.ok([shell, "./config.status", "--recheck"], options);
  assertStringIncludes(scratch.ok([shell, "./config.status"], options), "config.h is unchanged");
  assertValuesWhole(scratch, "the build/deep/er/values");
  assertEquals(OUTPUTS.map((name) => scratch.read(`the build/${name}`)), outputs);
  return { outputs, files: listing(scratch, "the build") };
}

let reference;

/** What /bin/sh and the machine's own tools give. */
function referenceResults() {
  if (reference) return reference;
  using scratch = generated(PACKAGE);
  return reference = configure(scratch, "/bin/sh");
}

function pathOf(scratch, program) {
  return scratch.ok(["sh", "-c", 'command -v "$1"', "sh", program]).trim();
}

/** Makes `tools/NAME` a link to `program` for each name, and gives a PATH that starts there. */
function toolsOf(scratch, program, names) {
  const tools = join(scratch.path, "tools");
  Deno.mkdirSync(tools);
  const target = pathOf(scratch, program);
  for (const name of names) Deno.symlinkSync(target, join(tools, name));
  return `${tools}:${Deno.env.get("PATH")}`;
}

Deno.test("awkward values reach outputs, the cache, subpackages and --recheck whole", () => {
  const { outputs: [results, header, defs], files } = referenceResults();
  assertStringIncludes(results, "\n3 yes s&^&x-& ../the source  /my bin\n");
  assertStringIncludes(header, '#define TEXT "a & b"\r\n#define HAVE_LIMITS_H 1\r\n');
  assertStringIncludes(header, "\n/* #undef HAVE_NO_SUCH_H */\r\n");
  assertStringIncludes(defs, ' -DWORDS=\\"a\\ b\\"');
  assertEquals(files.filter((name) => /ran|conftest|confstat|tmp/.test(name)), []);
});

for (const shell of ["dash", "bash", "busybox", "mksh", "ksh93", "yash", "posh", "zsh"]) {
  Deno.test(
    `the results are the same under ${shell}`,
    { ignore: !installed(shell, "/proc") },
    () => {
      using scratch = generated(PACKAGE);
      const name = shell === "busybox" ? "ash" : shell;
      toolsOf(scratch, shell, [name]);
      const path = join(scratch.path, "tools", name);
      assertEquals(configure(scratch, path), referenceResults());
      assertEquals(scratch.read("the build/shells"), `${Deno.realPathSync(path)}\n`.repeat(2));
    },
  );
}

for (const awk of ["mawk", "gawk", "original-awk"]) {
  Deno.test(`the results are the same with ${awk}`, { ignore: !installed(awk) }, () => {
    using scratch = generated(PACKAGE);
    const env = { PATH: toolsOf(scratch, awk, ["awk"]), AWK: "awk" };
    assertEquals(configure(scratch, "/bin/sh", env), referenceResults());
  });
}

Deno.test(
  "the results are the same with BusyBox's tools",
  { ignore: !installed("busybox") },
  () => {
    using scratch = generated(PACKAGE);
    const applets = scratch.ok(["busybox", "--list"]).trim().split("\n");
    const env = { PATH: toolsOf(scratch, "busybox", applets), AWK: "awk" };
    assertEquals(configure(scratch, join(scratch.path, "tools/ash"), env), referenceResults());
  },
);
