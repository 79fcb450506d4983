import answers from "./answers.bash" with { type: "text" };
import batches from "./batches.bash" with { type: "text" };
import gate from "./gate.sh" with { type: "text" };
import guesses from "./guesses.bash" with { type: "text" };
import identity from "./identity.bash" with { type: "text" };
import jobs from "./jobs.bash" with { type: "text" };
import launcher from "./launcher.bash" with { type: "text" };
import route from "./route.bash" with { type: "text" };
import scout from "./scout.bash" with { type: "text" };
import symbols from "./symbols.bash" with { type: "text" };

export const ahead: Readonly<Record<string, string>> = {
  "answers.bash": answers,
  "batches.bash": batches,
  "gate.sh": gate,
  "guesses.bash": guesses,
  "identity.bash": identity,
  "jobs.bash": jobs,
  "launcher.bash": launcher,
  "route.bash": route,
  "scout.bash": scout,
  "symbols.bash": symbols,
};
