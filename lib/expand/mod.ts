// From the library and a package's files to an `Expansion`.
import type { Bytes } from "../bytes.ts";
import type { Finding } from "../finding.ts";
import { HostError } from "../host.ts";
import { Exit, FatalError, Machine } from "../m4/mod.ts";
import type { ExpandOptions, Expansion } from "./expansion.ts";
import { findForbiddenNames, PATTERN_MACROS } from "./forbidden.ts";
import { GNU_WARNING_MACRO, gnuWarnings, holdsGnuLibrary, loadGnuLibrary } from "./gnu_library.ts";
import { loadLibrary } from "./library.ts";
import { finishScript } from "./script.ts";

export type { ExpandOptions, Expansion, Language, Trace } from "./expansion.ts";

/** The files to read after the library, as autom4te writes them: optional ones end in `?`. */
function filesToRead(options: ExpandOptions, usesGnu: boolean): string[] {
  const { language = "autoconf", macroDirectory, files } = options;
  if (!language.startsWith("autoconf")) return [...files];
  if (language !== "autoconf") return ["acsite.m4?", ...files];
  const trailer = usesGnu ? [`${macroDirectory}/autoconf/trailer.m4?`] : [];
  return ["acsite.m4?", "aclocal.m4?", ...trailer, ...files];
}

function readFile(m4: Machine, name: string): void {
  const found = m4.findFile(name.replace(/\?$/, ""));
  if (found) m4.read(found.text, found.path);
  else if (!name.endsWith("?")) throw new HostError(`cannot open ${name}: there is no such file`);
}

/** The output of `run`. What ends it early becomes a finding. */
export function outputOf(m4: Machine, run: () => void): Bytes | undefined {
  try {
    run();
    return m4.finish();
  } catch (error) {
    if (error instanceof Exit && error.status === 0) return m4.diversions.take(0);
    if (error instanceof FatalError) m4.findings.push(error.finding);
    else if (error instanceof HostError) {
      m4.findings.push({ severity: "error", code: "unreadable-file", message: error.message });
    } else throw error;
  }
}

/** m4 goes on when a builtin can't do its job, but the script would be wrong. */
function strictly(finding: Finding): Finding {
  return finding.code === "bad-argument" ? { ...finding, severity: "error" } : finding;
}

/** Runs m4 once over the library and the package's files. Faults in them come back as findings. */
export function expand(options: ExpandOptions): Expansion {
  const { host, language = "autoconf", macroDirectory, noExec, limits } = options;
  const includePath = [...macroDirectory ? [macroDirectory] : [], ...options.includePath ?? []];
  const usesGnu = language !== "m4" && macroDirectory !== undefined &&
    holdsGnuLibrary(host, macroDirectory);
  const wanted = new Set(options.trace);
  const m4 = new Machine({ host, includePath, noExec, limits });
  let libraryTraces = 0;

  const output = outputOf(m4, () => {
    m4.trace([...PATTERN_MACROS, ...usesGnu ? [GNU_WARNING_MACRO] : []]);
    if (options.traceLibrary) m4.trace(wanted);
    if (usesGnu) loadGnuLibrary(m4, macroDirectory, language, options.traceLibrary === true);
    else if (language !== "m4") loadLibrary(m4, language);
    if (!options.traceLibrary) libraryTraces = m4.traces.length;
    m4.trace(wanted);
    for (const name of filesToRead(options, usesGnu)) readFile(m4, name);
  });

  const script = options.tracesOnly ? "" : output ?? "";
  const inputs = new Map<string, Bytes>();
  for (const [path, text] of m4.files) {
    if (text !== undefined && !(usesGnu && path.startsWith(macroDirectory))) inputs.set(path, text);
  }
  return {
    text: finishScript(script),
    traces: m4.traces.slice(libraryTraces).filter(({ macro }) => wanted.has(macro)),
    findings: [
      ...usesGnu ? gnuWarnings(m4.traces) : [],
      ...m4.findings.map(strictly),
      ...findForbiddenNames(script, m4.traces, inputs),
    ],
    inputs: [...inputs.keys()],
  };
}
