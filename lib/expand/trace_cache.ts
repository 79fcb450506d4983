// What autoconf leaves for autoheader, so that the package need not be expanded twice.
//
// The file has a line of JSON, and then a copy of each file that m4 read. It counts only for the
// same program and options, and while those files have the same content. It never holds a script.
import { type Bytes, bytesFromText, bytesToText } from "../bytes.ts";
import { type Host, HostError } from "../host.ts";
import type { ExpandOptions, Expansion } from "./expansion.ts";

const FOLDER = "autom4te.cache";
const FILE = `${FOLDER}/ottoconf-traces`;

interface Summary extends Pick<Expansion, "traces" | "findings" | "inputs"> {
  readonly key: string;
  /** Each file that was looked for, with its length, or null if it was not there. */
  readonly files: [string, number | null][];
  readonly kinds: [string, string | null][];
}

/** The traces of one request, kept in the package's folder. */
export class TraceCache {
  readonly #options: ExpandOptions;
  readonly #key: string;

  /** @param build What tells this build of ottoconf from all others. */
  constructor(options: ExpandOptions, build: string) {
    const { files, includePath, macroDirectory, trace, limits } = this.#options = options;
    this.#key = JSON.stringify([build, files, includePath, macroDirectory, trace, limits]);
  }

  /** Expands, and keeps what the traces depend on. Nothing is kept if a command had a part in it. */
  record(expand: (options: ExpandOptions) => Expansion): Expansion {
    const { host } = this.#options;
    const contents = new Map<string, Bytes | undefined>();
    const kinds: Summary["kinds"] = [];
    let repeatable = true;
    const watched: Host = {
      ...host,
      readFile(path) {
        // A file that can't be read stays noted as missing, which it will not be found to be.
        contents.set(path, undefined).set(path, host.readFile(path));
        return contents.get(path);
      },
      kind(path) {
        const kind = host.kind(path);
        kinds.push([path, kind ?? null]);
        return kind;
      },
      run(...request) {
        repeatable = false;
        return host.run(...request);
      },
      writeFile(...request) {
        repeatable = false;
        host.writeFile(...request);
      },
    };
    const expansion = expand({ ...this.#options, host: watched });
    const failed = expansion.findings.some(({ severity }) => severity === "error");
    const hasHeader = expansion.traces.some(({ macro }) => macro === "AC_CONFIG_HEADERS");
    if (repeatable && !failed && hasHeader) this.#save(expansion, contents, kinds);
    return expansion;
  }

  #save(
    { traces, findings, scriptFindings, inputs }: Expansion,
    contents: ReadonlyMap<string, Bytes | undefined>,
    kinds: Summary["kinds"],
  ): void {
    const summary: Summary = {
      key: this.#key,
      files: [...contents].map(([path, content]) => [path, content?.length ?? null]),
      kinds,
      traces,
      findings: findings.filter((finding) => !scriptFindings.includes(finding)),
      inputs,
    };
    const { host } = this.#options;
    try {
      host.makeDirectory(FOLDER);
      host.writeFile(
        FILE,
        `${bytesFromText(JSON.stringify(summary))}\n${[...contents.values()].join("")}`,
      );
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      if (host.kind(FOLDER) === "directory" && host.list(FOLDER).length === 0) host.remove(FOLDER);
    }
  }

  /** What an expansion with `tracesOnly` would give, if that is known. */
  recall(): Expansion | undefined {
    const { host } = this.#options;
    try {
      const saved = host.readFile(FILE) ?? "";
      let offset = saved.indexOf("\n") + 1;
      const { key, files, kinds, traces, findings, inputs }: Summary = JSON.parse(
        bytesToText(saved.slice(0, offset)),
      );
      const isCurrent = key === this.#key &&
        kinds.every(([path, kind]) => (host.kind(path) ?? null) === kind) &&
        files.every(([path, length]) =>
          host.readFile(path) ===
            (length === null ? undefined : saved.slice(offset, offset += length))
        );
      return isCurrent ? { text: "", traces, findings, scriptFindings: [], inputs } : undefined;
    } catch {
      // A cache that is missing, damaged or unreadable is no fault of the package.
      return undefined;
    }
  }
}
