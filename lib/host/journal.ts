import type { Bytes } from "../bytes.ts";
import { type Host, HostError, type RunResult } from "../host.ts";

/** Notes what a host answers, so that the same work can be done again without touching the world. */
export class Journal {
  /** The host, with its answers noted. */
  readonly record: Host;
  /** Gives those answers again, in their order. It runs and writes nothing. */
  readonly replay: Host;

  constructor(host: Host) {
    const reads: (() => Bytes | undefined)[] = [];
    const runs: (() => RunResult)[] = [];
    this.record = {
      ...host,
      readFile: (path) => noted(reads, () => host.readFile(path)),
      run: (program, args, options) => noted(runs, () => host.run(program, args, options)),
    };
    this.replay = {
      ...host,
      readFile: () => next(reads),
      run: () => next(runs),
      writeFile() {},
    };
  }
}

/** What `ask` gives or throws, which is also added to `answers`. */
function noted<Answer>(answers: (() => Answer)[], ask: () => Answer): Answer {
  try {
    const answer = ask();
    answers.push(() => answer);
    return answer;
  } catch (error) {
    answers.push(() => {
      throw error;
    });
    throw error;
  }
}

function next<Answer>(answers: (() => Answer)[]): Answer {
  const answer = answers.shift();
  if (!answer) throw new HostError("the second expansion differs from the first");
  return answer();
}
