import type { Topic } from "../topic.ts";
import cFamily from "./c_family.m4" with { type: "text" };
import choice from "./choice.m4" with { type: "text" };
import compiler from "./compiler.m4" with { type: "text" };

export const languages: Topic = {
  sources: {
    "choice.m4": choice,
    "compiler.m4": compiler,
    "c_family.m4": cFamily,
  },
};
