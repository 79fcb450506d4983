import type { Engine } from "../m4/mod.ts";

/** Defines M4sugar. */
export function installSugar(m4: Engine): void {
  m4.changeQuotes("[", "]");
}
