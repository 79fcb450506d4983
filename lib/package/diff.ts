// A unified diff, for `verify` and `aclocal --diff`. It needs no program and no permission.
import type { Bytes } from "../bytes.ts";

const CONTEXT = 3;
/** Beyond this many changed lines, the rest is shown as replaced whole, to bound time and memory. */
const MAX_DISTANCE = 3000;

/** For each number of edits, how far into the old lines each diagonal gets (Myers, 1986). */
function frontiers(old: readonly Bytes[], fresh: readonly Bytes[]): Int32Array[] | undefined {
  const found: Int32Array[] = [];
  for (let edits = 0; edits <= MAX_DISTANCE; edits++) {
    const previous = found.at(-1);
    const reach = new Int32Array(edits + 1);
    found.push(reach);
    for (let removed = 0; removed <= edits; removed++) {
      let at = !previous ? 0 : Math.max(previous[removed] ?? -1, (previous[removed - 1] ?? -2) + 1);
      const shift = edits - 2 * removed;
      while (at < old.length && old[at] === fresh[at + shift]) at++;
      reach[removed] = at;
      if (at === old.length && at + shift === fresh.length) return found;
    }
  }
  return undefined;
}

/** Every line of both texts, behind " ", "-" or "+". */
function markLines(old: readonly Bytes[], fresh: readonly Bytes[]): Bytes[] {
  const found = frontiers(old, fresh);
  if (!found) return [...old.map((line) => `-${line}`), ...fresh.map((line) => `+${line}`)];
  const backwards: Bytes[] = [];
  let at = old.length;
  let removed = (found.length - 1 + old.length - fresh.length) / 2;
  for (let edits = found.length - 1; edits > 0; edits--) {
    const afterAddition = found[edits - 1]![removed] ?? -1;
    const afterRemoval = (found[edits - 1]![removed - 1] ?? -2) + 1;
    while (at > Math.max(afterAddition, afterRemoval)) backwards.push(` ${old[--at]}`);
    if (afterAddition >= afterRemoval) backwards.push(`+${fresh[at + edits - 2 * removed - 1]}`);
    else {
      backwards.push(`-${old[--at]}`);
      removed--;
    }
  }
  while (at > 0) backwards.push(` ${old[--at]}`);
  return backwards.reverse();
}

/** The ranges of `marked` that hold changes, with their context. */
function hunks(marked: readonly Bytes[]): { start: number; end: number }[] {
  const found: { start: number; end: number }[] = [];
  for (const [index, line] of marked.entries()) {
    if (line.startsWith(" ")) continue;
    const last = found.at(-1);
    const end = index + CONTEXT + 1;
    if (last && index - CONTEXT <= last.end) last.end = end;
    else found.push({ start: Math.max(0, index - CONTEXT), end });
  }
  return found;
}

/** What turns `old` into `fresh`, in a form that `patch` reads. Empty if they are the same. */
export function unifiedDiff(old: Bytes, fresh: Bytes, oldName: Bytes, freshName: Bytes): Bytes {
  if (old === fresh) return "";
  const lines = (text: Bytes): Bytes[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const marked = markLines(lines(old), lines(fresh));
  const body = hunks(marked).flatMap(({ start, end }) => {
    const range = (other: string): string => {
      const count = (from: number, to: number): number =>
        marked.slice(from, to).filter((line) => !line.startsWith(other)).length;
      const size = count(start, end);
      return `${count(0, start) + Math.min(size, 1)},${size}`;
    };
    return [`@@ -${range("+")} +${range("-")} @@\n`, ...marked.slice(start, end)];
  });
  const ended = body.map((line) =>
    line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`
  );
  return `--- ${oldName}\n+++ ${freshName}\n${ended.join("")}`;
}
