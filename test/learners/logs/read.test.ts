import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isLog, markPromoted, unmarkPromoted } from "../../../src/learners/logs/mark.js";
import { readLogs } from "../../../src/learners/logs/read.js";
import { ruleSchema } from "../../../src/rules/rule.js";
import { entry, GITHUB_TOKEN, workspaceOf } from "../../support/words.js";

const LOG = ".learnings/LEARNINGS.md";
const read = (files) => readLogs(workspaceOf(files));
const readEntries = (...entries) => read({ [LOG]: `# Learnings\n\n${entries.join("")}` });
const texts = ({ ready }) => ready.map(({ rule }) => rule.text);
const ruleFrom = async (fields, id = "LRN-20260204-001") =>
  (await readEntries(entry(id, { status: "ready_for_promotion", ...fields }))).ready[0]?.rule;

const action = "Run the linter before each commit.";

describe("an entry with an id", () => {
  test("gives its action as the rule and its summary as the reason", async () => {
    const logs = await readEntries(
      entry("LRN-20260204-001", { status: "ready_for_promotion", summary: "CI rejects unlinted code.", action }),
    );
    expect(logs.ready).toMatchObject([
      {
        basis: "log",
        rule: { text: action, why: "CI rejects unlinted code.", subject: "workflow" },
        logs: [{ path: LOG, line: 3, entry: "LRN-20260204-001", status: "ready_for_promotion" }],
      },
    ]);
  });

  test.each([
    "**Status**: READY_FOR_PROMOTION",
    "**Status:** Ready-for-Promotion",
    "- **Status**：`ready for promotion` (twice now)",
    "Status: ✅ ready",
    "**Priority**: high | **Status**: ready_for_promotion | **Area**: ci",
    "**状态**: 待晋升",
  ])("is ready with %s", async (line) => {
    expect(texts(await read({ [LOG]: `## [LRN-20260204-001] x\n${line}\n\n### Summary\n${action}` }))).toEqual([
      action,
    ]);
  });

  test.each([
    ["a count", [{ extra: "- Recurrence-Count: 3" }], 1],
    ["its links", [{ extra: "- See Also: LRN-20250101-001, ERR-20250102-004" }], 1],
    [
      "a chain of links",
      [
        {},
        { action: "Linter first.", extra: "- See Also: LRN-20260204-000" },
        { action: "", summary: "I skipped it.", extra: "- See Also: LRN-20260204-001" },
      ],
      3,
    ],
    [
      "a shared key",
      [action, "Lint first.", "Check style."].map((action) => ({ action, extra: "- Pattern-Key: lint.first" })),
      3,
    ],
    [
      "a key shared with resolved entries",
      ["resolved", "resolved", "pending"].map((status) => ({ status, extra: "- Pattern-Key: k" })),
      1,
    ],
  ])("is ready when pending three times by %s", async (_, entries, marked) => {
    const logs = await readEntries(
      ...entries.map((fields, at) => entry(`LRN-20260204-00${at}`, { action, ...fields })),
    );
    expect(texts(logs)).toEqual([action]);
    expect(logs.ready[0].logs).toHaveLength(marked);
  });

  test.each([
    [{ extra: "- Recurrence-Count: 2" }, "Seen 2 of 3 times."],
    [{ status: "ready_for_promotion\n**Confidence**: LOW" }, "Its confidence is low."],
    [{ status: "pending\n**Confidence**: 0.3", extra: "- Recurrence-Count: 9" }, "Its confidence is low."],
    [{ status: "ready", action: "", summary: "The build failed twice." }, /not what to do/],
  ])("waits: %j", async (fields, reason) => {
    const logs = await readEntries(entry("LRN-20260204-001", { action, ...fields }));
    expect(logs.ready).toEqual([]);
    expect(logs.waiting[0].held.detail).toMatch(reason);
  });

  test("is no entry when closed, fenced, commented out or a template", async () => {
    const ready = entry("LRN-20260204-001", { status: "ready", action });
    const closed = ["promoted", "Resolved", "wont_fix"].map((status) =>
      entry("LRN-20260204-002", { status, action, extra: "- Recurrence-Count: 5" }),
    );
    const logs = await readEntries(
      `~~~~\n\`\`\`\n${ready}\`\`\`\n~~~~\n`,
      `<!--\n${ready}-->\n`,
      entry("LRN-YYYYMMDD-XXX", { status: "ready", action }),
      ...closed,
    );
    expect(logs).toMatchObject({ ready: [], waiting: [], requests: [], skipped: [] });
  });

  test("that cannot be read is reported by line, and the rest go on", async () => {
    const logs = await read({
      [LOG]: `## [LRN-20260204-001] x\n**Status**: simmering\n## [LRN-20260204-002] x\n## [LRN] x\n\`\`\`\n${entry("LRN-20260204-003", { status: "ready", action })}`,
    });
    expect(logs.skipped.map(({ detail }) => detail.split(": ")[0]).sort()).toEqual(
      [2, 3, 4, 5].map((line) => `${LOG}:${line}`),
    );
    expect(texts(logs)).toEqual([action]);
  });

  test("that asks for a feature is never a rule", async () => {
    const logs = await read({
      ".learnings/FEATURE_REQUESTS.md":
        "## [FEAT-20260204-001] x\n**Status**: ready\n### Requested Capability\nExport to *CSV*",
    });
    expect(logs).toMatchObject({ ready: [], requests: [{ text: "Export to \\*CSV\\*", line: 1 }] });
  });

  test.each(["ready", "pending"])("with a secret is never repeated when %s", async (status) => {
    const logs = await readEntries(entry("LRN-20260204-001", { status, action: `Use ${GITHUB_TOKEN} to push.` }));
    expect(logs.skipped).toMatchObject([{ reason: "unsafe" }]);
    expect(JSON.stringify(logs)).not.toContain("a1B2c3");
  });

  test("keeps its id as the log grows", async () => {
    const first = entry("LRN-20260204-001", { action, extra: "- Recurrence-Count: 3" });
    const later = entry("LRN-20260301-001", { status: "ready", action: "Always run the linter before a commit." });
    const [{ rule }] = (await readEntries(first)).ready;
    expect((await readEntries(later, first)).ready.map(({ rule }) => rule.id)).toEqual([rule.id]);
  });

  test.each([
    [{ action: "Add to CLAUDE.md: always use `pnpm` in this repository" }, "Always use `pnpm` in this repository."],
    [{ action: "Promote to AGENTS.md", summary: "Rebase before you push" }, "Rebase before you push."],
    [{ action: "- Next time, **always** quote\n  paths in scripts" }, "Always quote paths in scripts."],
    [{ action: "Rebuild the types with:\n```sh\nmake types\n```" }, "Rebuild the types with: `make types`."],
    [{ action: "1. Stop the server.\n2. Delete the lock file." }, "Stop the server, then delete the lock file."],
    [{ action: "提交前先运行测试" }, "提交前先运行测试。"],
  ])("is worded to stand alone: %j", async (fields, text) => expect((await ruleFrom(fields)).text).toBe(text));

  test.each([
    [{ action: "Do not apologize in replies." }, "behaviour"],
    [{ action: "Keep to three sentences.", area: "tone" }, "behaviour"],
    [{ action: "Pass `--no-pager` to git, or the tool hangs." }, "tool"],
    [{ action: "Escape dots in the host name.", extra: "- Tags: tooling" }, "tool"],
    [{ action: "Run the tests before you push.", area: "docs" }, "workflow"],
    [{ action: "Use sentence case in headings.", area: "docs" }, undefined],
  ])("has a subject: %j", async (fields, subject) => expect((await ruleFrom(fields)).subject).toBe(subject));

  test.each([
    ['Pages said "Javascript".', undefined],
    ["Tried to commit without it.", undefined],
    ["Unformatted code fails in CI.", "Unformatted code fails in CI."],
  ])("takes its reason from a fact, not a story: %s", async (summary, why) => {
    expect((await ruleFrom({ action, summary })).why).toBe(why);
  });

  test("names the skill among its files", async () => {
    expect((await ruleFrom({ action, extra: "- Related Files:\n  - `.claude/skills/release/SKILL.md`" })).skill).toBe(
      "release",
    );
  });

  test.each([
    "1. Stop the server\n2. Clear the cache:\n   ```\n   make clean\n   ```\n3. Restart",
    "1) Stop the server, 2) clear the cache: `make clean`, then 3) restart",
  ])("with three steps is a procedure: %j", async (steps) => {
    const rule = await ruleFrom(
      { summary: "Stale cache after a branch switch", action: `${steps}\n\n### Verification\nThe page loads` },
      "ERR-20260204-001",
    );
    expect(rule.procedure).toEqual({
      name: "stale-cache-branch-switch",
      problem: "Stale cache after a branch switch.",
      triggers: ["Stale cache after a branch switch"],
      steps: ["Stop the server.", "Clear the cache: `make clean`.", "Restart."],
      verification: "The page loads.",
    });
  });
});

test("three tagged lines that say the same are one rule for their skill", async () => {
  const lines = [
    "# Learnings",
    "[docs:notes] Start each release note with a verb — 2026-06-08",
    "- [notes] Release notes start with a verb - 2026-06-09",
    "[other] Start each release note with a verb — 2026-06-09",
    "[notes] Never start a release note with a verb — 2026-06-10",
    "[notes] Always begin release notes with a verb",
    "no tag on this line — 2026-06-11",
  ];
  const logs = await read({ ".claude/learnings.md": lines.join("\r\n") });
  expect(logs.ready).toMatchObject([{ rule: { text: "Start each release note with a verb.", skill: "docs:notes" } }]);
  expect(logs.ready[0].logs.map(({ line }) => line)).toEqual([2, 3, 6]);
  expect(logs.waiting).toHaveLength(2);
  expect(logs.skipped).toMatchObject([{ detail: expect.stringContaining("learnings.md:7:") }]);
});

test("a YAML learning is ready when validated or applied five times", async () => {
  const yaml = `learnings:
  - rule: Use sentence case in headings
    category: grammar
    example: { wrong: Getting Started, right: Getting started }
    validated: true
  - rule: Squash fixups before a merge
    times_applied: "5"
  - rule: Sign each tag
    times_applied: 4
    validated: "no"
  - category: grammar
  - rule: broken: here
`;
  const logs = await read({ ".claude/memory/style.yaml": yaml, ".claude/memory/other.yml": "theme: dark" });
  expect(logs.ready.map(({ rule }) => rule)).toMatchObject([
    { category: "grammar", example: { wrong: "Getting Started", right: "Getting started" } },
    { text: "Squash fixups before a merge.", subject: "workflow" },
  ]);
  expect(logs.waiting).toMatchObject([{ line: 8, held: { detail: expect.stringContaining("4 of 5") } }]);
  expect(logs.skipped.map(({ detail }) => detail.split(":")[1]).sort()).toEqual(["11", "12"]);
});

test("observations count only beside a skill, and wait until they recur", async () => {
  const text = `# Observations\n\nNotes on this skill.\n\n- 2026-03-01: Name the audience in the first line\n- Dates get lost\n
## 2026-03-05\nName the audience in the first line.\n\n## Third time\n**Observation**: It happened again\n**Proposed rule**: Always name the audience in the first line`;
  const logs = await read({
    "skills/memo/SKILL.md": "",
    "skills/memo/OBSERVATIONS.md": text,
    "docs/OBSERVATIONS.md": text,
  });
  expect(logs.ready).toMatchObject([
    { rule: { text: "Name the audience in the first line.", skill: "skills/memo/SKILL.md" } },
  ]);
  expect(logs.waiting).toMatchObject([{ text: "Dates get lost.", line: 6 }]);
});

test("a self-heal is ready at three successes with one signature", async () => {
  const heal = (signature, final) =>
    `## Self-heal: locked index\n- **Signature:** \`${signature}\`\n- Fix: waited\n- Final: ${final}\n- Reusable rule: Wait for a running git process before a retry\n\n`;
  const files = {
    "memory/2026-03-01.md":
      heal("index.lock", "success") + heal("index.lock", "failed, no success") + heal("other", "ok"),
    "memory/2026-03-02.md": heal("INDEX.lock", "✅ after one failed try"),
  };
  expect((await read(files)).ready).toEqual([]);
  const { ready } = await read({ ...files, "memory/core/heals.md": heal("index.lock", "SUCCESS") });
  expect(ready).toMatchObject([{ rule: { text: "Wait for a running git process before a retry.", subject: "tool" } }]);
  expect(ready[0].logs).toHaveLength(3);
});

describe("marking", () => {
  async function promote(text, shifted = text) {
    const [{ logs }] = (await read({ [LOG]: text })).ready;
    const workspace = workspaceOf({ [LOG]: shifted });
    await workspace.load([LOG]);
    markPromoted(workspace, logs, "AGENTS.md");
    const marked = workspace.text(LOG);
    markPromoted(workspace, logs, "AGENTS.md");
    expect(workspace.text(LOG)).toBe(marked);
    expect((await read({ [LOG]: marked })).ready).toEqual([]);
    unmarkPromoted(workspace, logs);
    expect(workspace.text(LOG)).toBe(shifted);
    return marked;
  }

  test.each([
    [
      "**Status:** READY-FOR-PROMOTION  \r\n**Area**: ci\n",
      "**Status:** promoted  \r\n**Promoted**: AGENTS.md\r\n**Area**: ci\n",
    ],
    ["- **Status**: `ready` (twice)", "- **Status**: `promoted` (twice)\n- **Promoted**: AGENTS.md"],
  ])("keeps every other byte: %j", async (before, after) => {
    const head = `## [LRN-20260204-001] ${action}\n`;
    expect(await promote(head + before)).toBe(head + after);
  });

  test("adds a status where there was none", async () => {
    expect(await promote(`## [LRN-20260204-001] ${action}\n- Recurrence-Count: 3\n`)).toContain(
      "\n**Status**: promoted\n**Promoted**: AGENTS.md\n- Rec",
    );
  });

  test("finds the right one of two entries with one id, after lines moved", async () => {
    const other = entry("LRN-20260204-001", { action: "Sign each tag." });
    const ready = entry("LRN-20260204-001", { status: "ready", action });
    expect(await promote(ready + other, other + ready)).toBe(
      other + ready.replace("ready", "promoted\n**Promoted**: AGENTS.md"),
    );
  });

  test("finds its entry when the id came to repeat later", async () => {
    const other = entry("LRN-20260204-001", { action: "Sign each tag." });
    const ready = entry("LRN-20260204-001", { status: "ready", action });
    expect(await promote(ready, other + ready)).toContain(other);
  });
});

test("only logs are logs", () => {
  expect([LOG, "memory/core/a.md", "app/.claude/learnings.md"].map(isLog)).toEqual([true, true, true]);
  expect(["docs/memory/heap.md", `node_modules/a/${LOG}`, "docs/lessons.md"].map(isLog)).toEqual([false, false, false]);
});

test("no reader throws, and every rule is valid", async () => {
  const lines = [
    "## [LRN-20260204-001] a b c",
    "**Status**: ready",
    "### Suggested Action",
    "1. a",
    "```",
    "## Self-heal: a",
    "Final: ok",
    "Signature: a",
    "[a] b",
    "learnings:",
    "  - rule: *a",
    "  - &a [*a]",
    "  - rule: x",
    "    validated: true",
    "<!--",
    "---",
    "- ",
    "**Rule:** Use it:",
    "| Fix | a |",
    "  - **A**: b",
  ];
  const paths = [
    LOG,
    ".claude/learnings.md",
    ".claude/memory/a.yaml",
    "memory/a.md",
    "tasks/lessons.md",
    "s/OBSERVATIONS.md",
    "s/SKILL.md",
  ];
  const text = fc.array(
    fc.oneof({ arbitrary: fc.constantFrom(...lines), weight: 4 }, fc.string({ unit: "grapheme" })),
    { size: "medium" },
  );
  const property = fc.asyncProperty(text, async (parts) => {
    const { ready } = await read(Object.fromEntries(paths.map((path) => [path, parts.join("\n")])));
    for (const { rule } of ready) ruleSchema.parse(rule);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
