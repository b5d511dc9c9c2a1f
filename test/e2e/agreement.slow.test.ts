import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { CHANGELOG, RULES, SKILL } from "../support/handbook.js";
import { RELEASE } from "../support/lives.js";
import { startLife, steps } from "../support/rule-lives.js";

const [FIRST, LAST = FIRST] = (process.env.SEEDS ?? "1-3").split("-").map(Number);
const SEEDS = Array.from({ length: LAST - FIRST + 1 }, (_, at) => FIRST + at);

const sorted = (ids) => [...ids].sort();
const idsOf = (entries) => sorted(entries.map(({ rule }) => rule.id));
const isRefused = ({ status, change }) => (status === "rejected" || status === "retired") && !change;

function read(repo, tree) {
  const lines = [SKILL, RELEASE].flatMap((path) => repo.show(tree, path).split("\n"));
  const marked = lines.flatMap(
    (line) =>
      /<!-- codify:(\w+) -->/
        .exec(line)
        ?.slice(1)
        .map((id) => ({ id, line })) ?? [],
  );
  return { lines, marked, ids: sorted(marked.map(({ id }) => id)) };
}

async function expectAgreement({ repo, pulls, entries }) {
  const [pull, ...others] = await pulls();
  expect(others.length, "more follow-up PRs").toBe(0);
  // Two people's edits conflict, which the PR says and leaves to them.
  if (pull?.body.includes("[!WARNING]")) return;
  const rules = entries();
  const base = read(repo, "main");
  const tree = pull ? repo.git("merge-tree", "--write-tree", "main", pull.head.ref) : "main";
  const head = pull ? read(repo, tree) : base;

  // With no PR open, changes wait in one that a bot closed.
  const awaited = pull ? rules.filter(({ change }) => change) : [];
  const live = rules.filter((entry) =>
    awaited.includes(entry) ? entry.change.kind !== "retire" : entry.status === "promoted",
  );
  expect(head.ids, "the skills and the ledger").toEqual(idsOf(live));
  const listed = [...(pull?.body ?? "").matchAll(/\*\*Id:\*\* `(\w+)`/g)].map(([, id]) => id);
  expect(sorted(listed), "the body and the ledger").toEqual(idsOf(awaited));
  for (const id of [...head.ids.filter((one) => !base.ids.includes(one))]) expect(listed, "the diff").toContain(id);

  // Clearing up waits for the next PR, once the last was closed.
  const stored = (parse(repo.show(tree, RULES) ?? "")?.rules ?? []).filter(
    ({ id }) => pull || !rules.some((entry) => entry.rule.id === id && isRefused(entry)),
  );
  expect(sorted(stored.map(({ id }) => id)), "rules.yml and the skills").toEqual(head.ids);
  const changelogs = [CHANGELOG, RELEASE.replace("SKILL", "CHANGELOG")].map((path) => repo.show(tree, path)).join("");
  for (const { id, line } of head.marked) {
    expect(changelogs, "the CHANGELOG").toContain(`(rule \`${id}\`)`);
    const swaps = pull && line.startsWith("|") ? stored.find((rule) => rule.id === id).detector.swaps : [];
    for (const { from, to } of swaps) expect(line, "the fix").toMatch(new RegExp(`\\| ${from} +\\| ${to} <!--`));
  }
  const banned = head.lines.flatMap((line) => /^\| (.*?) +\|/.exec(line)?.[1] ?? []);
  expect(banned, "a word in two rows").toEqual([...new Set(banned)]);
  expect(head.lines, "people's own lines").toEqual(
    expect.arrayContaining(base.lines.filter((line) => /^- (?!.*codify)|utilize/.test(line))),
  );
}

test.each(SEEDS)(
  "the skills, rules.yml, the ledger and the PR's body agree after each step (seed %i)",
  async (seed) => {
    const life = await startLife();
    const log = [];
    let refused = [];
    try {
      for (const step of fc.sample(steps, { seed, numRuns: 1 })[0]) {
        log.push(`? ${step.kind}`);
        const taken = await life.step(step);
        log.splice(-1, 1, ...(taken ? [taken.line] : []));
        if (!taken?.ran) continue;
        if (taken.line.includes("/codify")) expect(taken.reply, "the reply").toMatch(/-->\n\n\S/);
        // A command that only asks writes nothing, so it leaves earlier steps unseen.
        if (taken.reply) await life.run({ kind: "catch-up" });
        await expectAgreement(life);
        const now = idsOf(life.entries().filter(isRefused));
        if (!/^(?:state|reopen|loseLedger)|\/codify force/.test(taken.line))
          expect(now, "a no stays a no").toEqual(expect.arrayContaining(refused));
        refused = now;
      }
    } catch (error) {
      error.message += `\nAfter:\n${log.join("\n")}`;
      throw error;
    }
  },
);
