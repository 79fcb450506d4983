// Whatever goes wrong, each output is old or new.
import { assert, assertEquals, assertStringIncludes } from "../deps.ts";
import { installed, OTTOCONF } from "../support.ts";
import { generated, listing } from "./support.ts";

const LONG = "@word@ and enough other text to fill some blocks\n".repeat(4000);

function configured(env = {}) {
  const scratch = generated({
    "configure.ac": `AC_INIT([p], [1])
AC_SUBST([word], [new])
part=part.txt
AC_SUBST_FILE([part])
AC_DEFINE([ONE], [1], [One.])
AC_CONFIG_FILES([long short])
AC_CONFIG_HEADERS([head.h:long.in])
AC_OUTPUT
`,
    "long.in": `${LONG}@part@\n`,
    "short.in": LONG.slice(0, 2000),
    "part.txt": "",
  });
  scratch.ok(["./configure"], { env });
  for (const name of ["long", "short", "head.h", "config.log"]) scratch.write(name, "old\n");
  return scratch;
}

/** A command whose writes fail past 1024 bytes of a file, or `blocks` of 512, as on a full disk. */
function onFullDisk(command, blocks = 2) {
  return ["sh", "-c", `trap '' XFSZ; ulimit -f ${blocks}; exec "$@"`, "sh", ...command];
}

for (const awk of ["awk", "mawk", "gawk", "original-awk", "busybox awk"]) {
  Deno.test(`a full disk leaves config.status's outputs old, with ${awk}`, {
    ignore: !installed(awk.split(" ")[0]),
  }, () => {
    using scratch = configured({ AWK: awk });
    const before = listing(scratch);
    // A short file fails only when it is closed.
    for (const [name, blocks] of [["long", 64], ["head.h", 64], ["short", 3]]) {
      const { status, stderr } = scratch.run(onFullDisk(["./config.status", name], blocks));
      assertEquals([status, scratch.read(name).slice(0, 80)], [1, "old\n"]);
      assertStringIncludes(stderr, `could not create ${name}`);
    }
    assertEquals(listing(scratch), before);
  });
}

Deno.test("a full disk leaves config.status, configure and the template old", () => {
  using scratch = configured();
  scratch.write("configure.ac", scratch.read("configure.ac").replace("head.h:long.in", "h"));
  scratch.write("h.in", "/* autoheader */\n");
  const names = ["config.status", "configure", "h.in"];
  const state = () => [listing(scratch), names.map((name) => scratch.read(name))];
  const before = state();
  const { status, stderr } = scratch.run(onFullDisk(["./configure"], 16));
  assertEquals(status, 1);
  assertStringIncludes(stderr, "write failure creating ./config.status");
  for (const command of ["autoconf", "autoheader"]) {
    const failed = scratch.run(onFullDisk([...OTTOCONF, command], 0));
    assertEquals(failed.status, 1);
    assertStringIncludes(failed.stderr, "cannot write");
  }
  assertEquals(state(), before);
});

for (const signal of ["TERM", "HUP", "KILL"]) {
  Deno.test(`SIG${signal} in the middle of a file leaves it old`, () => {
    using scratch = configured();
    const before = listing(scratch);
    // Opening the pipe waits until awk has written all that comes before the fragment.
    const status = scratch.ok([
      "sh",
      "-c",
      `rm part.txt; mkfifo part.txt; ./config.status -q & exec 3>part.txt
       kill -${signal} $!; exec 3>&-; wait $!; echo $?`,
    ]);
    assert(Number(status) > 0);
    assertEquals(scratch.read("long"), "old\n");
    if (signal !== "KILL") assertEquals(listing(scratch), before);

    scratch.ok(["sh", "-c", "rm part.txt; : >part.txt; ./config.status"]);
    assert(scratch.read("long") === LONG.replaceAll("@word@", "new"));
  });
}

Deno.test("several runs at once do not disturb each other", () => {
  using scratch = configured();
  const before = listing(scratch);
  const { stdout, stderr } = scratch.run([
    "sh",
    "-c",
    `for tag in long head.h '' long short '' head.h long; do
       { ./config.status -q $tag && tail -n 2 long | grep -c 'old\\|^new.*blocks$'; } &
     done; wait`,
  ]);
  assertEquals([stderr, stdout.match(/^[12]$/gm).length], ["", 8]);
  assert(scratch.read("long") === LONG.replaceAll("@word@", "new"));
  assert(scratch.read("head.h").endsWith(`*/\n${LONG}@part@\n`));
  assertEquals(listing(scratch), before);
});
