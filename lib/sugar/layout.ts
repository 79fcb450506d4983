// Laying out text in lines and boxes.
import type { Bytes } from "../bytes.ts";
import { evaluate, expanded, type MacroTable } from "./table.ts";
import { words } from "./text.ts";

export const LINE_WIDTH = 79;

/** How long `text` will be once its quadrigraphs are replaced. */
function finalLength(text: Bytes): number {
  if (!text.includes("@")) return text.length;
  return text.replace(/@(?:<:|:>|S\||%:|\{:|:\})@/g, ".").replaceAll("@&t@", "").length;
}

/** The words of `text` in lines shorter than `width`, after `firstPrefix` and then `prefix`. */
export function wrapText(text: Bytes, prefix: Bytes, firstPrefix: Bytes, width: number): Bytes {
  const indent = finalLength(prefix);
  const spare = indent - finalLength(firstPrefix);
  let result = firstPrefix + (spare < 0 ? `\n${prefix}` : " ".repeat(spare));
  let column = indent;
  for (const [index, word] of words(text).entries()) {
    const length = finalLength(word);
    if (index > 0) {
      const fits = column + 1 + length < width;
      result += fits ? " " : `\n${prefix}`;
      column = fits ? column + 1 : indent;
    }
    result += word;
    column += length;
  }
  return result;
}

export const layout: MacroTable = {
  /**
   * m4_text_wrap(TEXT, [PREFIX], [FIRST-PREFIX = PREFIX], [WIDTH = 79])
   * The words of TEXT in lines shorter than WIDTH, each after its prefix, quoted.
   */
  m4_text_wrap: ([text = "", prefix = "", firstPrefix, width], m4) =>
    m4.quote(
      wrapText(text, prefix, firstPrefix || prefix, width ? evaluate(m4, width) : LINE_WIDTH),
    ),

  /**
   * m4_text_box(TEXT, [FRAME = -])
   * The expansion of TEXT as a comment, between two lines of FRAME.
   */
  m4_text_box([text = "", frame], m4): Bytes {
    const message = expanded(m4, text);
    const rule = (frame || "-").repeat(finalLength(message));
    return m4.quote([rule, message, rule].map((line) => `## ${line} ##`).join("\n"));
  },

  /**
   * m4_qlen(TEXT)
   * The length of TEXT once its quadrigraphs are replaced.
   */
  m4_qlen: ([text = ""]) => String(finalLength(text)),
};
