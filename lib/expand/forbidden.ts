// Finds the words in the output that `m4_pattern_forbid` rules out: most are unexpanded macros.
import { type Bytes, bytesToText } from "../bytes.ts";
import type { ForbiddenWord } from "../diagnostics/lint/mod.ts";
import type { Finding } from "../finding.ts";
import type { Trace } from "../m4/mod.ts";
import { replaceQuadrigraphs } from "./quadrigraphs.ts";
import { offsetAfterTidying } from "./script.ts";

const FORBID = "m4_pattern_forbid";
const ALLOW = "m4_pattern_allow";

/** The macros whose traces {@link applyPatterns} needs. */
export const PATTERN_MACROS: readonly string[] = [FORBID, ALLOW];

/** A line whose `#` starts no comment. */
const DIRECTIVE = /^#\s*(?:if|ifdef|ifndef|endif|define|include)\b/;
/** Nearly every allowed pattern names one word, and need not be compiled. */
const ONE_WORD = /^\^\w+\$$/;
/** How many uses of a word are kept. The first that is no consequence of another fault is shown. */
const MAX_USES = 10;

function isWordByte(text: Bytes, index: number): boolean {
  return /\w/.test(text.charAt(index));
}

function isInComment(text: Bytes, index: number): boolean {
  const before = replaceQuadrigraphs(text.slice(text.lastIndexOf("\n", index) + 1, index));
  return before.includes("#") && !DIRECTIVE.test(before);
}

/** The words outside comments in which one of `patterns` may match, each with its offsets. */
function candidates(text: Bytes, patterns: readonly RegExp[]): Map<Bytes, number[]> {
  // Within the whole text, the start and the end of a word take the place of `^` and `$`.
  const loosened = patterns.map(({ source }) =>
    source.replace(/\\.|\[(?:\\.|[^\]])*\]|([$^])/g, (part, anchor) => anchor ? "\\b" : part)
  );
  const search = new RegExp(loosened.join("|"), "g");
  const words = new Map<Bytes, number[]>();
  for (let match; (match = search.exec(text));) {
    let start = match.index;
    let end = start;
    while (isWordByte(text, start - 1)) start--;
    while (isWordByte(text, end)) end++;
    search.lastIndex = end + 1;
    const word = text.slice(start, end);
    const offsets = words.get(word) ?? [];
    if (!word || offsets.length === MAX_USES || isInComment(text, start)) continue;
    words.set(word, [...offsets, start]);
  }
  return words;
}

/** What the patterns say about one output. */
export interface PatternVerdict {
  readonly forbidden: readonly ForbiddenWord[];
  readonly allows: (word: Bytes) => boolean;
  /** Faults in the patterns themselves. */
  readonly findings: readonly Finding[];
}

/** Finds the forbidden words in `output`, which is m4's, with its quadrigraphs. */
export function applyPatterns(output: Bytes, traces: readonly Trace[]): PatternVerdict {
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
  const allows = (word: Bytes): boolean =>
    allowedWords.has(word) || allowed.some((each) => each.test(word));
  const patterns = [...forbidden.keys()];
  const words = [...patterns.length > 0 ? candidates(output, patterns) : []];
  return {
    forbidden: words.flatMap(([word, offsets]) => {
      const pattern = patterns.find((pattern) => pattern.test(word));
      if (!pattern || allows(word)) return [];
      const reason = bytesToText(replaceQuadrigraphs(forbidden.get(pattern) ?? ""));
      return [{ word, reason, offsets: offsets.map((at) => offsetAfterTidying(output, at)) }];
    }),
    allows,
    findings,
  };
}
