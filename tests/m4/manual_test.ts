// The examples of m4's manual, read from Debian's m4-doc, must go as they do with GNU m4.
import { bytesFromArray } from "../../lib/bytes.ts";
import { realHost } from "../../lib/host/real.ts";
import { assert, assertEquals } from "../deps.ts";
import { installed, Scratch } from "../support.ts";
import { HAS_GNU_M4, runGnu, runOurs } from "./support.ts";

const MANUAL = "/usr/share/doc/m4";
const EXAMPLES = `${MANUAL}/examples`;
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };
/** Random names, an optional builtin, sessions in the shell, and loops that are meant not to end. */
const SKIPPED_PAGES =
  /^(Mkstemp|Changeword|Using-frozen|Limits-control|Command-line-files|GNU-|Copying)/;
/** These need the command, for its options, its shell or its standard error. */
const NEEDS_COMMAND = /syscmd|trace|debug|dumpdef|errprint/;

function* examples() {
  for (const page of realHost.list(MANUAL)) {
    if (!page.endsWith(".html") || SKIPPED_PAGES.test(page)) continue;
    const html = bytesFromArray(Deno.readFileSync(`${MANUAL}/${page}`));
    for (const [, block] of html.matchAll(/<pre class="example[^"]*">([^]*?)<\/pre>/g)) {
      const lines = block.replace(/<[^>]*>/g, "").split(/(?<=\n)/)
        .filter((line) => !/^(&rArr;|error&rarr;|\^D)/.test(line))
        .map((line) => line.replace(/&(\w+);/g, (entity, name) => ENTITIES[name] ?? entity));
      const args = /^\$ m4/.test(lines[0]) ? lines.shift().trim().split(" ").slice(2) : [];
      if (lines.some((line) => line.startsWith("$ "))) continue;
      if (args.includes("--warn-macro-sequence")) continue;
      const program = lines.join("");
      yield { page, program, args: args.map((word) => word === "examples" ? EXAMPLES : word) };
    }
  }
}

/** Standard error less the wording of complaints, which is our own. */
function debugOutput(stderr) {
  return stderr.replace(/^(m4|m4debug):.*\n/gm, "");
}

Deno.test("the examples of m4's manual", {
  ignore: !HAS_GNU_M4 || !installed(`${MANUAL}/Define.html`),
}, () => {
  using scratch = new Scratch();
  const differences = [];
  let count = 0;
  for (const { page, program, args } of examples()) {
    const gnu = runGnu(scratch, program, args);
    let expected, actual;
    if (NEEDS_COMMAND.test(program) || args.some((word) => /^-[^I]/.test(word))) {
      const ours = scratch.ottoconf(["m4", ...args, "input.m4"]);
      [expected, actual] = [gnu, ours].map((
        run,
      ) => [run.stdout, run.status, debugOutput(run.stderr)]);
    } else {
      const ours = runOurs(program, { host: realHost, includePath: args.slice(1) });
      expected = [gnu.stdout, gnu.status !== 0];
      actual = [ours.stdout, ours.failed];
    }
    if (`${expected}` !== `${actual}`) {
      differences.push(JSON.stringify({ page, program, expected, actual }));
    }
    count++;
  }
  assertEquals(differences.join("\n"), "");
  assert(count > 200, `only ${count} examples were found`);
});
