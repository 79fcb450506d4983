// acconfig.h, the hand-written file of entries from before AC_DEFINE took a description.
import type { Bytes } from "../bytes.ts";

/** The parts of an acconfig.h. Each is empty or ends in a newline. */
export interface Acconfig {
  /** The lines before the one with `@TOP@`. */
  readonly top: Bytes;
  readonly entries: Bytes;
  /** The lines after the one with `@BOTTOM@`. */
  readonly bottom: Bytes;
}

const DIRECTIVE = /^[ \t]*#[ \t]*[a-z]+[ \t]+(\w+)/gm;

export function parseAcconfig(text: Bytes): Acconfig {
  const lines = text.split(/(?<=\n)/);
  const top = lines.findIndex((line) => line.includes("@TOP@"));
  const marked = lines.findIndex((line, index) => index > top && line.includes("@BOTTOM@"));
  const bottom = marked < 0 ? lines.length : marked;
  return {
    top: lines.slice(0, Math.max(top, 0)).join(""),
    entries: lines.slice(top + 1, bottom).join(""),
    bottom: lines.slice(bottom + 1).join(""),
  };
}

/** The names that stand first in a preprocessor directive of `text`. */
export function symbolsIn(text: Bytes): Bytes[] {
  return Array.from(text.matchAll(DIRECTIVE), ([, symbol]) => symbol!);
}

/** The paragraphs of `entries` that are about a wanted symbol. */
export function entriesFor(entries: Bytes, isWanted: (symbol: Bytes) => boolean): Bytes[] {
  return entries.split(/\n(?:[ \t]*\n)+/)
    .filter((paragraph) => symbolsIn(paragraph).some(isWanted))
    .map((paragraph) => paragraph.replace(/^\n|\n$/g, ""));
}
