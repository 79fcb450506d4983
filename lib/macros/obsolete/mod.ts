import type { Topic } from "../topic.ts";
import probes from "./probes.m4" with { type: "text" };
import { renamed } from "./renamed.ts";
import setup from "./setup.m4" with { type: "text" };

/** Old names and old calling conventions, on top of today's macros. */
export const obsolete: Topic = {
  sources: { "renamed.m4": renamed, "probes.m4": probes, "setup.m4": setup },
};
