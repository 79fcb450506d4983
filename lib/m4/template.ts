// The text of a macro, taken apart once at its `$` references.
import type { Bytes } from "../bytes.ts";
import type { Syntax } from "./syntax.ts";

const COUNT = -1;
const UNQUOTED_LIST = -2;
const QUOTED_LIST = -3;
const SPECIAL: Readonly<Record<string, number>> = {
  "#": COUNT,
  "*": UNQUOTED_LIST,
  "@": QUOTED_LIST,
};

/** `texts` has one more item than `references`, which stand between them. */
export interface Template {
  readonly texts: readonly Bytes[];
  readonly references: readonly number[];
}

/** Traditional m4 reads `$10` as `$1` and a zero. */
export function parseTemplate(body: Bytes, traditional: boolean): Template {
  const reference = traditional ? /\$[#*@\d]/g : /\$(?:[#*@]|\d+)/g;
  const texts: Bytes[] = [];
  const references: number[] = [];
  let start = 0;
  for (let match; (match = reference.exec(body)) !== null; start = reference.lastIndex) {
    const name = match[0].slice(1);
    texts.push(body.slice(start, match.index));
    references.push(SPECIAL[name] ?? Math.min(Number(name), 0x3fffffff));
  }
  texts.push(body.slice(start));
  return { texts, references };
}

/** The macro's text for one call. */
export function fillTemplate(
  { texts, references }: Template,
  name: Bytes,
  args: readonly Bytes[],
  syntax: Syntax,
): Bytes {
  let text = texts[0]!;
  for (let index = 0; index < references.length; index++) {
    const reference = references[index]!;
    if (reference > 0) text += reference <= args.length ? args[reference - 1] : "";
    else if (reference === QUOTED_LIST) text += syntax.quoteList(args, 0);
    else if (reference === COUNT) text += args.length;
    else text += reference === 0 ? name : args.join(",");
    text += texts[index + 1];
  }
  return text;
}
