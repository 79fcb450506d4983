// Finds the words in the output that `m4_pattern_forbid` rules out: most are unexpanded macros.
import { type Bytes, bytesToText } from "../bytes.ts";
import type { Finding, Location } from "../finding.ts";
import type { Trace } from "../m4/mod.ts";
import { replaceQuadrigraphs } from "./script.ts";

const FORBID = "m4_pattern_forbid";
const ALLOW = "m4_pattern_allow";

/** The macros whose traces {@link findForbiddenNames} needs. */
export const PATTERN_MACROS: readonly string[] = [FORBID, ALLOW];

/** A line whose `#` starts no comment. */
const DIRECTIVE = /^#\s*(?:if|ifdef|ifndef|endif|define|include)\b/;
/** Nearly every allowed pattern names one word, and need not be compiled. */
const ONE_WORD = /^\^\w+\$$/;

function isWordByte(text: Bytes, index: number): boolean {
  return /\w/.test(text.charAt(index));
}

function isInComment(text: Bytes, index: number): boolean {
  const before = replaceQuadrigraphs(text.slice(text.lastIndexOf("\n", index) + 1, index));
  return before.includes("#") && !DIRECTIVE.test(before);
}

/** The words outside comments in which one of `patterns` may match, each with its first offset. */
function candidates(text: Bytes, patterns: readonly RegExp[]): Map<Bytes, number> {
  // Within the whole text, the start and the end of a word take the place of `^` and `$`.
  const loosened = patterns.map(({ source }) =>
    source.replace(/\\.|\[(?:\\.|[^\]])*\]|([$^])/g, (part, anchor) => anchor ? "\\b" : part)
  );
  const search = new RegExp(loosened.join("|"), "g");
  const words = new Map<Bytes, number>();
  for (let match; (match = search.exec(text));) {
    let start = match.index;
    let end = start;
    while (isWordByte(text, start - 1)) start--;
    while (isWordByte(text, end)) end++;
    search.lastIndex = end + 1;
    const word = text.slice(start, end);
    if (word && !words.has(word) && !isInComment(text, start)) words.set(word, start);
  }
  return words;
}

/** Where `word` first stands outside a comment, by preference in the package's main file. */
function locate(word: Bytes, inputs: ReadonlyMap<string, Bytes>): Location | undefined {
  const use = new RegExp(`^((?:(?!#|\\bdnl\\b).)*?)\\b${word}\\b`, "m");
  const isMacroFile = (path: string): number => Number(path.endsWith(".m4"));
  for (const [file, text] of [...inputs].sort(([a], [b]) => isMacroFile(a) - isMacroFile(b))) {
    const match = text.includes(word) && use.exec(text);
    if (!match) continue;
    const line = text.slice(0, match.index).split("\n").length;
    return { file, line, column: match[1]!.length + 1 };
  }
  return undefined;
}

/** An error for each forbidden word in `output`, which is m4's, with its quadrigraphs. */
export function findForbiddenNames(
  output: Bytes,
  traces: readonly Trace[],
  inputs: ReadonlyMap<string, Bytes>,
): Finding[] {
  const findings: Finding[] = [];
  const forbidden = new Map<RegExp, Bytes | undefined>();
  const allowed: RegExp[] = [];
  const allowedWords = new Set<Bytes>();
  for (const { macro, args: [pattern, message], location } of traces) {
    if (!pattern || (macro !== FORBID && macro !== ALLOW)) continue;
    try {
      if (macro === FORBID) forbidden.set(new RegExp(replaceQuadrigraphs(pattern)), message);
      else if (ONE_WORD.test(pattern)) allowedWords.add(pattern.slice(1, -1));
      else allowed.push(new RegExp(replaceQuadrigraphs(pattern)));
    } catch {
      const message = `${macro} was given a malformed regular expression: ${bytesToText(pattern)}`;
      findings.push({ severity: "error", code: "bad-argument", message, location });
    }
  }
  const patterns = [...forbidden.keys()];
  for (const word of patterns.length > 0 ? candidates(output, patterns).keys() : []) {
    const pattern = patterns.find((pattern) => pattern.test(word));
    if (!pattern || allowedWords.has(word) || allowed.some((each) => each.test(word))) continue;
    const reason = bytesToText(replaceQuadrigraphs(forbidden.get(pattern) ?? ""));
    findings.push({
      severity: "error",
      code: "undefined-macro",
      message: reason ? `${word}: ${reason}` : `undefined macro: ${word}`,
      location: locate(word, inputs),
      advice: `If ${word} is no macro, allow it with m4_pattern_allow([^${word}$]).`,
    });
  }
  return findings;
}
