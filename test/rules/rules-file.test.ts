import { expect, test } from "vitest";
import { readRulesFile, withoutRule, withRule, withWording } from "../../src/rules/rules-file.js";

const rule = (id) => ({ id, text: "Write `a: b`, not #c.", category: "grammar", target: "A.md", paths: ["**/*.md"] });
const BY_HAND = "# ours\nversion: 1\nrules:\n- id: aaa   # keep\n  text: 'Old'\n  target: A.md\n\n# the end\n";

test.each([BY_HAND, BY_HAND.replaceAll("\n", "\r\n")])("a rule comes and goes with no other byte changed", (source) => {
  const added = withRule(source, rule("bbb"));
  expect(readRulesFile(added)[1]).toEqual(rule("bbb"));
  expect(withRule(added, rule("bbb"))).toBe(added);
  expect(withoutRule(added, "bbb")).toBe(source);
});

test.each([
  "version: 1\n",
  "# ours\rversion: 1\rrules:\r",
  "version: 1\nrules:\n",
  "version: 1\nrules: []",
  "version: 1\nrules:\n  - {id: aaa, text: T, target: A.md}",
])("%j takes a rule", (source) =>
  expect(readRulesFile(withRule(source, rule("123456"))).at(-1)).toEqual(rule("123456")),
);

test("the file goes with its last rule", () => {
  expect(withoutRule(withRule(undefined, rule("aaa")), "aaa")).toBeUndefined();
});

test("new wording replaces only the text", () => {
  expect(withWording(BY_HAND, "aaa", 'Say "new"')).toBe(BY_HAND.replace("'Old'", '"Say \\"new\\""'));
});

test("a newer version is refused", () => {
  expect(() => readRulesFile("version: 2\nrules: {}\n")).toThrow(/rules\.yml has version 2.*Upgrade/);
});
