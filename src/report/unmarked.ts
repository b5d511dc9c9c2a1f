// How reports speak of the rules that add no line to a rule file.
import type { Entry } from "../ledger/schema.js";
import type { Evidence } from "../rules/rule.js";
import { RULES_PATH } from "../rules/rules-file.js";
import { code, plural, prose } from "../text/inert.js";
import type { RuleOutcome } from "./outcome.js";

const howOften = ({ count, pulls }: Evidence): string =>
  plural(count, "time") + (pulls.length > 0 ? ` in ${plural(pulls.length, "PR")}` : "");

export const unmarkedTitle = ({ quote, text }: RuleOutcome): string =>
  quote === undefined ? `For \`check\` alone: ${text}` : `Enforce your rule: ${prose(quote)}`;

/** What merging does, in place of a rule's reason. Undefined for a rule with a line of its own. */
export function describeUnmarked({ status, quote, target, text, evidence, hint }: RuleOutcome): string | undefined {
  if (status === "proposed" && target === RULES_PATH)
    return `A reader needs no telling, so it takes no line in a skill, and holds only where \`codify check\` runs. To reject it, delete its entry in ${code(RULES_PATH)}.`;
  if (status !== "strengthened" || quote === undefined) return undefined;
  const linter = hint
    ? ` ${hint.tool} has it only as a suggestion (${code(hint.path)}), which fails no run, and reviewers made these fixes by hand.`
    : "";
  return `You wrote this rule, and it was still broken ${howOften(evidence)}.${linter} Your words stay. \`codify check\` now flags it, and says: ${text}`;
}

/** The digest's line on a rule that people wrote. None if it has not been broken since it gained its detector. */
export function brokenLine({ rule, status, evidence, since, held, change }: Entry): string[] {
  if (!rule.written || (status === "promoted" && !since?.broken)) return [];
  const name = `- ${prose(rule.written.quote)} (${code(rule.written.path)}, ${code(rule.id)})`;
  if (status === "promoted")
    return [`${name} Broken ${plural(since?.broken ?? 0, "time")} since \`check\` learned it.`];
  const detector = change ? "Its detector is in the follow-up PR." : `Its detector waits. ${held?.detail ?? ""}`;
  return [`${name} Broken ${howOften(evidence)}. ${detector}`.trimEnd()];
}
