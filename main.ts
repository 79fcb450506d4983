#!/usr/bin/env -S deno run -A
import { main } from "./lib/cli/mod.ts";

// Ending without `Deno.exit` lets Deno save the compiled code for the next run.
Deno.exitCode = await main(Deno.args);
