// Build directories outlive releases. stored/VERSION holds what that release wrote for
// stored/configure.ac, given FIRST_RUN=stored and -C "--with-text=a 'b'" "PRECIOUS=p q".
// Add a folder when either format changes, and never edit one.
import { join } from "../../lib/deps.ts";
import { assertEquals, assertStringIncludes } from "../deps.ts";
import { generated } from "./support.ts";

const STORED = join(import.meta.dirname, "stored");
const read = (...path) => Deno.readTextFileSync(join(STORED, ...path));

for (const { name: version, isDirectory } of Deno.readDirSync(STORED)) {
  if (!isDirectory) continue;
  Deno.test(`config.status and config.cache of ${version} work with today's configure`, () => {
    using scratch = generated({
      "configure.ac": read("configure.ac"),
      "config.status": read(version, "config.status"),
      "config.cache": read(version, "config.cache"),
      "out.in": "@PRECIOUS@|@with_text@|@cached@\n",
      "out.h.in": "#undef SYMBOL\n",
    });
    const assertMakesOutputs = () => {
      scratch.ok(["rm", "-f", "out", "out.h"]);
      scratch.ok(["./config.status"]);
      assertEquals(scratch.read("out"), "p q|a 'b'|stored stored {it's}\n$two\\\n");
      assertStringIncludes(scratch.read("out.h"), "#define SYMBOL 1\n");
    };
    assertMakesOutputs();
    assertStringIncludes(scratch.ok(["./config.status", "--recheck"]), "loading cache");
    assertStringIncludes(scratch.read("config.status"), scratch.path);
    assertMakesOutputs();
  });
}
