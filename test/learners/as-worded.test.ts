import { expect, test } from "vitest";
import { missingEvidence } from "../../src/gates/thresholds.js";
import { inputFor, learnCandidates } from "../../src/learners/learn.js";
import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";
import { inPulls, inputOf, pageOf } from "../support/conventions.js";

function learned(corrections, pages = []) {
  const input = inputOf(corrections, pages);
  return learnCandidates(inputFor(input, false), inputFor(input, true))[0];
}

test.each([
  ["The job is started.", "The job starts.", true],
  ["The menu is opened by default.", "The menu opens by default.", true],
  ["Logs are deleted by the agent every night.", "The agent deletes logs every night.", undefined],
  ["When caching is enabled, it runs.", "When you enable caching, it runs.", undefined],
])("an example of the active voice names who acts: %s", (wrong, right, fragment) => {
  const { rule } = learned(inPulls([1, 2, 3], wrong, right));
  expect([rule.detector.name, rule.example.fragment]).toEqual(["active-voice", fragment]);
});

test("an example that still breaks its rule is not fit for a skill", () => {
  const { rule } = learned(inPulls([1, 2, 3], "Please save it, and please wait.", "Save it, and please wait."));
  expect(rule.example.fragment).toBe(true);
});

test("a rule about certain words has them as forms", () => {
  const { rule } = learned(
    inPulls([1, 2, 3], "Restart it in order to apply the change.", "Restart it to apply the change."),
  );
  expect(rule.forms).toEqual([{ wrong: "in order to", right: "to" }]);
});

test.each([
  ["Run `acme start` now.", 'Write "ACME" in prose, not "acme"; code and addresses keep their spelling.'],
  ["See https://acme.example/docs now.", 'Write "ACME" in prose, not "acme"; code and addresses keep their spelling.'],
  ["Run `start` now.", 'Write "ACME", not "acme".'],
])("a term says that it is about prose if code has the other form: %s", (line, text) => {
  const pages = [pageOf("docs/a.md", `${line} Then ACME runs.`, 20, 40)];
  const fixes = inPulls([1, 2, 3], "Then restart acme on the host.", "Then restart ACME on the host.");
  expect(learned(fixes, pages).rule.text).toBe(text);
});

test("a rule from skill files says so, and needs a second PR", () => {
  const from = (pulls) => learned(inPulls(pulls, "Please run it.", "Run it.", { path: "skills/deploy/SKILL.md" }));
  expect(from([1, 1, 1]).rule.text).toBe('In skills and rule files, leave "please" out of instructions.');
  expect(missingEvidence(from([1, 1, 1]), DEFAULT_SETTINGS, false)).toBe("seen in 1 of 2 PRs so far");
  expect(missingEvidence(from([1, 1, 2]), DEFAULT_SETTINGS, false)).toBeUndefined();
});
