import { expect, test } from "vitest";
import { audit } from "../../../src/jobs/audit/audit.js";
import { DEFAULT_SETTINGS } from "../../../src/settings/schema.js";
import { findSecrets } from "../../../src/text/secrets.js";
import { link, SKILL, skill, workspaceOf } from "../../support/skills.js";
import { GITHUB_TOKEN } from "../../support/words.js";

async function faults(files) {
  const { findings, notes } = await audit(workspaceOf(files).workspace, DEFAULT_SETTINGS);
  const show = ({ path, line, kind }) => `${path}:${line} ${kind}`;
  return [...findings.map(show), ...notes.map((note) => `note ${show(note)}`)];
}

const bytes = (count) => `${"a".repeat(count - 1)}\n`;
const named = (name, body = "Text.\n") => skill(body, name, "Does a chore.");
const RULES = "- Date each note.\n- Sign each note.\n- Number the pages.\n- File notes by month.\n";
const [CLAUDE_COPY, CODEX_COPY] = [".claude/skills/notes/SKILL.md", ".agents/skills/notes/SKILL.md"];

test.each([
  [
    "branches of a condition",
    "*Take this route if the build is signed.*\n\n*Take this route if the build is not signed.*\n",
  ],
  [
    "answers to two questions",
    "- **Snapshot stale?** Update the snapshot.\n- **Output wrong?** Do not update the snapshot.\n",
  ],
  ["commands that undo each other", "# CLI\n\n## add\n\nAdd a remote mirror.\n\n## rm\n\nRemove a remote mirror.\n"],
  ["opposites in a compound", "- must-parse input list\n- must-not-parse input list\n"],
  [
    "a right and a wrong example",
    "- End with a stop.\n  Like so:\n  - Open the main menu.\n    Not so:\n  - Open the main menu\n",
  ],
  [
    "a reminder in two steps",
    "Draft it.\n\nMind:\n- Keep each answer short.\n\nSend it.\n\nMind:\n- Keep each answer short.\n",
  ],
  ["one check in two cases", "1. With no data\n   - Run the full report.\n2. With data\n   - Run the full report.\n"],
  ["a table written as a list", "- 2 cards → `cols-2`\n- 3 cards → `cols-3`\n"],
  ["a symptom and its fix", "Symptom: `get` is called instead of `fetch`.\n\nFix: Replace `get` with `fetch`.\n"],
  [
    "two flags with one caveat",
    "- `--a`: the account. Never pass it twice.\n- `--z`: the zone. Never pass it twice.\n",
  ],
])("no fault: %s", async (_, text) => {
  expect(await faults({ "AGENTS.md": text })).toEqual([]);
});

test.each([
  ["TOKEN=tok-123456", []],
  ['"password": "admin2020"', []],
  [`password: ${Buffer.from("secret1").toString("base64")}`, []],
  [`${["AKIA", "I44QH8DHB"].join("")}EXAMPLE`, []],
  ['password: "TempP@ssw0rd9!"', []],
  ["PublicKeyToken=3fa9c1d07be24c58", []],
  ["secret: live_secret_3fa9c1d07be24c58", ["AGENTS.md:2 secret"]],
  ["password: Autumn1987", ["note AGENTS.md:2 secret"]],
  [`ghp_${"abcdefghij0".repeat(3)}xyz`, ["note AGENTS.md:2 secret"]],
  ["password: q8Zr2LmV7xKd41", ["AGENTS.md:2 secret"]],
  ["postgres://app:q8Zr2LmV7xKd41@db.example.com/app", ["AGENTS.md:2 secret"]],
  [`# BAD, for example: ${GITHUB_TOKEN}`, ["AGENTS.md:2 secret"]],
])("%#: a sample is no secret, a real key in an example is, and the Safe gate refuses both", async (line, expected) => {
  expect(await faults({ "AGENTS.md": `\`\`\`\n${line}\n\`\`\`\n` })).toEqual(expected);
  expect(await findSecrets(line)).toHaveLength(1);
});

test.each([
  ["a little over advice", { "CLAUDE.md": "Text.\n".repeat(201) }, ["note CLAUDE.md:1 oversized"]],
  ["few lines, many bytes", { [SKILL]: skill(bytes(60_000)) }, [`${SKILL}:1 oversized`]],
  ["a small root", { "AGENTS.md": bytes(100), "a/AGENTS.md": bytes(40_000) }, ["a/AGENTS.md:1 oversized"]],
  ["a small leaf", { "AGENTS.md": bytes(40_000), "a/AGENTS.md": bytes(100) }, ["AGENTS.md:1 oversized"]],
  ["a raised cut-off", { "AGENTS.md": bytes(40_000), ".codex/config.toml": "project_doc_max_bytes = 65_536" }, []],
  ["broken TOML", { "AGENTS.md": bytes(40_000), ".codex/config.toml": "[" }, ["AGENTS.md:1 oversized"]],
  ["a byte-order mark", { [SKILL]: `\ufeff${skill("Text.\n")}` }, [`${SKILL}:1 front-matter`]],
  ["a harmless byte-order mark", { "AGENTS.md": "\ufeffText.\n" }, []],
  ["a name left to Claude Code", { [SKILL]: "---\ndescription: A.\n---\n" }, [`note ${SKILL}:1 front-matter`]],
  [
    "a link to a home folder",
    { ".agents/skills/own": link("/home/me/own") },
    ["note .agents/skills/own:1 broken-link"],
  ],
  [
    "opposites under two subjects",
    { "AGENTS.md": "## Go\n\n- Use tabs, not spaces.\n\n## Python\n\n- Use spaces, not tabs.\n" },
    ["note AGENTS.md:7 contradiction"],
  ],
  [
    "opposites under one lead-in",
    { "AGENTS.md": "Follow these:\n\n- Use tabs, not spaces.\n- Use spaces, not tabs.\n" },
    ["AGENTS.md:4 contradiction"],
  ],
  [
    "opposites in two review skills",
    {
      [SKILL]: skill("## Rules\n\n- Always use the Oxford comma.\n"),
      ".claude/skills/review-style/SKILL.md": skill("## Rules\n\n- Never use the Oxford comma.\n", "review-style"),
    },
    [".claude/skills/review-style/SKILL.md:8 contradiction"],
  ],
  [
    "copies in step",
    { [CLAUDE_COPY]: named("notes", RULES), [CODEX_COPY]: named("notes", `${RULES}- Ask Codex.\n`) },
    [],
  ],
  [
    "copies apart",
    { [CLAUDE_COPY]: named("notes", `${RULES}- Keep a backup.\n`), [CODEX_COPY]: named("notes", RULES) },
    [`${CLAUDE_COPY}:10 drift`],
  ],
  ["a link to cases", { "AGENTS.md": RULES, "CLAUDE.md": `${RULES}\nRead .codify/references/corrections.md.\n` }, []],
  ["one agent's addition", { "AGENTS.md": RULES, "CLAUDE.md": `${RULES}- Plan first.\n` }, ["note CLAUDE.md:5 drift"]],
  [
    "a part of a skill",
    { "parts/a/SKILL.md": "Text.\n", "plugin.json": "{}" },
    ["note parts/a/SKILL.md:1 front-matter"],
  ],
  ["a misnamed folder", { ".claude/skill/a/SKILL.md": named("a") }, [".claude/skill/a/SKILL.md:1 not-loaded"]],
  ["a plain file for Cursor", { ".cursor/rules/a.md": "Text.\n" }, [".cursor/rules/a.md:1 not-loaded"]],
  [
    "a bare folder",
    { "skills/a/SKILL.md": named("a"), "skills/b/SKILL.md": named("b") },
    ["note skills/a/SKILL.md:1 not-loaded"],
  ],
  ["a plugin", { "p/skills/a/SKILL.md": named("a"), "p/.claude-plugin/plugin.json": "{}" }, []],
  ["a collection", Object.fromEntries(["a", "b", "c"].map((name) => [`skills/${name}/SKILL.md`, named(name)])), []],
  ["a linked folder", { "skills/a/SKILL.md": named("a"), ".claude/skills": link("../skills") }, []],
  ["a skill that is pointed to", { "skills/a/SKILL.md": named("a"), "AGENTS.md": "Read `skills/a/SKILL.md`.\n" }, []],
  ["another agent's folder", { ".other/skills/a/SKILL.md": named("a") }, []],
])("%s", async (_, files, expected) => {
  expect(await faults(files)).toEqual(expected);
});
