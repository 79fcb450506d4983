// Macro files that bring their own copy of a macro that is newer than Autoconf 2.71.
import type { Engine } from "../../m4/mod.ts";

/** Gnulib tests for the first two, and many packages for the last. */
const NEWER_MACROS = ["AC_SYS_YEAR2038", "AC_SYS_YEAR2038_RECOMMENDED", "AC_PROG_AR"];

/**
 * Hides the newer macros from `readMacroFiles`. A copy under `m4_ifndef` then takes effect with all
 * that stands beside it, so the package gets the results that it has under 2.71.
 */
export function preferBackports(m4: Engine, readMacroFiles: () => void): void {
  const hidden = NEWER_MACROS.map((name) => ({ name, definition: m4.lookup(name) }));
  for (const name of NEWER_MACROS) m4.undefine(name);
  const largeFiles = m4.lookup("AC_SYS_LARGEFILE");
  readMacroFiles();
  const hasOwnLargeFiles = m4.lookup("AC_SYS_LARGEFILE") !== largeFiles;
  for (const { name, definition } of hidden) {
    // Ours do their work within our AC_SYS_LARGEFILE.
    if (hasOwnLargeFiles && name.startsWith("AC_SYS_YEAR2038")) continue;
    if (definition !== undefined && m4.lookup(name) === undefined) m4.define(name, definition);
  }
}
