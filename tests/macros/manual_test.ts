// Every macro in the indexes of GNU's manuals is defined.
import { assert, assertEquals } from "../deps.ts";
import { installed, Scratch } from "../support.ts";

const MANUALS = ["/usr/share/info/autoconf.info.gz", "/usr/share/info/autoconf2.13.info.gz"];

async function documentedMacros(manual) {
  const file = await Deno.open(manual);
  const text = await new Response(file.readable.pipeThrough(new DecompressionStream("gzip")))
    .text();
  const entries = text.matchAll(/^ -- Macro: ((?:A[CHSU]|m4)_\w+)/gm);
  return [...new Set(Array.from(entries, ([, name]) => name))];
}

for (const manual of MANUALS) {
  Deno.test(`every macro of ${manual} is defined`, { ignore: !installed(manual) }, async () => {
    const names = await documentedMacros(manual);
    assert(names.length > 100);
    const tests = names.map((name) => `m4_ifdef([${name}], [], [m4_errprintn([${name}])])\n`);
    using folder = new Scratch({
      "configure.ac": `AC_INIT([a], [1])\nAC_CONFIG_HEADERS([config.h])\n${
        tests.join("")
      }AC_OUTPUT\n`,
    });
    const { status, stderr } = folder.ottoconf(["autoconf"]);
    assertEquals([status, stderr], [0, ""]);
  });
}
