// `if [ "$a" = b ]`: m4 takes the brackets for quotes, and the shell then runs $a.
import { bytesToText } from "../../bytes.ts";
import type { Finding } from "../../finding.ts";
import type { Subject } from "./subject.ts";

const OPERAND = String.raw`(?:"[^"\n]*"|[^\s"])+`;
const OPERATOR = String.raw`(?:[!=]?=|-(?:eq|ne|lt|le|gt|ge|nt|ot|ef))`;
/** A command that starts as the arguments of `test` do, after the blank that followed the bracket. */
const BARE_CONDITION = new RegExp(
  String.raw`(?<=(?:^|\b(?:if|elif|while|until|then|else|do)[ \t]|[;&|!])[ \t]+)` +
    String
      .raw`(?:! +)?(?:-[a-hnprsuwxzL] +${OPERAND}|(?=[^\s=]*[$"\`])${OPERAND} +${OPERATOR} +${OPERAND})`,
  "my",
);
/** A test command in brackets, as a package writes it. */
const BRACKETED = /\[[ \t]+((?:[-!"$`]|[xX]["$])[^\n[\]]*?)[ \t]+\]/g;

/** A warning for each `[ CONDITION ]` of the package that reaches the script without brackets. */
export function findLostBrackets({ script, inputs, sourceMap }: Subject): Finding[] {
  const findings = new Map<string, Finding>();
  const written = [...inputs.values()].flatMap((text) => [...text.matchAll(BRACKETED)]);
  for (const [quoted, condition] of new Map(written.map((match) => [match[0], match[1]!]))) {
    const bare = quoted.slice(1, -1);
    for (let at = -1; (at = script.indexOf(bare, at + 1)) >= 0;) {
      const start = at + bare.indexOf(condition);
      BARE_CONDITION.lastIndex = start;
      if (!BARE_CONDITION.test(script)) continue;
      const { location, stack } = sourceMap().originAt(start, condition.length);
      const { file = "", line = 0, column = 0 } = location ?? {};
      const bracket = column - 1 - (start - at);
      if (!inputs.get(file)?.split("\n")[line - 1]?.startsWith(quoted, bracket - 1)) continue;
      findings.set(`${file}:${line}:${column}`, {
        severity: "warning",
        code: "lost-brackets",
        category: "syntax",
        message: "m4 removes these brackets, so the shell will not see a test here",
        location: { file, line, column: bracket },
        stack,
        advice: `Write: test ${bytesToText(condition)}`,
      });
    }
  }
  return [...findings.values()];
}
