// A sample of the sweep that scripts/archive_sweep.ts makes over the whole Autoconf Archive.
import { assert, assertEquals } from "../deps.ts";
import { installed } from "../support.ts";
import { ARCHIVE_MARK, archiveMacros, differencesFrom, gnuResults } from "./archive.ts";

const SAMPLE_SIZE = 8;

Deno.test("macros of the Autoconf Archive give GNU's defines and substitutions", {
  ignore: !installed("autoconf", "prlimit", ARCHIVE_MARK),
}, () => {
  let compared = 0;
  for (const macro of archiveMacros().slice(0, SAMPLE_SIZE)) {
    const gnu = gnuResults(macro);
    if (!gnu) continue;
    assertEquals(differencesFrom(gnu, macro), [], macro);
    compared++;
  }
  assert(compared >= SAMPLE_SIZE / 2, `only ${compared} of the macros run under GNU`);
});
