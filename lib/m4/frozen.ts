// Frozen files, in which m4 keeps its state: a letter, two numbers, and texts of those lengths.
import type { Bytes } from "../bytes.ts";
import type { Machine } from "./machine.ts";

const DIRECTIVE = /(?:#.*\n|\n)*(?:V1\n|([CDFQT])(-?\d+),(\d+)\n|$)/y;

/** Replaces the state of `m4`, which has read nothing yet, by that of a frozen file. */
export function thaw(m4: Machine, frozen: Bytes, file: string): void {
  for (const name of m4.names()) m4.undefine(name);
  for (let position = 0; position < frozen.length;) {
    DIRECTIVE.lastIndex = position;
    const directive = DIRECTIVE.exec(frozen) ??
      m4.fail({ code: "bad-frozen-file", message: `${file} is not a frozen file of version 1` });
    const letter = directive[1];
    position = DIRECTIVE.lastIndex;
    if (!letter) continue;
    const number = Number(directive[2]);
    const first = letter === "D" ? "" : frozen.slice(position, position += Math.max(number, 0));
    const second = frozen.slice(position, position += Number(directive[3]));
    if (letter === "T") m4.pushdef(first, second);
    else if (letter === "F") m4.pushdef(first, m4.primitives.get(second) ?? "");
    else if (letter === "Q") m4.changeQuotes(first, second);
    else if (letter === "C") m4.changeComments(first, second);
    else {
      m4.divert(number);
      m4.write(second);
    }
  }
}

/** The state of `m4` as a frozen file. This empties its diversions, all but number 0. */
export function freeze(m4: Machine): Bytes {
  const pair = (letter: string, first: Bytes, second: Bytes): Bytes =>
    `${letter}${first.length},${second.length}\n${first}${second}\n`;
  const { syntax, diversions, diversion: current } = m4;
  const definitions = m4.names().flatMap((name) =>
    m4.definitions(name).map((definition) =>
      typeof definition === "string"
        ? pair("T", name, definition)
        : pair("F", name, definition.name)
    )
  );
  const diverted = [...diversions.waiting().filter((number) => number > 0), current].map(
    (number) => {
      const text = number > 0 ? diversions.take(number) : "";
      return `D${number},${text.length}\n${text}\n`;
    },
  );
  return [
    "V1\n",
    pair("Q", syntax.openQuote, syntax.closeQuote),
    pair("C", syntax.openComment, syntax.closeComment),
    ...definitions,
    ...diverted,
  ].join("");
}
