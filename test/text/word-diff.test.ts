import fc from "fast-check";
import { expect, test } from "vitest";
import { diffWords, readWordDiff, showWordDiff, sideOf } from "../../src/text/word-diff.js";

test.each([
  ["The page will open.", "The page opens.", "The page [-will open-]{+opens+}."],
  ["Select Save.", "Select **Save**.", "Select {+**+}Save{+**+}."],
  ["Ask in chat:", "Ask in chat threads.", "Ask in chat[-:-]{+ threads.+}"],
  ["You can simply run it.", "You can run it.", "You can [-simply-] run it."],
  ["Open the\nfile now", "Open the file", "Open the file [-now-]"],
  ["请点击按钮", "请选择按钮", "请[-点击-]{+选择+}按钮"],
])("%s becomes %s", (before, after, shown) => {
  expect(showWordDiff(diffWords(before, after))).toBe(shown);
});

test("text that holds a diff's own marks has no diff", () => {
  expect(diffWords("Use [-v] here", "Use [-v] there")).toBeUndefined();
});

test("a diff that is shown and read again gives both texts, but for their spaces", () => {
  const text = fc.array(fc.constantFrom(..."a the page opens , . ** ` (x) é".split(" "), " ", " "), { maxLength: 14 });
  const bare = (words) => words.replaceAll(" ", "");
  fc.assert(
    fc.property(text, text, (old, fresh) => {
      const read = readWordDiff(showWordDiff(diffWords(old.join(""), fresh.join(""))));
      expect([sideOf(read, "cut"), sideOf(read, "added")].map(bare)).toEqual([old.join(""), fresh.join("")].map(bare));
    }),
    { seed: 1, numRuns: 300 },
  );
});
