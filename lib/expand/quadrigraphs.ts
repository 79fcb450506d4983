import type { Bytes } from "../bytes.ts";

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

/** `text` with each quadrigraph replaced by what it stands for. */
export function replaceQuadrigraphs(text: Bytes): Bytes {
  return text.replace(QUADRIGRAPH, (quadrigraph) => QUADRIGRAPHS[quadrigraph]!);
}
