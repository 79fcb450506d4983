// What the commands that run m4 over a package have in common.
import type { Bytes } from "../bytes.ts";
import { expand, type ExpandOptions } from "../expand/mod.ts";
import { findBadEscape, formatTraces, parseTraceRequests } from "../expand/trace_format.ts";
import type { Host } from "../host.ts";
import { GUARD_OPTIONS, guardOptions } from "./guards.ts";
import { type Arguments, type OptionTable, UsageError } from "./options.ts";
import { type Reporter, WARNINGS_OPTION } from "./report.ts";
import { printError, readStdin, writeStdout } from "./streams.ts";

/** The name under which `-` is read. */
const STANDARD_INPUT = "stdin";

/** The options that say how a package is expanded. */
export const EXPANSION_OPTIONS = {
  "include": { short: "I", value: "DIR", help: "search DIR for included files" },
  "prepend-include": { short: "B", value: "DIR", help: "the same, ahead of the other folders" },
  "macrodir": {
    value: "DIR",
    help: "use GNU's library in DIR instead of ours, or if DIR\n" +
      "has none, add its acsite.m4 ($AC_MACRODIR)",
  },
  ...GUARD_OPTIONS,
} satisfies OptionTable;

/** What `autoconf` and `autom4te` share. */
export const GENERATOR_OPTIONS = {
  output: { short: "o", value: "FILE", help: "write to FILE; '-' is standard output" },
  trace: {
    short: "t",
    value: "MACRO[:FORMAT]",
    help: "list the calls of MACRO instead of writing a script",
  },
  warnings: WARNINGS_OPTION,
  force: { short: "f", help: "use nothing from an earlier run" },
  verbose: { short: "v", help: "say what is read and written" },
  debug: { short: "d" },
  ...EXPANSION_OPTIONS,
} satisfies OptionTable;

/** The paragraph of `--help` on the formats of traces. */
export const TRACE_HELP = `A trace's FORMAT defaults to '$f:$l:$n:$%', and may hold:
  $f $l $d $n   file, line, nesting depth, and name of the macro
  $1 $2 ...     an argument
  $@ $* $%      all arguments: quoted, unquoted, or unquoted and on one line
  $$            a dollar sign
A separator may stand before @, * and %: one character, or {TEXT}.`;

type Given<Table> = Pick<Arguments<keyof Table & string>, "all" | "has" | "last">;

/** What the {@link EXPANSION_OPTIONS} ask for. */
export function expansionOptions(
  args: Given<typeof EXPANSION_OPTIONS>,
  host: Host,
): Omit<ExpandOptions, "files"> {
  return {
    host,
    includePath: [...args.all("prepend-include").reverse(), ...args.all("include")],
    macroDirectory: args.last("macrodir") ?? (host.env("AC_MACRODIR") || undefined),
    ...guardOptions(args),
  };
}

/** Lets the file `-` be standard input. */
export function withStandardInput(options: ExpandOptions): ExpandOptions {
  if (!options.files.includes("-")) return options;
  const { host, files } = options;
  const text = readStdin();
  return {
    ...options,
    files: files.map((file) => file === "-" ? STANDARD_INPUT : file),
    host: { ...host, readFile: (path) => path === STANDARD_INPUT ? text : host.readFile(path) },
  };
}

function traceFormats(requests: readonly string[]): Map<Bytes, Bytes> {
  const formats = parseTraceRequests(requests);
  for (const format of formats.values()) {
    const escape = findBadEscape(format);
    if (escape) throw new UsageError(`invalid escape '${escape}' in a trace format`);
  }
  return formats;
}

/** Expands, and writes the script or the traces to `target` unless there was an error. */
export function generate(
  args: Given<typeof GENERATOR_OPTIONS>,
  options: Omit<ExpandOptions, "host">,
  { host, reporter, target, executable }: Destination,
): number {
  const formats = traceFormats(args.all("trace"));
  const tracing = formats.size > 0;
  const common = expansionOptions(args, host);
  const { text, traces, findings, inputs } = expand(withStandardInput({
    ...common,
    ...options,
    includePath: [...options.includePath ?? [], ...common.includePath ?? []],
    trace: [...formats.keys()],
    tracesOnly: tracing,
  }));
  if (args.has("verbose")) printError(inputs.map((file) => `ottoconf: read ${file}\n`).join(""));
  if (!reporter.report(findings)) return 1;
  const result = tracing ? formatTraces(traces, formats) : text;
  if (target === "-") writeStdout(result);
  else host.writeFile(target, result, { executable: executable && !tracing });
  if (args.has("verbose") && target !== "-") printError(`ottoconf: wrote ${target}\n`);
  return 0;
}

/** Where a command's results go. */
interface Destination {
  readonly host: Host;
  readonly reporter: Reporter;
  /** A file, or `-` for standard output. */
  readonly target: string;
  readonly executable: boolean;
}
