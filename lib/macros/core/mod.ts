import type { Topic } from "../topic.ts";

export const core: Topic = { sources: {} };
