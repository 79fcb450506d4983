// `#line` directives in the output, for `m4 -s`.
import { type Bytes, bytesFromText } from "../bytes.ts";
import type { Block } from "./input.ts";
import type { Source } from "./source.ts";

/** Follows which line a C compiler takes the output to be at, and corrects it where it is wrong. */
export class SyncLines {
  #atLineStart = true;
  #line = -1;
  #source: Source | undefined;

  /** Makes the next directive name its file. */
  forget(): void {
    this.#line = -1;
  }

  /** Text from `position` of `block`, with directives. None is put inside a quote or comment. */
  annotate(text: Bytes, block: Block, position: number, indivisible: boolean): Bytes {
    if (block.source !== this.#source) this.forget();
    this.#source = block.source;
    let annotated = "";
    for (const token of indivisible ? [text] : text.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      if (this.#atLineStart) annotated += this.#directive(block, position);
      annotated += token;
      position += token.length;
      this.#atLineStart = token.endsWith("\n");
      this.#line += token.slice(0, -1).split("\n").length - 1;
    }
    return annotated;
  }

  #directive(block: Block, position: number): Bytes {
    const { file, line } = block.source.locate(block.offsetOf(position));
    const assumed = this.#line + 1;
    this.#line = line;
    if (assumed === line) return "";
    return assumed < 1 ? `#line ${line} "${bytesFromText(file)}"\n` : `#line ${line}\n`;
  }
}
