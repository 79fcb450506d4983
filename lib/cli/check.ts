import { Sources } from "../diagnostics/sources.ts";
import { expand } from "../expand/mod.ts";
import type { Finding } from "../finding.ts";
import { type Host, HostError } from "../host.ts";
import { findInput } from "../package/input.ts";
import { defineCommand } from "./command.ts";
import { EXPANSION_OPTIONS, expansionOptions } from "./expanding.ts";
import type { Arguments } from "./options.ts";
import { Reporter, WARNINGS_OPTION } from "./report.ts";
import { print, printError } from "./streams.ts";

const OPTIONS = {
  json: { help: "print the findings as a JSON array, on standard output" },
  warnings: WARNINGS_OPTION,
  ...EXPANSION_OPTIONS,
};

function findAll(args: Arguments<keyof typeof OPTIONS>, host: Host): Finding[] {
  try {
    const { file, findings } = findInput(host, args.operands[0]);
    const options = { ...expansionOptions(args, host), files: [file], thorough: true };
    return [...findings, ...expand(options).findings];
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return [{ severity: "error", code: "unreadable-file", message: error.message }];
  }
}

function summary(findings: readonly Finding[]): string {
  const count = (severity: Finding["severity"]): string => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return `${length || "no"} ${severity}${length === 1 ? "" : "s"}`;
  };
  return `ottoconf: ${count("error")}, ${count("warning")}\n`;
}

export const command = defineCommand({
  operands: "[FILE]",
  maxOperands: 1,
  description: `Reports all that is wrong or obsolete in configure.ac, or in FILE, and writes
nothing. Every category of warnings is on unless -W turns it off. The exit
status is 1 if there is an error, or with -W error a warning.`,
  options: OPTIONS,
  run(args, host) {
    const reporter = new Reporter(host, args.all("warnings"), "all");
    const findings = reporter.select(findAll(args, host));
    if (args.has("json")) {
      const sources = new Sources(host);
      print(`${JSON.stringify(findings.map((each) => sources.withColumn(each)), null, 2)}\n`);
    } else {
      reporter.report(findings);
      printError(summary(findings));
    }
    return Number(findings.some(({ severity }) => severity === "error"));
  },
});
