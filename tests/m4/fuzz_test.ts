// Seeded random inputs, against GNU m4. OTTOCONF_FUZZ_SEED picks another round.
import { assert, assertEquals } from "../deps.ts";
import { Scratch, seeded } from "../support.ts";
import { assertCallsMatchGnu, HAS_GNU_M4, runGnu, runOurs } from "./support.ts";

const SEED = Number(Deno.env.get("OTTOCONF_FUZZ_SEED") ?? 1);

function fuzz(name, test) {
  Deno.test(`fuzz: ${name}`, { ignore: !HAS_GNU_M4 }, () => {
    const random = seeded(SEED);
    const some = (most, make) => Array.from({ length: random.below(most + 1) }, make);
    const text = (most, pieces) => some(most, () => random.pick(pieces)).join("");
    const many = (count, make) => Array.from({ length: count }, make);
    test({ ...random, some, text, many });
  });
}

/** Programs that our limits stop are left out, because GNU m4 would never end them. */
function assertProgramsMatchGnu(programs, { args = [], ...options } = {}) {
  using scratch = new Scratch();
  const limits = { recursion: 200, nesting: 200, expansion: 200_000, size: 20_000 };
  let compared = 0;
  for (const program of programs) {
    const ours = runOurs(program, { limits, ...options });
    if (ours.findings.some(({ code }) => /-limit|endless/.test(code))) continue;
    const gnu = runGnu(scratch, program, args);
    assertEquals(
      [ours.stdout, ours.failed],
      [gnu.stdout, gnu.status !== 0],
      JSON.stringify(program),
    );
    compared++;
  }
  assert(compared > programs.length / 2);
}

const words = (list) => list.split(" ");

fuzz("the scanner", ({ many, text }) => {
  const pieces = [
    ..."``''(()),,  \n\n#[]<>ab_1\xe9\t",
    ...words("<< >> /* */ a b a( b( $1 $@ dnl define( shift( ifelse( len( defn(`len') __line__"),
    ...words("changequote([,]) changequote(<<,>>) changequote changequote(,) changequote(<,<)"),
    ...words("changequote(`(',`)') changequote(`,',`>') changequote(`b',`>') changecom"),
    ...words("changecom(/*,*/) changecom(`<',`>>') changecom(`ab') changecom(`((',`))')"),
    ...words("define(`a',`<$1|$#>') define(`b',`$@') define(`a',`<') define(`b',`a') m4wrap(`a')"),
  ];
  assertProgramsMatchGnu(many(300, () => text(40, pieces) + text(3, [..."')\n"]) + "\n"));
});

function randomProgram({ below, pick, some }) {
  const name = () => `\`${pick(words("a b c len x_1"))}'`;
  const number = () => `${below(6) - 1}`;
  const atoms = [
    ...words("a b c x_1 $1 $2 $# $@ $* $10 0 7 - , divnum __line__ `' `a'"),
    " ",
    "\n",
  ];
  function part(depth) {
    if (depth === 0) return pick(atoms);
    const text = () => some(3, () => part(depth - 1)).join(pick(["", " "]));
    const quoted = () => below(3) ? `\`${text()}'` : text();
    return pick([
      () => pick(atoms),
      () => `${pick(words("define pushdef"))}(${name()}, ${quoted()})`,
      () => `${pick(words("define pushdef"))}(${name()}, defn(${name()}))`,
      () => `${pick(words("popdef undefine defn"))}(${name()})`,
      () => `${pick(words("a b c x_1 shift ifelse len index m4wrap"))}(${some(5, quoted)})`,
      () => `${pick(words("a b c"))}(${some(3, quoted)})`,
      () => `${pick(words("ifdef indir builtin"))}(${name()}, ${some(2, quoted)})`,
      () => `${pick(words("divert undivert incr decr"))}(${number()})`,
      () => `substr(${quoted()}, ${some(2, number)})`,
      () => pick(["dnl a\n", "# a\n", "undivert ", "divert "]),
    ])();
  }
  return `${some(12, () => part(3)).join(pick([" ", "\n"]))}\n`;
}

fuzz("programs", (random) => assertProgramsMatchGnu(random.many(200, () => randomProgram(random))));

fuzz("programs with #line directives", (random) => {
  const programs = random.many(100, () => randomProgram(random));
  assertProgramsMatchGnu(programs, { args: ["-s"], syncLines: true });
});

fuzz("regular expressions", ({ many, pick, text }) => {
  const pieces = [
    ..."aaabbb..**+?^$[]- \n",
    ...words("\\( \\) \\| \\| \\w \\W \\s \\< \\> \\` \\' \\{ \\. [ab] [^a] [a-c] []a] \\"),
    ...words("\\(a\\|ab\\) \\(b*\\) \\(.\\) \\(ab\\)"),
  ];
  assertCallsMatchGnu(many(6000, () => [
    pick(["regexp", "patsubst"]),
    text(9, [..."aaabbbc *^$-\n\r\xe9"]),
    text(6, pieces),
    ...pick([[], ["<\\&>"], ["<\\&>"], ["\\\\x"]]),
  ]));
});

fuzz("groups and back references", ({ many, text }) => {
  const groups = words("\\(a*\\) \\(a\\|ab\\) \\(.\\) \\([bc]+\\) \\(b?\\)");
  assertCallsMatchGnu(many(2000, () => [
    "patsubst",
    text(8, [..."aabbc"]),
    text(3, [...groups, "a", "c*"]) + text(1, ["\\1"]),
    text(3, ["<\\1>", "{\\2}", "\\&"]),
  ]));
});

fuzz("eval", ({ below, many, pick, text }) => {
  const numbers = words(
    "0 1 2 3 7 31 32 255 2147483647 2147483648 4294967297 010 0x1F 0b11 0r36:zz 0r1:011",
  );
  const operators = words("+ - * / % << >> < <= > >= == != & | ^ && ||");
  const expression = (depth) =>
    depth === 0 ? pick(numbers) : pick([
      () => `${expression(depth - 1)} ${pick(operators)} ${expression(below(depth))}`,
      () => `${expression(below(depth))}${pick(operators)}${expression(depth - 1)}`,
      () => `(${expression(depth - 1)})`,
      () => `(${expression(depth - 1)} ** ${below(40) - 2})`,
      () => `${pick([..."-+~!"])} ${expression(depth - 1)}`,
    ])();
  const junk = [...numbers, ...operators, ...words("( ) = ++ += x ? 0r 0x 9"), " "];
  // After a fault on the side of && or || that does not count, GNU loses its place in the text.
  const isSafe = (text) => !/(&&|\|\|).*([/%]|\*\*)/.test(text);
  const expressions = [
    ...many(3000, () => expression(below(4))),
    ...many(2000, () => text(5, junk)),
  ];
  assertCallsMatchGnu([
    ...[...expressions.filter(isSafe), "1 || 1/0", "0 && 1%0", "0 || 1/0"].map((
      text,
    ) => ["eval", text]),
    ...many(500, () => ["eval", `${below(200) - 100}`, `${below(39) - 1}`, `${below(12) - 1}`]),
  ]);
});

fuzz("format", ({ many, pick, some, text }) => {
  const values = words(
    "0 1 -1 42 65 300 2.5 0.5 -0.125 1e10 1e-5 999999.5 123456789 0x1.8p1 inf -inf nan x 1e300 4294967296",
  );
  const specifier = () =>
    `%${text(2, [..."-+ 0#'"])}${pick(["", "", "1", "9"])}${
      pick(["", "", ".", ".0", ".3", ".20"])
    }` +
    pick(["", "", "", "", "l", "h", "hh"]) + pick([..."diouxXcsfFeEgGaA%z"]);
  assertCallsMatchGnu([
    ...many(
      5000,
      () => ["format", `<${specifier()}>`, ...some(1, () => pick(values)), pick(values)],
    ),
    ...many(
      300,
      () => ["format", `%*.*${pick([..."dsf"])}|%s`, ...some(4, () => pick(words("-7 -1 0 2 8")))],
    ),
  ]);
});

fuzz("translit", ({ many, text }) => {
  const set = () => text(5, [..."abcez--09\xe9"]);
  assertCallsMatchGnu(many(2000, () => ["translit", text(9, [..."abcdez-059\xe9"]), set(), set()]));
});
