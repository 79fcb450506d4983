import { type Bytes, bytesFromArray, bytesToArray } from "../bytes.ts";
import { dirname, isAbsolute } from "../deps.ts";
import { type Host, HostError } from "../host.ts";

/** More links in a row than this are taken for a loop. */
const MAX_LINKS = 40;

function isMissing(error: unknown): boolean {
  return error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory;
}

/** What Deno threw while trying `action`, in words for the user. */
export function hostFailure(action: string, error: unknown): HostError {
  const cause = error instanceof Error ? error.message.replace(/ \(os error.*/s, "") : `${error}`;
  return new HostError(`cannot ${action}: ${cause}`);
}

function attempt<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw hostFailure(action, error);
  }
}

/** The answer to a question about the file system, or undefined if it has none or may not tell. */
function ask<T>(question: () => T): T | undefined {
  try {
    return question();
  } catch {
    return undefined;
  }
}

function readFile(path: string): Bytes | undefined {
  try {
    return bytesFromArray(Deno.readFileSync(path));
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw hostFailure(`read ${path}`, error);
  }
}

/** Where a chain of links ends, even if nothing is there yet. */
function followLinks(path: string): string {
  for (let count = 0; count < MAX_LINKS; count++) {
    const target = ask(() => Deno.readLinkSync(path));
    if (target === undefined) return path;
    path = isAbsolute(target) ? target : `${dirname(path)}/${target}`;
  }
  throw new Error("too many levels of symbolic links");
}

/** Writes beside the file and renames, so that no reader and no crash sees a part of it. */
function replaceFile(path: string, data: Uint8Array, mode: number): void {
  const temporary = `${path}.${Deno.pid}-${Math.random().toString(36).slice(2, 8)}.tmp`;
  try {
    Deno.writeFileSync(temporary, data, { createNew: true, mode });
    Deno.renameSync(temporary, path);
  } catch (error) {
    ask(() => Deno.removeSync(temporary));
    if (error instanceof Deno.errors.PermissionDenied) {
      throw new Error(`the folder '${dirname(path)}' is read-only (permission denied)`);
    }
    throw error;
  }
}

/** The machine that ottoconf runs on. */
export const realHost: Host = {
  readFile,

  writeFile(path, content, { executable, onlyIfChanged } = {}) {
    const existing = ask(() => Deno.statSync(path));
    if (onlyIfChanged && existing?.isFile && readFile(path) === content) return;
    attempt(`write ${path}`, () => {
      const data = bytesToArray(content);
      // A device or a pipe, such as /dev/null, must stay what it is.
      if (existing && !existing.isFile) Deno.writeFileSync(path, data);
      else replaceFile(followLinks(path), data, executable ? 0o777 : 0o666);
    });
  },

  kind(path) {
    const found = ask(() => Deno.statSync(path));
    return found && (found.isDirectory ? "directory" : "file");
  },

  modified: (path) => ask(() => Deno.statSync(path))?.mtime?.getTime(),

  realPath: (path) => ask(() => Deno.realPathSync(path)) ?? path,

  makeDirectory: (path) =>
    attempt(`make the folder ${path}`, () => Deno.mkdirSync(path, { recursive: true })),

  makeTemporaryDirectory: () =>
    attempt("make a temporary folder", () => Deno.makeTempDirSync({ prefix: "ottoconf-" })),

  link: (target, path) => attempt(`link ${path}`, () => Deno.symlinkSync(target, path)),

  remove(path) {
    try {
      Deno.removeSync(path, { recursive: true });
    } catch (error) {
      if (!isMissing(error)) throw hostFailure(`remove ${path}`, error);
    }
  },

  list(directory) {
    try {
      return Array.from(Deno.readDirSync(directory), (entry) => entry.name).sort();
    } catch (error) {
      if (isMissing(error)) return [];
      throw hostFailure(`list ${directory}`, error);
    }
  },

  run(program, args, { cwd, env, inherit } = {}) {
    const stream = inherit ? "inherit" : "piped";
    try {
      const done = new Deno.Command(program, {
        args: [...args],
        cwd,
        env,
        stdin: "inherit",
        stdout: stream,
        stderr: stream,
      }).outputSync();
      return {
        status: done.code,
        killed: done.signal !== null,
        stdout: inherit ? "" : bytesFromArray(done.stdout),
        stderr: inherit ? "" : bytesFromArray(done.stderr),
      };
    } catch (error) {
      throw hostFailure(`run ${program}`, error);
    }
  },

  env(name) {
    // Asking first keeps a sandboxed run from prompting or failing.
    const allowed = Deno.permissions.querySync({ name: "env", variable: name }).state === "granted";
    return allowed ? Deno.env.get(name) : undefined;
  },
};
