import { groupBy } from "../../collections.js";
import { matcher } from "../../files/globs.js";
import { RULES_PATH, type StoredRule } from "../../rules/rules-file.js";
import type { Fault } from "../../skills/faults/fault.js";
import type { Library, RuleFile } from "../../skills/find/library.js";
import { Scopes, scopeOf } from "../../skills/find/scope.js";
import { formsOf } from "../../skills/forms.js";
import { stanceOnForm } from "../../skills/novelty.js";
import { pictureOf } from "../../skills/route/picture.js";
import { opposes } from "../../skills/stance.js";
import { code } from "../../text/inert.js";
import { cite, hasCondition, isGeneralRule, isWhole, type Pair, type Said, shareSubject } from "./instructions.js";
import { lineOfStored } from "./orphans.js";

type Reversal = Pick<Pair, "earlier" | "later" | "sure">;

/** Rows and sentences of which one turns a word into another, and a later one turns it back. */
function reversedForms(said: readonly Said[]): Reversal[] {
  const swaps = said.flatMap((one, at) => {
    const { wrong, right, qualified } = formsOf(one);
    return qualified || (one.statement.kind !== "row" && !isWhole(one))
      ? []
      : wrong.slice(0, 10).flatMap((from) => right.slice(0, 10).map((to) => ({ one, at, wrong: from, right: to })));
  });
  const byPair = groupBy(swaps, ({ wrong, right }) => `${wrong}\n${right}`.toLowerCase());
  return swaps.flatMap((swap): Reversal[] => {
    const reverses = byPair.get(`${swap.right}\n${swap.wrong}`.toLowerCase())?.slice(0, 50);
    const earlier = reverses?.find(({ one, at }) => at < swap.at && stanceOnForm(swap, formsOf(one)) === "opposite");
    return earlier ? [{ earlier: earlier.one, later: swap.one, sure: true }] : [];
  });
}

/** A skill's references are each about one thing, and are read one at a time. */
const areApart = ({ earlier: { file: a }, later: { file: b } }: Reversal): boolean =>
  a !== b && [a, b].some((file) => file.kind.name === "reference" && file.owner !== a && file.owner !== b);

/** Under headings of their own, paragraphs describe two things: "Add a server" and "Remove a server". */
const areRules = ({ earlier, later }: Reversal): boolean =>
  shareSubject(earlier, later) ||
  [earlier, later].every((one) => one.statement.kind !== "paragraph" || isGeneralRule(one));

function isReversal({ earlier, later, verdict, sure }: Pair): boolean {
  if (verdict !== "opposite") return false;
  // Two files may well set different figures for different things.
  if (earlier.file !== later.file && /\d/.test(earlier.text)) return false;
  return sure || (shareSubject(earlier, later) && ![earlier, later].some(hasCondition));
}

/** Whether an agent must follow both at once. Skills for two tasks may differ, and so may a folder and the root. */
function bindTogether(library: Library, { file: a }: Said, { file: b }: Said): boolean {
  const [one, other] = [a.owner ?? a, b.owner ?? b];
  const isForAnyTask = (file: RuleFile) =>
    file.kind.name !== "skill" || ["reviews", "guides"].includes(pictureOf(library).of(file)?.does ?? "");
  return (
    a === b || (String(scopeOf(library, one)) === String(scopeOf(library, other)) && [one, other].every(isForAnyTask))
  );
}

export function contradictions(
  library: Library,
  said: readonly Said[],
  pairs: readonly Pair[],
  stored: readonly StoredRule[],
): Fault[] {
  const scopes = new Scopes(library);
  const meet = (a: readonly string[], b: readonly string[]) =>
    a.length === 0 || b.length === 0 || scopes.sample(a).some(matcher(b));
  const isScoped = ({ statement }: Said) => /Applies to `|\(in `/.test(statement.text);
  const reversals = [...reversedForms(said), ...pairs.filter(isReversal)]
    .filter((pair) => areRules(pair) && !areApart(pair))
    .filter(({ earlier, later }) => !isScoped(earlier) && !isScoped(later))
    .filter(({ earlier, later }) => meet(scopeOf(library, earlier.file), scopeOf(library, later.file)))
    .map(({ earlier, later, sure }) => {
      const isNarrowed = !shareSubject(earlier, later) || [earlier, later].some(hasCondition);
      return { earlier, later, isNote: !sure || isNarrowed || !bindTogether(library, earlier, later) };
    })
    .sort((a, b) => Number(b.isNote) - Number(a.isNote));
  const inFiles = [...new Map(reversals.map((one) => [one.later.statement, one])).values()].map(
    ({ earlier, later, isNote }): Fault => ({
      path: later.file.path,
      line: later.statement.line + 1,
      kind: "contradiction",
      message: `This ${isNote ? "may say" : "says"} the opposite of ${cite(earlier)}. Keep one, or say where each applies.`,
      isNote,
    }),
  );
  const rules = stored.map((rule) => ({ ...rule, topics: [] }));
  const inDetectors = rules.flatMap((rule, at): Fault[] => {
    const other = rules.slice(0, at).find((one) => opposes(one, rule) && meet(one.paths, rule.paths));
    const message = `The detectors of ${code(rule.id)} and ${code(other?.id ?? "")} undo each other. Retire one.`;
    return other ? [{ path: RULES_PATH, line: lineOfStored(library, rule.id), kind: "contradiction", message }] : [];
  });
  return [...inFiles, ...inDetectors];
}
