// Diversions by name, on a stack. The macro `_m4_divert(NAME)` holds the number of NAME.
import { type Bytes, bytesToText } from "../bytes.ts";
import type { Location } from "../finding.ts";
import type { Engine } from "../m4/mod.ts";
import { call, definedText, type MacroTable, perEngine, primitive, warn } from "./table.ts";

/** The diversion of the outermost macro that can require others. Those count down from it. */
export const GROW = 10000;

interface Entry {
  readonly name: Bytes;
  readonly number: number;
  readonly location?: Location;
}

const stackOf = perEngine((): Entry[] => [{ name: "KILL", number: -1 }]);
const divertedOnce = perEngine(() => new Set<Bytes>());

export function nameDiversions(m4: Engine, numbers: Readonly<Record<string, number>>): void {
  for (const name in numbers) m4.define(`_m4_divert(${name})`, String(numbers[name]));
}

/** The number of the diversion `name`, which may itself be a number. */
export function diversionNumber(m4: Engine, name: Bytes): number {
  const text = definedText(m4, `_m4_divert(${name})`) ?? name;
  const number = Number(/^-?\d+$/.test(text) ? text : m4.expandToString(text));
  if (Number.isInteger(number)) return number;
  return m4.fail({
    code: "unknown-diversion",
    message: `${m4.macroName}: there is no diversion '${bytesToText(name)}'`,
  });
}

export function pushDiversion(m4: Engine, name: Bytes, number = diversionNumber(m4, name)): void {
  stackOf(m4).push({ name, number, location: m4.location });
  m4.divert(number);
}

/** Returns to the diversion before the current one, which must be `expected` if that is given. */
export function popDiversion(m4: Engine, expected?: Bytes, expectedNumber?: number): void {
  const stack = stackOf(m4);
  const { name, number, location } = stack.at(-1)!;
  if (stack.length === 1) {
    m4.fail({ code: "unbalanced-diversion", message: "m4_divert_pop without m4_divert_push" });
  }
  // Old macros leave a diversion with `divert` and come back to it by its number.
  if (expected && expected !== name && number !== expectedNumber) {
    m4.fail({
      code: "unbalanced-diversion",
      message: bytesToText(`the diversion ${name} is still open where ${expected} should end`),
      advice: `It was opened at ${location?.file}:${location?.line}; add an m4_divert_pop.`,
    });
  }
  stack.pop();
  m4.divert(stack.at(-1)!.number);
}

/** Reports an m4_divert_push that is still open. */
export function checkDiversionsClosed(m4: Engine): void {
  const stack = stackOf(m4);
  if (stack.length === 1) return;
  const { name, location } = stack.at(-1)!;
  const message = `m4_divert_push(${bytesToText(name)}) has no m4_divert_pop`;
  m4.fail({ code: "unbalanced-diversion", message, location, stack: [] });
}

function preferName(m4: Engine, diversion: Bytes): void {
  if (m4.lookup(`_m4_divert(${diversion})`) !== undefined) return;
  warn(m4, "syntax", "numbered-diversion", "prefer named diversions");
}

/** Replaces the current diversion. */
export function switchDiversion(m4: Engine, name: Bytes): void {
  const number = diversionNumber(m4, name);
  stackOf(m4).splice(-1, 1, { name, number, location: m4.location });
  m4.divert(number);
}

function divertText(m4: Engine, name: Bytes, text: Bytes): Bytes {
  pushDiversion(m4, name);
  return `${text}\n${call(m4, "m4_divert_pop", name)}`;
}

export const diversions: MacroTable = {
  /**
   * m4_divert(DIVERSION)
   * Sends the text that follows to DIVERSION, in place of the current one.
   */
  m4_divert([name = ""], m4): void {
    preferName(m4, name);
    switchDiversion(m4, name);
  },

  /**
   * m4_divert_push(DIVERSION)
   * Sends the text that follows to DIVERSION, until m4_divert_pop.
   */
  m4_divert_push: ([name = ""], m4) => pushDiversion(m4, name),

  /**
   * m4_divert_pop([DIVERSION])
   * Ends the latest m4_divert_push, which must have named DIVERSION if that is given.
   */
  m4_divert_pop: ([name], m4) => popDiversion(m4, name),

  /**
   * m4_divert_text(DIVERSION, [TEXT])
   * Expands TEXT and a newline into DIVERSION.
   */
  m4_divert_text: ([name = "", text = ""], m4) => divertText(m4, name, text),

  /**
   * m4_divert_once(DIVERSION, [TEXT])
   * Like m4_divert_text, unless it was called with these arguments before.
   */
  m4_divert_once([name = "", text = ""], m4): Bytes | void {
    const key = `${name}\n${text}`;
    if (divertedOnce(m4).has(key)) return;
    divertedOnce(m4).add(key);
    return divertText(m4, name, text);
  },

  /**
   * m4_undivert(DIVERSION...)
   * Moves the text of each DIVERSION into the current one.
   */
  m4_undivert(names, m4): void {
    for (const name of names) {
      primitive(m4, "undivert", definedText(m4, `_m4_divert(${name})`) ?? name);
    }
  },

  /**
   * m4_cleardivert(DIVERSION...)
   * Discards the text of each DIVERSION.
   */
  m4_cleardivert(names, m4): void {
    const current = m4.diversion;
    m4.divert(-1);
    for (const name of names) m4.undivert(diversionNumber(m4, name));
    m4.divert(current);
  },
};
