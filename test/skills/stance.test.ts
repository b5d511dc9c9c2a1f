import { expect, test } from "vitest";
import { opposes, stanceOn } from "../../src/skills/stance.js";

const rule = (name, text = "") => ({ text, detector: { kind: "convention", name } });

test.each([
  ["second-person", "Write in the second person.", "same"],
  ["second-person", "Don’t say ‘we’ when you mean the reader.", "same"],
  ["second-person", 'Use "we" for the team and the reader together.', "opposite"],
  ["second-person", "We review each page twice.", undefined],
  ["serial-comma:add", "Always use the Oxford comma.", "same"],
  ["serial-comma:add", "Do not omit the serial comma.", "same"],
  ["serial-comma:add", "Never use the Oxford comma.", "opposite"],
  ["serial-comma:remove", "Serial commas are required.", "opposite"],
  ["serial-comma:add", "People have argued about the Oxford comma for well over a century.", undefined],
  ["heading-case:sentence", "Sentence case", "same"],
  ["heading-case:sentence", "Headings must not be in title case.", "same"],
  ["heading-case:sentence", "Use title case for headings, not sentence case.", "opposite"],
  ["heading-case:sentence", "Button labels use title case.", undefined],
  ["contractions:expand", "Contractions are not allowed.", "same"],
  ["contractions:expand", "Use contractions to sound friendly.", "opposite"],
  ["contractions:expand", "Contractions", undefined],
  ["spelling:american", "| flavour | flavor |", "same"],
  ["spelling:american", "Write in British English.", "opposite"],
  ["spelling:british", "Use US spelling.", "opposite"],
  ["own-links", "Internal links need no icon and must use relative URLs.", "same"],
  ["own-links", "Give the relative path of the report file.", undefined],
  ["trailing-slash:add", "No trailing slashes on internal links.", "opposite"],
  ["link-text", 'Avoid "click here".', "same"],
  ["alt-text", "Never add an image without alt text.", "same"],
  ["active-voice", "Replace passive constructions with active ones.", "same"],
  ["code-file-names", "Wrap file names in backticks.", "same"],
  ["wordy", "Bad example - wordy and long:", undefined],
  ["imperative", "Do not slip into the imperative halfway through.", undefined],
  ["https", "Acronyms that need no definition: URL, HTTP and HTTPS.", undefined],
])("%s and %j: %s", (name, statement, expected) => {
  expect(stanceOn(rule(name), statement)).toBe(expected);
});

test("a row for one word of a list says the rule only if the rule is about that word", () => {
  const row = "| `in order to` | `to` |";
  expect(stanceOn(rule("wordy", "Be brief: `to`, not `in order to`."), row)).toBe("same");
  expect(stanceOn(rule("wordy", "Be brief: `before`, not `prior to`."), row)).toBeUndefined();
});

test("swaps oppose when one undoes the other", () => {
  const swap = (from, to, exactCase = false) => ({ detector: { kind: "swap", swaps: [{ from, to }], exactCase } });
  expect(opposes(swap("log in", "sign in"), swap("Sign in", "log in"))).toBe(true);
  expect(opposes(swap("Acme", "ACME", true), swap("ACME", "Acme", true))).toBe(true);
  expect(opposes(swap("Acme", "ACME", true), swap("acme", "ACME", true))).toBe(false);
  expect(opposes(rule("https"), rule("https"))).toBe(false);
});
