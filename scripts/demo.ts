// `deno task demo`: takes the example from its sources to a running program.
import { join } from "../lib/deps.ts";
import { ROOT, tryExample } from "./example.ts";

const ottoconf = [Deno.execPath(), "run", "--allow-all", "--quiet", join(ROOT, "main.ts")];
Deno.exit(tryExample(ottoconf, { build: true }) ? 0 : 1);
