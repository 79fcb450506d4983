/**
 * ottoconf as a library. Each function takes a package's files from memory or from disk, and gives
 * text and diagnostics as values. None prints, writes or exits, and in memory none needs a
 * permission.
 *
 * @module
 */
export {
  expandM4,
  generateHeaderTemplate,
  generateScript,
  type MacroCall,
  readTraces,
  type Result,
  type Sources,
  type TextResult,
  type TraceResult,
} from "./lib/api.ts";
export type { Finding, Frame, Location } from "./lib/finding.ts";
