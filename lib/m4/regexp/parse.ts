// GNU Emacs regular expressions, as m4 takes them: no intervals, and no named classes.
import type { Bytes } from "../../bytes.ts";

/** Why a regular expression can't be used. */
export class RegexpFault extends Error {}

/** A part of a regular expression. Bytes and anchors are held as JavaScript patterns. */
export type Node =
  | { readonly kind: "byte" | "anchor"; readonly pattern: string }
  | { readonly kind: "reference"; readonly group: number }
  | { readonly kind: "group"; readonly group: number; readonly choices: Choices }
  | {
    readonly kind: "repeat";
    readonly body: Node;
    readonly optional: boolean;
    readonly many: boolean;
  };

/** Alternatives, each of them a sequence. */
export type Choices = readonly (readonly Node[])[];

const MAX_DEPTH = 500;
const LINE_START = "(?<![^\\n])";
const LINE_END = "(?![^\\n])";
const ESCAPES: Readonly<Record<string, Node>> = {
  "w": { kind: "byte", pattern: "\\w" },
  "W": { kind: "byte", pattern: "\\W" },
  "s": { kind: "byte", pattern: "[ \\t-\\r]" },
  "S": { kind: "byte", pattern: "[^ \\t-\\r]" },
  "b": { kind: "anchor", pattern: "\\b" },
  "B": { kind: "anchor", pattern: "\\B" },
  "<": { kind: "anchor", pattern: "\\b(?=\\w)" },
  ">": { kind: "anchor", pattern: "\\b(?<=\\w)" },
  "`": { kind: "anchor", pattern: "^" },
  "'": { kind: "anchor", pattern: "$" },
};

function literal(byte: Bytes): string {
  return `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

class Parser {
  groups = 0;
  #position = 0;
  #depth = 0;
  /** The groups that a back reference can name from here. */
  #closed = new Set<number>();

  constructor(readonly text: Bytes) {}

  #at(expected: string): boolean {
    return this.text.startsWith(expected, this.#position);
  }

  #accept(expected: string): boolean {
    const found = this.#at(expected);
    if (found) this.#position += expected.length;
    return found;
  }

  #take(complaint: string): Bytes {
    if (this.#position >= this.text.length) throw new RegexpFault(complaint);
    return this.text[this.#position++]!;
  }

  #atSequenceEnd(): boolean {
    return this.#position >= this.text.length || this.#at("\\|") || this.#at("\\)");
  }

  all(): Choices {
    const choices = this.#choices();
    if (this.#at("\\)")) throw new RegexpFault("unmatched \\)");
    return choices;
  }

  #choices(): Choices {
    const before = this.#closed;
    const after = new Set(before);
    const choices: Node[][] = [];
    do {
      this.#closed = new Set(before);
      const sequence: Node[] = [];
      while (!this.#atSequenceEnd()) sequence.push(this.#repeated(sequence.length === 0));
      choices.push(sequence);
      for (const group of this.#closed) after.add(group);
    } while (this.#accept("\\|"));
    this.#closed = after;
    return choices;
  }

  /** Where there is nothing to repeat, `*`, `+` and `?` are themselves. */
  #repeated(isFirst: boolean): Node {
    const body = this.#atom(isFirst);
    if (body.kind === "anchor") return body;
    let optional = false;
    let many = false;
    while (this.#at("*") || this.#at("+") || this.#at("?")) {
      const operator = this.text[this.#position++];
      optional ||= operator !== "+";
      many ||= operator !== "?";
    }
    return optional || many ? { kind: "repeat", body, optional, many } : body;
  }

  #atom(isFirst: boolean): Node {
    const byte = this.text[this.#position++]!;
    if (byte === "\\") return this.#escape();
    if (byte === "[") return this.#set();
    if (byte === "^" && isFirst) return { kind: "anchor", pattern: LINE_START };
    if (byte === "$" && this.#atSequenceEnd()) return { kind: "anchor", pattern: LINE_END };
    return { kind: "byte", pattern: byte === "." ? "[^\\n]" : literal(byte) };
  }

  #escape(): Node {
    const byte = this.#take("trailing backslash");
    if (byte === "(") return this.#group();
    if (byte < "1" || byte > "9") return ESCAPES[byte] ?? { kind: "byte", pattern: literal(byte) };
    if (!this.#closed.has(Number(byte))) throw new RegexpFault(`no group ${byte} to refer to`);
    return { kind: "reference", group: Number(byte) };
  }

  #group(): Node {
    if (++this.#depth > MAX_DEPTH) throw new RegexpFault("too many levels");
    const group = ++this.groups;
    const choices = this.#choices();
    if (!this.#accept("\\)")) throw new RegexpFault("unmatched \\(");
    this.#depth--;
    if (group <= 9) this.#closed.add(group);
    return { kind: "group", group, choices };
  }

  #set(): Node {
    let pattern = this.#accept("^") ? "[^" : "[";
    let isFirst = true;
    do {
      if (!isFirst && this.#at("-") && !this.#at("-]")) throw new RegexpFault("bad range");
      isFirst = false;
      const low = this.#member();
      const high = !this.#at("-]") && this.#accept("-") ? this.#member() : low;
      if (low <= high) pattern += `${literal(low)}-${literal(high)}`;
    } while (!this.#accept("]"));
    return { kind: "byte", pattern: `${pattern}]` };
  }

  /** A byte of a set, which may be written `[.x.]` or `[=x=]`. */
  #member(): Bytes {
    const closer = this.#accept("[.") ? ".]" : this.#accept("[=") ? "=]" : "";
    const byte = this.#take("unmatched [");
    if (!this.#accept(closer)) throw new RegexpFault("bad collating element");
    return byte;
  }
}

/** The alternatives of `pattern`, and the number of its groups. */
export function parseRegexp(pattern: Bytes): { choices: Choices; groups: number } {
  const parser = new Parser(pattern);
  return { choices: parser.all(), groups: parser.groups };
}
