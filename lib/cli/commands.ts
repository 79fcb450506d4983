import type { Command } from "./command.ts";

/** A command that is loaded only when it is called. */
export interface Listing {
  /** Its line in `ottoconf --help`. */
  readonly summary: string;
  readonly load: () => Promise<{ command: Command }>;
}

/** Every command by its name, in the order of `ottoconf --help`. */
export const COMMANDS: Readonly<Record<string, Listing>> = {};
