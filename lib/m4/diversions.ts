import type { Bytes } from "../bytes.ts";

/** The numbered buffers of output. Number 0 is the output itself. */
export class Diversions {
  current = 0;
  /** How many bytes have been kept. */
  size = 0;
  /** The text of the current diversion, which is not in `#others`. */
  #text: Bytes = "";
  readonly #others = new Map<number, Bytes>();

  select(diversion: number): void {
    if (this.#text !== "") this.#others.set(this.current, this.#text);
    this.current = diversion;
    this.#text = this.#others.get(diversion) ?? "";
    this.#others.delete(diversion);
  }

  write(text: Bytes): void {
    if (this.current < 0) return;
    this.#text += text;
    this.size += text.length;
  }

  writeTo(diversion: number, text: Bytes): void {
    const previous = this.current;
    this.select(diversion);
    this.write(text);
    this.select(previous);
  }

  /** Empties a diversion and gives its text. */
  take(diversion: number): Bytes {
    const previous = this.current;
    this.select(diversion);
    const text = this.#text;
    this.#text = "";
    this.size -= text.length;
    this.select(previous);
    return text;
  }

  /** The diversions other than the current one that hold text, in order. */
  waiting(): number[] {
    return [...this.#others.keys()].sort((left, right) => left - right);
  }
}
