import { isDefined } from "../collections.js";
import type { Rule } from "../rules/rule.js";

/** Short texts that a rule flags: its forms in a sentence, and its example. */
export function breachesOf({ detector, example }: Rule): string[] {
  const forms = detector?.kind === "swap" ? detector.swaps.map(({ from }) => `Then use ${from} for the task.`) : [];
  return [...forms, example?.wrong].filter(isDefined);
}
