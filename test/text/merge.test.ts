import { expect, test } from "vitest";
import { mergeText } from "../../src/text/merge.js";

const lines = (letters) => [...letters].map((letter) => `${letter}\n`).join("");

test.each([
  ["abc", "aXbc", "abcY", "aXbcY"],
  ["abc", "aXbc", "aYbc", "aXYbc"],
  ["abc", "aBc", "aBc", "aBc"],
  ["abc", "abXc", "aBc", "aBXc"],
  ["abcd", "acd", "abcD", "acD"],
  ["abc", "aXc", "aYc", undefined],
  ["abcd", "abXcd", "ad", undefined],
  ["abcd", "abcXd", "ad", undefined],
])("%s, changed to %s and %s, gives %s", (ancestor, ours, theirs, merged) => {
  expect(mergeText(lines(ancestor), lines(ours), lines(theirs))).toBe(merged && lines(merged));
});

test("two lines are never run together", () => {
  expect(mergeText("a\nb\n", "a\nb\nX", "a\nb\nY\n")).toBeUndefined();
});
