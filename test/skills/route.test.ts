import { expect, test } from "vitest";
import { parse } from "yaml";
import { InputError } from "../../src/errors.js";
import { audit } from "../../src/jobs/audit/audit.js";
import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";
import { isRuleFile } from "../../src/skills/paths.js";
import { scaffoldSkill } from "../../src/skills/scaffold.js";
import { link, open, PROVENANCE, SKILL, SUBMODULE, skill, term, workspaceOf } from "../support/skills.js";

const at = (name, folder = ".claude/skills") => `${folder}/${name}/SKILL.md`;
const named = (name, description, folder = undefined) => ({
  [at(name, folder)]: skill("# Title\n\nText.\n", name, description),
});
const NEW = at("review-docs");
const example = { wrong: "a b", right: "a c" };

const TEAM = {
  ...named("review-guide-grammar", "Reviews a guide for grammar."),
  ...named("review-blog-grammar", "Reviews a post for grammar."),
  ...named("review-guide-facts", "Checks the claims in a guide."),
  ...named("skill-creator", "Helps to create skills."),
  ...named("deploy-site", "Deploys the site to staging."),
  "guides/a.md": "",
  "guides/b.md": "",
  "blog/c.md": "",
  "AGENTS.md": "# Agents\n",
  "SOUL.md": "# Soul\n",
};

test.each([
  [{ example }, at("review-guide-grammar")],
  [{}, "AGENTS.md"],
  [{ paths: ["blog/**"] }, at("review-blog-grammar")],
  [{ example, category: "facts" }, at("review-guide-facts")],
  [{ subject: "skills" }, at("skill-creator")],
  [{ subject: "behaviour" }, "SOUL.md"],
  [{ subject: "workflow" }, "AGENTS.md"],
  [{ subject: "tool" }, "AGENTS.md"],
  [{ subject: "workflow", text: "Deploy the site from a clean tree." }, at("deploy-site")],
  [{ skill: "tools:deploy-site" }, at("deploy-site")],
  [{ skill: "./.claude/skills/deploy-site/" }, at("deploy-site")],
])("%j goes to %s", async (fields, path) => {
  expect((await open(TEAM)).add(fields).path).toBe(path);
});

test.each([
  [{}, NEW],
  [{ "AGENTS.md": "# Agents\n\n## Build\n\nRun make.\n" }, at("review-docs", ".agents/skills")],
  [{ "AGENTS.md": "# Agents\n\n## Writing docs\n\n- Be brief.\n" }, "AGENTS.md"],
  [{ "AGENTS.md": "# Agents\n\n## Writing style\n\n- Be brief.\n" }, "AGENTS.md"],
  [{ "AGENTS.md": "# Agents\n\n## Writing tests\n\n## Naming\n" }, at("review-docs", ".agents/skills")],
  [named("health-check", "Run it after a review."), NEW],
  [{ "REVIEW.md": "# Reviews\n" }, "REVIEW.md"],
  [named("code-review", "Reviews code for bugs.", ".agents/skills"), at("review-docs", ".agents/skills")],
  [
    { ".github/instructions/docs.instructions.md": '---\napplyTo: "**/*.md"\n---\n' },
    ".github/instructions/docs.instructions.md",
  ],
  [{ ".cursor/rules/docs-style.mdc": "---\nglobs: *.py, api/**\n---\n" }, NEW],
  [{ ".claude/rules/docs.md": "---\npaths:\n  - api/**\n  - 'docs/**'\n---\n" }, ".claude/rules/docs.md"],
  [{ ".claude/skills": link("../shared/skills"), "shared/skills/.keep": "" }, "shared/skills/review-docs/SKILL.md"],
])("in %j, a rule about content goes to %s", async (files, path) => {
  expect((await open({ ...files, "docs/a.md": "" })).add({ example }).path).toBe(path);
});

test("the settings choose the file, and a missing one is refused by its key", async () => {
  const files = { ...TEAM, "docs/STYLE.md": "# Style\n" };
  expect((await open(files, { skills: { grammar: "docs/STYLE.md" } })).add({}).path).toBe("docs/STYLE.md");
  const { add } = await open(files, { skills: { grammar: "docs/STILE.md" } });
  expect(() => add({})).toThrow(/skills\.grammar names docs\/STILE\.md/);
});

test("a new skill is valid, grows sections in a fixed order, and goes with its last rule", async () => {
  const { workspace, skills, add } = await open({});
  const topics = { a: "links", b: "commas", c: "URL", d: "tone" };
  for (const [id, topic] of Object.entries(topics)) add({ id, topics: [topic], text: `Rule ${id}.` });
  const text = workspace.text(NEW);
  expect(parse(text.split("---")[1])).toMatchObject({
    name: "review-docs",
    description: expect.stringContaining("Use when"),
  });
  expect(text.match(/^(## .*|- Rule .)/gm)).toEqual([
    "## Voice and tone",
    "- Rule d",
    "## Punctuation",
    "- Rule b",
    "## Links",
    "- Rule a",
    "- Rule c",
  ]);
  for (const id of Object.keys(topics)) skills.retire(id, PROVENANCE);
  expect(workspace.has(NEW)).toBe(false);
});

test("a procedure becomes a skill that links to related ones, or joins one", async () => {
  const procedure = {
    name: "Roll back: staging",
    problem: "A deploy broke it.",
    triggers: ["A 502 error"],
    steps: ["Stop.", "Revert.", "Start."],
  };
  const fields = { subject: "workflow", text: "Revert a broken staging deploy.", procedure };
  const { workspace, skills, add } = await open(TEAM);
  const { path } = add(fields);
  expect(path).toBe(at("roll-back-staging"));
  expect(workspace.text(path).match(/^## .*/gm)).toEqual([
    "## Problem",
    "## Triggers",
    "## Solution",
    "## Verification",
    "## See also",
  ]);
  expect(workspace.text(path)).toContain("- [deploy-site](../deploy-site/SKILL.md)");
  expect(parse(workspace.text(path).split("---")[1]).description).toContain("502");
  skills.retire("r1", PROVENANCE);
  expect(workspace.has(path)).toBe(false);
  add({ ...fields, procedure: { ...procedure, name: "deploy-site" } });
  expect(workspace.text(at("deploy-site"))).toContain("-->\n  1. Stop.\n  2. Revert.\n  3. Start.\n");
});

test("a skill's guidelines and linked references take the rules that belong there", async () => {
  const names = ".claude/skills/review-grammar/lists/names.md";
  const guidelines = ".claude/skills/deploy-site/format-guidelines.md";
  const { add, tree, changed } = await open({
    [SKILL]: skill("# Review\n\nSee [the names](lists/names.md).\n"),
    [names]: "## Product names\n\n| Wrong | Right |\n|-|-|\n| a | b |\n",
    ...named("deploy-site", "Deploys."),
    [guidelines]: "# Format\n",
  });
  expect([add(term("Github", "GitHub")).path, add({ id: "r2", skill: "deploy-site" }).path]).toEqual([
    names,
    guidelines,
  ]);
  expect(changed()).toContain(".claude/skills/review-grammar/CHANGELOG.md");
  expect(tree.reads).toBeLessThanOrEqual(3);
});

test("a symlinked skill is edited once, at its real path, and a link that leaves is handed off", async () => {
  const { add, changed } = await open({
    ...named("review-grammar", "Reviews.", ".agents/skills"),
    ".claude/skills/review-grammar": link("../../.agents/skills/review-grammar"),
    ".claude/skills/outside": link("../../../outside"),
    "CLAUDE.md": link("notes/agent.md"),
    "notes/agent.md": "# Notes\n",
    "AGENTS.md": link("AGENTS.md"),
  });
  add({ skill: SKILL });
  add({ id: "r2", skill: "CLAUDE.md" });
  expect(changed()).toEqual([
    ".agents/skills/review-grammar/CHANGELOG.md",
    at("review-grammar", ".agents/skills"),
    ".codify/CHANGELOG.md",
    "notes/agent.md",
  ]);
  for (const path of [at("outside"), "outside", "AGENTS.md"]) {
    expect(add({ id: "r3", skill: path })).toMatchObject({
      kind: "hand-off",
      message: expect.stringMatching(/outside the repository/),
    });
  }
  for (const path of ["../x.md", "/etc/x.md"]) {
    expect(() => add({ id: "r3", skill: path })).toThrow(/outside the repository/);
  }
  expect(() => add({ id: "r3", skill: "nowhere.md" })).toThrow(InputError);
});

test.each([
  [{ [SKILL]: skill("Text.\n", undefined, undefined, "improvable: false\n") }, /improvable/],
  [{ [SKILL]: skill("Text.\n"), "skills-lock.json": '{"skills": {"review-grammar": {}}}' }, /skills-lock/],
  [{ [SKILL]: skill("Text.\n"), ".claude/skills/review-grammar/source.md": "" }, /source\.md/],
  [{ ".claude/skills/review-grammar": SUBMODULE }, /submodule/],
  [{ [SKILL]: Buffer.from("caf\xe9", "latin1") }, /legacy code page/],
  [{ [SKILL]: `${"> ".repeat(500)}deep\n` }, /nests more than/],
])("what Codify may not edit gets a hand-off: %#", async (files, reason) => {
  const { add, changed } = await open(files);
  const added = add({ skill: SKILL });
  expect(added).toMatchObject({ kind: "hand-off", path: SKILL, message: expect.stringMatching(reason) });
  expect(added.message).toMatch(/```markdown\n(- )?Keep it plain\.\n```/);
  expect(changed()).toEqual([]);
});

test("rule files are known by their paths", () => {
  const files = [
    "plugins/p/skills/s/skill.md",
    "docs/AGENTS.md",
    ".cursor/BUGBOT.md",
    ".gemini/styleguide.md",
    "TOOLS.md",
  ];
  expect(files.filter(isRuleFile)).toEqual(files);
  expect(["README.md", "docs/review.md", "node_modules/p/SKILL.md", ".cursor/CHANGELOG.md"].filter(isRuleFile)).toEqual(
    [],
  );
});

test("a scaffolded skill passes the audit, and a bad or taken name is refused", async () => {
  const { workspace } = workspaceOf({});
  expect(scaffoldSkill(workspace, "release-notes").path).toBe(at("release-notes"));
  expect(() => scaffoldSkill(workspace, "release-notes")).toThrow(/exists already/);
  expect(() => scaffoldSkill(workspace, "Release Notes")).toThrow(/as in release-notes/);
  const files = Object.fromEntries(workspace.edits().map(({ path, bytes }) => [path, bytes]));
  expect(Object.keys(files)).toContain(".claude/skills/release-notes/format-guidelines.md");
  expect((await audit(workspaceOf(files).workspace, DEFAULT_SETTINGS)).findings).toEqual([]);
});
