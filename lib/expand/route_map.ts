// The map at the end of a configure script, with which its scout (lib/runtime/ahead) can go on from
// the middle of the script. It is made of comments, so it changes nothing for other shells.
import type { Bytes } from "../bytes.ts";
import type { Block } from "../diagnostics/shell/parser.ts";

/** Where the runtime ends and the package's own text starts. */
const BODY_START = "\notto_check_precious_variables\n";
const PROBE =
  /\botto_(?:check_(?:(?:listed_)?(?:func|header)s?|lib|decl|type|member|sizeof|alignof)|search_libs|compute_int|probe_written|try_(?:compile|link|run))\b/g;
const DEFINED_SYMBOL = /^otto_define(?: |_here <<\\?_ACEOF\n#define )([A-Z][A-Z0-9]*_\w*)/gm;
const CLOSING_WORDS: Readonly<Record<string, string>> = {
  if: "fi",
  case: "esac",
  for: "done",
  while: "done",
  until: "done",
};

/** For ascending offsets, the blocks around each, outermost first. */
function blockFinder(blocks: readonly Block[]): (offset: number) => readonly Block[] {
  const ahead = blocks.toSorted((a, b) => b.start - a.start);
  const open: Block[] = [];
  const closeBefore = (offset: number): void => {
    while (open.length > 0 && open.at(-1)!.end <= offset) open.pop();
  };
  return (offset) => {
    while (ahead.length > 0 && ahead.at(-1)!.start <= offset) {
      closeBefore(ahead.at(-1)!.start);
      open.push(ahead.pop()!);
    }
    closeBefore(offset);
    return open;
  };
}

/** The pieces of the script that run after `offset`, leaving out the branches not taken. */
function routeFrom(
  offset: number,
  around: readonly Block[],
  endOf: (block: Block) => number,
  scriptLength: number,
): string {
  const steps: string[] = [];
  let from = offset;
  for (const block of around.toReversed()) {
    if (block.opener.text === "if" && !block.conditional) {
      // The probe is the condition, so the whole statement is still to come.
      from = block.opener.offset;
      steps.length = 0;
      continue;
    }
    steps.push(`${from}:${block.end}`);
    if (block.opener.text === "for") {
      steps.push(`${block.opener.offset}:${block.start}:${block.end}`);
    }
    from = endOf(block);
  }
  return [...steps, `${from}:${scriptLength}`].join(" ");
}

/** `script` with its map, if it has a scout. */
export function withRouteMap(script: Bytes, findBlocks: () => readonly Block[]): Bytes {
  const bodyStart = script.indexOf(BODY_START);
  if (bodyStart < 0 || script.lastIndexOf("\notto_bash_scout=", bodyStart) < 0) return script;

  const blocks = findBlocks();
  const lastEnds = new Map(blocks.map(({ opener, end }) => [opener.offset, end]));
  const endOf = ({ opener }: Block): number => {
    const word = CLOSING_WORDS[opener.text]!;
    return script.indexOf(word, lastEnds.get(opener.offset)) + word.length;
  };
  const blocksAround = blockFinder(blocks);
  const symbols = new Set(Array.from(script.matchAll(DEFINED_SYMBOL), (match) => match[1]));
  const lines = [`#@symbols ${[...symbols].join(" ")}`];
  let line = 1;
  let newline = script.indexOf("\n");
  for (const { index } of script.matchAll(PROBE)) {
    if (index < bodyStart) continue;
    for (; newline < index; newline = script.indexOf("\n", newline + 1)) line++;
    const around = blocksAround(index);
    if (around.every(({ opener }) => opener.text in CLOSING_WORDS)) {
      lines.push(`#@route ${line} ${routeFrom(index, around, endOf, script.length)}`);
    }
  }
  return `${script}${lines.join("\n")}\n#@map ${script.length}\n`;
}
