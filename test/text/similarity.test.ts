import { expect, test } from "vitest";
import { compareSentences, relation, similarity } from "../../src/text/similarity.js";

test.each([
  ["Use sentence case in headings.", "Headers must be written in sentence case", "same"],
  ["Do not end headings with a period.", "Headings must not end with a period", "same"],
  ["Use tabs, not spaces.", "Prefer tabs over spaces", "same"],
  ["Use tabs, not spaces.", "Replace spaces with tabs", "same"],
  ["Never commit without running the tests", "Always run the tests before you commit", "same"],
  ["提交之前必须运行测试", "提交之前运行测试", "same"],
  ["Use tabs, not spaces.", "Use spaces, not tabs.", "opposite"],
  ["Use tabs, not spaces, in scripts.", "Use spaces, not tabs, in scripts.", "opposite"],
  ["Write GitHub, not Github.", "Write Github, not GitHub.", "opposite"],
  ["End headings with a period.", "Do not end headings with a period.", "opposite"],
  ["Run the linter before the tests.", "Run the linter after the tests.", "opposite"],
  ["Wrap lines at 80 characters.", "Wrap lines at 100 characters.", "opposite"],
  ["使用制表符缩进代码", "不要使用制表符缩进代码", "opposite"],
  ["Only upgrade one package at a time.", "Upgrade packages together.", "opposite"],
  ["Do not use the clipboard in tests.", "The clipboard in tests is flaky, so do not use it.", "same"],
  ["Use sentence case in headings.", "Use sentence case in buttons.", undefined],
  ["End list items with a period.", "Do not end headings with a period.", undefined],
  ["Give every image alt text.", "Give every code block a title.", undefined],
])("%s | %s", (a, b, expected) => {
  expect(relation(a, b)).toBe(expected);
  expect(relation(b, a)).toBe(expected);
});

test("similarity runs from 0 to 1 in any script", () => {
  expect(similarity("Пишите заголовки кратко", "пишите заголовки кратко!")).toBe(1);
  expect(similarity("Пишите заголовки кратко", "見出しは短く")).toBe(0);
  expect(similarity("", "the")).toBe(0);
});

test("a verdict is sure only if neither sentence has a point of its own", () => {
  const said = "Give every migration a rollback script.";
  expect(compareSentences(said, "Each migration needs a rollback script.")).toMatchObject({
    verdict: "same",
    sure: true,
  });
  expect(compareSentences(said, "Test the rollback script of every migration.").sure).toBe(false);
});
