import { expect, test } from "vitest";
import { codify } from "../../support/cli.js";
import { Handbook, onGitHub, SKILL, SKILL_TEXT } from "../../support/handbook.js";
import { open, skill } from "../../support/skills.js";

const RULE = "End each image caption with a full stop.";
const BROKEN = SKILL_TEXT.replace(/^description: .*/m, "$& Covers: style.");
const filler = (bytes) => `# Guide\n\n- ${"a".repeat(bytes)}\n`;

test("a fault of the skill is a warning for its references too, and mere advice is none", async () => {
  const [broken, long, huge] = ["a", "b", "c"].map((name) => `.claude/skills/${name}/`);
  const { skills } = await open({
    [`${broken}SKILL.md`]: `\ufeff${skill("Text.\n", "a")}`,
    [`${broken}references/terms.md`]: "Text.\n",
    [`${long}SKILL.md`]: skill(filler(25_000), "b"),
    [`${huge}SKILL.md`]: skill(filler(60_000), "c"),
  });
  expect(skills.warningsAbout(`${broken}references/terms.md`)).toEqual([expect.stringContaining("byte-order mark")]);
  expect(skills.warningsAbout(`${long}SKILL.md`)).toEqual([]);
  expect(skills.warningsAbout(`${huge}SKILL.md`)).toEqual([expect.stringMatching(/It has \d+ bytes/)]);
});

test("a small file that is full names the large one, and a raised cut-off makes room", async () => {
  const files = { "AGENTS.md": filler(10), "pkg/AGENTS.md": filler(40_000) };
  expect((await open(files)).add({ skill: "AGENTS.md" })).toMatchObject({
    kind: "full",
    message: expect.stringContaining("Shorten pkg/AGENTS.md"),
  });
  const raised = await open({ ...files, ".codex/config.toml": "project_doc_max_bytes = 65536\n" });
  expect(raised.add({ skill: "AGENTS.md" }).kind).toBe("placed");
});

test("add warns of a skill that may not load, and of one that git ignores", async () => {
  const [ignored, settings] = [".agents/skills/own/SKILL.md", { ".gitignore": ".agents/\n" }];
  const repo = new Handbook({ [SKILL]: BROKEN, ...settings });
  const { code, stdout } = await codify(repo, ["add", RULE]);
  expect(code).toBe(0);
  expect(stdout).toContain(`warning Agents may miss a rule in \`${SKILL}\`. The front matter is not valid YAML`);
  expect(stdout).not.toContain("Git ignores");
  repo.write({ [ignored]: skill("- Be brief.\n", "own") });
  const { json } = await codify(repo, ["add", RULE, "--skill", "own", "--json"]);
  expect(json.rules[0].warnings).toEqual([expect.stringContaining(`Git ignores \`${ignored}\``)]);
});

test("notes do not fail the audit", async () => {
  const { code, stdout } = await codify(new Handbook({ "CLAUDE.md": "Text.\n".repeat(201) }), ["audit"]);
  expect([code, stdout.trim().split("\n").at(-1)]).toEqual([0, "0 findings and 1 note."]);
});

test("on GitHub, the reply and the PR body each warn once", async () => {
  const { repo, say, pulls } = await onGitHub({ [SKILL]: BROKEN });
  repo.correct(1, "Github", "GitHub", { count: 1 });
  const [reply] = await say(1, `/codify ${RULE}\n/codify Give each screenshot alt text.`);
  const [{ body }] = await pulls();
  for (const text of [reply, body]) expect(text.match(/> \[!WARNING\]\n> Agents may miss a rule/g)).toHaveLength(1);
});
