// Runs m4 programs, with our engine in this process and with GNU m4.
import { bytesToArray } from "../../lib/bytes.ts";
import { memoryHost } from "../../lib/host/memory.ts";
import { Exit, FatalError, Machine } from "../../lib/m4/mod.ts";
import { assertEquals } from "../deps.ts";
import { installed, Scratch } from "../support.ts";

export const HAS_GNU_M4 = installed("m4") &&
  new TextDecoder().decode(new Deno.Command("m4", { args: ["--version"] }).outputSync().stdout)
    .startsWith("m4 (GNU M4) 1.4");

/** Gives `{ stdout, failed, findings }`. The program is read as the file `input.m4`. */
export function runOurs(program, { files = {}, ...options } = {}) {
  const m4 = new Machine({ host: memoryHost(files), onMessage() {}, ...options });
  const { findings } = m4;
  try {
    m4.read(program, "input.m4");
    const stdout = m4.finish();
    return { stdout, findings, failed: findings.some(({ severity }) => severity === "error") };
  } catch (error) {
    if (!(error instanceof FatalError)) throw error;
    if (!(error instanceof Exit)) findings.push(error.finding);
    return { stdout: m4.diversions.take(0), findings, failed: error.status !== 0 };
  }
}

/** Gives `{ status, stdout, stderr }`. */
export function runGnu(scratch, program, args = []) {
  scratch.write("input.m4", bytesToArray(program));
  return scratch.run(["m4", ...args, "input.m4"], { env: { LC_ALL: "C" } });
}

/** Each call must give GNU's text, and must draw a complaint exactly if it does from GNU. */
export function assertCallsMatchGnu(calls) {
  using scratch = new Scratch();
  const separator = "\x03";
  const program = "changequote(\x01,\x02)changecom()dnl\n" + calls.map((args) => {
    const [name, ...rest] = args;
    return `${name}(${rest.map((text) => `\x01${text}\x02`).join(",")})${separator}\n`;
  }).join("");
  const gnu = runGnu(scratch, program);
  const ours = runOurs(program);
  const expected = gnu.stdout.split(separator);
  const actual = ours.stdout.split(separator);
  const gnuLines = new Set(gnu.stderr.match(/(?<=^m4:input.m4:)\d+/gm)?.map(Number));
  const ourLines = new Set(ours.findings.map(({ location }) => location.line));
  const differences = [];
  let line = 2;
  calls.forEach((call, index) => {
    const wanted = [expected[index], gnuLines.has(line)];
    const got = [actual[index], ourLines.has(line)];
    if (`${wanted}` !== `${got}`) differences.push(JSON.stringify({ call, wanted, got }));
    line += call.join("").split("\n").length;
  });
  assertEquals(differences.slice(0, 20).join("\n"), "", `${differences.length} calls differ`);
}
