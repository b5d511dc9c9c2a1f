import type { Skipped } from "../errors.js";
import { RULES_PATH, type StoredRule } from "../rules/rules-file.js";
import { isUnmarked, standsUnmarked } from "../rules/unmarked.js";
import type { Skills } from "../skills/open.js";
import { asWorded } from "../skills/reworded.js";
import { markersIn } from "../text/markers.js";

/** Spares parsing the file, where the rule's line is as Codify wrote it. */
const isIntact = ({ id, text }: StoredRule, source: string): boolean =>
  source.split("\n").some((line) => line.includes(text) && markersIn(line).includes(id));

/**
 * The stored rules as their rule files now have them: one that people deleted is out, and one that they reworded
 * follows their words. `textOf` gives a target's text. `openSkills` is called only to look for a rule that left it.
 */
export async function standingRules(
  stored: readonly StoredRule[],
  textOf: (path: string) => string | undefined,
  openSkills: () => Promise<Skills>,
): Promise<{ rules: StoredRule[]; skipped: Skipped[] }> {
  const rules = stored.filter(({ detector }) => !detector);
  const skipped: Skipped[] = [];
  let skills: Skills | undefined;
  for (const rule of stored.filter(({ detector }) => detector)) {
    const source = textOf(rule.target) ?? "";
    const unmarked = isUnmarked(rule);
    const isThere = unmarked ? standsUnmarked(rule, source) : isIntact(rule, source);
    // Loading the Markdown parser would be a large part of a check's time.
    let wording = isThere ? rule.text : (await import("../skills/locate.js")).wordingIn(source, rule.id);
    if (wording === undefined && !unmarked) {
      skills ??= await openSkills();
      wording = skills.locate(rule.id)?.wording;
    }
    if (wording) rules.push(unmarked ? rule : asWorded(rule, wording));
    else {
      const detail = `Rule ${rule.id} is no longer in ${rule.target}, so it is not checked. Put it back, or remove its entry from ${RULES_PATH}.`;
      skipped.push({ reason: "retired", detail });
    }
  }
  return { rules, skipped };
}
