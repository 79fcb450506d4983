import type { Topic } from "../topic.ts";

export const languages: Topic = { sources: {} };
