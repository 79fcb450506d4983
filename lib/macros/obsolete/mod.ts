import type { Topic } from "../topic.ts";

export const obsolete: Topic = { sources: {} };
