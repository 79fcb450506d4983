// Questions to the traces of an expansion.
import { bytesToText } from "../bytes.ts";
import type { Expansion } from "../expand/expansion.ts";

/** Whether any of the macros was called. */
export function calls({ traces }: Expansion, ...macros: string[]): boolean {
  return traces.some(({ macro }) => macros.includes(macro));
}

/** The first argument of each call of `macro`. */
export function firstArguments({ traces }: Expansion, macro: string): string[] {
  return traces.filter((trace) => trace.macro === macro)
    .map(({ args: [first = ""] }) => bytesToText(first).trim());
}

/** The words in those arguments, less the ones that only the shell can know. */
export function literalWords(expansion: Expansion, macro: string): string[] {
  return firstArguments(expansion, macro)
    .flatMap((list) => list.split(/(?:\s|\\\n)+/))
    .filter((word) => word && !/[$`]/.test(word));
}
