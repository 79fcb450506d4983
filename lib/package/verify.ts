// Whether the generated files of a package are what its sources give.
import { type Bytes, bytesToText } from "../bytes.ts";
import type { Expansion } from "../expand/expansion.ts";
import type { Finding } from "../finding.ts";
import { HEADER_TRACES } from "../header/mod.ts";
import type { Host } from "../host.ts";
import { OTTOCONF_VERSION } from "../version.ts";
import { ACLOCAL_M4, isHandWritten } from "./aclocal/mod.ts";
import { aclocalExpander, plainExpander, type Settings } from "./expander.ts";
import { findInput } from "./input.ts";
import type { Output } from "./save.ts";
import { templateOf } from "./template.ts";

/** How the makers of configure and aclocal.m4 sign them, in a comment near the top. */
const SIGNATURE =
  /^#.*generated (?:automatically )?(?:by|using) (?:aclocal \()?((?:GNU )?(?:ottoconf|autoconf|aclocal) (?:version )?\d[\w.-]*\w)/im;
const SIGNATURE_REACH = 4096;

/** All that ottoconf would write for a package. */
export interface Expected {
  readonly expansion: Expansion;
  readonly outputs: readonly Output[];
  readonly findings: readonly Finding[];
}

/** The program and version that made the file, if it says so and is not this ottoconf. */
export function otherGenerator(text: Bytes | undefined): string | undefined {
  const maker = SIGNATURE.exec(text?.slice(0, SIGNATURE_REACH) ?? "")?.[1];
  return maker && maker !== `ottoconf ${OTTOCONF_VERSION}` ? bytesToText(maker) : undefined;
}

/** Generates in memory, and writes nothing. */
export function expectedFiles(host: Host, given: Settings): Expected {
  const input = findInput(host);
  const settings = { ...given, trace: [...HEADER_TRACES, "AC_CONFIG_SUBDIRS"] };
  const expander = isHandWritten(host.readFile(ACLOCAL_M4)) ? plainExpander : aclocalExpander;
  const view = expander(host, input.file, settings)();
  const expansion = view.finish();
  const template = templateOf(expansion, { ...settings, host, input: input.file });
  const outputs = [view.aclocal, { path: "configure", text: expansion.text }, template.output];
  return {
    expansion,
    outputs: outputs.filter((output) => output !== undefined),
    findings: [...input.findings, ...expansion.findings, ...template.findings],
  };
}
