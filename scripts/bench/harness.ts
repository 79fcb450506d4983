// Running the two sides, and timing them.
import { dirname, join } from "../../lib/deps.ts";
import { realHost } from "../../lib/host/real.ts";

export const SIDES = ["gnu", "ours"] as const;
export type Side = typeof SIDES[number];

/** One figure for each side. */
export type Pair = Record<Side, number>;

/** What was measured of one package. */
export interface Result extends Pair {
  readonly row: string;
  readonly input: string;
}

const BUNDLE = join(dirname(dirname(import.meta.dirname!)), "dist", "ottoconf.js");

/** Runs a command and gives its output. Throws if it fails. */
export function run(cwd: string, [program, ...args]: readonly string[]): string {
  const { status, stdout, stderr } = realHost.run("env", [program!, ...args], { cwd });
  if (status === 0) return stdout;
  throw new Error(`${program} ${args.join(" ")} failed in ${cwd}:\n${stderr.slice(-1000)}`);
}

export function installed(program: string): boolean {
  return realHost.run("sh", ["-c", 'command -v "$0"', program]).status === 0;
}

/** The command line of one of the tools. */
export function tool(side: Side, name: string, ...args: string[]): string[] {
  return [...side === "ours" ? [Deno.execPath(), "run", "-A", BUNDLE] : [], name, ...args];
}

/** The seconds that `work` takes on the clock. */
export function seconds(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export function eachSide(measure: (side: Side) => number): Pair {
  return { gnu: measure("gnu"), ours: measure("ours") };
}

/** The settings of a benchmark, and its temporary folder. */
export class Bench implements Disposable {
  readonly folder: string = Deno.makeTempDirSync({ prefix: "ottoconf-bench-" });

  constructor(readonly runs: number, readonly rows: ReadonlySet<string>) {
    // As after any installation, Deno has seen the program before.
    run(this.folder, tool("ours", "--version"));
  }

  /** The least of several measurements. The sides take turns, so that a disturbance hits both. */
  best(measure: (side: Side) => number): Pair {
    const pairs = Array.from({ length: this.runs }, () => eachSide(measure));
    return eachSide((side) => Math.min(...pairs.map((pair) => pair[side])));
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.folder, { recursive: true });
  }
}
