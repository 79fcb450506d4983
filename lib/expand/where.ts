// From a line of the finished script back to the sources.
import type { Bytes } from "../bytes.ts";
import type { SourceMap } from "../diagnostics/source_map/mod.ts";
import type { Finding } from "../finding.ts";
import { Source } from "../m4/source.ts";
import type { ExpandOptions } from "./expansion.ts";
import { track } from "./run.ts";
import { finishScript, lineBeforeLinking } from "./script.ts";

/** The answer about one line. */
export interface LineReport {
  /** The finished script, which is empty if a fatal error is among the `findings`. */
  readonly text: Bytes;
  readonly findings: readonly Finding[];
  readonly explanation: Finding;
}

type Explanation = Pick<Finding, "message" | "location" | "stack">;

function explainOwnLine(script: Bytes, line: number, map: SourceMap): Explanation {
  const start = new Source("", script).offsetOfLine(line);
  const [, indentation = "", word = ""] = /^([ \t]*)(\w+|[^])/.exec(script.slice(start)) ?? [];
  const { location, written, stack } = map.originAt(start + indentation.length, word.length);
  if (written) return { message: "it is written here", location, stack };
  if (!location) return { message: "the library makes it at the end of the input" };
  return { message: `it comes from the expansion of ${stack[0]!.macro}`, location, stack };
}

function explainRuntimeLine(text: Bytes, line: number): Explanation {
  const starts = text.split("\n", line).map((each) => /^(\w+)(?:\(\) \{$|=')/.exec(each)?.[1]);
  return { message: `it is part of ${starts.findLast(Boolean)}, in ottoconf's runtime` };
}

/** Expands the package, and says what made `line` of its script. */
export function explainLine(options: ExpandOptions, line: number): LineReport {
  const { script, map, findings } = track(options);
  const text = finishScript(script);
  const own = lineBeforeLinking(script, line);
  const explanation = own ? explainOwnLine(script, own, map) : explainRuntimeLine(text, line);
  return { text, findings, explanation: { severity: "note", code: "origin", ...explanation } };
}
