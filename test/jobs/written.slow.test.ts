import { expect, test } from "vitest";
import { parse } from "yaml";
import { ruleId } from "../../src/ids.js";
import { codify } from "../support/cli.js";
import { CHANGELOG, Handbook, onGitHub, RULES, SKILL, SKILL_TEXT } from "../support/handbook.js";
import { open, PROVENANCE, rule } from "../support/skills.js";

const BRANCH = "codify/rules-1";
const ID = ruleId("convention:please");
const THEIRS = "Use sentence case for headings.";
const CASE = ruleId("convention:heading-case:sentence");
const WITH_RULE = `${SKILL_TEXT}\n## Headings\n\n- ${THEIRS}\n- Keep them short.\n`;

function fixHeadings(repo, number) {
  const page = (...titles) =>
    `# Page\n\n${titles.map((title) => `## ${title}\n\nThe tool does the rest.\n`).join("\n")}`;
  const path = `docs/page-${number}.md`;
  repo.pull(number, [
    { by: "author", files: { [path]: page("Create Your Project", "Deploy The Site", "Check The Status") } },
    { by: "reviewer", files: { [path]: page("Create your project", "Deploy the site", "Check the status") } },
  ]);
}

async function withTheirRule() {
  const github = await onGitHub({ [SKILL]: WITH_RULE });
  fixHeadings(github.repo, 1);
  const outcome = await github.push();
  return { ...github, outcome, pull: (await github.pulls())[0] };
}

test("a rule that people wrote gains a detector and an example, and keeps its words", async () => {
  const { repo, outcome, pull, run } = await withTheirRule();
  expect(outcome.rules).toMatchObject([{ id: CASE, status: "strengthened", target: SKILL, quote: THEIRS }]);
  expect(repo.show(BRANCH, SKILL)).toMatch(/^- Use sentence case for headings\. For example: `## \w+ .*`\.\n- Keep/m);
  expect(parse(repo.show(BRANCH, RULES)).rules).toMatchObject([{ quote: THEIRS, detector: { kind: "convention" } }]);
  expect(repo.show(BRANCH, CHANGELOG)).toContain(`[example] ${THEIRS}`);
  expect(pull.body).toContain(`### Enforce your rule: ${THEIRS}`);
  expect(pull.body).toContain("broken 3 times in 1 PR");
  expect((await run({ kind: "promote" })).digest).toMatch(/Use sentence case.* Broken 3 times in 1 PR\./);
});

test("rejecting the detector leaves their file as it was, and it does not come back", async () => {
  const { repo, say, push, pulls } = await withTheirRule();
  await say(1, `/codify reject ${CASE}`);
  expect(repo.git("diff", "--name-only", "main", BRANCH)).toBe("");
  fixHeadings(repo, 2);
  await push();
  expect(await pulls()).toEqual([]);
});

test("the detector follows a rewording, and ends with their rule", async () => {
  const { repo, pull, merge, push, pulls, run } = await withTheirRule();
  await merge(pull.number);
  await push();
  expect(repo.entry(CASE).status).toBe("promoted");

  const reworded = "Always write headings in sentence case.";
  repo.edit("main", { [SKILL]: (text) => text.replace(THEIRS, reworded) });
  await run({ kind: "promote" });
  await merge((await pulls())[0].number);
  await push();
  expect(parse(repo.show("main", RULES)).rules).toMatchObject([{ id: CASE, quote: reworded }]);

  repo.edit("main", { [SKILL]: () => SKILL_TEXT });
  await run({ kind: "promote" });
  expect(repo.entry(CASE).status).toBe("retired");
});

test("check enforces it, and retiring it leaves their sentence", async () => {
  const repo = new Handbook({ [SKILL]: WITH_RULE, "docs/old.md": "# Old\n\n## Open The Settings Page\n" });
  fixHeadings(repo, 1);
  await codify(repo, ["backfill", "--write"]);
  expect((await codify(repo, ["check", "docs/old.md", "--json"])).json.findings).toMatchObject([{ rule: CASE }]);
  expect((await codify(repo, ["backfill", "--json"])).json.files).toEqual([]);
  await codify(repo, ["retire", CASE, "--write"]);
  repo.git("add", "-A");
  expect(repo.git("show", `:${SKILL}`)).toContain(`- ${THEIRS}\n- Keep`);
});

test.each([
  ["- Be direct.\n", "- Be direct. For example: `Run it.`, not `Please run it.`\n"],
  ["- Be direct\r\n- Be kind\r\n", "- Be direct (for example: `Run it.`, not `Please run it.`)\r\n- Be kind\r\n"],
  ['- Be direct. Write "Run it".\n'],
  ["- Be direct. Readers are busy.\n"],
  ["- Be direct\n  at all times.\n"],
  ["- Be direct.\n  - Good: Run it.\n"],
  ["## Be direct\n"],
  ["**Be direct**\n"],
  ["Be direct\n\n- in steps\n"],
])("an example is appended only to a bare line, and can be taken back: %j", async (before, after = before) => {
  const { skills, workspace } = await open({ "AGENTS.md": before });
  const written = { path: "AGENTS.md", quote: /Be direct\.?/.exec(before)?.[0] };
  const theirs = rule({ id: ID, written, example: { wrong: "Please run it.", right: "Run it." } });
  expect(skills.add(theirs, PROVENANCE)).toMatchObject({ kind: "placed", path: "AGENTS.md" });
  expect(workspace.text("AGENTS.md")).toBe(after);
  skills.removeOwnExample(theirs);
  expect(workspace.text("AGENTS.md")).toBe(before);
});

test("copies of a file that people keep in step all get the example, and all lose it", async () => {
  const before =
    "# Rules\n\n- Be direct.\n- Keep each page to one task, and say who it is for.\n- Run the linter first.\n";
  const { skills, workspace } = await open({ "AGENTS.md": before, "CLAUDE.md": before });
  const written = { path: "AGENTS.md", quote: "Be direct." };
  const theirs = rule({ id: ID, written, example: { wrong: "Please run it.", right: "Run it." } });
  skills.add(theirs, PROVENANCE);
  expect(workspace.text("CLAUDE.md")).toContain("For example");
  expect(workspace.text("CLAUDE.md")).toBe(workspace.text("AGENTS.md"));
  skills.removeOwnExample(theirs);
  expect([workspace.text("AGENTS.md"), workspace.text("CLAUDE.md")]).toEqual([before, before]);
});
