import { expect, test } from "vitest";
import { CHANGELOG, onGitHub, SKILL, termId } from "../support/handbook.js";

const HUB = termId("GitHub");
const PROMOTE = { kind: "promote" };

async function withPromotedRule(files = {}) {
  const github = await onGitHub(files);
  github.repo.fixTerm(1, "GitHub");
  await github.push();
  await github.merge((await github.pulls())[0].number);
  await github.push();
  github.wait(2);
  return github;
}

const issuesOf = async (sandbox) =>
  (await sandbox.call("GET /issues?state=all")).filter((issue) => !issue.pull_request);

test("with nothing to say, it says nothing", async () => {
  const { repo, run, sandbox } = await onGitHub();
  const refs = repo.refs();
  expect(await run(PROMOTE)).toMatchObject({ rules: [], files: [], digest: "" });
  expect([repo.refs(), await issuesOf(sandbox)]).toEqual([refs, []]);
});

test("one digest lists what is nearly ready, and closes when that evidence expires", async () => {
  const { repo, run, push, sandbox, wait } = await onGitHub();
  repo.fixTerm(1, "GitHub", { count: 2 });
  await push();
  await run(PROMOTE);
  const refs = repo.refs();
  await run(PROMOTE);
  expect(repo.refs()).toBe(refs);
  expect(await issuesOf(sandbox)).toMatchObject([
    { state: "open", body: expect.stringMatching(/Nearly ready.*2 of 3/s) },
  ]);
  wait(200);
  await run(PROMOTE);
  expect(await issuesOf(sandbox)).toMatchObject([{ state: "closed" }]);
  expect(repo.ledger()).toMatchObject({ rules: [], months: [] });
  expect(repo.git("ls-tree", "-r", "--name-only", "codify/ledger")).toBe("ledger.yml\nvercel.json");
});

test("it catches up on missed merges, and only runs when due if asked so", async () => {
  const { repo, run, wait } = await withPromotedRule();
  expect((await run({ ...PROMOTE, ifDue: true })).digest).toBeUndefined();
  wait(7);
  repo.fixTerm(2, "GitLab");
  expect(await run({ ...PROMOTE, ifDue: true })).toMatchObject({ digest: "", rules: [{ id: termId("GitLab") }] });
});

test("silence leaves a rule alone", async () => {
  const { run, wait, repo } = await withPromotedRule();
  wait(400);
  expect((await run(PROMOTE)).rules).toEqual([]);
  expect(repo.entry(HUB).status).toBe("promoted");
});

test("a rule that is still broken gains one example", async () => {
  const { repo, run, merge, pulls } = await withPromotedRule();
  repo.fixTerm(2, "GitHub");
  repo.correct(3, "our Github", "our GitHub");
  expect((await run(PROMOTE)).rules).toMatchObject([{ id: HUB, status: "strengthened", pulls: [2, 3] }]);
  await merge((await pulls())[0].number);
  expect((await run(PROMOTE)).rules).toEqual([]);
  expect(repo.show("main", CHANGELOG).match(/\[example\]/g)).toHaveLength(1);
  expect(repo.entry(HUB).wording).toBeUndefined();
  expect(repo.entry(HUB).since).toEqual({ broken: 6, reversed: 0 });
});

test("a rule that reviewers reverse is retired, and a no to that is remembered", async () => {
  const { repo, run, pulls, sandbox } = await withPromotedRule();
  repo.correct(2, "GitHub", "Github");
  repo.correct(3, "GitHub", "Github");
  expect((await run(PROMOTE)).rules).toMatchObject([{ id: HUB, status: "retired" }]);
  expect(repo.show("codify/rules-2", SKILL)).not.toContain("codify:");
  await sandbox.call(`PATCH /pulls/${(await pulls())[0].number}`, { state: "closed" });
  expect((await run(PROMOTE)).rules).toEqual([]);
  expect(repo.entry(HUB).status).toBe("promoted");
});

test("at a full file, the weakest rule is offered up for a much stronger one", async () => {
  const settings = { ".github/codify.yml": "brakes:\n  linesPerFile: 1\n" };
  const { repo, run, merge, pulls } = await withPromotedRule(settings);
  const page = (link) =>
    Array.from(
      { length: 8 },
      (_, at) => `Read the [guide to topic ${"abcdefgh"[at]}](${link}/topic-${at}/) first.\n`,
    ).join("\n");
  repo.pull(2, [
    { by: "author", files: { "docs/b.md": page("https://docs.example.org") } },
    { by: "reviewer", files: { "docs/b.md": page("") } },
  ]);
  await run(PROMOTE);
  await merge((await pulls())[0].number);
  expect(repo.show("main", SKILL).match(/<!-- codify:/g)).toHaveLength(1);
  expect(repo.show("main", SKILL)).toContain("by path");
});
