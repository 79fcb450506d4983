// The package's INIT commands: the one part of config.status that configure's shell expands.
import type { Bytes } from "../bytes.ts";

const START = "cat <<_OTTO_STATUS &&\n";
const END = "_OTTO_STATUS\n";

/** Where the here-document of the INIT commands starts in `script`, and its text. */
export function findInitCommands(script: Bytes): { start: number; text: Bytes } | undefined {
  const start = script.lastIndexOf(START);
  if (start < 0) return undefined;
  return { start, text: script.slice(start, script.indexOf(END, start + START.length)) };
}
