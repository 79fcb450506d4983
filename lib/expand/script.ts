// What happens to m4's output before it is a script.
import type { Bytes } from "../bytes.ts";
import { linkRuntime } from "./link.ts";
import { withRouteMap } from "./route_map.ts";

const QUADRIGRAPHS: Readonly<Record<string, Bytes>> = {
  "@<:@": "[",
  "@:>@": "]",
  "@S|@": "$",
  "@%:@": "#",
  "@{:@": "(",
  "@:}@": ")",
  "@&t@": "",
};
const QUADRIGRAPH = /@(?:<:|:>|S\||%:|\{:|:\}|&t)@/g;
const TRAILING_BLANKS = /(?<![ \t\v\f\r])[ \t\v\f\r]+(?=\n|$)/g;
/** Stands for `__oline__` until the lines are final. It is no byte, so the text can't hold it. */
const LINE_NUMBER = "\u0100";

/** `text` with each quadrigraph replaced by what it stands for. */
export function replaceQuadrigraphs(text: Bytes): Bytes {
  return text.replace(QUADRIGRAPH, (quadrigraph) => QUADRIGRAPHS[quadrigraph]!);
}

function numberLines(text: string): Bytes {
  if (!text.includes(LINE_NUMBER)) return text;
  return text.split("\n").map((line, index) => line.replaceAll(LINE_NUMBER, `${index + 1}`))
    .join("\n");
}

/** Drops trailing blanks and replaces quadrigraphs. Every line stays where it is. */
export function tidyScript(output: Bytes): Bytes {
  const lines = output === "" || output.endsWith("\n") ? output : `${output}\n`;
  const trimmed = lines.replace(TRAILING_BLANKS, "");
  return replaceQuadrigraphs(trimmed.replaceAll("__oline__", LINE_NUMBER));
}

/** Where the word at `offset` of `output` stands after {@link tidyScript}. */
export function offsetAfterTidying(output: Bytes, offset: number): number {
  return tidyScript(`${output.slice(0, offset)}x\n`).length - "x\n".length;
}

/** Links the runtime into a tidied script, numbers its lines for `__oline__`, and adds its map. */
export function finishScript(tidied: Bytes): Bytes {
  return withRouteMap(numberLines(linkRuntime(tidied)));
}

/** The line of `tidied` that becomes `line` of the finished script, unless that is the runtime's. */
export function lineBeforeLinking(tidied: Bytes, line: number): number | undefined {
  let count = 0;
  const labelled = tidied.replace(/(#@)?[^\n]*\n/g, (text, isMarker) => {
    count++;
    return isMarker ? text : `${LINE_NUMBER}${count} ${text}`;
  });
  const found = linkRuntime(labelled).split("\n")[line - 1];
  return found?.startsWith(LINE_NUMBER) ? parseInt(found.slice(1)) : undefined;
}
