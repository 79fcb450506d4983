// `ottoconf` without a command.
import { defineCommand } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { EXPANSION_OPTIONS, expansionOptions } from "./expanding.ts";
import { UsageError } from "./options.ts";
import { reconfigureTree } from "./reconfiguring.ts";
import { WARNINGS_OPTION } from "./report.ts";
import { print } from "./streams.ts";
import { columns } from "./usage.ts";

export const command = defineCommand({
  operands: "[COMMAND [ARGUMENT]...]",
  description: `GNU Autoconf's job in one program, without m4 or Perl.

Without a command, do all that the checkout in this folder needs before
./configure, and nothing that is done already.

Commands, each with a --help of its own:
${columns(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]))}`,
  options: { warnings: WARNINGS_OPTION, ...EXPANSION_OPTIONS },
  async run(args, host) {
    const [word] = args.operands;
    if (word !== undefined) {
      const late = Object.hasOwn(COMMANDS, word);
      throw new UsageError(late ? `'${word}' must come first` : `unknown command '${word}'`);
    }
    const written = new Set<string>();
    const ran = new Set<string>();
    const succeeded = await reconfigureTree(host, ".", {
      install: "missing",
      recursive: true,
      settings: expansionOptions(args, host),
      warnings: args.all("warnings"),
      announce: (tool) => ran.add(tool),
      wrote: (path) => written.add(path),
    });
    if (written.size > 0) print(`wrote ${[...written].join(", ")}\n`);
    if (succeeded && ran.size > 0) print(`ran ${[...ran].join(", ")}\n`);
    if (succeeded && written.size + ran.size === 0) print("up to date\n");
    return succeeded ? 0 : 1;
  },
});
