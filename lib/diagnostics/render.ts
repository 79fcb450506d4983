import type { Finding } from "../finding.ts";
import type { Host } from "../host.ts";

/** How to show a finding. */
export interface RenderOptions {
  /** Where its source file can be read. */
  readonly host: Host;
  readonly color: boolean;
}

/** A finding as lines of text. */
export function renderFinding(finding: Finding, _options: RenderOptions): string {
  const { location, severity, message, advice } = finding;
  const place = location ? `${location.file}:${location.line}` : "ottoconf";
  return `${place}: ${severity}: ${message}\n${advice ? `  ${advice}\n` : ""}`;
}
