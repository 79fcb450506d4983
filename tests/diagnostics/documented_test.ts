// The examples of docs/findings.md do what the page says.
import { join } from "../../lib/deps.ts";
import { HEADER_TRACES, makeTemplate } from "../../lib/header/template.ts";
import { assert, assertEquals } from "../deps.ts";
import { ROOT } from "../support.ts";
import { expandBody } from "./support.ts";

const PAGE = Deno.readTextFileSync(join(ROOT, "docs/findings.md"));
const SECTION =
  /^### (\S+)\n\n(Error|Warning)[^]*?dnl Wrong\n([^]*?)\n```[^]*?dnl Right\n([^]*?)\n```/gm;

function findingsOf(body) {
  const expansion = expandBody(body, { trace: HEADER_TRACES });
  const options = { host: expansion.host, input: "configure.ac" };
  const template = body.includes("AC_CONFIG_HEADERS")
    ? makeTemplate(expansion, options)
    : undefined;
  return [...expansion.findings, ...template?.findings ?? []];
}

for (const [, code, severity, wrong, right] of PAGE.matchAll(SECTION)) {
  Deno.test(`the examples of ${code} are wrong and right`, () => {
    const found = findingsOf(wrong);
    assertEquals(found.map((each) => [each.code, each.severity]), [[code, severity.toLowerCase()]]);
    assertEquals(findingsOf(right), []);
  });
}

function* sourcesIn(folder) {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    if (isDirectory) yield* sourcesIn(join(folder, name));
    else if (name.endsWith(".ts")) yield Deno.readTextFileSync(join(folder, name));
  }
}

Deno.test("every code of a finding is documented", () => {
  const code = /(?:\bcode: |\bwarn\(m4, "syntax", )"([a-z-]+)"/g;
  const codes = [...sourcesIn(join(ROOT, "lib"))].flatMap((text) => [...text.matchAll(code)]);
  assert(codes.length > 40);
  const isDocumented = (name) => PAGE.includes(`### ${name}\n`) || PAGE.includes(`\`${name}\``);
  assertEquals(codes.map(([, name]) => name).filter((name) => !isDocumented(name)), []);
});
