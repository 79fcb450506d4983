// What spares Libtool and Automake their processes must leave the same files.
import { assert, assertEquals, assertStringIncludes } from "../deps.ts";
import { installed, OTTOCONF, Scratch } from "../support.ts";

const ignore = !installed("autoconf", "automake", "libtoolize", "make");

const LIBRARY = {
  "configure.ac": `AC_INIT([p], [1])
AM_INIT_AUTOMAKE([foreign subdir-objects])
LT_INIT
STRIP='strip "it'\\''s" $x \\\\ \`y\`
'
AC_CONFIG_FILES([Makefile sub/Makefile])
AC_OUTPUT
`,
  "Makefile.am": `SUBDIRS = sub
bin_PROGRAMS = p
p_SOURCES = a.c deep/er/b.c
`,
  "sub/Makefile.am": "lib_LTLIBRARIES = libq.la\nlibq_la_SOURCES = q.c ../deep/r.c\n",
};

function prepared() {
  const folder = new Scratch(LIBRARY);
  folder.ok([...OTTOCONF, "autoreconf", "--install"]);
  return folder;
}

const dependencyFiles = (folder, cwd) =>
  folder.ok(["sh", "-c", "grep -r '' --include='*.P*' . | sort"], { cwd });

Deno.test("libtool and the dependency files are GNU's, without the processes", { ignore }, () => {
  using folder = prepared();
  assert(!/\$SED "\$delay_single_quote_subst"`'$/m.test(folder.read("configure")));
  folder.write("bin/mv", `#!/bin/sh\necho "$*" >>'${folder.path}/moves'\nexec /bin/mv "$@"\n`);
  const env = { PATH: `${folder.path}/bin:${Deno.env.get("PATH")}` };
  folder.ok(["../configure"], { cwd: "ours", env });
  assert(!folder.read("moves").includes(".deps"));

  folder.ok(["autoreconf", "--force"]);
  folder.ok(["../configure"], { cwd: "gnu", env });
  assertStringIncludes(folder.read("moves"), ".deps");
  assertStringIncludes(dependencyFiles(folder, "ours"), "./deep/.deps/r.Plo:# dummy\n");
  assertEquals(dependencyFiles(folder, "ours"), dependencyFiles(folder, "gnu"));
  assertStringIncludes(folder.read("ours/libtool"), `STRIP="strip \\"it's\\" \\$x`);
  assertEquals(folder.read("ours/libtool"), folder.read("gnu/libtool"));

  folder.write("ours/.deps/a.Po", "a.o: a.h\n");
  folder.ok(["./config.status", "Makefile", "depfiles"], { cwd: "ours" });
  assertEquals(folder.read("ours/.deps/a.Po"), "a.o: a.h\n");
});

Deno.test("dependency files follow the makefile's rule, and the option against them", () => {
  const makefile = (recipe) =>
    `DEPDIR = .deps
am__depfiles_remade = ./$(DEPDIR)/a.Po \\
\tsrc/$(DEPDIR)/b.Po $(elsewhere)/$(DEPDIR)/c.Po
$(am__depfiles_remade):
\t@$(MKDIR_P) $(@D)
\t${recipe}
`;
  using folder = new Scratch({
    "configure.ac": `m4_define([_AM_OUTPUT_DEPENDENCY_COMMANDS])
AC_INIT([p], [1])
AC_CONFIG_FILES([new/Makefile odd/Makefile])
AC_CONFIG_COMMANDS([depfiles], [:], [AMDEP_TRUE="$off"])
AC_OUTPUT
`,
    "new/Makefile.in": makefile("@: >>$@"),
    "odd/Makefile.in": makefile("@date >$@"),
  });
  folder.ok([...OTTOCONF, "autoconf"]);
  const made = (cwd, ...args) => {
    folder.ok(["../configure", ...args], { cwd });
    return folder.ok(["sh", "-c", "find . -name '*.Po' -size 0 | sort"], { cwd });
  };
  assertEquals(made("on"), "./new/.deps/a.Po\n./new/src/.deps/b.Po\n");
  assert(!folder.has("on/odd/.deps"));
  assertEquals(made("off", "off=#"), "");
});
