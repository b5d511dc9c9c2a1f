import { describe, expect, test } from "vitest";
import { moodOf } from "../../../src/learners/logs/lesson/mood.js";
import { isLog, markPromoted } from "../../../src/learners/logs/mark.js";
import { readLogs } from "../../../src/learners/logs/read.js";
import { entry, workspaceOf } from "../../support/words.js";

const read = (files, settings) => readLogs(workspaceOf(files), settings && { logs: [], exclude: [], ...settings });
const waitingIn = async (text) => (await read({ "tasks/lessons.md": text })).waiting;
const RULE = "Pin the base image of each container.";
const PIN = "Pin the base image of each container";

describe("the general reader", () => {
  test.each([
    ["a list item", `# Lessons\n\nRead this first.\n\n- ${PIN}`],
    ["a dated item", `- [2026-02-01] ${PIN} (2026-02-02)`],
    ["a dated line", `2026-02-01: ${PIN}`],
    ["an item that opens in bold", `- **[2026-02-01] Builds drift apart** [High] — ${RULE} #ci`],
    ["bold labels", `## 2026-02-01 - Drift\n**Learning:** I let it float.\n**Action:** ${RULE}`],
    ["labelled items", `## Drift\n- Mistake: Use of a floating tag\n- Rule: ${RULE}\n- Files: Dockerfile`],
    ["labels on one line", `- Mistake: the tag floated. Rule: ${RULE}`],
    ["nested labels", `1. **Drift**\n   - Problem: the tag floated\n   - Prevention: ${RULE}`],
    ["headings as labels", `## Drift\n### What went wrong\nWe were careless.\n### Takeaway\n${RULE}`],
    ["prose", `## Drift\n\nThe build broke on Monday.\n\nI was surprised. ${RULE}`],
    ["a label inside bold", `## Drift\nIt broke.\n\n**Takeaway: pin the base image of\n*each* container.**`],
    ["a bare paragraph", `# Memory\n\nWrite to this file often.\n\n${RULE}`],
    ["a link", "- Pin the [base image](https://example.org/a) of each container."],
    ["a table", `| Date | Mistake | Rule |\n| - | - | - |\n| 2026-02-01 | Let it float | ${RULE} |`],
    ["a date that was left unfilled", `## YYYY-MM-DD - Drift\n**Action:** ${RULE}`],
  ])("reads %s", async (_, text) => {
    expect(await waitingIn(text)).toMatchObject([{ text: RULE, held: { detail: "Seen 1 of 3 times." } }]);
  });

  test("keeps a ban whole when its `because` gives no reason", async () => {
    const text = "Do not call a port done because one test passes.";
    expect(await waitingIn(`- ${text}`)).toMatchObject([{ text }]);
  });

  test("drops bold that opens with code", async () => {
    expect(await waitingIn("- **`fetch()` follows redirects** by default")).toMatchObject([
      { text: "`fetch()` follows redirects by default." },
    ]);
  });

  test("reads several entries under one date", async () => {
    const text = `## 2026-02-01\n**Mistake:** It drifted.\n**Rule:** ${RULE}\n\n**Mistake:** It leaked.\n**Rule:** Close each socket.`;
    expect((await waitingIn(text)).map(({ line, text }) => [line, text])).toEqual([
      [1, RULE],
      [5, "Close each socket."],
    ]);
  });

  test("takes no template for an entry, and no entry for a template", async () => {
    const template =
      "## Format\n- Rule: Say what to do\n\n## [YYYY-MM-DD] [Title]\n**Mistake:** [what]\n**Rule:** <how>\n";
    expect(await waitingIn(`${template}\n## Dates\n- Write dates as YYYY-MM-DD`)).toMatchObject([
      { text: "Write dates as YYYY-MM-DD." },
    ]);
    const log = entry("LRN-20260204-001", { status: "ready", action: "Write dates as YYYY-MM-DD." });
    expect((await read({ ".learnings/LEARNINGS.md": log })).ready).toMatchObject([
      { rule: { text: "Write dates as YYYY-MM-DD." } },
    ]);
  });

  test("is ready when a lesson comes up three times, in any logs, and never edits them", async () => {
    const files = {
      ".jules/bolt.md": `## 2026-01-05 - Drift\n**Action:** ${RULE}`,
      "LESSONS.md": "- Always pin the base image of a container.",
    };
    expect((await read(files)).waiting).toMatchObject([{ held: { detail: "Seen 2 of 3 times." } }]);
    expect((await read({ ...files, "app/LESSONS.md": files["LESSONS.md"] })).ready).toEqual([]);
    const workspace = workspaceOf({ ...files, "MEMORY.md": "## Builds\n- Pin each container's base image" });
    const { ready, found } = await readLogs(workspace);
    expect(ready).toMatchObject([{ rule: { text: RULE } }]);
    expect(found.map(({ entries }) => entries)).toEqual([1, 1, 1]);
    markPromoted(workspace, ready[0].logs, "AGENTS.md");
    expect(workspace.edits()).toEqual([]);
  });

  test.each([`- ${PIN} (3x)`, `## Drift\n**Rule:** ${RULE}\n**Occurrences:** 4`, `- ${RULE} Seen in: api, web, jobs.`])(
    "takes the log's own count: %s",
    async (text) => expect((await read({ "LESSONS.md": text })).ready).toMatchObject([{ rule: { text: RULE } }]),
  );

  test("leaves the id of a rule from an entry with an id as it is", async () => {
    const files = { ".learnings/LEARNINGS.md": entry("LRN-20260204-001", { status: "ready", action: RULE }) };
    const earlier = { "LESSONS.md": "- 2025-01-01: Always pin the base image of a container." };
    const [alone, joined] = [(await read(files)).ready[0], (await read({ ...files, ...earlier })).ready[0]];
    expect([joined.rule.id, joined.logs.length]).toEqual([alone.rule.id, 2]);
  });

  test("reads the files that the setting names, and none that are excluded", async () => {
    const files = { "notes/retro.md": `- ${RULE}`, "MEMORY.md": "- Close each socket." };
    const logs = await read(files, { logs: ["notes/*.md", "gone.md"], exclude: ["MEMORY.md"] });
    expect(logs.found).toEqual([{ path: "notes/retro.md", entries: 1 }]);
    expect(logs.skipped).toMatchObject([{ detail: expect.stringContaining("No file matches `gone.md`") }]);
  });

  test("never repeats a login that an agent noted", async () => {
    const logs = await read({ "MEMORY.md": "## Mail\n- **Password:** made4Up7Value9\n- **Password:** in the vault" });
    expect([logs.skipped, logs.waiting]).toMatchObject([[{ reason: "unsafe" }], [{ line: 3 }]]);
    expect(JSON.stringify(logs)).not.toContain("made4Up");
  });

  test("knows logs from pages with like names", () => {
    const logs = ["tasks/lessons.md", "app/LESSONS.md", "LEARNINGS.md", ".Jules/palette.md", "MEMORY.md"];
    const pages = ["course/lessons.md", "docs/MEMORY.md", "memory.md", "skills/a/assets/LEARNINGS.md"];
    expect([...logs, ...pages].filter(isLog)).toEqual(logs);
  });
});

describe("what is no rule", () => {
  test.each([
    ["Memoize the selector", "order"],
    ["When the cache is cold, warm the index first.", "order"],
    ["Tags are mutable; pin by digest.", "order"],
    ["The lock file must be committed.", "order"],
    ["Cache keys are case-sensitive.", "fact"],
    ["Build scripts run as root.", "fact"],
    ["Added a cache, so pages load faster.", "story"],
    ["A build broke.", "story"],
    ["I should have read the file.", "story"],
    ["Investigate the slow start.", "to-do"],
    ["Rerun batch 12 tomorrow.", "to-do"],
  ])("%s: %s", (sentence, mood) => expect(moodOf(sentence)).toBe(mood));

  test.each([
    ["- [ ] Add a test for the parser (3x)", "no-lesson"],
    ["## Next steps\n- Move the cache to disk (3x)", "no-lesson"],
    ["## Speed up the parser (3x)\n**Action:** Replaced the loop with a map.", "no-lesson"],
    ["## Drift (3x)\n**Problem:** Use of floating tags breaks builds.", "no-lesson"],
    ["- The staging database resets each night (3x)", "fact"],
    ["- Don't try to mend this with aliases (3x)", "quality"],
    ["- Add a retry to the export script (3x)", "quality"],
    ["## Cache (3x)\n- Problem: it was stale\n- Fix: Clear the cache before the export", "quality"],
    ["## Export (3x)\nThe job is slow. Raise the limit to ten.", "quality"],
    ["- Always retry as I did in #12 (3x)", "quality"],
    ["## Pipeline\n1. Run the export script (3x)", "quality"],
    ["- **Test Directory**: The runner skips it (3x)", "fact"],
    ["## Anti-patterns\n- Commit to the main branch (3x)", "quality"],
  ])("waits however often it recurs: %j", async (text, reason) => {
    expect(await read({ "LESSONS.md": text })).toMatchObject({ ready: [], waiting: [{ held: { reason } }] });
  });

  const ready = (fields) => read({ ".learnings/ERRORS.md": entry("ERR-20260204-001", { status: "ready", ...fields }) });

  test("separate pieces of advice get a question, and no skill", async () => {
    const action =
      "1. **Never guess a path** - List the folder\n2. **Keep one plan** - Use the note\n3. Write a file first";
    const { waiting } = await ready({ summary: "Tried to open a missing file", action });
    expect(waiting).toMatchObject([{ held: { detail: expect.stringContaining("3 pieces of advice") } }]);
    expect(waiting[0].candidate.rule.procedure).toBeUndefined();
  });

  test("the problem is never the rule", async () => {
    const log = "## [LRN-20260204-001] x\n**Status**: ready\n### 问题\n部署前没有备份。\n";
    const withAction = await read({ ".learnings/LEARNINGS.md": `${log}### 处置\n部署前先备份数据库。` });
    expect(withAction.ready).toMatchObject([{ rule: { text: "部署前先备份数据库。" } }]);
    expect((await read({ ".learnings/LEARNINGS.md": log })).ready).toEqual([]);
  });

  test("links to entries on other matters are no occurrences", async () => {
    const log = [
      entry("ERR-20260204-001", { status: "fixed", summary: "The disk was full.", action: "Prune old volumes." }),
      entry("ERR-20260204-002", { status: "fixed", summary: "A token expired.", action: "Rotate the token." }),
      entry("ERR-20260204-003", { action: RULE, extra: "- See Also: ERR-20260204-001, ERR-20260204-002" }),
    ];
    expect((await read({ ".learnings/ERRORS.md": log.join("") })).waiting).toMatchObject([
      { held: { detail: "Seen 1 of 3 times." } },
    ]);
  });
});
