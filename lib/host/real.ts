import { bytesFromArray, bytesToArray } from "../bytes.ts";
import { type Host, HostError } from "../host.ts";

function isMissing(error: unknown): boolean {
  return error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory;
}

/** What Deno threw while trying `action`, in words for the user. */
export function hostFailure(action: string, error: unknown): HostError {
  const cause = error instanceof Error ? error.message.replace(/ \(os error.*/s, "") : `${error}`;
  return new HostError(`cannot ${action}: ${cause}`);
}

/** The machine that ottoconf runs on. */
export const realHost: Host = {
  readFile(path) {
    try {
      return bytesFromArray(Deno.readFileSync(path));
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw hostFailure(`read ${path}`, error);
    }
  },

  writeFile(path, content, options) {
    if (options?.onlyIfChanged && this.readFile(path) === content) return;
    const temporary = `${path}.${Deno.pid}.tmp`;
    try {
      const mode = options?.executable ? 0o777 : 0o666;
      Deno.writeFileSync(temporary, bytesToArray(content), { createNew: true, mode });
      Deno.renameSync(temporary, path);
    } catch (error) {
      if (this.kind(temporary)) Deno.removeSync(temporary);
      throw hostFailure(`write ${path}`, error);
    }
  },

  kind(path) {
    try {
      return Deno.statSync(path).isDirectory ? "directory" : "file";
    } catch {
      return undefined;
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
