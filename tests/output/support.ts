import { bytesToArray } from "../../lib/bytes.ts";
import { join } from "../../lib/deps.ts";
import { expand } from "../../lib/expand/mod.ts";
import { realHost } from "../../lib/host/real.ts";
import { assertEquals } from "../deps.ts";
import { Scratch } from "../support.ts";

/** A scratch folder in which each configure.ac and configure.in has its configure beside it. */
export function generated(files) {
  const scratch = new Scratch(files);
  for (const name of Object.keys(files).filter((name) => /configure\.(ac|in)$/.test(name))) {
    const { text, findings } = expand({ host: realHost, files: [join(scratch.path, name)] });
    assertEquals(findings.filter(({ severity }) => severity === "error"), []);
    const script = name.slice(0, -".ac".length);
    scratch.write(script, bytesToArray(text));
    Deno.chmodSync(join(scratch.path, script), 0o755);
  }
  return scratch;
}

/** The paths of all that is under `folder`, sorted. */
export function listing(scratch, folder = ".") {
  return scratch.ok(["find", "."], { cwd: folder }).trim().split("\n").sort();
}

/** Sets the time of files to some seconds after a day long ago. */
export function backdate(scratch, names, seconds = 0) {
  for (const name of names) Deno.utimeSync(join(scratch.path, name), 1e9 + seconds, 1e9 + seconds);
}

/** Whether a file still has a time that {@link backdate} gave it. */
export function isBackdated(scratch, name) {
  return Deno.statSync(join(scratch.path, name)).mtime.getTime() < 1.1e12;
}

/** A script that prints its name, then its arguments, one on a line. */
export const PRINT_ARGUMENTS = '#!/bin/sh\nprintf "%s\\n" "$0" "$@" >arguments\n';
