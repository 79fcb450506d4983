// Traces as text, in the formats of `--trace=MACRO:FORMAT`.
import { type Bytes, bytesFromText } from "../bytes.ts";
import type { Trace } from "./expansion.ts";
import { replaceQuadrigraphs } from "./quadrigraphs.ts";

const DEFAULT_FORMAT = "$f:$l:$n:$%";
const ESCAPE = /\$(?:(\d+)|([$fldn])|(?:\{([^}]*)\}|([^]??))([@*%])|[^]?)/g;

/** On one line, with single spaces. */
function flatten(text: Bytes): Bytes {
  return text.replaceAll("\\\n", "").replace(/[ \t\n]+/g, " ");
}

function field(letter: string, { macro, location, depth }: Trace): Bytes {
  if (letter === "f") return bytesFromText(location.file);
  if (letter === "l") return `${location.line}`;
  if (letter === "d") return `${depth}`;
  return letter === "n" ? macro : "$";
}

function list(style: string, separator: Bytes, args: readonly Bytes[]): Bytes {
  if (style === "%") return args.map(flatten).join(separator || ":");
  return style === "@" ? `[${args.join(`]${separator || ","}[`)}]` : args.join(separator || ",");
}

/** The format of each macro that `requests` of the form `MACRO[:FORMAT]` name. */
export function parseTraceRequests(requests: readonly string[]): Map<Bytes, Bytes> {
  return new Map(requests.map((request) => {
    const [, macro = "", format = DEFAULT_FORMAT] = /^([^:]*)(?::(.*))?$/s.exec(
      bytesFromText(request),
    )!;
    return [macro, format];
  }));
}

/** The first `$` escape in `format` that means nothing, if there is one. */
export function findBadEscape(format: Bytes): Bytes | undefined {
  return [...format.matchAll(ESCAPE)].find((match) => !(match[1] ?? match[2] ?? match[5]))?.[0];
}

/** A line for each trace that has a format. */
export function formatTraces(traces: readonly Trace[], formats: ReadonlyMap<Bytes, Bytes>): Bytes {
  return replaceQuadrigraphs(
    traces.map((trace) => {
      const line = formats.get(trace.macro)?.replace(
        ESCAPE,
        (_, number, letter, long, short, style) => {
          if (number) return Number(number) === 0 ? trace.macro : trace.args[number - 1] ?? "";
          return letter ? field(letter, trace) : list(style, long ?? short, trace.args);
        },
      );
      return line === undefined ? "" : `${line}\n`;
    }).join(""),
  );
}
