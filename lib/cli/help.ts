import reference from "../../docs/macros.md" with { type: "text" };
import { nearestName } from "../diagnostics/nearest.ts";
import { defineCommand } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { main } from "./mod.ts";
import { print, printError } from "./streams.ts";

const ENTRY = /^### (.*)\n\n```text\n([^]*?)^```$/gm;

/** The text of the reference for each macro. */
function entries(): Map<string, string> {
  const found = new Map<string, string>();
  for (const [, heading, text] of reference.matchAll(ENTRY)) {
    for (const name of heading!.match(/\w+/g)!) found.set(name, (found.get(name) ?? "") + text);
  }
  return found;
}

export const command = defineCommand({
  operands: "[MACRO | PART-OF-A-NAME | COMMAND]",
  maxOperands: 1,
  description: `Describe a macro of the library, list the macros whose names contain a text, or
show the --help of a command.`,
  options: {},
  run({ operands: [topic] }) {
    if (topic === undefined) return main(["--help"]);
    if (Object.hasOwn(COMMANDS, topic)) return main([topic, "--help"]);
    const macros = entries();
    const exact = macros.get(topic) ?? macros.get(topic.toUpperCase());
    const related = [...macros.keys()]
      .filter((name) => name.toUpperCase().includes(topic.toUpperCase()))
      .map((name) => `${name}\n`);
    if (exact || related.length > 0) {
      print(exact ?? related.sort().join(""));
      return 0;
    }
    const nearest = nearestName(topic, macros.keys());
    const advice = nearest ? `; did you mean ${nearest}?` : "";
    printError(`ottoconf help: error: the library has no macro ${topic}${advice}\n`);
    return 1;
  },
});
