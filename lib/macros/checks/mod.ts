import type { Topic } from "../topic.ts";
import extensions from "./extensions.m4" with { type: "text" };
import files from "./files.m4" with { type: "text" };
import headers from "./headers.m4" with { type: "text" };
import integers from "./integers.m4" with { type: "text" };
import largeFiles from "./large_files.m4" with { type: "text" };
import loadAverage from "./load_average.m4" with { type: "text" };
import memory from "./memory.m4" with { type: "text" };
import parsers from "./parsers.m4" with { type: "text" };
import probe from "./probe.m4" with { type: "text" };
import processes from "./processes.m4" with { type: "text" };
import programs from "./programs.m4" with { type: "text" };
import strings from "./strings.m4" with { type: "text" };
import structures from "./structures.m4" with { type: "text" };
import system from "./system.m4" with { type: "text" };
import types from "./types.m4" with { type: "text" };
import xWindow from "./x_window.m4" with { type: "text" };

/** Checks for particular programs, functions, headers, types and services. */
export const checks: Topic = {
  sources: {
    "extensions.m4": extensions,
    "files.m4": files,
    "headers.m4": headers,
    "integers.m4": integers,
    "large_files.m4": largeFiles,
    "load_average.m4": loadAverage,
    "memory.m4": memory,
    "parsers.m4": parsers,
    "probe.m4": probe,
    "processes.m4": processes,
    "programs.m4": programs,
    "strings.m4": strings,
    "structures.m4": structures,
    "system.m4": system,
    "types.m4": types,
    "x_window.m4": xWindow,
  },
};
