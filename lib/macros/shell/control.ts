// The shell's control structures. What their branches require is expanded ahead of them.
import type { Bytes } from "../../bytes.ts";
import type { Engine } from "../../m4/mod.ts";
import { asDefun, call, isBlank, type MacroTable, sealed } from "../../sugar/mod.ts";
import { elseBranch } from "./else_branch.ts";
import { isLiteralWord } from "./words.ts";

/** The text of an `if` for TEST, THEN, ..., [ELSE]. A branch may expand to nothing. */
export function ifStatement(m4: Engine, args: readonly Bytes[]): Bytes {
  let text = "";
  let index = 0;
  do {
    const body = args[index + 1] ?? "";
    text += `${index === 0 ? "if" : "elif"} ${args[index] ?? ""}\nthen :\n`;
    if (!isBlank(body)) text += `  ${body}\n`;
    index += 2;
  } while (index + 1 < args.length);
  const otherwise = args[index] ?? "";
  if (!isBlank(otherwise)) text += elseBranch(otherwise, args[index - 1] ?? "", m4);
  return asDefun(m4, `${text}fi`);
}

/** The `(` in a comment keeps the parentheses balanced, for m4 and for the shell's `$(...)`. */
function caseBranch(pattern: Bytes, body: Bytes): Bytes {
  return ` @%:@(\n  ${pattern}) :\n    ${body}\n    ;;`;
}

export const control: MacroTable = {
  /**
   * AS_IF(TEST, [IF-TRUE], ..., [IF-FALSE])
   * A shell `if`, with an `elif` for each further pair. Branches may be empty, and the macros that
   * they require are expanded before the `if`.
   */
  AS_IF: (args, m4) => ifStatement(m4, args),

  /**
   * AS_CASE(WORD, [PATTERN], [IF-MATCHED], ..., [DEFAULT])
   * A shell `case`. Branches may be empty, and the macros that they require are expanded before it.
   */
  AS_CASE([word = "", ...branches], m4): Bytes {
    let text = `case ${word} in`;
    let index = 0;
    for (; index + 1 < branches.length; index += 2) {
      text += caseBranch(branches[index]!, branches[index + 1]!);
    }
    return asDefun(m4, `${text}${caseBranch("*", branches[index] ?? "")}\nesac`);
  },

  /**
   * AS_FOR(MACRO, VARIABLE, [WORDS = "$@"], [BODY])
   * A shell `for` over WORDS. In BODY, MACRO expands to the current word.
   */
  AS_FOR([macro = "", variable = "", list = "", body = ""], m4): Bytes {
    m4.pushdef(macro, list && isLiteralWord(list) ? list : `$${m4.quote(variable)}`);
    const head = `for ${variable}${list && ` in ${list}`}`;
    const loop = sealed(m4, `${head}\ndo :\n  ${body}\ndone`);
    return asDefun(m4, loop + call(m4, "m4_popdef", macro));
  },
};
