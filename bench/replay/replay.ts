import { groupBy } from "../../src/collections.js";
import { reviewPulls } from "../../src/corrections/review.js";
import { openRepository } from "../../src/hosts/git/open.js";
import { runTrigger } from "../../src/hosts/run-trigger.js";
import type { Trigger } from "../../src/jobs/trigger.js";
import { parseLedger } from "../../src/ledger/files.js";
import { LEDGER_BRANCH } from "../../src/ledger/schema.js";
import type { RuleOutcome } from "../../src/report/outcome.js";
import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";
import { cloneCorpus, git } from "../corpus.js";
import { ReplayedRepository } from "./forge.js";

const CATCH_UP = 40;
const WEEK = 7 * 86_400_000;

const most = (counts: Iterable<number>) => Math.max(0, ...counts);
const sizes = <T>(items: readonly T[], keyOf: (item: T) => string) =>
  [...groupBy(items, keyOf).values()].map(({ length }) => length);

/** Runs the real jobs on each merge in turn and once a week, and merges every follow-up PR at once. */
export async function benchReplay(scratch: string): Promise<object[]> {
  const dir = cloneCorpus("astro-docs", scratch);
  const local = await openRepository(dir);
  const { pulls } = await local.mergedPulls(process.env.REPLAY_SINCE);
  const teaching = new Set(
    (await reviewPulls(local.history, pulls, DEFAULT_SETTINGS)).corrections.map(({ pull }) => pull),
  );
  const landings = new Map(
    git(dir, "log", "--first-parent", "--format=%H %s")
      .split("\n")
      .map((line) => {
        const [, squashed, merged] = /\(#(\d+)\)$|^\w+ Merge pull request #(\d+)/.exec(line) ?? [];
        return [Number(squashed ?? merged), line.slice(0, 40)];
      }),
  );
  const github = new ReplayedRepository(local);
  const changes: (RuleOutcome & { day: string; weekly: boolean })[] = [];
  const opened: string[] = [];
  let [ledgerBytes, largestLedger, mostLearned, casesAlone] = [0, 0, 0, 0];

  async function run(trigger: Trigger, now: Date): Promise<void> {
    const { rules, cases = [] } = await runTrigger(github.forge(), trigger, { now });
    github.landed = [];
    const day = now.toISOString().slice(0, 10);
    changes.push(...rules.map((rule) => ({ ...rule, day, weekly: trigger.kind === "promote" })));
    for (const { status, id, text } of rules) console.log(day, status, id, text);
    for (const { added, removed } of cases) console.log(day, `cases +${added} -${removed}`);
    if (cases.length > 0 && rules.length === 0) casesAlone++;
    ledgerBytes = [...(github.at(LEDGER_BRANCH)?.files.values() ?? [])].reduce(
      (total, { length }) => total + length,
      0,
    );
    largestLedger = Math.max(largestLedger, ledgerBytes);
    const pull = github.followUps.find(({ state }) => state === "open");
    const branch = pull && github.at(pull.branch ?? "");
    if (!pull || !branch) return;
    Object.assign(pull, { state: "merged", mergedAt: now.toISOString() });
    opened.push(day.slice(0, 7));
    console.log(day, "follow-up PR");
    github.move("HEAD", { ...branch, parents: [] });
    const learned = [...branch.files.values()].map(
      (bytes) => Buffer.from(bytes).toString().split("<!-- codify:").length - 1,
    );
    mostLearned = most([mostLearned, ...learned]);
    github.landed = [pull];
    await run({ kind: "catch-up" }, now);
  }

  const [first, last] = [pulls[0], pulls.at(-1)].map((pull) => Date.parse(pull?.mergedAt ?? "")) as [number, number];
  let nextWeek = first + WEEK;
  for (const pull of pulls) {
    const now = new Date(pull.mergedAt ?? "");
    for (; nextWeek <= now.getTime(); nextWeek += WEEK) await run({ kind: "promote" }, new Date(nextWeek));
    const [before = "", main] = [github.heads.get("HEAD"), github.at("HEAD")];
    const after = github.move("HEAD", {
      real: landings.get(pull.number) ?? main?.real,
      parents: [],
      files: main?.files ?? new Map(),
    });
    github.landed.push(pull);
    // A PR with no corrections changes no rule, so it waits to be caught up with the next that has some.
    if (teaching.has(pull.number) || github.landed.length === CATCH_UP) await run({ kind: "push", before, after }, now);
  }
  local.close();

  const count = (status: string) => changes.filter((change) => change.status === status).length;
  const added = changes.filter(({ status }) => status === "proposed");
  return Object.entries({
    "merged PRs": pulls.length,
    "follow-up PRs": opened.length,
    "follow-up PRs a month, mean": Number((opened.length / ((last - first) / WEEK / 4.348)).toFixed(1)),
    "follow-up PRs a month, most": most(sizes(opened, (month) => month)),
    "follow-up PRs for cases alone": casesAlone,
    "rules added": added.length,
    "rules strengthened": count("strengthened"),
    "rules retired": count("retired"),
    "rules alive": parseLedger(github.at(LEDGER_BRANCH)?.files).rules.filter(({ status }) => status === "promoted")
      .length,
    "rules added twice": sizes(added, ({ id }) => id).filter((times) => times > 1).length,
    "most rules in a day after merges": most(
      sizes(
        added.filter(({ weekly }) => !weekly),
        ({ day }) => day,
      ),
    ),
    "most learned rules in a file": mostLearned,
    "ledger kB, last": Math.round(ledgerBytes / 1000),
    "ledger kB, largest": Math.round(largestLedger / 1000),
  }).map(([figure, value]) => ({ figure, value }));
}
