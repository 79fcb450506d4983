// Expands inputs in memory, which is much quicker than starting the program for each.
import { renderFinding } from "../../lib/diagnostics/render.ts";
import { expand } from "../../lib/expand/mod.ts";
import { memoryHost } from "../../lib/host/memory.ts";

/** A whole configure.ac, in which `body` starts on line 2. */
export function configureAc(body) {
  return `AC_INIT([demo], [1.0])\n${body}\nAC_OUTPUT\n`;
}

/** The expansion of `body`, with `shown` for all its findings as the user would see them. */
export function expandBody(body, { files = {}, ...options } = {}) {
  const host = memoryHost({ "configure.ac": configureAc(body), ...files });
  const expansion = expand({ host, files: ["configure.ac"], ...options });
  const shown = expansion.findings.map((each) => renderFinding(each, { host, color: false }));
  return { ...expansion, host, shown: shown.join("") };
}

/** Each finding of `body` as "severity code line:column". */
export function places(body, options) {
  return expandBody(body, options).findings.map(({ severity, code, location }) =>
    `${severity} ${code} ${location?.line}:${location?.column}`
  );
}
