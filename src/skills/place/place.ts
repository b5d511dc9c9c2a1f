import type { Rule } from "../../rules/rule.js";
import { placementsOfFact } from "../knowledge/place.js";
import { learnedIn, withoutLearned } from "../learned.js";
import { disarm } from "../markdown/inline.js";
import { insertBlock, insertLines } from "../markdown/lines.js";
import { outlineOf, type Section } from "../markdown/outline.js";
import { placementsFor } from "./choose.js";
import type { Placement } from "./placement.js";
import { wrappedAs } from "./wrap.js";

export interface PlacedRule {
  text: string;
  placement: Placement;
}

function* splices(text: string, { after, lines, apart }: Placement): Generator<string> {
  const safe = lines.map(disarm);
  yield apart ? insertBlock(text, after, safe) : insertLines(text, after, safe);
  // Where the next block follows with no gap, the blank line goes after.
  if (apart) yield insertLines(text, after, [...safe, ""]);
}

/** Markdown has many ways for new lines to join their neighbours, so the result is read back and not trusted. */
function isSound(before: string, after: string, id: string): boolean {
  const learned = learnedIn(after).find((one) => one.id === id);
  if (!learned || withoutLearned(after, id) !== before) return false;
  const [old, now] = [outlineOf(before).sections, outlineOf(after).sections];
  const titles = (sections: Section[]) => sections.map(({ depth, title }) => `${depth} ${title}`).join("\n");
  const { first } = learned.section.heading ?? {};
  return titles(now.length > old.length ? now.filter(({ heading }) => heading?.first !== first) : now) === titles(old);
}

/** A reason that the file gives already is not given again. */
const fittedTo = (text: string, rule: Rule): Rule =>
  rule.why && text.includes(rule.why) ? { ...rule, why: undefined } : rule;

/** The text with the rule in its best place. `adapt` may change the lines. Undefined if no place is sound. */
export function place(
  text: string,
  rule: Rule,
  ours: boolean,
  adapt = (placement: Placement) => wrappedAs(text, placement),
): PlacedRule | undefined {
  const placements = rule.fact ? placementsOfFact : placementsFor;
  for (const placement of placements(outlineOf(text), fittedTo(text, rule), ours)) {
    // Only a list item holds a code block so that the two are retired together.
    if (rule.code && placement.form !== "item") continue;
    const adapted = adapt(placement);
    for (const result of splices(text, adapted))
      if (isSound(text, result, rule.id)) return { text: result, placement: adapted };
  }
  return undefined;
}
