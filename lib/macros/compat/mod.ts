import type { Topic } from "../topic.ts";

export const compat: Topic = { sources: {} };
