import type { Bytes } from "../bytes.ts";

const KEEP = -1;
const DELETE = -2;
const MAX_CACHED = 500;

/** What becomes of each byte, by the set that is replaced and then by its replacement. */
const tables = new Map<Bytes, Map<Bytes, Int16Array>>();

/** The bytes of a set in which `a-z` and `9-0` are ranges. A dash at either end is itself. */
function expandRanges(set: Bytes): number[] {
  const codes: number[] = [];
  for (let index = 0; index < set.length; index++) {
    if (set[index] !== "-" || index === 0 || index === set.length - 1) {
      codes.push(set.charCodeAt(index));
      continue;
    }
    const last = set.charCodeAt(++index);
    for (let code = codes.at(-1)!; code !== last;) codes.push(code += Math.sign(last - code));
  }
  return codes;
}

function tableFor(from: Bytes, to: Bytes): Int16Array {
  const cached = tables.get(from)?.get(to);
  if (cached) return cached;
  const table = new Int16Array(256).fill(KEEP);
  const targets = expandRanges(to);
  expandRanges(from).forEach((code, index) => {
    if (table[code] === KEEP) table[code] = targets[index] ?? DELETE;
  });
  if (Math.max(tables.size, tables.get(from)?.size ?? 0) > MAX_CACHED) tables.clear();
  tables.set(from, (tables.get(from) ?? new Map()).set(to, table));
  return table;
}

/** m4's `translit`: each byte of `from` becomes its partner in `to`, or vanishes if it has none. */
export function transliterate(text: Bytes, from: Bytes, to: Bytes): Bytes {
  const table = tableFor(from, to);
  let result = "";
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const target = table[text.charCodeAt(index)]!;
    if (target === KEEP) continue;
    result += text.slice(start, index);
    if (target !== DELETE) result += String.fromCharCode(target);
    start = index + 1;
  }
  return result + text.slice(start);
}
