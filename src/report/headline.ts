import { unique } from "../collections.js";
import { plural } from "../text/inert.js";
import { countCases } from "./cases.js";
import type { Outcome } from "./outcome.js";

export const countProposed = ({ rules }: Outcome): number => rules.filter((rule) => rule.status === "proposed").length;

function whyNothing({ corrections, rules, skipped }: Outcome): string {
  const pending = rules.filter((rule) => rule.status === "pending").length;
  const reasons = unique(skipped.map(({ reason }) => reason));
  return [
    corrections ? `${plural(corrections, "correction")} made no new rule ready` : "there are no new corrections",
    pending ? `${plural(pending, "rule")} pending` : "",
    reasons.length ? `skipped: ${reasons.join(", ")}` : "",
  ]
    .filter(Boolean)
    .join("; ");
}

/** One line for a log: what a job did, or why it opened nothing. It holds no text from users. */
export function headline(outcome: Outcome, dryRun = false): string {
  const { files, followUp, corrections } = outcome;
  const proposed = countProposed(outcome);
  if (!files.length && !proposed) {
    const still = followUp ? ` The follow-up PR is ${followUp.url}` : "";
    return `Nothing ${followUp ? "added" : "opened"}: ${whyNothing(outcome)}.${still}`;
  }
  const cases = outcome.cases ? `${plural(countCases(outcome.cases), "new case")}, ` : "";
  const counts = `${plural(proposed, "new rule")}, ${cases}${plural(corrections, "correction")} found`;
  if (dryRun) return `Dry run: ${counts}. A real run would change ${plural(files.length, "file")}.`;
  return `${counts}. ${followUp ? `The follow-up PR is ${followUp.url}` : "No follow-up PR is open."}`;
}
