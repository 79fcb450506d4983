import type { Bytes } from "../bytes.ts";
import type { Finding, Location } from "../finding.ts";
import type { Host } from "../host.ts";

/** Which part of the library is loaded. */
export type Language = "m4sugar" | "m4sh" | "autoconf" | "autoconf-without-aclocal-m4";

/** What to expand. */
export interface ExpandOptions {
  readonly host: Host;
  /** Read in order, after the library and, for `autoconf`, acsite.m4 and aclocal.m4. */
  readonly files: readonly string[];
  /** The default is `autoconf`. */
  readonly language?: Language;
  /** Searched for included files, after the current directory. */
  readonly includePath?: readonly string[];
  /** The macros whose calls are recorded. */
  readonly trace?: readonly string[];
  /** A folder whose GNU library stands in for ours, or whose acsite.m4 adds to it. */
  readonly macroDirectory?: string;
}

/** One call of a traced macro. */
export interface Trace {
  readonly macro: string;
  readonly args: readonly Bytes[];
  readonly location: Location;
  readonly depth: number;
}

/** All that one run of m4 gives. Every command works from this. */
export interface Expansion {
  /** The finished script. Not to be written if `findings` holds an error. */
  readonly text: Bytes;
  readonly traces: readonly Trace[];
  /** All findings, whatever their category: showing them is the caller's choice. */
  readonly findings: readonly Finding[];
  /** The package's files that were read. */
  readonly inputs: readonly string[];
}
