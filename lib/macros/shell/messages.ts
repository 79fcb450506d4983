// What a script tells its user.
import type { Bytes } from "../../bytes.ts";
import type { Engine } from "../../m4/mod.ts";
import {
  definedText,
  evaluate,
  expanded,
  LINE_WIDTH,
  type MacroTable,
  wrapText,
} from "../../sugar/mod.ts";
import { quoteMessage } from "./words.ts";

const HELP_COLUMN = 26;

function hasLog(m4: Engine): boolean {
  return Boolean(definedText(m4, "AS_MESSAGE_LOG_FD"));
}

function print(text: Bytes, descriptor: Bytes | undefined): Bytes {
  return `printf "%s\\n" "${quoteMessage(text)}" >&${descriptor || "AS_MESSAGE_FD"}`;
}

function log(text: Bytes): Bytes {
  return print(`$as_me:\${as_lineno-$LINENO}: ${text}`, "AS_MESSAGE_LOG_FD");
}

function message(m4: Engine, text: Bytes, descriptor: Bytes | undefined): Bytes {
  const shown = print(`$as_me: ${text}`, descriptor);
  return hasLog(m4) ? `{ ${log(text)}\n${shown};}` : shown;
}

export const messages: MacroTable = {
  /**
   * AS_MESSAGE(TEXT, [FD = AS_MESSAGE_FD])
   * Prints TEXT after the script's name, and logs it.
   */
  AS_MESSAGE: ([text = "", descriptor], m4) => message(m4, text, descriptor),

  /**
   * AS_WARN(TEXT)
   * Prints a warning on standard error, and logs it.
   */
  AS_WARN: ([text = ""], m4) => message(m4, `WARNING: ${text}`, "2"),

  /**
   * AS_ERROR(TEXT, [STATUS = $?])
   * Prints an error on standard error, logs it, and exits with STATUS, or with 1 if that is 0.
   */
  AS_ERROR: ([text = "", status], m4) =>
    `as_fn_error ${status || "$?"} "${quoteMessage(text)}"` +
    (hasLog(m4) ? ' "$LINENO" AS_MESSAGE_LOG_FD()' : ""),

  /**
   * AS_HELP_STRING(OPTION, DESCRIPTION, [INDENT = 26], [WIDTH = 79])
   * An entry of --help, with DESCRIPTION wrapped in a column. Only OPTION is expanded.
   */
  AS_HELP_STRING: ([option = "", description = "", indent, width], m4) =>
    m4.quote(
      wrapText(
        description,
        " ".repeat(Math.max(0, indent ? evaluate(m4, indent) : HELP_COLUMN)),
        `  ${expanded(m4, option)} `,
        width ? evaluate(m4, width) : LINE_WIDTH,
      ),
    ),

  // For the macros that print messages: TEXT as it must stand between double quotes.
  _OTTO_QUOTE_MESSAGE: ([text = ""]) => quoteMessage(text),
  _OTTO_PRINT: ([text = "", descriptor]) => print(text, descriptor),
  _OTTO_LOG: ([text = ""]) => log(text),
};
