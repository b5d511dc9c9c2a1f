import { groupBy } from "../../collections.js";
import { matcher } from "../../files/globs.js";
import { RULES_PATH, type StoredRule } from "../../rules/rules-file.js";
import type { Library, RuleFile } from "../../skills/find/library.js";
import { Scopes, scopeOf } from "../../skills/find/scope.js";
import { formsOf } from "../../skills/forms.js";
import { stanceOnForm } from "../../skills/novelty.js";
import { opposes } from "../../skills/stance.js";
import { code } from "../../text/inert.js";
import type { AuditFinding } from "./finding.js";
import { cite, repeats, type Said, saidIn } from "./instructions.js";
import { lineOfStored } from "./orphans.js";

/** Rows and sentences of which one turns a word into another, and a later one turns it back. */
function reversedForms(said: readonly Said[]): [Said, Said][] {
  const swaps = said.flatMap((one, at) => {
    const { wrong, right, qualified } = formsOf(one.saying);
    return qualified
      ? []
      : wrong.slice(0, 10).flatMap((from) => right.slice(0, 10).map((to) => ({ one, at, wrong: from, right: to })));
  });
  const byPair = groupBy(swaps, ({ wrong, right }) => `${wrong}\n${right}`.toLowerCase());
  return swaps.flatMap((swap): [Said, Said][] => {
    const reverses = byPair.get(`${swap.right}\n${swap.wrong}`.toLowerCase())?.slice(0, 50);
    const earlier = reverses?.find(
      ({ one, at }) => at < swap.at && stanceOnForm(swap, formsOf(one.saying)) === "opposite",
    );
    return earlier ? [[earlier.one, swap.one]] : [];
  });
}

export function contradictions(
  library: Library,
  files: readonly RuleFile[],
  stored: readonly StoredRule[],
): AuditFinding[] {
  const scopes = new Scopes(library);
  const meet = (a: readonly string[], b: readonly string[]) =>
    a.length === 0 || b.length === 0 || scopes.sample(a).some(matcher(b));
  const isScoped = ({ statement }: Said) => /Applies to `|\(in `/.test(statement.text);
  const together = (a: Said, b: Said) =>
    !isScoped(a) && !isScoped(b) && meet(scopeOf(library, a.file), scopeOf(library, b.file));
  const said = saidIn(library, files);
  // Two files may well set different figures for different things.
  const pairs = [
    ...reversedForms(said).filter(([a, b]) => together(a, b)),
    ...repeats(said, "opposite", (a, b) => together(a, b) && (a.file === b.file || !/\d/.test(a.text))),
  ];
  const inFiles = [...new Map(pairs.map(([earlier, later]) => [later.statement, { earlier, later }])).values()].map(
    ({ earlier, later }): AuditFinding => ({
      path: later.file.path,
      line: later.statement.line + 1,
      kind: "contradiction",
      message: `This says the opposite of ${cite(earlier)}. Keep one, or say where each applies.`,
    }),
  );
  const rules = stored.map((rule) => ({ ...rule, topics: [] }));
  const inDetectors = rules.flatMap((rule, at): AuditFinding[] => {
    const other = rules.slice(0, at).find((one) => opposes(one, rule) && meet(one.paths, rule.paths));
    const message = `The detectors of ${code(rule.id)} and ${code(other?.id ?? "")} undo each other. Retire one.`;
    return other ? [{ path: RULES_PATH, line: lineOfStored(library, rule.id), kind: "contradiction", message }] : [];
  });
  return [...inFiles, ...inDetectors];
}
