// Compares ottoconf with GNU Autoconf on every macro of the installed Autoconf Archive.
//
//   nice deno run -A scripts/archive_sweep.ts [--gnu-only] [--again] [MACRO...]
//
// GNU's results, and the macros that agreed, are remembered in dist/archive-sweep/, so a sweep can
// be interrupted. --again forgets the agreements.
import { join } from "../lib/deps.ts";

type Results = Record<string, string>;

/** The tests' harness has no types, so it is loaded by URL, and typed here. */
const { archiveMacros, differencesFrom, gnuResults }: {
  archiveMacros(): string[];
  differencesFrom(gnu: Results, macro: string): string[];
  gnuResults(macro: string): Results | null;
} = await import(import.meta.resolve("../tests/compat/archive.ts"));

const MEMORY = join(import.meta.dirname!, "..", "dist", "archive-sweep");
Deno.mkdirSync(MEMORY, { recursive: true });
const remembered = new Set(Array.from(Deno.readDirSync(MEMORY), ({ name }) => join(MEMORY, name)));

function rememberedGnuResults(macro: string): Results | null {
  const path = join(MEMORY, `${macro}.json`);
  if (!remembered.has(path)) Deno.writeTextFileSync(path, JSON.stringify(gnuResults(macro)));
  return JSON.parse(Deno.readTextFileSync(path));
}

function agrees(macro: string, gnu: Results): boolean {
  const mark = join(MEMORY, `${macro}.same`);
  if (remembered.has(mark)) {
    if (!Deno.args.includes("--again")) return true;
    Deno.removeSync(mark);
  }
  const found = differencesFrom(gnu, macro);
  if (found.length === 0) Deno.writeTextFileSync(mark, "");
  else console.log([macro, ...found].join("\n    "));
  return found.length === 0;
}

const named = Deno.args.filter((arg) => !arg.startsWith("--"));
const macros = named.length > 0 ? named : archiveMacros();
let running = 0;
let different = 0;
for (const macro of macros) {
  const gnu = rememberedGnuResults(macro);
  if (!gnu) continue;
  running++;
  if (!Deno.args.includes("--gnu-only") && !agrees(macro, gnu)) different++;
}
console.log(`${macros.length} macros, ${running} run under GNU, ${different} of those differ`);
Deno.exit(different === 0 ? 0 : 1);
