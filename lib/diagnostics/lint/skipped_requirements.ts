// A macro that others require is expanded once, where it is first needed. If that is in a branch of
// a plain `if` or `case`, the checks after the branch depend on it being taken.
import type { Finding } from "../../finding.ts";
import type { Block } from "../shell/parser.ts";
import type { Subject } from "./subject.ts";

/** A requirement without which later checks give wrong answers rather than fail. */
interface Requirement {
  readonly macro: string;
  /** Text that only its expansion has. */
  readonly sign: string;
  /** Matches what depends on it. */
  readonly users: RegExp;
  readonly consequence: string;
}

/** The earlier of two that are in the same branch explains the later. */
const REQUIREMENTS: readonly Requirement[] = [
  {
    macro: "AC_PROG_CC",
    sign: "no acceptable C compiler found",
    users: /\botto_(?:try_(?:compile|link|run)|check_(?:header|func|lib|type|decl|member|sizeof))/g,
    consequence: "have no compiler, and find nothing, not even stdio.h",
  },
  {
    macro: "AC_CHECK_INCLUDES_DEFAULT",
    sign: "$ac_cv_header_stdlib_h,$ac_cv_header_string_h",
    users: /\$ac_includes_default\b/g,
    consequence: "lack the default includes, such as stdio.h",
  },
  {
    macro: "AC_PROG_CPP",
    sign: "how to run the C preprocessor",
    users: /\botto_try_(?:preprocess|egrep)\b/g,
    consequence: "have no preprocessor, and find nothing",
  },
  {
    macro: "AC_CANONICAL_HOST",
    sign: " host build\n",
    users: /\$\{?host(?:_os|_cpu|_vendor)?\b/g,
    consequence: "see an empty $host",
  },
  {
    macro: "PKG_PROG_PKG_CONFIG",
    sign: "pkg-config is at least version",
    users: /\$PKG_CONFIG --exists\b/g,
    consequence: "have no pkg-config, and find no module",
  },
];

/** Whether a branch ends the script, so that nothing after it runs without the other branch. */
const EXITS = /^\s*(?:\{ )?(?:as_fn_error|as_fn_exit|otto_failure|exit)\b.*\s*(?![^])/m;

/** The innermost branch around `offset` that the script can get past without taking it. */
function optionalBranch(offset: number, { script, outline }: Subject): Block | undefined {
  return outline.blocks.find((branch) =>
    branch.conditional && branch.start <= offset && offset < branch.end &&
    !outline.blocks.some(({ opener, start, end }) =>
      opener === branch.opener && start !== branch.start && EXITS.test(script.slice(start, end))
    )
  );
}

/** A warning for each branch that holds the only expansion of something that is used after it. */
export function findSkippedRequirements(subject: Subject): Finding[] {
  const { script, sourceMap } = subject;
  const findings = new Map<number, Finding>();
  for (const { macro, sign, users, consequence } of REQUIREMENTS) {
    const offset = script.indexOf(sign);
    const branch = offset >= 0 ? optionalBranch(offset, subject) : undefined;
    if (!branch || findings.has(branch.start) || script.includes(sign, branch.end)) continue;
    users.lastIndex = branch.end;
    const user = users.exec(script);
    if (!user) continue;
    const { opener } = branch;
    const condition = sourceMap().originAt(opener.offset, opener.text.length);
    if (!condition.written) continue;
    const { location, stack } = sourceMap().originAt(offset, sign.length);
    const later = sourceMap().originAt(user.index, user[0].length).location;
    const replacement = opener.text === "if" ? "AS_IF" : opener.text === "case" ? "AS_CASE" : "";
    findings.set(branch.start, {
      severity: "warning",
      code: "skipped-requirement",
      category: "syntax",
      message: `${macro} is expanded only here, inside a plain shell '${opener.text}'; ` +
        `when that is skipped, later checks ${consequence}`,
      location,
      stack,
      notes: [
        { message: `the '${opener.text}' starts here`, location: condition.location! },
        ...later ? [{ message: "this needs it too", location: later }] : [],
      ],
      advice: `call ${macro} before the '${opener.text}'` +
        (replacement &&
          `, or use ${replacement}, which moves what its branches require ahead of it`),
    });
  }
  return [...findings.values()];
}
