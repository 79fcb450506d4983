// GNU Autoconf's own library in place of ours, for `--macrodir`.
import { bytesToText } from "../bytes.ts";
import type { Finding } from "../finding.ts";
import { type Host, HostError } from "../host.ts";
import { DEFAULT_LIMITS, type Limits, type Machine, thaw, type Trace } from "../m4/mod.ts";
import type { Language } from "./expansion.ts";

/** GNU's library warns by calling this macro with a category and a message. */
export const GNU_WARNING_MACRO = "_m4_warn";

/** It does in m4 what ours does in TypeScript, which takes some ten times the expansion. */
export const GNU_LIMITS: Partial<Limits> = { expansion: 10 * DEFAULT_LIMITS.expansion };

/** Each builds on those before it. */
const LAYERS = ["m4sugar/m4sugar", "m4sugar/m4sh", "autoconf/autoconf"];

/** Whether `directory` has a whole library, rather than only additions to ours. */
export function holdsGnuLibrary(host: Host, directory: string): boolean {
  return LAYERS.every((layer) => host.kind(`${directory}/${layer}.m4`) === "file");
}

/** Reads the library from its frozen file, or from its sources if there is none or `melt` is set. */
export function loadGnuLibrary(
  m4: Machine,
  directory: string,
  language: Language,
  melt: boolean,
): void {
  const count = language === "m4sugar" ? 1 : language === "m4sh" ? 2 : LAYERS.length;
  const paths = LAYERS.slice(0, count).map((layer) => `${directory}/${layer}.m4`);
  const frozen = melt ? undefined : m4.findFile(`${paths.at(-1)}f`);
  if (frozen) return thaw(m4, frozen.text, frozen.path);
  for (const path of paths) {
    const found = m4.findFile(path);
    if (!found) throw new HostError(`cannot open ${path}`);
    m4.read(found.text, path);
  }
}

/** The warnings among `traces`. The category `error` is a warning that can't be turned off. */
export function gnuWarnings(traces: readonly Trace[]): Finding[] {
  return traces
    .filter(({ macro }) => macro === GNU_WARNING_MACRO)
    .map(({ args: [category, message = ""], location }) => ({
      severity: category === "error" ? "error" : "warning",
      code: "library-warning",
      category: category && category !== "error" ? category : undefined,
      message: bytesToText(message),
      location,
    }));
}
