import { expect, test } from "vitest";
import { jobResult } from "../../src/cli/terminal.js";
import { renderBackfillPage } from "../../src/report/html/page.js";
import { renderPull } from "../../src/report/pull-body.js";
import { renderExplanation } from "../../src/report/records.js";
import { renderSummary } from "../../src/report/summary.js";

const rule = (fields) => ({
  id: "abc123",
  text: "Retry like this:",
  status: "proposed",
  category: "technical",
  target: "AGENTS.md",
  pulls: [],
  paths: [],
  evidence: { count: 0, pulls: [], commits: [], by: [] },
  history: [],
  ...fields,
});
const outcome = (rules, fields = {}) => ({ rules, skipped: [], files: [], changes: [], corrections: 0, ...fields });
const page = (...args) => renderBackfillPage(outcome(...args), new Map());

test("a rule that leads into code is shown with it", () => {
  const coded = rule({ code: { language: "js", text: "retry(() => {\n  send();\n});" } });
  expect(renderExplanation(coded)).toContain("like this:\n\n```js\nretry(() => {\n  send();\n});\n```\n\n- Status");
  expect(jobResult({ env: {}, stdout: {} }, {}, outcome([coded])).text()).toContain(
    "like this:\n    retry(() => {\n      send();\n    });\n  In AGENTS.md",
  );
});

test.each([
  [{ target: ".codify/rules.yml" }, "for `check` alone", "for <code>check</code> alone"],
  [{ quote: "Retry *twice*." }, "people wrote `Retry *twice*.`", "people wrote <code>Retry *twice*.</code>"],
])("a rule with no line of its own says so: %j", (fields, markdown, html) => {
  expect(renderExplanation(rule(fields))).toContain(markdown);
  expect(page([rule(fields)])).toContain(html);
});

test("a fact is not said to lack a replay", () => {
  expect(renderExplanation(rule({}))).toContain("not replayed");
  expect(renderExplanation(rule({ fact: true }))).not.toContain("Replay");
});

test("the job summary and the page warn of a file that agents may not read", () => {
  const warned = rule({ warnings: ["`AGENTS.md` is cut off."] });
  const summary = renderSummary(outcome([warned, warned]), { dryRun: true, url: "" });
  expect(summary.match(/> \[!WARNING\]\n> `AGENTS.md` is cut off\./g)).toHaveLength(1);
  expect(page([warned])).toContain("<code>AGENTS.md</code> is cut off.");
});

test("the page names the cases that a backfill adds", () => {
  const batch = {
    path: "a/corrections.md",
    skill: "a/SKILL.md",
    date: "2026-01-05",
    added: 20,
    removed: 0,
    pulls: [1],
  };
  expect(page([], { cases: [batch] })).toContain("20 real corrections from 1 PR, in <code>a/corrections.md</code>");
  expect(page([])).not.toContain("Cases");
});

test("the terminal names the line that a rule replaces, and its own commands under the digest", () => {
  const result = outcome([rule({ replaces: "- Never retry." })], { digest: "Comment `/codify force ID`." });
  const text = jobResult({ env: {}, stdout: {} }, {}, result).text();
  expect(text).toContain("Replaces: - Never retry.");
  expect(text).toContain("In a clone, these commands are codify force ID");
});

test.each([
  [[{ status: "moved" }, { status: "retired" }, { status: "strengthened" }], false],
  [[{ status: "moved" }, { status: "proposed" }], true],
  [[{ status: "strengthened", quote: "Retry." }], true],
])("a PR tells how to reject a rule only if it has a new one: %j", (rules, tells) => {
  const { body } = renderPull(rules.map(rule), { skipped: [] });
  expect([body.includes("/codify reject ID"), body.includes("leave these rules as they are")]).toEqual([tells, !tells]);
});
