import { assertEquals, assertMatch } from "../deps.ts";
import { OTTOCONF, Scratch } from "../support.ts";
import { HAS_GNU_M4 } from "./support.ts";

const FILES = {
  "a.m4": "X Y m4_len(abc) len(abc) __gnu__ unix\ndefine(`f', `$10')f(1,2,3,4,5,6,7,8,9,ten)\n",
  "b.m4": "include(`inner.m4')f(`x')\ndivert(2)later\ndivert`'dnl\n",
  "dir/inner.m4": "__file__:__line__\n",
  "warn.m4": "before len(1,2) after\n",
  "exit.m4": "kept divert(1)lost m4exit(7)\n",
};

Deno.test("m4's options act as GNU's", { ignore: !HAS_GNU_M4 }, () => {
  using scratch = new Scratch(FILES);
  const lines = [
    "-DX=1 -DY a.m4 -UX -DY=a=b a.m4",
    "-P a.m4",
    "-G a.m4",
    "-G -g a.m4",
    "-s -Idir a.m4 b.m4",
    "-Idir -tf -daeqfl a.m4 b.m4",
    "b.m4",
    "missing.m4 a.m4",
    "warn.m4",
    "-E warn.m4",
    "-E -E warn.m4",
    "-E -Q warn.m4",
    "exit.m4",
  ];
  const outcome = (
    { status, stdout, stderr },
  ) => [status, stdout, stderr.match(/^m4trace.*/gm), stderr === ""];
  for (const args of lines.map((line) => line.split(" "))) {
    assertEquals(
      outcome(scratch.ottoconf(["m4", ...args])),
      outcome(scratch.run(["m4", ...args])),
      `${args}`,
    );
  }
});

Deno.test("GNU m4 and ours read each other's frozen files", { ignore: !HAS_GNU_M4 }, () => {
  using scratch = new Scratch({
    "first.m4":
      "changequote([,])pushdef([a],1)pushdef([a],2)define([l],defn([len]))now divert(3)later\n",
    "second.m4": "a popdef([a])a l([abc]) divnum\n",
  });
  for (const [writer, reader] of [[["m4"], [...OTTOCONF, "m4"]], [[...OTTOCONF, "m4"], ["m4"]]]) {
    assertEquals(scratch.ok([...writer, "-F", "state", "first.m4"]), "now ");
    assertEquals(scratch.ok([...reader, "-R", "state", "second.m4"]), "later\n2 1 3 3\n");
  }
});

Deno.test("--limit moves a limit, and --no-exec runs nothing", () => {
  using scratch = new Scratch({
    "count.m4": "define(`count', `ifelse($1, 0, done, `count(decr($1))')')count(100)",
    "run.m4": "syscmd(`echo > ran')",
  });
  assertMatch(
    scratch.ottoconf(["m4", "--limit=recursion=50", "count.m4"]).stderr,
    /count expands itself/,
  );
  assertEquals(scratch.ottoconf(["m4", "--limit=recursion=0", "count.m4"]).stdout, "done");
  assertMatch(scratch.ottoconf(["m4", "--limit=speed=1", "count.m4"]).stderr, /invalid limit/);
  assertEquals([scratch.ottoconf(["m4", "--no-exec", "run.m4"]).status, scratch.has("ran")], [
    1,
    false,
  ]);
  assertEquals([scratch.ottoconf(["m4", "run.m4"]).status, scratch.has("ran")], [0, true]);
});
