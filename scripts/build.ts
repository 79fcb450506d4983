// `deno task build [OUTPUT]`: compiles the bundle into one executable, and proves it on the example.
import { join } from "../lib/deps.ts";
import { ROOT, tryExample } from "./example.ts";

const onWindows = Deno.build.os === "windows";
const bundle = join(ROOT, "dist", "ottoconf.js");
const [output = join(ROOT, "dist", onWindows ? "ottoconf.exe" : "ottoconf")] = Deno.args;

const compiled = new Deno.Command(Deno.execPath(), {
  args: ["compile", "--allow-all", "--no-check", "--no-config", "--output", output, bundle],
  stdout: "inherit",
}).outputSync();
const messages = new TextDecoder().decode(compiled.stderr).trimEnd();
console.error(messages);

if (!compiled.success) {
  if (/download|denort/i.test(messages)) {
    console.error(`
'deno compile' could not download the runtime that it builds on.
The same program is in dist/ottoconf.js ('deno task bundle'): run it with
'deno run -A dist/ottoconf.js', or install it with 'deno install -gA -n ottoconf dist/ottoconf.js'.`);
  }
  Deno.exit(1);
}

// Windows has no sh of its own, so there the example is only generated.
if (!tryExample([Deno.realPathSync(output)], { build: !onWindows })) {
  Deno.removeSync(output);
  console.error(`${output} does not work, and has been removed.`);
  Deno.exit(1);
}
console.log(`\nBuilt ${output}`);
