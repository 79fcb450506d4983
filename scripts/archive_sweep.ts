// Compares ottoconf with GNU Autoconf on every macro of the installed Autoconf Archive.
//
//   nice deno run -A scripts/archive_sweep.ts [--gnu-only] [--again] [MACRO...]
//
// GNU's results, and the macros that agreed, are remembered in dist/archive-sweep/, so a sweep can
// be interrupted. --again forgets the agreements.
import { join } from "../lib/deps.ts";
import { archiveMacros, differencesFrom, gnuResults } from "../tests/compat/archive.ts";
import { exists, ROOT } from "../tests/support.ts";

const MEMORY = join(ROOT, "dist", "archive-sweep");

function rememberedGnuResults(macro: string): Record<string, string> | null {
  const path = join(MEMORY, `${macro}.json`);
  if (!exists(path)) Deno.writeTextFileSync(path, JSON.stringify(gnuResults(macro)));
  return JSON.parse(Deno.readTextFileSync(path));
}

function agrees(macro: string, gnu: Record<string, string>): boolean {
  const mark = join(MEMORY, `${macro}.same`);
  if (exists(mark)) {
    if (!Deno.args.includes("--again")) return true;
    Deno.removeSync(mark);
  }
  const found: string[] = differencesFrom(gnu, macro);
  if (found.length === 0) Deno.writeTextFileSync(mark, "");
  else console.log([macro, ...found].join("\n    "));
  return found.length === 0;
}

Deno.mkdirSync(MEMORY, { recursive: true });
const named = Deno.args.filter((arg) => !arg.startsWith("--"));
const macros: string[] = named.length > 0 ? named : archiveMacros();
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
