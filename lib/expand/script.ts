// What happens to m4's output before it is a script.
import type { Bytes } from "../bytes.ts";
import { linkRuntime } from "./link.ts";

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

/** Drops trailing blanks, replaces quadrigraphs and `__oline__`, and links in the runtime. */
export function finishScript(output: Bytes): Bytes {
  const lines = output === "" || output.endsWith("\n") ? output : `${output}\n`;
  const tidied = lines.replace(TRAILING_BLANKS, "").replaceAll("__oline__", LINE_NUMBER);
  return numberLines(linkRuntime(replaceQuadrigraphs(tidied)));
}
