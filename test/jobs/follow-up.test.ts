import { expect, test } from "vitest";
import { runTrigger } from "../../src/hosts/run-trigger.js";
import { CHANGELOG, dropRule, onGitHub, RULES, SKILL, SKILL_TEXT, termId } from "../support/handbook.js";

const BRANCH = "codify/rules-1";
const [HUB, LAB] = [termId("GitHub"), termId("GitLab")];
const reword = (text) =>
  text.replace(new RegExp(`^- .*(<!-- codify:${HUB} -->)`, "m"), "- Mind the capital H in GitHub. $1");

async function withTwoRules(files = {}) {
  const github = await onGitHub(files);
  for (const [at, term] of ["GitHub", "GitLab"].entries()) {
    github.repo.fixTerm(at + 1, term);
    await github.push();
  }
  const [pull] = await github.pulls();
  const isMergeable = () => Boolean(github.repo.git("merge-tree", "--write-tree", "main", BRANCH));
  return { ...github, pull, isMergeable, catchUp: () => github.run({ kind: "catch-up" }) };
}

test("later rules join the open PR, which gets its labels and reviewers and one version bump", async () => {
  const settings = "followUp:\n  labels: [docs]\n  reviewers: [maintainer]\n";
  const { repo, pulls, pull } = await withTwoRules({ ".github/codify.yml": settings });
  expect(await pulls("all")).toHaveLength(1);
  expect(pull).toMatchObject({
    title: "Codify: add 2 review rules",
    labels: [{ name: "docs" }],
    requested_reviewers: [{ login: "maintainer" }],
  });
  expect(repo.show(BRANCH, SKILL)).toMatch(new RegExp(`version: 1\\.0\\.1\\n.*${HUB}.*${LAB}`, "s"));
});

test("a merge promotes its rules and teaches nothing, and the next rule gets a new PR", async () => {
  const { repo, pull, merge, push, pulls } = await withTwoRules();
  repo.edit(BRANCH, { "docs/index.md": (text) => text.replace("handbook.", "HandBook.") });
  await merge(pull.number);
  expect(await push()).toMatchObject({ corrections: 0, skipped: [{ reason: "own-pull" }] });
  expect([repo.entry(HUB).status, repo.entry(LAB).status]).toEqual(["promoted", "promoted"]);
  repo.fixTerm(3, "PowerShell");
  await push();
  expect((await pulls()).map(({ head }) => head.ref)).toEqual(["codify/rules-2"]);
});

test("people's commits survive, and a reworded rule keeps its words", async () => {
  const { repo, push, pulls } = await withTwoRules();
  const theirs = repo.edit(BRANCH, { [SKILL]: reword, "notes.txt": () => "mine\n" });
  repo.fixTerm(3, "PowerShell");
  await push();
  repo.git("merge-base", "--is-ancestor", theirs, BRANCH);
  expect(repo.show(BRANCH, "notes.txt")).toBe("mine\n");
  for (const text of [repo.show(BRANCH, SKILL), repo.show(BRANCH, RULES), (await pulls())[0].body]) {
    expect(text).toContain("Mind the capital H in GitHub.");
    expect(text).toContain(termId("PowerShell"));
  }
});

test("a deleted rule is rejected, leaves no trace, and does not come back", async () => {
  const { repo, catchUp, push, pulls } = await withTwoRules();
  repo.edit(BRANCH, { [SKILL]: dropRule(HUB) });
  expect((await catchUp()).rules).toMatchObject([{ id: HUB, status: "rejected" }]);
  expect(repo.git("diff", `main...${BRANCH}`)).not.toMatch(new RegExp(`${HUB}|Github`));
  expect(repo.show(BRANCH, CHANGELOG)).toContain("GitLab");
  expect((await pulls())[0].body).not.toContain(HUB);
  repo.fixTerm(3, "GitHub");
  expect(await push()).toMatchObject({ rules: [], skipped: [{ reason: "rejected" }] });
});

test("with every rule deleted, the PR is closed", async () => {
  const { repo, catchUp, pulls } = await withTwoRules();
  repo.edit(BRANCH, { [SKILL]: (text) => dropRule(LAB)(dropRule(HUB)(text)) });
  await catchUp();
  expect(await pulls()).toEqual([]);
  expect(repo.git("diff", `main...${BRANCH}`)).toBe("");
});

test("a rule deleted just before the merge is cleared away by a PR of its own", async () => {
  const { repo, pull, merge, push, pulls } = await withTwoRules();
  repo.edit(BRANCH, { [SKILL]: dropRule(HUB) });
  await merge(pull.number);
  await push();
  expect([repo.entry(HUB).status, repo.entry(LAB).status]).toEqual(["rejected", "promoted"]);
  await merge((await pulls())[0].number);
  await push();
  expect(repo.show("main", RULES) + repo.show("main", CHANGELOG)).not.toMatch(new RegExp(`${HUB}|Github`));
  expect(await pulls()).toEqual([]);
});

test("closing the PR rejects its rules, and it is never used again", async () => {
  const { repo, sandbox, pull, push, pulls } = await withTwoRules();
  await sandbox.call(`PATCH /pulls/${pull.number}`, { state: "closed" });
  const head = repo.git("rev-parse", BRANCH);
  repo.fixTerm(3, "GitHub");
  repo.fixTerm(4, "PowerShell");
  await push();
  expect([repo.entry(HUB).status, repo.entry(LAB).status]).toEqual(["rejected", "rejected"]);
  expect(repo.git("rev-parse", BRANCH)).toBe(head);
  expect(await pulls()).toMatchObject([{ title: "Codify: add 1 review rule", head: { ref: "codify/rules-2" } }]);
});

test.each([
  [
    "adds a line at the same place",
    (text) =>
      text
        .replace("first time.\n", "first time.\n- Never shorten a name.\n")
        .replace("maker does.\n", "maker does.\n- Never invent one.\n"),
  ],
  ["bumps the version", (text) => text.replace("1.0.0", "2.0.0")],
  ["rewrites the section", (text) => text.replace(/- Spell.*\n.*\n/, "- Use the official name of a product.\n")],
])("it stays mergeable when the base %s", async (_, change) => {
  const { repo, push, isMergeable } = await withTwoRules();
  const theirs = repo.edit(BRANCH, { [SKILL]: reword });
  repo.commit({ [SKILL]: change(SKILL_TEXT) });
  await push();
  repo.git("merge-base", "--is-ancestor", theirs, BRANCH);
  expect(isMergeable()).toBe(true);
  const skill = repo.show(BRANCH, SKILL);
  expect(skill).toContain("Mind the capital H in GitHub.");
  const withoutVersion = (text) => text.replace(/(version: \d\.\d)\.\d/, "$1");
  expect(withoutVersion(dropRule(HUB)(dropRule(LAB)(skill)))).toBe(withoutVersion(change(SKILL_TEXT)));
  expect(repo.show(BRANCH, CHANGELOG).match(/\[instruction\]/g)).toHaveLength(2);
  const refs = repo.refs();
  await push();
  expect(repo.refs()).toBe(refs);
});

test("its rules find a new home when the base deletes the skill", async () => {
  const { repo, push, isMergeable } = await withTwoRules();
  repo.commit({ [SKILL]: null });
  await push();
  expect(isMergeable()).toBe(true);
  expect(repo.show(BRANCH, repo.entry(HUB).target)).toContain(`codify:${HUB}`);
});

test("a conflict between two people's edits is left to them, and said", async () => {
  const { repo, push, pulls } = await withTwoRules();
  repo.edit(BRANCH, { [SKILL]: (text) => text.replace("every link opens", "links work") });
  repo.commit({ [SKILL]: SKILL_TEXT.replace("every link opens", "no link is dead") });
  repo.fixTerm(3, "PowerShell");
  await push();
  expect(repo.show(BRANCH, SKILL)).toMatch(new RegExp(`${HUB}.*links work`, "s"));
  expect((await pulls())[0].body).toMatch(/\[!WARNING\].*Resolve the conflict/s);
  expect(repo.entry(HUB).status).toBe("proposed");
});

/** Runs a job in which `meanwhile` happens just before Codify's first commit to the follow-up branch. */
function raceWith(sandbox, meanwhile) {
  const forge = sandbox.forge();
  let raced = false;
  const commit = async (wanted) => {
    if (wanted.branch === BRANCH && !raced) {
      raced = true;
      await meanwhile();
    }
    return forge.commit(wanted);
  };
  const racing = new Proxy(forge, { get: (target, key) => (key === "commit" ? commit : target[key]) });
  return runTrigger(racing, { kind: "catch-up" }, { now: new Date("2026-01-05T12:00:00Z") });
}

test("a commit that lands while Codify works is kept", async () => {
  const { repo, sandbox } = await withTwoRules();
  repo.fixTerm(3, "PowerShell");
  await raceWith(sandbox, () => repo.edit(BRANCH, { [SKILL]: reword }));
  expect(repo.show(BRANCH, SKILL)).toContain("Mind the capital H");
  expect(repo.show(BRANCH, SKILL)).toContain(termId("PowerShell"));
});

test("a rule written just after the PR was merged is not taken as rejected", async () => {
  const { repo, sandbox, merge, pull, catchUp } = await withTwoRules();
  repo.fixTerm(3, "PowerShell");
  await raceWith(sandbox, () => merge(pull.number));
  await catchUp();
  expect(repo.show("codify/rules-2", SKILL)).toContain(termId("PowerShell"));
});
