// Finds the command, parses its options, and turns whatever goes wrong into a message.
import { HostError } from "../host.ts";
import { realHost } from "../host/real.ts";
import type { Command } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { calledName, IGNORE_NAME } from "./launcher.ts";
import { type OptionTable, parseArguments, UsageError } from "./options.ts";
import { print, printError } from "./streams.ts";
import { helpText, versionText } from "./usage.ts";

const COMMON_OPTIONS: OptionTable = {
  help: { short: "h", help: "show this help" },
  version: { short: "V", help: "show the version" },
};

function runCommand(
  invocation: string,
  command: Command,
  words: readonly string[],
): number | Promise<number> {
  const options = { ...command.options, ...COMMON_OPTIONS };
  const args = parseArguments(options, words);
  if (args.has("help")) print(helpText(invocation, command, options));
  else if (args.has("version")) {
    print(versionText(invocation.split(" ").at(-1)!, command, realHost));
  } else {
    const extra = args.operands[command.maxOperands ?? Infinity];
    if (extra !== undefined) throw new UsageError(`unexpected argument '${extra}'`);
    return command.run(args, realHost);
  }
  return 0;
}

function describeFailure(invocation: string, error: unknown): string {
  if (error instanceof UsageError) return `error: ${error.message}\nTry '${invocation} --help'.`;
  if (error instanceof HostError) return `error: ${error.message}`;
  // Whoever reports the bug can get the stack with OTTOCONF_DEBUG=1.
  const debugging = error instanceof Error && realHost.env("OTTOCONF_DEBUG");
  return `internal error: ${debugging ? error.stack : error}`;
}

/** A program that is called `autoconf` is that command. */
async function withCalledName(words: readonly string[]): Promise<readonly string[]> {
  if (words[0] === IGNORE_NAME) return words.slice(1);
  const called = await calledName();
  return Object.hasOwn(COMMANDS, called) ? [called, ...words] : words;
}

/** Runs the command line and gives the exit status. */
export async function main(given: readonly string[]): Promise<number> {
  const words = await withCalledName(given);
  const [name = ""] = words;
  const listing = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  const invocation = listing ? `ottoconf ${name}` : "ottoconf";
  try {
    const { command } = await (listing ? listing.load() : import("./update.ts"));
    return await runCommand(invocation, command, listing ? words.slice(1) : words);
  } catch (error) {
    printError(`${invocation}: ${describeFailure(invocation, error)}\n`);
    return 1;
  }
}
