import autotest from "./autotest.sh" with { type: "text" };
import probes from "./probes.sh" with { type: "text" };

export const compat: Readonly<Record<string, string>> = {
  "autotest.sh": autotest,
  "compat_probes.sh": probes,
};
