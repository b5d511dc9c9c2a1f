import { expect, test } from "vitest";
import { CHANGELOG, open, PROVENANCE, rule, SKILL, skill, term } from "../support/skills.js";

const versioned = (line) => skill("## Rules\n\n- Be brief.\n", undefined, undefined, line);
const ENTRY = "[instruction] Keep it plain. (rule `r1`)";
const headlines = (text) => text.replace(/^ {2}[-*] .*\n/gm, "").replace(/ · .* \|/, " |");

test("a new CHANGELOG cites the source, newest first", async () => {
  const { workspace, skills } = await open({ [SKILL]: versioned("") });
  const evidence = { count: 9, pulls: [1, 2, 3, 4, 5, 6, 7, 8, 9], commits: ["abcdef0123"], by: ["reviewer"] };
  skills.add(rule({ example: { wrong: "utilize it", right: "use it" } }), { date: "2026-03-01", evidence });
  skills.retire("r1", { ...PROVENANCE, url: "https://git.test/o/r", note: "Reversed by @all" });
  expect(workspace.text(CHANGELOG).split("\n").slice(4)).toEqual([
    "## 2026-03-04",
    "",
    "- [retired] Keep it plain. (rule `r1`)",
    "  - Reason: Reversed by `@all`",
    "  - Source: [#12](https://git.test/o/r/pull/12); 3 corrections; by reviewer",
    "",
    "## 2026-03-01",
    "",
    `- ${ENTRY}`,
    "  - Where: Rules",
    "  - Source: #1, #2, #3, #4, #5, #6, #7, #8 and 1 more; commit `abcdef0`; 9 corrections; by reviewer",
    "  - Before: `utilize it`",
    "  - After: `use it`",
    "",
  ]);
});

test.each([
  [
    "# Log\n\n## [Unreleased]\n\n### Fixed\n\n- A.\n",
    `# Log\n\n## [Unreleased]\n\n### Added\n\n- 2026-03-04 ${ENTRY}\n\n### Fixed\n\n- A.\n`,
  ],
  [
    "## [1.2.9] - 2025-01-01\n\n### Added\n\n- A.\n",
    `## [1.2.10] - 2026-03-04\n\n### Added\n\n- ${ENTRY}\n\n## [1.2.9] - 2025-01-01\n\n### Added\n\n- A.\n`,
  ],
  [
    "# Log\n\n## v1.2.9 (2025-01-01) First\n* A.\n",
    `# Log\n\n## v1.2.10 (2026-03-04)\n* ${ENTRY}\n\n## v1.2.9 (2025-01-01) First\n* A.\n`,
  ],
  ["### 2026-03-04\n\n- A.\n", `### 2026-03-04\n\n- ${ENTRY}\n- A.\n`],
  ["# Log\n\n- 2025-01-01 A.", `# Log\n\n- 2026-03-04 ${ENTRY}\n- 2025-01-01 A.`],
  [
    "| Date | Change |\n|-|-|\n| 2025-01-01 | A. |\n",
    `| Date | Change |\n|-|-|\n| 2026-03-04 | ${ENTRY} |\n| 2025-01-01 | A. |\n`,
  ],
  ["", `## 2026-03-04\n\n- ${ENTRY}\n`],
])("the form of %j is followed, and a withdrawal leaves no trace", async (before, after) => {
  const { workspace, skills, add, changed } = await open({
    [SKILL]: versioned("version: 1.2.9\n"),
    [CHANGELOG]: before,
  });
  add({});
  expect(headlines(workspace.text(CHANGELOG))).toBe(after);
  skills.withdraw("r1");
  expect(changed()).toEqual([]);
});

test.each([
  ["version: 1.2.9\n", "version: 1.2.10\n"],
  ['metadata:\n  version: "1.0" # ours\n', 'metadata:\n  version: "1.0.1" # ours\n'],
  ["note: a: b\nversion: 'v2.0.0'\n", "note: a: b\nversion: 'v2.0.1'\n"],
  ["version: next\n", "version: next\n"],
])("%j is bumped once for several rules, and stays while one is left", async (before, after) => {
  const { workspace, skills, add } = await open({ [SKILL]: versioned(before) });
  add({});
  add({ id: "r2" });
  skills.withdraw("r1");
  expect(workspace.text(SKILL)).toBe(`${versioned(after)}- Keep it plain. <!-- codify:r2 -->\n`);
});

test("withdrawing a rule that a person deleted clears the skill that was made for it", async () => {
  const first = await open({});
  const { path } = first.add({ topics: ["links"] });
  const files = Object.fromEntries(
    first.changed().map((one) => [one, first.workspace.text(one).replace(/^.*codify:r1.*\n/m, "")]),
  );
  const { workspace, skills } = await open(files, {}, new Map(first.changed().map((one) => [one, undefined])));
  skills.withdraw("r1");
  expect(workspace.edits()).toEqual([
    { path: path.replace("SKILL", "CHANGELOG"), deleted: true },
    { path, deleted: true },
  ]);
});

test("at its budget, a skill moves look-up material to a linked file, then is full", async () => {
  const before = skill("# Review\n\n## Names\n\n| Wrong | Right |\n|-|-|\n| a | b |\n\n## Rules\n\n- Be brief.\n");
  const list = ".claude/skills/review-grammar/references/word-list.md";
  const { workspace, skills, add } = await open({ [SKILL]: before }, { brakes: { linesPerFile: 2 } });
  const rules = [
    term("Github", "GitHub", { id: "a" }),
    { id: "b" },
    term("Gitlab", "GitLab", { id: "c" }),
    { id: "d" },
  ];
  expect(rules.map((one) => add(one).path)).toEqual([SKILL, SKILL, list, SKILL]);
  expect(skills.locate("a")).toMatchObject({ path: list, wording: "Write `GitHub`, not `Github`." });
  expect(workspace.text(SKILL)).toContain("(references/word-list.md)");
  expect(add({ id: "e" })).toMatchObject({ kind: "full", path: SKILL, learned: expect.arrayContaining(["b", "d"]) });
  for (const { id } of rules) skills.retire(id, PROVENANCE);
  expect([workspace.text(SKILL), workspace.has(list)]).toEqual([before, false]);
});

test("AGENTS.md is not pushed past the cut-off of its chain, but a long skill takes rules", async () => {
  const filler = (lines) =>
    `# Notes\n\n${"Sixty-four bytes of text fill each of these lines, with its end\n".repeat(lines)}`;
  const { add } = await open({ "AGENTS.md": filler(300), "docs/AGENTS.md": filler(211), [SKILL]: skill(filler(600)) });
  expect(add({ skill: "AGENTS.md", text: "Keep every sentence plain and short." })).toMatchObject({
    kind: "full",
    message: expect.stringContaining("32 KiB"),
  });
  expect(add({ skill: SKILL }).kind).toBe("placed");
});

test("an entry that was merged without its rule is withdrawn, once", async () => {
  const older = "## 2025-01-01\n\n- [retired] Keep it plain. (rule `r1`)\n";
  const { workspace, skills } = await open({
    [SKILL]: skill(""),
    [CHANGELOG]: `# Log\n\n## 2026-03-04\n\n- ${ENTRY}\n\n${older}`,
  });
  skills.withdraw("r1");
  skills.withdraw("r1");
  expect(workspace.text(CHANGELOG)).toBe(`# Log\n\n${older}`);
});
