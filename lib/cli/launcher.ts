// How this process was started, and how to start another like it.
import { basename, fromFileUrl } from "../deps.ts";

/** As the first argument, this makes the program ottoconf, whatever its file is called. */
export const IGNORE_NAME = "--ignore-name";

/** The command line that starts ottoconf again, from any folder. */
export function launcher(): string[] {
  if (Deno.build.standalone) return [Deno.execPath(), IGNORE_NAME];
  const { mainModule } = Deno;
  const main = mainModule.startsWith("file:") ? fromFileUrl(mainModule) : mainModule;
  // A package's own deno.json is none of our business.
  return [Deno.execPath(), "run", "--allow-all", "--quiet", "--no-config", main, IGNORE_NAME];
}

/** The name by which the program was called, without folder, version or extension. */
export async function calledName(): Promise<string> {
  // Only Node's interface tells the name of a link to an executable.
  const path = Deno.build.standalone ? (await import("node:process")).argv0 : Deno.mainModule;
  return basename(path).replace(/(-[\d.]+)?(\.exe|\.js)?$/, "");
}
