import type { Topic } from "../topic.ts";

export const shell: Topic = { sources: {} };
