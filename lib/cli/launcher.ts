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

/**
 * What tells this build from all others: its file and that file's time. There is no stamp unless the
 * program is one local file, which we may look at.
 */
export function buildStamp(): string | undefined {
  const { url } = import.meta;
  const isBundle = url === Deno.mainModule && url.startsWith("file:");
  const path = Deno.build.standalone ? Deno.execPath() : isBundle && fromFileUrl(url);
  if (!path || Deno.permissions.querySync({ name: "read", path }).state !== "granted") return;
  const { mtime, size } = Deno.statSync(path);
  return `${path} ${size} ${mtime?.getTime()}`;
}

/** The first word of this process's command line. Unlike `Deno.execPath`, it may name a link. */
export async function firstWord(): Promise<string> {
  try {
    return Deno.readTextFileSync("/proc/self/cmdline").split("\0")[0]!;
  } catch {
    // This works everywhere, but loading Node's layer doubles the start-up time.
    return (await import("node:process")).argv0;
  }
}

/** The name by which the program was called, without folder, version or extension. */
export async function calledName(): Promise<string> {
  const path = Deno.build.standalone ? await firstWord() : Deno.mainModule;
  return basename(path).replace(/(-[\d.]+)?(\.exe|\.js)?$/, "");
}
