import type { Engine } from "../engine.ts";
import type { EngineOptions } from "../options.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { CONTROL } from "./control.ts";
import { DEBUGGING } from "./debugging.ts";
import { DEFINITIONS } from "./definitions.ts";
import type { Primitive } from "./primitive.ts";
import { SYSTEM } from "./system.ts";
import { TEXT } from "./text.ts";

/** GNU m4's builtins by their plain names. */
export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(
  [...DEFINITIONS, ...CONTROL, ...TEXT, ...ARITHMETIC, ...SYSTEM, ...DEBUGGING]
    .map((primitive) => [primitive.name, primitive]),
);

/** Defines what m4 starts with. */
export function installPrimitives(
  m4: Engine,
  { prefixBuiltins, traditional }: EngineOptions,
): void {
  for (const [name, primitive] of PRIMITIVES) {
    if (!(traditional && primitive.extension)) {
      m4.define(prefixBuiltins ? `m4_${name}` : name, primitive);
    }
  }
  for (const name of traditional ? ["unix"] : ["__gnu__", "__unix__"]) m4.define(name, "");
}
