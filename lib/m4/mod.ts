// The m4 language, as GNU m4 1.4 has it.
export { type Builtin, type Definition, type Engine, FatalError, type Trace } from "./engine.ts";
