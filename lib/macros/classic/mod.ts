import type { Topic } from "../topic.ts";

export const classic: Topic = { sources: {} };
