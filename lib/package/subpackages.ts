import { isAbsolute, join } from "../deps.ts";
import type { Expansion } from "../expand/expansion.ts";
import { type Finding, relocate } from "../finding.ts";
import type { Host } from "../host.ts";
import { inDirectory } from "../host/views.ts";
import { inputsIn } from "./input.ts";
import { literalWords } from "./traces.ts";

/**
 * Visits the package in `directory`, and then each that it names in AC_CONFIG_SUBDIRS, once.
 * @param visit Gives the expansion that names the subpackages, or nothing to stop there.
 */
export async function visitPackages(
  host: Host,
  directory: string,
  visit: (host: Host, directory: string) => Promise<Expansion | undefined> | Expansion | undefined,
): Promise<void> {
  const queue = [directory];
  const seen = new Set([host.realPath(directory)]);
  for (const current of queue) {
    const expansion = await visit(inDirectory(host, current), current);
    for (const name of expansion ? literalWords(expansion, "AC_CONFIG_SUBDIRS") : []) {
      const inner = join(current, name);
      if (inputsIn(host, inner).length === 0 || seen.has(host.realPath(inner))) continue;
      seen.add(host.realPath(inner));
      queue.push(inner);
    }
  }
}

/** A finding of the package in `directory`, with its paths as seen from outside. */
export function seenFromOutside(finding: Finding, directory: string): Finding {
  return relocate(finding, (location) => {
    const { file } = location;
    return { ...location, file: isAbsolute(file) ? file : join(directory, file) };
  });
}
