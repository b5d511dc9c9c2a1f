import { InputError } from "../errors.js";
import type { Rule } from "../rules/rule.js";
import { whyFull } from "./budget.js";
import { mirrorsOf } from "./find/copies.js";
import type { Library, RuleFile } from "./find/library.js";
import { keep } from "./keep.js";
import { withoutLearned } from "./learned.js";
import { holdersOf } from "./locate.js";
import { place } from "./place/place.js";
import { whyUneditable } from "./record.js";
import { leave, withoutRecord } from "./remove.js";
import { requireSkill } from "./require-skill.js";
import { isPath } from "./route/named.js";
import { namedFile } from "./route/route.js";
import { isOurs } from "./templates.js";

/**
 * The path of the file that `rule.skill` names, or undefined if the rule stands there already.
 * Throws if the move cannot be made, so that the rule is never taken out with nowhere to go.
 */
export function destinationOf(library: Library, rule: Rule): string | undefined {
  const name = rule.skill ?? "";
  requireSkill(library, name);
  const file = namedFile(library, rule);
  if (!file) throw new InputError("Name the skill or the rule file that the rule should move to.");
  const holders = holdersOf(library, rule.id).map((holder) => holder.file);
  const same = (one: RuleFile) => one === file || (!isPath(name) && (one.owner ?? one) === (file.owner ?? file));
  if (holders.some(same)) return undefined;
  const [reason] = [file, ...holders].flatMap((one) => whyUneditable(library, one) ?? []);
  if (reason) throw new InputError(`${reason} Move the rule by hand, with its marker.`);
  const placed = place(library.text(file), rule, isOurs(library.text(file)));
  const full = placed ? whyFull(library, file, placed.text) : "has no place where a rule would be read as text";
  if (full) throw new InputError(`${file.path} ${full}.`);
  return file.path;
}

/** Undoes the unmerged move of a merged rule that stood in `from`. */
export function putBack(library: Library, id: string, from: string): void {
  const holders = holdersOf(library, id);
  for (const { file, text } of holders) leave(library, file, withoutLearned(text, id), id);
  withoutRecord(
    library,
    id,
    holders.map(({ file }) => file),
    true,
  );
  const source = library.include(from);
  for (const { path } of [source, ...mirrorsOf(library, source)]) keep(library, id, path);
}
