// `ottoconf` without a command.
import { defineCommand } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { UsageError } from "./options.ts";
import { columns } from "./usage.ts";

export const command = defineCommand({
  operands: "[COMMAND [ARGUMENT]...]",
  description: `Commands, each with a --help of its own:
${columns(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]))}`,
  options: {},
  run({ operands: [name] }) {
    throw new UsageError(name ? `unknown command '${name}'` : "no command given");
  },
});
