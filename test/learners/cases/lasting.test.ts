import { expect, test } from "vitest";
import { chooseCases } from "../../../src/learners/cases/choose.js";
import { correction } from "../../support/cases.js";

/** The PRs that give a case, where each pair of texts is one PR's, oldest first. */
async function pullsOf(edits, pages = []) {
  const evidence = edits.map(([before, after], at) => correction(at, { pull: at + 1, before, after }));
  const chosen = await chooseCases(evidence, { shown: [], bytes: 9_000, regardless: 0, rulesFor: () => 0, pages });
  return chosen.map(({ correction }) => correction.pull).sort();
}

const back = ([before, after]) => [after, before];

test.each([
  ["a replacement", (thing) => [`Put it on the ${thing}.`, `Put it in the ${thing}.`]],
  [
    "the case of headings",
    (thing) => [`## Your ${thing.replace(/./, (one) => one.toUpperCase())}`, `## Your ${thing}`],
  ],
  ["a full stop", (thing) => [`- Your ${thing}`, `- Your ${thing}.`]],
])("where reviewers differ on %s, the cases go one way", async (_, edit) => {
  expect(await pullsOf([edit("page"), back(edit("file"))])).toEqual([2]);
  expect(await pullsOf([edit("page"), edit("list"), back(edit("file")), edit("menu"), edit("tab")])).toEqual([
    1, 2, 4, 5,
  ]);
});

test("a word that reviewers keep taking out is not shown coming in", async () => {
  const cuts = ["page", "file", "list", "menu", "tab"].map((thing) => [
    `Then kindly open the ${thing}.`,
    `Then open the ${thing}.`,
  ]);
  const added = ["Now shut the box.", "Now shut the lid."].map((text) => [text, text.replace("shut", "kindly shut")]);
  expect(await pullsOf([...added, ...cuts.slice(0, 2)])).toEqual([1, 2, 3, 4]);
  expect(Math.min(...(await pullsOf([...added, ...cuts])))).toBe(3);
});

test.each([
  ["still stands, though wrapped anew", { "docs/guide.md": "# Guide\n\nThe page opens\nin a tab.\n" }, [1]],
  ["moved with its page", { "manual/guide.md": "The page opens in a tab." }, [1]],
  ["is on a page that was not read", { "docs/guide.md": "" }, [1]],
  [
    "was changed again",
    { "docs/guide.md": "The page opens in a window.", "old/guide.md": "The page opens in a tab." },
    [],
  ],
  ["was changed when its page moved", { "manual/guide.md": "The page opens in a window." }, []],
])("a sentence that %s", async (_, files, pulls) => {
  const pages = Object.entries(files).map(([path, text]) => ({ path, text }));
  expect(await pullsOf([["The page will open in a tab.", "The page opens in a tab."]], pages)).toEqual(pulls);
});
