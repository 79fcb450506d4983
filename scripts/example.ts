// Tries a build of ottoconf on examples/hello, for the demo and for the release.
import { dirname, join } from "../lib/deps.ts";

export const ROOT: string = dirname(import.meta.dirname!);
const EXAMPLE = join(ROOT, "examples", "hello");

/** Shows the command, and runs it on our standard streams. Throws if it fails. */
function show(label: string, [program, ...args]: readonly string[], cwd: string): void {
  console.log(`\n$ ${label}`);
  const { code } = new Deno.Command(program!, { args, cwd, stdout: "inherit", stderr: "inherit" })
    .outputSync();
  if (code !== 0) throw new Error(`'${label}' failed with exit status ${code}`);
}

/**
 * Generates the example's configure in an empty folder, and tells whether all went well.
 * @param build Also configure in a second folder, build there, and run the program.
 */
export function tryExample(ottoconf: readonly string[], { build }: { build: boolean }): boolean {
  const folder = Deno.makeTempDirSync({ prefix: "ottoconf-example-" });
  const [source, objects] = [join(folder, "hello"), join(folder, "build")];
  try {
    Deno.mkdirSync(source);
    for (const { name } of Deno.readDirSync(EXAMPLE)) {
      Deno.copyFileSync(join(EXAMPLE, name), join(source, name));
    }
    show("ottoconf", ottoconf, source);
    show("ottoconf verify", [...ottoconf, "verify"], source);
    if (build) {
      Deno.mkdirSync(objects);
      show(
        "mkdir ../build && cd ../build && ../hello/configure",
        ["sh", "../hello/configure"],
        objects,
      );
      show("make", ["make"], objects);
      show("./hello", [join(objects, "hello")], objects);
    }
    return true;
  } catch (error) {
    console.error(`The example failed: ${error instanceof Error ? error.message : error}`);
    return false;
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
