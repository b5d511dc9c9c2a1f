import { CATALOGUE } from "../conventions/catalogue/index.js";
import type { Convention } from "../conventions/convention.js";
import type { Rule } from "../rules/rule.js";
import { claimOf, sensesOf } from "../text/claim.js";
import { isLight, rivalsOf } from "../text/paraphrases.js";
import type { Library } from "./find/library.js";
import { byForm } from "./novelty/by-form.js";
import { type Neighbour, neighboursOf } from "./novelty/by-words.js";
import type { AlreadySaid, RuleFileText } from "./novelty/said.js";
import { stanceOn } from "./stance.js";

export { stanceOnForm } from "./novelty/by-form.js";
export type { AlreadySaid, Neighbour };

/** The rule files that do not apply to a rule as it was routed. One that names no skill and no paths may be in any. */
function othersFor(library: Library, rule: Rule, ruling: readonly RuleFileText[]): RuleFileText[] {
  if (rule.skill || rule.paths.length > 0 || rule.subject === "skills") return [];
  const taken = new Set(ruling.map(({ path }) => path));
  return library.files
    .filter(({ path, owner }) => !owner && !taken.has(path))
    .map((file) => ({ path: file.path, text: library.text(file) }));
}

/** The instructions that are most like a rule, the closest first. `ruling` are the files that apply to it. */
export const neighbours = (library: Library, rule: Rule, ruling: readonly RuleFileText[]): Neighbour[] =>
  neighboursOf(rule, ruling, othersFor(library, rule, ruling));

function byWords(library: Library, rule: Rule, ruling: readonly RuleFileText[]): AlreadySaid | undefined {
  const [closest] = neighbours(library, rule, ruling);
  // A rule with a detector was sought by its forms, which are more exact than its words.
  if (!closest?.verdict || (rule.detector && !closest.sure)) return undefined;
  const { verdict, likeness: _, shared: _shared, ...place } = closest;
  return { kind: verdict === "same" ? "duplicate" : "conflict", ...place };
}

/** Whether a convention's own words hold every point of a rule. `Use sentence case for alt text` is not about headings. */
function isAllOf(rule: Rule, { text, topics }: Convention, excerpt: string): boolean {
  const known = new Set(sensesOf([typeof text === "string" ? text : "", ...topics, excerpt].join(" ")));
  const isKnown = (sense: string) => [sense, ...rivalsOf(sense)].some((one) => known.has(one));
  return [...claimOf(rule.text).terms].every(([sense, { aside }]) => aside || isLight(sense) || isKnown(sense));
}

/** If a free-text rule states a catalogue convention, searches for that convention, which matches other wordings too. */
function throughCatalogue(rule: Rule, search: (convention: Rule) => AlreadySaid | undefined): AlreadySaid | undefined {
  if (rule.detector || rule.forms) return undefined;
  for (const convention of CATALOGUE) {
    const asRule: Rule = { ...rule, text: "", detector: { kind: "convention", name: convention.name } };
    const stance = stanceOn(asRule, rule.text);
    const said = stance && search(asRule);
    if (said && isAllOf(rule, convention, said.excerpt))
      return { ...said, kind: (said.kind === "duplicate") === (stance === "same") ? "duplicate" : "conflict" };
  }
  return undefined;
}

/** The New gate: where the repository already says what a rule does, or says the opposite. */
export function compare(library: Library, rule: Rule, ruling: readonly RuleFileText[]): AlreadySaid | undefined {
  const exactly = (one: Rule) => byForm(one, ruling);
  return exactly(rule) ?? byWords(library, rule, ruling) ?? throughCatalogue(rule, exactly);
}
