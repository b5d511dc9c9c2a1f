import { expect, test } from "vitest";
import { chooseCases } from "../../../src/learners/cases/choose.js";
import { correction } from "../../support/cases.js";
import { rule } from "../../support/skills.js";

const choose = async (fields, options = {}) => {
  const usual = [1, 2].map((pull) => correction(pull, { pull, before: "", after: "The site builds optionally." }));
  const evidence = [...usual, correction(0, { ...fields, pull: 9 })];
  const chosen = await chooseCases(evidence, { shown: [], bytes: 9_000, regardless: 0, rulesFor: () => 0, ...options });
  return chosen.filter(({ correction }) => correction.pull === 9).length;
};
// With a reason, a word counts though no other PR brings it in.
const comment = { by: "maintainer", body: "Say what it is.", url: "", thread: 1 };
const edit = (word) => ({
  before: "Then check that the thing is up.",
  after: `Then check that the ${word} is up.`,
  comment,
});

test.each(["sire", "stie", "ibuilds", "optionallly"])("a reviewer's typo, %s, is no case", async (word) => {
  expect(await choose(edit(word))).toBe(0);
});

test("a rare word is a case if it is another form, like no usual word, or on other pages", async () => {
  const pages = ["a.md", "b.md"].map((path) => ({ path, text: "Mind the size." }));
  expect([await choose(edit("sites")), await choose(edit("gateway")), await choose(edit("size"), { pages })]).toEqual([
    1, 1, 1,
  ]);
  expect(await choose(edit("size"), { pages: pages.slice(1) })).toBe(0);
});

test("a sentence that a rule flags is no case, whoever wrote the flagged word", async () => {
  const rules = [rule({ detector: { kind: "swap", swaps: [{ from: "gateway", to: "proxy" }] } })];
  expect(await choose(edit("gateway"), { rules })).toBe(0);
  const beside = { before: "The gateway will open a tab.", after: "The gateway opens a tab." };
  expect([await choose(beside), await choose(beside, { rules })]).toEqual([1, 0]);
});

test("emphasis inside a code span is no case, however often it was made", async () => {
  const marked = (inner) =>
    [1, 2, 3].map((pull) =>
      correction(pull, {
        pull,
        before: `Then open the ${inner} folder again.`,
        after: `Then open the \`${inner}\` folder again.`,
      }),
    );
  const count = async (inner) =>
    (await chooseCases(marked(inner), { shown: [], bytes: 9_000, regardless: 0, rulesFor: () => 0 })).length;
  expect([await count("logs"), await count("_logs_")]).toEqual([1, 0]);
});
