import type { Bytes } from "../bytes.ts";
import type { Location } from "../finding.ts";

/** A file that is being read. Places in it are offsets, and become lines only when asked for. */
export class Source {
  readonly #lineStarts = [0];
  /** The last answer. All calls that one call in the file leads to have the same place. */
  #last: { offset: number; location: Required<Location> } | undefined;

  constructor(readonly file: string, readonly text: Bytes) {}

  /** Where a line starts. Past the last line, that is the end of the text. */
  offsetOfLine(line: number): number {
    this.locate(this.text.length);
    return Math.min(this.#lineStarts[line - 1] ?? Infinity, this.text.length);
  }

  locate(offset: number): Required<Location> {
    if (this.#last?.offset !== offset) this.#last = { offset, location: this.#search(offset) };
    return this.#last.location;
  }

  /** Finds the starts of lines until one lies beyond `offset`. */
  #indexUpTo(offset: number): void {
    const starts = this.#lineStarts;
    for (let last = starts[starts.length - 1]!; last <= offset; starts.push(last)) {
      last = this.text.indexOf("\n", last) + 1 || offset + this.text.length + 1;
    }
  }

  #search(offset: number): Required<Location> {
    this.#indexUpTo(offset);
    const starts = this.#lineStarts;
    let low = 0;
    for (let high = starts.length - 1; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { file: this.file, line: low + 1, column: offset - starts[low]! + 1 };
  }
}
