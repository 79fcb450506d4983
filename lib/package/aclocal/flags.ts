// ACLOCAL_AMFLAGS: the options for aclocal that a package keeps in its Makefile.am.
import { bytesToText } from "../../bytes.ts";
import type { Host } from "../../host.ts";

const ASSIGNMENT = /^ACLOCAL_[A-Z_]*FLAGS[ \t]*\+?=((?:\\\r?\n|[^#\n])*)/gm;
const VARIABLE = /\$[({]?(\w+)[)}]?/g;
const FOLDER = /(?<!\S)-I\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;

/** Those that change what aclocal makes. */
export interface PackageFlags {
  readonly folders: readonly string[];
  readonly install: boolean;
}

/** Variables in the flags, such as `${ACLOCAL_FLAGS}`, come from the environment. */
export function packageFlags(host: Host): PackageFlags {
  const makefile = bytesToText(host.readFile("Makefile.am") ?? "");
  const flags = [...makefile.matchAll(ASSIGNMENT)].map(([, value]) => value).join(" ")
    .replace(/\\\r?\n/g, " ")
    .replace(VARIABLE, (_, name: string) => host.env(name) ?? "");
  return {
    folders: [...flags.matchAll(FOLDER)].map((match) => match[1] ?? match[2] ?? match[3]!),
    install: flags.split(/\s+/).includes("--install"),
  };
}
