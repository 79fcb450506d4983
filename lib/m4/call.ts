import type { Bytes } from "../bytes.ts";
import type { Frame, Location } from "../finding.ts";
import type { Builtin } from "./engine.ts";
import type { Source } from "./source.ts";
import type { Macro } from "./symbols.ts";

/** A long stack keeps this many frames at each end. */
const FRAMES_AT_EACH_END = 24;

/** One call of a macro: first while it collects its arguments, then as the origin of its text. */
export class Call {
  args: Bytes[] = [];
  /** The arguments that are builtin tokens, by their index. */
  tokens: (Builtin | undefined)[] | undefined = undefined;
  /** The argument that is being collected. */
  argument: Bytes = "";
  /** How many parentheses are open within that argument. */
  parentheses = 0;
  /** The call in whose argument this one stands. */
  outer: Call | undefined = undefined;
  /** One more than the number of calls that are collecting arguments around it. */
  depth = 1;
  /** Where its name starts in the file or expansion that held it. */
  position = 0;
  /** A set of `Watch` bits. */
  watch = 0;
  /** The length of the chain of origins. */
  readonly generation: number;

  /** @param origin The call whose expansion held this one's name, unless a file did. */
  constructor(
    readonly name: Bytes,
    readonly macro: Macro,
    readonly source: Source,
    readonly offset: number,
    readonly origin: Call | undefined,
  ) {
    this.generation = origin === undefined ? 1 : origin.generation + 1;
  }

  get location(): Location {
    return this.source.locate(this.offset);
  }
}

/** `call` and its origins, innermost first. */
export function* lineage(call: Call | undefined): Generator<Call> {
  for (; call; call = call.origin) yield call;
}

/** The lineage of `call` as frames, less the middle of a long one. */
export function framesOf(call: Call | undefined): Frame[] {
  const innermost = call?.generation ?? 0;
  const frames: Frame[] = [];
  for (; call; call = call.origin) {
    if (call.generation <= FRAMES_AT_EACH_END || innermost - call.generation < FRAMES_AT_EACH_END) {
      frames.push({ macro: call.name, location: call.location });
    }
  }
  return frames;
}
