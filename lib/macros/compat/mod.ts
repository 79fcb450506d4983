// What outside macros take from GNU's insides. Each item names the caller that needs it.
import type { Topic } from "../topic.ts";
import directories from "./directories.m4" with { type: "text" };
import functions from "./functions.m4" with { type: "text" };
import probes from "./probes.m4" with { type: "text" };
import shell from "./shell.m4" with { type: "text" };

export const compat: Topic = {
  sources: {
    "compat/shell.m4": shell,
    "compat/probes.m4": probes,
    "compat/functions.m4": functions,
    "compat/directories.m4": directories,
  },
};
