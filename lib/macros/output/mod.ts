import { LANGUAGE_VERSION, OTTOCONF_VERSION } from "../../version.ts";
import type { Topic } from "../topic.ts";
import config from "./config.m4" with { type: "text" };
import outputMacro from "./output.m4" with { type: "text" };
import { registryBuiltins } from "./registry.ts";

export const output: Topic = {
  install(m4) {
    m4.install(registryBuiltins(m4));
    m4.define("_OTTO_GENERATOR", `ottoconf ${OTTOCONF_VERSION} (Autoconf ${LANGUAGE_VERSION})`);
  },
  sources: { "config.m4": config, "output.m4": outputMacro },
};
