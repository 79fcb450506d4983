// From the library and a package's files to an `Expansion`.
import { lint } from "../diagnostics/lint/mod.ts";
import type { SourceMap } from "../diagnostics/source_map/mod.ts";
import type { Finding } from "../finding.ts";
import { Journal } from "../host/journal.ts";
import { Machine } from "../m4/mod.ts";
import type { ExpandOptions, Expansion } from "./expansion.ts";
import { applyPatterns } from "./forbidden.ts";
import { gnuWarnings } from "./gnu_library.ts";
import { run, track } from "./run.ts";
import { finishScript, tidyScript } from "./script.ts";

export type { ExpandOptions, Expansion, Language, Trace } from "./expansion.ts";

/** m4 goes on when a builtin can't do its job, but the script would be wrong. */
function strictly(finding: Finding): Finding {
  return finding.code === "bad-argument" ? { ...finding, severity: "error" } : finding;
}

/** Runs m4 once over the library and the package's files. Faults in them come back as findings. */
export function expand(options: ExpandOptions): Expansion {
  const { language = "autoconf" } = options;
  // An explanation takes a second run, which must see the same world and must not change it.
  const journal = new Journal(options.host);
  const { m4, output, traces, inputs, usesGnu } = run(Machine, {
    ...options,
    host: journal.record,
  });
  const raw = options.tracesOnly ? "" : output ?? "";
  const script = tidyScript(raw);
  const { forbidden, allows, findings: patternFindings } = applyPatterns(raw, m4.traces);
  const findings = [
    ...usesGnu ? gnuWarnings(m4.traces) : [],
    ...m4.findings.map(strictly),
    ...patternFindings,
  ];

  let map: SourceMap | undefined;
  const sourceMap = (): SourceMap => map ??= track({ ...options, host: journal.replay }).map;
  const isConfigure = language.startsWith("autoconf") && !usesGnu &&
    findings.every(({ severity }) => severity !== "error");
  const subject = { script, inputs, forbidden, allows, sourceMap, macros: () => m4.names() };
  return {
    text: finishScript(script),
    traces,
    findings: [...findings, ...lint(subject, isConfigure)],
    inputs: [...inputs.keys()],
  };
}
