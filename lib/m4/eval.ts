// The expressions of `eval`: C's operators on 32-bit integers, and `**`.
import type { Bytes } from "../bytes.ts";

/** Why an expression has no value. */
export class EvalFault extends Error {
  /** @param isError It makes m4 fail, where other faults only draw a warning. */
  constructor(message: string, readonly isError = false) {
    super(message);
  }
}

const TOKEN =
  /[ \t-\r]*(0[xX][\da-fA-F]*|0[bB][01]*|0[rR]\d+:[\da-zA-Z]*|0[0-7]*|\d+|\*\*|\+\+|--|&&|\|\||<<=?|>>=?|[-+*/%&|^<>=!]=?|[^ \t-\r])/y;
const ASSIGNMENT = /^(\+\+|--|([-+*/%&|^]|<<|>>)=)$/;
const MAX_DEPTH = 1000;

type Operation = (left: number, right: number) => number | boolean;

function power(base: number, exponent: number): number {
  let result = 1;
  for (; exponent > 0; exponent >>= 1, base = Math.imul(base, base)) {
    if (exponent & 1) result = Math.imul(result, base);
  }
  return result;
}

/** From the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "=": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << b, ">>": (a, b) => a >> b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": Math.imul, "/": (a, b) => a / b, "%": (a, b) => a % b },
  { "**": power },
];

const BINARY = new Map(
  LEVELS.flatMap((operations, level) =>
    Object.entries(operations).map(([symbol, apply]) => [symbol, { level, apply }] as const)
  ),
);

const UNARY = new Map<string, (value: number) => number>([
  ["+", (value) => value],
  ["-", (value) => -value | 0],
  ["~", (value) => ~value],
  ["!", (value) => Number(value === 0)],
]);

function parseNumber(token: Bytes): number {
  if (token.length < 10 && (token[0] !== "0" || token === "0")) return Number(token);
  const [prefix, letter = "", base] = /^(?:0(?:([xb])|r(\d+):)?)?/i.exec(token)!;
  const radix = base ? Number(base) : { x: 16, b: 2 }[letter.toLowerCase()] ?? (prefix ? 8 : 10);
  const digits = token.slice(prefix.length);
  if (radix === 1 && /^0*1*$/.test(digits)) return digits.replaceAll("0", "").length;
  if (radix < 2 || radix > 36) throw new EvalFault("bad number");
  let value = 0;
  for (const character of digits) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit)) throw new EvalFault("bad number");
    value = (Math.imul(value, radix) + digit) | 0;
  }
  return value;
}

function checkOperands(symbol: string, left: number, right: number): void {
  if (right === 0 && (symbol === "/" || symbol === "%" || (symbol === "**" && left === 0))) {
    throw new EvalFault("division by zero");
  }
  if (right < 0 && symbol === "**") throw new EvalFault("negative exponent");
}

/** Evaluates as it parses, by precedence climbing. */
class Parser {
  /** The next token, which is empty at the end. */
  token: Bytes = "";
  #position = 0;
  #depth = 0;

  constructor(readonly text: Bytes, readonly warn: (message: string) => void) {
    this.#advance();
  }

  #advance(): Bytes {
    const taken = this.token;
    TOKEN.lastIndex = this.#position;
    this.token = TOKEN.exec(this.text)?.[1] ?? "";
    this.#position = TOKEN.lastIndex || this.text.length;
    return taken;
  }

  unexpected(): EvalFault {
    const { token } = this;
    if (ASSIGNMENT.test(token)) return new EvalFault(`invalid operator ${token}`, true);
    return new EvalFault(token ? `unexpected '${token}'` : "unexpected end");
  }

  /** @param live False on the side of `&&` or `||` that does not count, and so can't fail. */
  expression(loosest: number, live: boolean): number {
    let left = this.#operand(live);
    for (let operator; (operator = BINARY.get(this.token)) && operator.level >= loosest;) {
      const symbol = this.#advance();
      const decided = symbol === "&&" ? left === 0 : symbol === "||" && left !== 0;
      this.#descend();
      const right = this.expression(operator.level + (symbol === "**" ? 0 : 1), live && !decided);
      this.#depth--;
      if (symbol === "=") this.warn("write == rather than = to compare numbers");
      if (live) checkOperands(symbol, left, right);
      left = Number(operator.apply(left, right)) | 0;
    }
    return left;
  }

  #descend(): void {
    if (++this.#depth > MAX_DEPTH) throw new EvalFault("too many levels");
  }

  #operand(live: boolean): number {
    const first = this.token.charAt(0);
    if (first >= "0" && first <= "9") return parseNumber(this.#advance());
    const unary = UNARY.get(this.token);
    if (!unary && first !== "(") throw this.unexpected();
    this.#advance();
    this.#descend();
    const value = unary ? unary(this.#operand(live)) : this.expression(0, live);
    this.#depth--;
    if (unary) return value;
    if (this.token !== ")") throw this.unexpected();
    this.#advance();
    return value;
  }
}

/** The value of `expression`. Throws an {@link EvalFault} if it has none. */
export function evaluate(expression: Bytes, warn: (message: string) => void): number {
  const parser = new Parser(expression, warn);
  const value = parser.expression(0, true);
  if (parser.token !== "") throw parser.unexpected();
  return value;
}
