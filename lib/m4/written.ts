// m4 places all that a quoted argument leads to at the outer call, which may be pages earlier.
import { type Call, lineage } from "./call.ts";
import type { Block } from "./input.ts";

/** A longer chain of calls is a loop, and is not searched. */
const MAX_GENERATION = 200;

/** The number of times that `part` starts in `text` before `end`. */
function countBefore(text: string, part: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0 && at < end; at = text.indexOf(part, at + 1)) count++;
  return count;
}

/** Where `part` starts in `text` after `skipped` others, or else where it last does. */
function findAfter(text: string, part: string, skipped: number): number {
  let found = text.indexOf(part);
  for (let next; skipped-- > 0 && (next = text.indexOf(part, found + 1)) >= 0;) found = next;
  return found;
}

/**
 * The offset in its file of the innermost call, in the lineage of `call`, that stands there word
 * for word. The expansions that hold those calls are still in the input, from `top` down, each read
 * up to the end of its call.
 */
export function writtenOffset(call: Call, top: Block): number {
  if (call.generation > MAX_GENERATION) return call.offset;
  const unfinished = new Map<Call, Block>();
  let file: Block | undefined = top;
  for (; file?.origin; file = file.below) unfinished.set(file.origin, file);
  if (file?.source !== call.source) return call.offset;

  let start = call.offset;
  let written = file.text.slice(start, file.position);
  for (const { origin, name, position } of [...lineage(call)].reverse()) {
    const block = origin && unfinished.get(origin);
    if (!block?.text.startsWith(name, position)) continue;
    const inner = block.text.slice(position, block.position);
    const found = findAfter(written, inner, countBefore(block.text, inner, position));
    if (found < 0) continue;
    start += found;
    written = inner;
  }
  return start;
}
