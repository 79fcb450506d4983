import { assertEquals } from "../deps.ts";
import { installed, Scratch } from "../support.ts";

/** Looking ahead needs bash 5.1, and a compiler of gcc's kind. */
export const CAN_LOOK_AHEAD = installed("bash", "gcc") &&
  new Deno.Command("bash", {
    args: ["-c", "((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501))"],
  }).outputSync().success;

/**
 * A compiler that finds the headers and libraries in `system/`, as if they were installed, and
 * notes the start and end of each run in `runs`.
 */
export function mockCompiler(folder, real = "gcc") {
  folder.write(
    "bin/cc",
    `#!/bin/sh
echo start >>'${folder.path}/runs'
${real} -I'${folder.path}/system' -L'${folder.path}/system' "$@"
status=$?
echo end >>'${folder.path}/runs'
exit $status
`,
  );
  return `CC=${folder.path}/bin/cc`;
}

/** A package whose configure.ac has `checks`, with its script. */
export function generated(checks, files = {}) {
  const folder = new Scratch({
    "configure.ac": `AC_INIT([p], [1])\nAC_PROG_CC\n${checks}\ncp confdefs.h symbols\nAC_OUTPUT\n`,
    ...files,
  });
  const { status, stderr } = folder.ottoconf(["autoconf"]);
  assertEquals(status, 0, stderr);
  return folder;
}

/** Runs configure under bash in `cwd`. Gives what it said and defined, and the compiler's runs. */
export function configure(folder, cwd, env = {}, compiler = "gcc") {
  folder.write("runs", "");
  const output = folder.ok(["../configure", "-n", mockCompiler(folder, compiler)], {
    cwd,
    env: { CONFIG_SHELL: "bash", OTTOCONF_JOBS: "3", ...env },
  });
  const events = folder.read("runs").trim().split("\n");
  let running = 0;
  return {
    output,
    symbols: folder.read(`${cwd}/symbols`).match(/^#define .*/gm),
    log: folder.read(`${cwd}/config.log`),
    runs: events.length / 2,
    mostAtOnce: Math.max(...events.map((event) => running += event === "start" ? 1 : -1)),
  };
}
