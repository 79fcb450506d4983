import { expandM4, generateHeaderTemplate, generateScript, readTraces } from "../../mod.ts";
import { assert, assertEquals, assertStringIncludes } from "../deps.ts";
import { OTTOCONF, Scratch } from "../support.ts";

const FILES = {
  "p/configure.ac": `AC_INIT([caf\u00e9], [1])
AC_CONFIG_HEADERS([config.h])
m4_include([flag.m4])
AC_OUTPUT
`,
  "p/m4/flag.m4": "AC_DEFINE([FLAG], [1], [A flag.])\n",
};
const PACKAGE = { directory: "p", includePath: ["m4"] };

Deno.test({
  name: "in memory the API needs no permission, and faults are values",
  permissions: "none",
  fn() {
    const sources = { ...PACKAGE, files: FILES };
    assertStringIncludes(generateScript(sources).text, "caf\u00e9");
    assertStringIncludes(generateHeaderTemplate(sources).text, "/* A flag. */\n#undef FLAG\n");
    const [{ macro, args, location }] = readTraces(["AC_INIT"], sources).calls;
    assertEquals([macro, args, location.line], ["AC_INIT", ["caf\u00e9", "1"], 1]);
    assertEquals(expandM4(Uint8Array.of(0xe9, 0x85)).bytes, Uint8Array.of(0xe9, 0x85));
    assertEquals(expandM4("include(a)", { files: { a: "incr(1)" } }).text, "2");

    const broken = generateScript({ files: { "configure.ac": "AC_INIT([p], [1])\nAC_NONE\n" } });
    assertEquals([broken.ok, broken.text], [false, ""]);
    assert(broken.diagnostics.some(({ location }) => location?.line === 2));
    assertStringIncludes(generateScript({ files: {} }).diagnostics[0].message, "no input file");
    assertEquals(expandM4("m4exit(3)").ok, false);
    assertEquals(expandM4("errprint(a)").diagnostics.map(({ message }) => message), ["a"]);
  },
});

Deno.test("from disk the API gives what the command writes", () => {
  using scratch = new Scratch(FILES);
  const { text } = generateScript({ ...PACKAGE, directory: `${scratch.path}/p` });
  scratch.ok([...OTTOCONF, "autoconf", "-I", "m4"], { cwd: "p" });
  assertEquals(text, Deno.readTextFileSync(`${scratch.path}/p/configure`));
});
