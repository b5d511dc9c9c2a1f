import { expect, test } from "vitest";
import { audit } from "../../../src/jobs/audit/audit.js";
import { DEFAULT_SETTINGS } from "../../../src/settings/schema.js";
import { link, SKILL, skill, workspaceOf } from "../../support/skills.js";

const run = (files) => audit(workspaceOf(files).workspace, DEFAULT_SETTINGS);
const stored = (id) => `version: 1\nrules:\n  - id: ${id}\n    text: A.\n    target: AGENTS.md\n`;
const TOKEN = `ghp_${"a1B2".repeat(9)}`;

test.each([
  [{ "AGENTS.md": `# A\n\nUse ${TOKEN}\n` }, "AGENTS.md:3 secret"],
  [{ "AGENTS.md": "- Use tabs, not spaces.\n", "CLAUDE.md": "- Use spaces, not tabs.\n" }, "CLAUDE.md:1 contradiction"],
  [
    { "AGENTS.md": "| Wrong | Right |\n|-|-|\n| Github | GitHub |\n| GitHub | Github |\n" },
    "AGENTS.md:4 contradiction",
  ],
  [
    { "AGENTS.md": "- Give each image alt text.\n- Be brief.\n- Always give images alt text.\n" },
    "AGENTS.md:3 duplicate",
  ],
  [{ "CLAUDE.md": "Text.\n".repeat(401) }, "CLAUDE.md:1 oversized"],
  [{ [SKILL]: skill("", "review-grammar", "Use it for: docs") }, `${SKILL}:3 front-matter`],
  [{ [SKILL]: skill("", "other") }, `${SKILL}:2 front-matter`],
  [{ [SKILL]: "# No front matter\n" }, `${SKILL}:1 front-matter`],
  [{ [SKILL]: skill("## See also\n\n- [Gone](../gone/SKILL.md)\n") }, `${SKILL}:8 broken-link`],
  [{ ".claude/skills/gone": link("../../nowhere") }, ".claude/skills/gone:1 broken-link"],
  [
    { ".learnings/LEARNINGS.md": "## [LRN-20260101-001] a\n\n- See Also: LRN-20260101-001, ERR-20260101-002\n" },
    ".learnings/LEARNINGS.md:3 broken-link",
  ],
  [{ "AGENTS.md": "- A. <!-- codify:abc -->\n" }, "AGENTS.md:1 orphan"],
  [{ "AGENTS.md": "`<!-- codify:abc -->`\n", ".codify/rules.yml": stored("abc") }, ".codify/rules.yml:3 orphan"],
])("%#: finds one fault, at its line", async (files, expected) => {
  const { findings } = await run(files);
  expect(findings.map(({ path, line, kind }) => `${path}:${line} ${kind}`)).toEqual([expected]);
  expect(JSON.stringify(findings)).not.toContain(TOKEN);
});

test("sound files give nothing", async () => {
  const files = {
    "AGENTS.md":
      "- A. <!-- codify:abc -->\n\nSee [the skill](.claude/skills/review-grammar/SKILL.md), and write `out/report.md`.\n",
    ".codify/rules.yml": stored("abc"),
    ".cursor/rules/a.mdc": "---\nglobs: *.py\n---\n- Use spaces, not tabs.\n",
    ".cursor/rules/b.mdc": "---\nglobs: *.go\n---\n- Use tabs, not spaces.\n",
    [SKILL]: skill("## Step 1\n\nFix any errors.\n\n## Step 2\n\nFix any errors.\n\n```\n[a](gone.md)\n```\n"),
  };
  expect(await run(files)).toEqual({ findings: [], notes: [], skipped: [] });
});

test("a file that cannot be read is named, and the rest is audited", async () => {
  const { findings, skipped } = await run({
    "CLAUDE.md": Buffer.from("caf\xe9", "latin1"),
    ".codify/rules.yml": "[",
    [SKILL]: "",
  });
  expect(skipped.map(({ detail }) => detail).join()).toMatch(/rules\.yml[\s\S]*CLAUDE\.md/);
  expect(findings).toHaveLength(1);
});
