// m4's builtins under M4sugar's names.
import type { Engine } from "../m4/mod.ts";

/** Each builtin of m4, by the name that M4sugar gives it. */
const RENAMED: Readonly<Record<string, string>> = {
  /**
   * m4_bpatsubst(TEXT, REGEXP, [REPLACEMENT])
   * Replaces each match of REGEXP, in Emacs syntax. REPLACEMENT may hold \& and \1 to \9.
   */
  m4_bpatsubst: "patsubst",
  /**
   * m4_bregexp(TEXT, REGEXP, [REPLACEMENT])
   * The offset of the first match or -1; with REPLACEMENT, that text if there is a match.
   */
  m4_bregexp: "regexp",
  /**
   * m4_builtin(NAME, [ARG...])
   * Calls m4's builtin NAME, whatever has become of its definition.
   */
  m4_builtin: "builtin",
  /**
   * m4_changecom([START], [END])
   * Sets what comments start and end with. Without arguments there are no comments.
   */
  m4_changecom: "changecom",
  /**
   * m4_changequote([OPEN], [CLOSE])
   * Sets the quotes. The library needs the brackets back before any of its macros is called.
   */
  m4_changequote: "changequote",
  /**
   * m4_debugfile([FILE])
   * Sends m4's debugging output to FILE.
   */
  m4_debugfile: "debugfile",
  /**
   * m4_debugmode([FLAGS])
   * Chooses what m4's debugging output shows.
   */
  m4_debugmode: "debugmode",
  /**
   * m4_decr(NUMBER)
   * NUMBER less one.
   */
  m4_decr: "decr",
  /**
   * m4_define(NAME, [BODY])
   * Defines a macro. In BODY, $1 and so on stand for its arguments.
   */
  m4_define: "define",
  /**
   * m4_divnum
   * The number of the current diversion.
   */
  m4_divnum: "divnum",
  /**
   * m4_errprint(TEXT...)
   * Prints TEXT on standard error during generation.
   */
  m4_errprint: "errprint",
  /**
   * m4_esyscmd(COMMAND)
   * What the shell COMMAND prints. It is run during generation.
   */
  m4_esyscmd: "esyscmd",
  /**
   * m4_eval(EXPRESSION, [RADIX], [WIDTH])
   * The value of an integer expression in C's syntax, in 32 bits.
   */
  m4_eval: "eval",
  /**
   * m4_exit([STATUS])
   * Ends the generation at once.
   */
  m4_exit: "m4exit",
  /**
   * m4_format(FORMAT, [ARG...])
   * The text that printf would make.
   */
  m4_format: "format",
  /**
   * m4_if(A, B, IF-SAME, ..., [OTHERWISE])
   * Compares texts. Each further three arguments are tried in turn.
   */
  m4_if: "ifelse",
  /**
   * m4_ifdef(NAME, IF-DEFINED, [IF-NOT])
   * Tests whether NAME is a macro.
   */
  m4_ifdef: "ifdef",
  /**
   * m4_incr(NUMBER)
   * NUMBER plus one.
   */
  m4_incr: "incr",
  /**
   * m4_index(TEXT, PART)
   * The offset of PART in TEXT, or -1.
   */
  m4_index: "index",
  /**
   * m4_indir(NAME, [ARG...])
   * Calls the macro NAME, which may have any characters in it.
   */
  m4_indir: "indir",
  /**
   * m4_len(TEXT)
   * The number of bytes in TEXT.
   */
  m4_len: "len",
  /**
   * m4_maketemp(TEMPLATE)
   * Another name of m4_mkstemp.
   */
  m4_maketemp: "mkstemp",
  /**
   * m4_mkstemp(TEMPLATE)
   * Makes an empty file, named by filling in the final Xs of TEMPLATE, and gives its name.
   */
  m4_mkstemp: "mkstemp",
  /**
   * m4_pushdef(NAME, [BODY])
   * Like m4_define, but m4_popdef brings back the earlier definition.
   */
  m4_pushdef: "pushdef",
  /**
   * m4_shift(ARG...)
   * The ARGs after the first, each quoted.
   */
  m4_shift: "shift",
  /**
   * m4_substr(TEXT, OFFSET, [LENGTH])
   * A part of TEXT. The first byte has offset 0.
   */
  m4_substr: "substr",
  /**
   * m4_syscmd(COMMAND)
   * Runs the shell COMMAND during generation, and expands to nothing.
   */
  m4_syscmd: "syscmd",
  /**
   * m4_sysval
   * The exit status of the last m4_syscmd or m4_esyscmd.
   */
  m4_sysval: "sysval",
  /**
   * m4_traceoff([NAME...])
   * Undoes m4_traceon.
   */
  m4_traceoff: "traceoff",
  /**
   * m4_traceon([NAME...])
   * Shows the calls of these macros, or of all, in m4's debugging output.
   */
  m4_traceon: "traceon",
  /**
   * m4_translit(TEXT, CHARACTERS, [REPLACEMENTS])
   * Replaces or deletes single characters. Both lists may hold ranges such as a-z.
   */
  m4_translit: "translit",
};

/** Builtins whose place is taken by a stricter macro. */
const REPLACED = "defn divert dumpdef include m4wrap maketemp popdef sinclude undefine undivert"
  .split(" ");

/** Moves m4's builtins into the `m4_` namespace. */
export function renameBuiltins(m4: Engine): void {
  for (const [name, plain] of Object.entries(RENAMED)) m4.define(name, m4.primitive(plain));
  for (const name of [...Object.values(RENAMED), ...REPLACED]) m4.undefine(name);
}
