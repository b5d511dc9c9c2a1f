import { groupBy, isDefined, unique } from "../collections.js";
import { isLive } from "../ledger/entries.js";
import type { Ledger } from "../ledger/schema.js";
import type { Candidate } from "../rules/candidate.js";
import type { Rule } from "../rules/rule.js";
import { isFromCorrections, proseLikeness } from "../skills/route/subject.js";
import { isOnGit, themesOf } from "../skills/themes.js";
import { similarity } from "../text/similarity.js";

const MOST_PATHS = 8;
const ALIKE = 0.3;

function originOf({ corrections }: Candidate): Rule["origin"] {
  if (corrections.length === 0) return undefined;
  const paths = unique(corrections.map(({ path }) => path)).sort();
  const writers = [...groupBy(corrections.map(({ writer }) => writer).filter(isDefined), (name) => name)]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([name]) => name);
  return {
    paths: paths.filter((_, at) => at % Math.ceil(paths.length / MOST_PATHS) === 0),
    ...(writers.length > 0 && { writers: writers.slice(0, 3) }),
  };
}

/** Rules on writing are alike by their subject, such as links, since their own words seldom meet. */
function likeness(a: Rule, b: Rule): number {
  if ((a.subject === "skills") !== (b.subject === "skills")) return 0;
  const onWriting = (rule: Rule) => !isOnGit(rule) && (isFromCorrections(rule) || proseLikeness(rule) > 0);
  const [theme] = themesOf(a);
  const sameSubject = theme !== undefined && themesOf(b).includes(theme) && onWriting(a) && onWriting(b);
  return similarity(a.text, b.text) + (sameSubject ? ALIKE : 0);
}

/** Where people moved the rule that is most like this one. */
function precedentFor({ rules }: Ledger, rule: Rule): Rule["home"] {
  const [best] = rules
    .filter((entry) => entry.moved && entry.moved === entry.target && isLive(entry))
    .map((entry) => ({ path: entry.moved ?? "", likeness: likeness(rule, entry.rule) }))
    .sort((a, b) => b.likeness - a.likeness);
  return best && best.likeness >= ALIKE ? { path: best.path } : undefined;
}

/** Gives a candidate's rule what routing needs to know besides its words. */
export function withRouteHints(ledger: Ledger, candidate: Candidate): Candidate {
  const origin = originOf(candidate);
  const rule = { ...candidate.rule, ...(origin && { origin }) };
  const home = rule.home ?? precedentFor(ledger, rule);
  return { ...candidate, rule: { ...rule, ...(home && { home }) } };
}
