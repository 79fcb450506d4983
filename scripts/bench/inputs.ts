// The packages that are measured.
import { basename, join } from "../../lib/deps.ts";
import { realHost } from "../../lib/host/real.ts";
import { installed, run } from "./harness.ts";

const GETTEXT_EXAMPLE = "/usr/share/doc/gettext/examples/hello-c";
const GNULIB_MODULES = ["getopt-gnu", "strndup", "xalloc"];

/** A package in the state of a fresh checkout. */
export interface Input {
  readonly name: string;
  readonly configureArgs: readonly string[];
  /** Makes the folder `target`, with the package's sources. */
  readonly copyTo: (target: string) => void;
}

/** The package that `DIR[:ARGS]` names. */
export function givenPackage(operand: string): Input {
  const [folder = "", ...args] = operand.split(":");
  const source = realHost.realPath(folder);
  return {
    name: basename(source),
    configureArgs: args.join(":").split(" ").filter(Boolean),
    copyTo(target): void {
      run(".", ["cp", "-Rp", source, target]);
      for (const name of [".git", "autom4te.cache"]) realHost.remove(join(target, name));
    },
  };
}

/** Libtool's loader, as a package of its own. */
function copyLibltdl(target: string): void {
  Deno.mkdirSync(target);
  run(target, ["libtoolize", "--quiet", "--copy", "--ltdl=.", "--subproject"]);
}

function copyGnulib(target: string): void {
  run(".", [
    "gnulib-tool",
    "--create-testdir",
    "--without-tests",
    `--dir=${target}`,
    ...GNULIB_MODULES,
  ]);
  for (const name of ["configure", "aclocal.m4", "autom4te.cache"]) {
    realHost.remove(join(target, name));
  }
}

/** What Debian's libltdl-dev, gnulib and gettext-doc offer, as far as they are installed. */
export function debianPackages(): Input[] {
  return [
    ...installed("libtoolize") ? [{ name: "libltdl", configureArgs: [], copyTo: copyLibltdl }] : [],
    ...installed("gnulib-tool") ? [{ name: "gnulib", configureArgs: [], copyTo: copyGnulib }] : [],
    ...realHost.kind(GETTEXT_EXAMPLE) ? [givenPackage(GETTEXT_EXAMPLE)] : [],
  ];
}
