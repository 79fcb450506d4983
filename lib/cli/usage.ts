// The texts of --help and --version.
import type { Host } from "../host.ts";
import { LANGUAGE_VERSION, OTTOCONF_VERSION } from "../version.ts";
import type { Command } from "./command.ts";
import type { Option, OptionTable } from "./options.ts";

const WIDEST_LABEL = 28;

/** Two aligned columns. A label that is too wide gets a line of its own. */
export function columns(rows: readonly (readonly [string, string])[]): string {
  const fitting = rows.map(([label]) => label.length).filter((width) => width <= WIDEST_LABEL);
  const width = Math.max(0, ...fitting);
  const newline = `\n${" ".repeat(width + 4)}`;
  return rows.map(([label, text]) => {
    const start = label.length > width ? label + newline : label.padEnd(width + 2);
    return `  ${start}${text.replaceAll("\n", newline)}\n`;
  }).join("");
}

function optionLabel(name: string, { short, value, optional }: Option): string {
  const suffix = !value ? "" : optional ? `[=${value}]` : `=${value}`;
  return `${short ? `-${short}, ` : "    "}--${name}${suffix}`;
}

/** The `--help` of the command that is called as `invocation`. */
export function helpText(invocation: string, command: Command, options: OptionTable): string {
  const rows = Object.entries(options).flatMap(([name, option]): [string, string][] =>
    option.help ? [[optionLabel(name, option), option.help]] : []
  );
  const usage = `Usage: ${invocation} [OPTION]... ${command.operands}`.trimEnd();
  return `${usage}\n\n${command.description.trim()}\n\nOptions:\n${columns(rows)}`;
}

/** Bootstrap scripts look for "GNU" and for one number on the first line, so it has just that. */
export function versionText(name: string, { version }: Command, host: Host): string {
  const first = (typeof version === "function" ? version(host) : version) ??
    `${name} (ottoconf, compatible with GNU Autoconf) ${LANGUAGE_VERSION}`;
  return `${first}\nottoconf ${OTTOCONF_VERSION}, under the MIT license.\n`;
}
