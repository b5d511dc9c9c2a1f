import { expect, test } from "vitest";
import { parse } from "yaml";
import { ruleId } from "../../src/ids.js";
import { codify } from "../support/cli.js";
import { Handbook, onGitHub, RULES, SKILL, SKILL_TEXT, termId } from "../support/handbook.js";

const BRANCH = "codify/rules-1";
const DOUBLED = ruleId("convention:repeated-word");

async function withDoubledWords() {
  const github = await onGitHub();
  github.repo.correct(1, "the the server", "the server");
  const outcome = await github.push();
  const [pull] = await github.pulls();
  return { ...github, outcome, pull, catchUp: () => github.run({ kind: "catch-up" }) };
}

test("what any reader knows takes no line in a skill, is promoted by a merge, and can be retired", async () => {
  const { repo, outcome, pull, merge, push, say, pulls } = await withDoubledWords();
  expect(outcome.rules).toMatchObject([{ id: DOUBLED, status: "proposed", target: RULES }]);
  expect(outcome.files).toEqual([".codify/CHANGELOG.md", RULES]);
  expect(pull.body).toContain("### For `check` alone: Remove a word that is typed twice");
  await merge(pull.number);
  await push();
  expect(repo.entry(DOUBLED).status).toBe("promoted");

  await say(1, `/codify retire ${DOUBLED}`);
  await merge((await pulls())[0].number);
  await push();
  expect(repo.entry(DOUBLED).status).toBe("retired");
  expect([repo.show("main", RULES), repo.show("main", SKILL)]).toEqual([undefined, SKILL_TEXT]);
});

test("deleting the entry of a rule for check alone rejects it, and clears its record away", async () => {
  const { repo, push, pulls } = await withDoubledWords();
  repo.edit(BRANCH, { [RULES]: (text) => text.replace(/rules:\n.*/s, "rules:\n") });
  repo.fixTerm(2, "GitHub");
  await push();
  expect(repo.entry(DOUBLED).status).toBe("rejected");
  expect(repo.show(BRANCH, ".codify/CHANGELOG.md")).toBeUndefined();
  expect((await pulls())[0].body).not.toContain("### For `check` alone");
});

test("a rule for check alone outlives a conflict with the default branch", async () => {
  const { repo, push } = await withDoubledWords();
  repo.commit({ [RULES]: "version: 1\nrules: []\n" });
  repo.fixTerm(2, "GitHub");
  await push();
  expect(parse(repo.show(BRANCH, RULES)).rules).toMatchObject([{ id: DOUBLED, target: RULES }, { target: SKILL }]);
});

test("in a clone, check enforces it, audit finds nothing amiss, and a second backfill adds nothing", async () => {
  const repo = new Handbook({ "docs/old.md": "# Old\n\nOpen the the file.\n" });
  repo.correct(1, "the the server", "the server");
  await codify(repo, ["backfill", "--write"]);
  expect((await codify(repo, ["check", "docs/old.md", "--json"])).json.findings).toMatchObject([{ rule: DOUBLED }]);
  expect((await codify(repo, ["audit"])).stdout).not.toContain(DOUBLED);
  expect((await codify(repo, ["backfill", "--json"])).json.files).toEqual([]);
});

test("in a clone, deleting its entry rejects it, and discarding every change does not", async () => {
  const repo = new Handbook();
  repo.correct(1, "the the server", "the server");
  const backfill = async () => (await codify(repo, ["backfill", "--write", "--json"])).json.rules;
  await backfill();
  repo.git("clean", "-fdq");
  expect(await backfill()).toMatchObject([{ id: DOUBLED, status: "proposed" }]);
  repo.git("clean", "-fq", RULES);
  expect(await backfill()).toMatchObject([{ id: DOUBLED, status: "rejected" }]);
});

test("rejected names do not come back inside the convention on names", async () => {
  const { repo, push, say } = await onGitHub();
  for (const [at, term] of ["GitHub", "JavaScript"].entries()) {
    repo.fixTerm(at + 1, term);
    await push();
    await say(at + 1, `/codify reject ${termId(term)}`);
  }
  repo.fixTerm(3, "TypeScript");
  expect((await push()).rules.map(({ text }) => text)).toEqual(['Write "TypeScript", not "Typescript".']);
});
