export { HEADER_TRACES, isHandWritten, makeTemplate } from "./template.ts";
export type { Template, TemplateOptions } from "./template.ts";
