import { expand } from "../../lib/expand/mod.ts";
import { TraceCache } from "../../lib/expand/trace_cache.ts";
import { HEADER_TRACES } from "../../lib/header/mod.ts";
import { memoryHost } from "../../lib/host/memory.ts";
import { assert, assertEquals, assertStringIncludes } from "../deps.ts";

const CACHE = "autom4te.cache/ottoconf-traces";

/** A package that autoconf has just expanded. */
function recorded(extra = "") {
  const host = {
    ...memoryHost({
      "configure.ac": `AC_INIT([a], [1])\nAC_CONFIG_HEADERS([config.h])\nm4_include([part.m4])
m4_sinclude([optional.m4])\nm4_warn([syntax], [\xe2\x82\xac])\n${extra}\nAC_OUTPUT\n`,
      "part.m4": "AC_DEFINE([ONE], [1], [caf\xe9])\n",
    }),
    run: () => ({ status: 0, stdout: "", stderr: "" }),
  };
  const options = { host, files: ["configure.ac"], trace: HEADER_TRACES };
  new TraceCache(options, "build").record(expand);
  const recall = (changes, build = "build") =>
    new TraceCache({ ...options, ...changes }, build).recall();
  return { host, options, recall };
}

Deno.test("the cache gives what a fresh expansion gives", () => {
  const { options, recall } = recorded('if [ "$a" = b ]; then :; fi');
  const fresh = expand({ ...options, tracesOnly: true });
  assertEquals(fresh.findings.map(({ message }) => message), ["\u20ac"]);
  assertEquals(recall(), JSON.parse(JSON.stringify(fresh)));
});

Deno.test("the cache does not count after any change", () => {
  const edits = [
    (host) => host.writeFile("part.m4", "AC_DEFINE([TWO], [1], [caf\xe9])\n"),
    (host) => host.writeFile("optional.m4", ""),
    (host) => host.writeFile("aclocal.m4", "\n"),
    (host) => host.writeFile(CACHE, host.readFile(CACHE).slice(0, -1)),
    (host) => host.writeFile(CACHE, "{}\n"),
  ];
  for (const edit of edits) {
    const { host, recall } = recorded();
    assert(recall());
    edit(host);
    assertEquals(recall(), undefined, `${edit}`);
  }
  assertEquals(recorded().recall({}, "another build"), undefined);
  assertEquals(recorded().recall({ includePath: ["m4"] }), undefined);
});

Deno.test("a shell command is run again, once, and must give the same result", () => {
  const { host, options, recall } = recorded("AC_DEFINE([NOW], [1], m4_esyscmd_s([date -u]))");
  assert(recall());
  const runs = [];
  host.run = (_, args) => (runs.push(args), { status: 0, stdout: "later", stderr: "" });
  assertEquals([recall({ noExec: true }), runs], [undefined, []]);
  const cache = new TraceCache(options, "build");
  assertEquals(cache.recall(), undefined);
  assertStringIncludes(JSON.stringify(expand(cache.afterRecall).traces), "later");
  assertEquals(runs, [["-c", "date -u"]]);
});

Deno.test("a command that stands only in the cache is not run", () => {
  const { host, recall } = recorded("m4_esyscmd([date -u])");
  host.writeFile(CACHE, host.readFile(CACHE).replace('"date -u"', '"date"'));
  let runs = 0;
  host.run = () => (runs++, { status: 0, stdout: "", stderr: "" });
  assertEquals([recall(), runs], [undefined, 0]);
});

Deno.test("nothing is kept after a computed shell command or an error", () => {
  for (const extra of ["m4_esyscmd([echo ]AC_PACKAGE_NAME)", "m4_fatal([no])"]) {
    assertEquals(recorded(extra).host.kind(CACHE), undefined);
  }
});
