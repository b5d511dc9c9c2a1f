import type { Rule } from "../../rules/rule.js";
import { claimOf } from "../../text/claim.js";
import { compareClaims } from "../../text/compare-claims.js";
import { unescaped } from "../../text/sentences.js";
import { type Enforced, matchesWhole } from "../linters/enforced.js";
import { opposes, type Stance, stanceOn } from "../stance.js";
import { type Form, formsOfRule } from "./by-form.js";
import type { AlreadySaid } from "./said.js";

function onConvention(rule: Rule, name: string, { conventions = [], says }: Enforced): Stance {
  if (conventions.includes(name)) return "same";
  if (conventions.some((other) => opposes(rule, { ...rule, detector: { kind: "convention", name: other } })))
    return "opposite";
  // A message such as "use semicolons with care" reads as the opposite of what it flags.
  return conventions.length === 0 && stanceOn(rule, says) === "same" ? "same" : undefined;
}

function onForm({ wrong, right }: Form, { words = [] }: Enforced): Stance {
  const flagging = (form: string) =>
    words.filter((one) => form !== "" && !one.right?.includes(form) && matchesWhole(one.wrong, one.ignoreCase, form));
  if (flagging(right).some((one) => one.right?.includes(wrong))) return "opposite";
  return flagging(wrong).length > 0 && flagging(right).length === 0 ? "same" : undefined;
}

/** What a formatter or linter says of a rule, where it runs on the rule's `pages`. */
export function byLinter(
  rule: Rule,
  enforced: readonly Enforced[],
  pages: () => readonly string[],
): AlreadySaid | undefined {
  const { detector, paths, text } = rule;
  const [forms, claim] = [formsOfRule(rule), claimOf(unescaped(text))];
  const stanceOf = (one: Enforced): Stance => {
    if (detector?.kind === "convention") return onConvention(rule, detector.name, one);
    if (forms.length === 0) return compareClaims(claim, claimOf(one.says)).verdict;
    const stances = forms.map((form) => onForm(form, one));
    return stances.includes("opposite") ? "opposite" : stances.includes(undefined) ? undefined : "same";
  };
  // A rule with no paths is not held to the translations and records that a linter leaves out.
  const runsThere = ({ covers }: Enforced) => {
    const sample = pages().length > 0 ? pages() : ["page.md"];
    return sample.filter(covers).length >= sample.length * (paths.length > 0 ? 0.5 : 0.1);
  };
  for (const one of enforced) {
    const stance = stanceOf(one);
    if (!stance || !runsThere(one)) continue;
    const { tool, path, line, says } = one;
    const [form] = forms.map(({ wrong, right }) => (stance === "same" ? wrong : right));
    const excerpt = form && one.words?.length ? `Do not write "${form}".` : says;
    return { kind: stance === "same" ? "duplicate" : "conflict", sure: false, tool, path, line, excerpt };
  }
  return undefined;
}
