import type { Topic } from "../topic.ts";

export const output: Topic = { sources: {} };
