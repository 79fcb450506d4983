import type { Topic } from "../topic.ts";

export const checks: Topic = { sources: {} };
