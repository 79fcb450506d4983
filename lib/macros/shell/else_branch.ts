// The `else` of AS_IF, whose code may expand to nothing, or may not be whole by itself.
import type { Bytes } from "../../bytes.ts";
import type { Engine } from "../../m4/mod.ts";

/** A comma in the text of a message only garbles that message. */
const CUT_MESSAGE = /\{ otto_\w+ [^"\n]*"[^"]*$/;

function startsWithShellWord(text: Bytes, m4: Engine): boolean {
  const word = /^\s*([A-Za-z_]\w*)/.exec(text)?.[1];
  return word !== undefined && m4.lookup(word) === undefined;
}

/** Whether a comma seems to have ended the branch in the middle of the package's own code. */
function isCutShort(branch: Bytes): boolean {
  const count = (pattern: RegExp): number => branch.match(pattern)?.length ?? 0;
  return count(/\bif\s/g) > count(/\bfi\b/g) ||
    count(/(?<!\\)"/g) % 2 === 1 && !CUT_MESSAGE.test(branch);
}

/**
 * The branch must not be empty, and must see the test's `$?`. Nothing is put after its code, since
 * packages with a misplaced bracket pair its keywords with others outside the call. Only after a
 * branch that was cut short does a `case` enclose it, so that the lint finds the mistake.
 */
export function elseBranch(body: Bytes, branchBefore: Bytes, m4: Engine): Bytes {
  if (isCutShort(branchBefore)) return `else case : in (:)\n  ${body}\n;; esac\n`;
  // The `&&` keeps `set -e` from ending the script.
  const filler = startsWithShellWord(body, m4) ? "" : ' "${otto_filler-:}" && :';
  return `else${filler}\n  ${body}\n`;
}
