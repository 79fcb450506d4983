import type { Engine } from "../m4/mod.ts";

/** A part of the macro library. */
export interface Topic {
  /** Defines the macros that are written in TypeScript. Runs before any source is read. */
  readonly install?: (m4: Engine) => void;
  /** The text of each .m4 file by its name, in the order of reading. */
  readonly sources: Readonly<Record<string, string>>;
}
