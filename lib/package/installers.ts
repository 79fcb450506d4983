// The programs that copy another project's macros and scripts into a package.
import { join } from "../deps.ts";
import type { Expansion } from "../expand/expansion.ts";
import type { Host } from "../host.ts";
import { AuxFiles, type InstallOptions } from "./aux_files.ts";
import { calls } from "./traces.ts";

const LIBTOOL_MACROS = ["LT_INIT", "AC_PROG_LIBTOOL", "AM_PROG_LIBTOOL"];

/** The macros that tell which of them a package needs. */
export const INSTALLER_TRACES: readonly string[] = [
  ...LIBTOOL_MACROS,
  "LT_CONFIG_LTDL_DIR",
  "IT_PROG_INTLTOOL",
  "GTK_DOC_CHECK",
];

/** A run that the package calls for. */
export interface Installer {
  readonly tool: string;
  readonly args: readonly string[];
  /** Its files are there already, though they may be old. */
  readonly hasRun: boolean;
}

/** autopoint, which comes before any expansion because it supplies gettext's macros. */
export function earlyInstallers(host: Host, input: string, { force }: InstallOptions): Installer[] {
  if (!/^[ \t]*AM_GNU_GETTEXT_(REQUIRE_)?VERSION\b/m.test(host.readFile(input) ?? "")) return [];
  const files = ["ABOUT-NLS", ...host.kind("po") ? ["po/Makefile.in.in"] : []];
  const hasRun = files.every((file) => host.kind(file));
  return [{ tool: "autopoint", args: force ? ["--force"] : [], hasRun }];
}

/** The others, as the traces show them. */
export function laterInstallers(
  host: Host,
  survey: Expansion,
  { force, symlink }: InstallOptions,
): Installer[] {
  const copy = symlink ? [] : ["--copy"];
  const replace = force ? [...copy, "--force"] : copy;
  // Its advice takes half of its time, and would be about an aclocal.m4 that is yet to be written.
  const libtool = [...replace, "--quiet", ...calls(survey, "LT_CONFIG_LTDL_DIR") ? ["--ltdl"] : []];
  const ltmain = join(new AuxFiles(host, survey).folder, "ltmain.sh");
  return [
    { tool: "libtoolize", macros: LIBTOOL_MACROS, args: libtool, file: ltmain },
    { tool: "intltoolize", macros: ["IT_PROG_INTLTOOL"], args: replace, file: "po/Makefile.in.in" },
    { tool: "gtkdocize", macros: ["GTK_DOC_CHECK"], args: copy, file: "gtk-doc.make" },
  ]
    .filter(({ macros }) => calls(survey, ...macros))
    .map(({ tool, args, file }) => ({ tool, args, hasRun: host.kind(file) !== undefined }));
}
