import { unifiedDiff } from "../../lib/package/diff.ts";
import { assertEquals } from "../deps.ts";
import { installed, Scratch, seeded } from "../support.ts";

Deno.test("a diff shows the changed lines in their context", () => {
  const text = (letters) => [...letters].map((letter) => `${letter}\n`).join("");
  assertEquals(unifiedDiff("same\n", "same\n", "a", "b"), "");
  assertEquals(
    unifiedDiff(text("abcdefghi"), text("abcdXfghi"), "old", "new"),
    "--- old\n+++ new\n@@ -2,7 +2,7 @@\n b\n c\n d\n-e\n+X\n f\n g\n h\n",
  );
});

Deno.test({
  name: "patch turns each random text into the other with our diff",
  ignore: !installed("patch"),
  fn() {
    const random = seeded(4);
    const lines = (count, kinds) => Array.from({ length: count }, () => random.below(kinds));
    const text = (list) => list.join("\n") + random.pick(["\n", "\n", ""]);
    const pairs = Array.from({ length: 150 }, () => {
      const old = lines(1 + random.below(40), 5);
      const fresh = old.flatMap((line) => random.below(6) > 0 ? line : lines(random.below(3), 5));
      return [text(old), text([...fresh, ...lines(1, 5)])];
    });
    pairs.push([text(lines(4000, 1e9)), text(lines(4000, 1e9))]);
    using scratch = new Scratch(Object.fromEntries(pairs.map(([old], name) => [name, old])));
    scratch.write("all", pairs.map((pair, name) => unifiedDiff(...pair, name, name)).join(""));
    scratch.ok(["patch", "-p0", "--fuzz=0", "-i", "all"]);
    assertEquals(pairs.map((_, name) => scratch.read(`${name}`)), pairs.map(([, fresh]) => fresh));
  },
});
