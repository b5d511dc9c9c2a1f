import { groupBy, isDefined, unique } from "../collections.js";
import type { Correction } from "../corrections/correction.js";
import { dayOf, daysBefore } from "../days.js";
import { chooseCases } from "../learners/cases/choose.js";
import { isLive } from "../ledger/entries.js";
import type { Candidate, Page } from "../rules/candidate.js";
import { storedRules } from "../rules/rules-file.js";
import type { CaseHome } from "../skills/cases/case-files.js";
import { type CaseSubject, hadTurn, MOST_BYTES, newCaseFile } from "../skills/cases/file.js";
import { isRuleFile } from "../skills/paths.js";
import type { Draft } from "./draft.js";
import { contentPaths } from "./pages.js";
import { runnable } from "./shared/enforce.js";

/** Fewer new cases than this show no taste, and are not worth a maintainer's time. */
const FEWEST = 12;
const FEWEST_PULLS = 3;
/** A refresh is a diff that can be read in a minute. */
const SMALL_BATCH = 30;
const MONTH = 31;
const QUARTER = 92;

export interface CaseOptions {
  /** A backfill is a person's request, so it need not wait for the month to pass. */
  occasion: "backfill" | "weekly";
  /** A maintainer asks for cases again after refusing them. */
  restart?: boolean;
}

const RESTART = "To have them again, run: codify backfill --cases --write";

const latest = (dates: readonly string[]): string => dates.toSorted().at(-1) ?? "";

/** How many rules in force each correction is evidence for. */
function rulesCounter({ ledger }: Draft, candidates: readonly Candidate[]): (correction: Correction) => number {
  const live = new Set(ledger.rules.filter(isLive).map(({ rule }) => rule.id));
  const covered = candidates.filter(({ rule }) => live.has(rule.id)).flatMap(({ corrections }) => corrections);
  const byId = groupBy(covered, ({ id }) => id);
  return ({ id }) => byId.get(id)?.length ?? 0;
}

/** The candidates that the rule files state already hold too, even if `check` does not enforce them. */
const statedAlready = ({ skipped }: Draft, candidates: readonly Candidate[]): Candidate[] =>
  candidates.filter(({ rule }) => skipped.some((one) => one.rule === rule.id && one.reason === "duplicate"));

const rulesInForce = ({ ledger, workspace, shared }: Draft, subject: CaseSubject, stated: readonly Candidate[]) =>
  [
    ...[...ledger.rules.filter((entry) => isLive(entry) || entry.rule.written), ...stated].map(({ rule }) => rule),
    ...storedRules(workspace),
    ...(shared?.sources ?? []).flatMap((source) => runnable(source)),
  ].filter((rule) => (rule.subject === "skills") === (subject === "skills"));

/** The pages that the run has loaded anyway. */
const pagesRead = ({ workspace, settings }: Draft): Page[] =>
  contentPaths(workspace, settings).map((path) => ({ path, text: workspace.text(path) ?? "" }));

/** Cases join a PR that there is anyway. One of their own waits a month, and longer while rules keep maintainers busy. */
function isDue({ ledger, now }: Draft, lastBatch: string): boolean {
  if (ledger.followUp || ledger.rules.some(({ change }) => change)) return true;
  const decisions = ledger.rules.flatMap(({ history }) => history.filter(({ pull }) => pull !== undefined));
  const isBusy = latest(decisions.map(({ date }) => date)) > daysBefore(now, MONTH);
  return lastBatch <= daysBefore(now, isBusy ? QUARTER : MONTH);
}

function whyStopped({ ledger, skills }: Draft, home: CaseHome): string | undefined {
  // A file as new as the refusal shows that the PR was reopened and merged, or that a maintainer wrote cases since.
  if ((ledger.casesRefused ?? "") > (home.stamp?.written ?? ""))
    return `A follow-up PR with cases was refused. ${RESTART}`;
  return skills.cases.wasDeleted(home) ? `A person deleted ${home.path}. ${RESTART}` : undefined;
}

interface Batching extends CaseOptions {
  subject: CaseSubject;
  evidence: readonly Correction[];
  candidates: readonly Candidate[];
}

async function addBatch(draft: Draft, home: CaseHome, { subject, evidence, candidates, occasion }: Batching) {
  const dates = [...evidence.map(({ date }) => date), home.stamp?.from, home.stamp?.through].filter(isDefined).sort();
  const stamp = { subject, written: dayOf(draft.now), from: dates[0] ?? "", through: latest(dates) };
  const free = MOST_BYTES - Buffer.byteLength(draft.workspace.text(home.path) ?? newCaseFile(stamp));
  const chosen = await chooseCases(evidence, {
    shown: home.cases,
    stamp: home.stamp,
    bytes: home.stamp && occasion === "weekly" ? 0 : free,
    regardless: SMALL_BATCH,
    rulesFor: rulesCounter(draft, candidates),
    rules: rulesInForce(draft, subject, statedAlready(draft, candidates)),
    pages: pagesRead(draft),
  });
  const pulls = unique(chosen.map(({ correction }) => correction.pull).filter(isDefined)).sort((a, b) => a - b);
  if (chosen.length < FEWEST || pulls.length < FEWEST_PULLS) return;
  const lines = chosen.map(({ line }) => line);
  const batch = draft.skills.cases.add(home, lines, stamp, pulls, draft.url);
  if (batch) draft.cases = [...(draft.cases ?? []), batch];
  else draft.skipped.push({ reason: "cases", detail: `${home.path} has no fenced list to add cases to. Restore it.` });
}

/** Writes a batch of cases for the pages and one for the skills, where enough is new. `candidates` are those just weighed. */
export async function writeCases(draft: Draft, candidates: readonly Candidate[], options: CaseOptions): Promise<void> {
  const { ledger, settings, now } = draft;
  if (!settings.cases) return;
  // A commit's date is its author's to set, and one in the future would hold up all later cases.
  const evidence = (await draft.ledgerSession.allEvidence()).filter(({ date }) => date.slice(0, 10) <= dayOf(now));
  if (evidence.length < FEWEST) return;
  const homes = {
    content: await draft.skills.cases.homeOf("content"),
    skills: await draft.skills.cases.homeOf("skills"),
  };
  const last = latest([homes.content, homes.skills].map(({ stamp }) => stamp?.written ?? ""));
  if (options.restart) ledger.casesRefused = undefined;
  if (options.occasion === "weekly" && !isDue(draft, last)) return;

  for (const subject of ["content", "skills"] as const) {
    const own = evidence.filter(({ path }) => isRuleFile(path) === (subject === "skills"));
    // The first batch may have taken the place that the second would have had.
    const home = draft.cases ? await draft.skills.cases.homeOf(subject) : homes[subject];
    const fresh = own.filter(({ date }) => !hadTurn(date, home.stamp));
    if (fresh.length < FEWEST) continue;
    // A second weekly run on one day must end as the first did.
    if (options.occasion === "weekly" && home.stamp?.written === dayOf(now)) continue;
    const why = (options.restart ? undefined : whyStopped(draft, home)) ?? home.barred;
    if (!why) await addBatch(draft, home, { ...options, subject, evidence: own, candidates });
    else if (options.occasion === "backfill")
      draft.skipped.push({ reason: "cases", detail: `No cases were written. ${why}` });
  }
}
