import type { Topic } from "../topic.ts";
import functions from "./functions.m4" with { type: "text" };

export const compat: Topic = { sources: { "functions.m4": functions } };
