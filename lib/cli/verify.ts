import { bytesFromText } from "../bytes.ts";
import { join } from "../deps.ts";
import type { Host } from "../host.ts";
import { ACLOCAL_M4, isHandWritten } from "../package/aclocal/mod.ts";
import { unifiedDiff } from "../package/diff.ts";
import type { Output } from "../package/save.ts";
import { seenFromOutside, visitPackages } from "../package/subpackages.ts";
import { expectedFiles, otherGenerator } from "../package/verify.ts";
import { OTTOCONF_VERSION } from "../version.ts";
import { defineCommand } from "./command.ts";
import { EXPANSION_OPTIONS, expansionOptions } from "./expanding.ts";
import { Reporter } from "./report.ts";
import { print, printError, writeStdout } from "./streams.ts";

/** A line for each file that some other program made. Comparing those would tell nothing. */
function foreignFiles(host: Host, directory: string): string[] {
  const generated = isHandWritten(host.readFile(ACLOCAL_M4)) ? [] : [ACLOCAL_M4];
  return [...generated, "configure"].flatMap((path) => {
    const maker = otherGenerator(host.readFile(path));
    const name = join(directory, path);
    return maker ? [`${name} was made by ${maker}, not by ottoconf ${OTTOCONF_VERSION}`] : [];
  });
}

/** Prints the diff, and gives a line about it, if the file on disk is not `output`. */
function compare(host: Host, directory: string, { path, text }: Output): string[] {
  const name = join(directory, path);
  const found = host.readFile(path);
  if (found === undefined) return [`${name} is missing`];
  const label = bytesFromText(name);
  writeStdout(unifiedDiff(found, text, `${label}\ton disk`, `${label}\tfrom the sources`));
  return found === text ? [] : [`${name} is not what the sources give`];
}

export const command = defineCommand({
  operands: "[DIRECTORY]",
  maxOperands: 1,
  description: `Check that configure, the header template and aclocal.m4 are exactly what the
sources give, also in subpackages. Nothing is written. If a file differs, print a
diff and exit with status 1; if another generator or version made it, say that.`,
  options: EXPANSION_OPTIONS,
  async run(args, root) {
    const reporter = new Reporter(root, ["none"]);
    const faults: string[] = [];
    const checked: string[] = [];
    await visitPackages(root, args.operands[0] ?? ".", (host, directory) => {
      const settings = expansionOptions(args, host);
      // GNU's library signs in its own name.
      const foreign = settings.macroDirectory ? [] : foreignFiles(host, directory);
      faults.push(...foreign);
      if (foreign.length > 0) return undefined;
      const { expansion, outputs, findings } = expectedFiles(host, settings);
      if (!reporter.report(findings.map((finding) => seenFromOutside(finding, directory)))) {
        faults.push(`the sources in '${directory}' have errors`);
        return undefined;
      }
      faults.push(...outputs.flatMap((output) => compare(host, directory, output)));
      checked.push(...outputs.map(({ path }) => join(directory, path)));
      return expansion;
    });
    for (const fault of faults) printError(`ottoconf verify: ${fault}\n`);
    if (faults.length === 0) print(`verified ${checked.join(", ")}\n`);
    return faults.length > 0 ? 1 : 0;
  },
});
