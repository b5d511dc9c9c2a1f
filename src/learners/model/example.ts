import type { Correction } from "../../corrections/correction.js";
import { squeeze } from "../../corrections/words.js";
import type { Example } from "../../rules/rule.js";
import { aroundChange } from "./excerpt.js";
import { unvouched } from "./vouch.js";

const LONGEST = 240;
const MARGINS = [40, 12, 0];

const count = (text: string, part: string): number => (part ? text.split(part).length - 1 : 0);

/** Whether `wrong` is from before a correction and `right` from after it, at a place that it changed. */
export function shows(correction: Correction, example: Example): boolean {
  const [before = "", after = "", wrong = "", right = ""] = [
    correction.before,
    correction.after,
    example.wrong,
    example.right,
  ].map(squeeze);
  if (wrong === right || !before.includes(wrong) || !after.includes(right)) return false;
  return count(after, wrong) < count(before, wrong) || count(after, right) > count(before, right);
}

/** The example cut down until it is short, and carries none of the author's links or commands into a skill. */
export function tidyExample(
  example: Example,
  cited: readonly Correction[],
  seen: readonly Correction[],
): Example | undefined {
  const [wrong, right] = [squeeze(example.wrong), squeeze(example.right)];
  const pair = [[wrong, right], ...MARGINS.map((margin) => aroundChange(wrong, right, margin))].find((sides) =>
    sides.every((side) => side && side.length <= LONGEST && !unvouched(side, cited, seen)),
  );
  return pair?.[0] && pair[1] ? { wrong: pair[0], right: pair[1] } : undefined;
}
