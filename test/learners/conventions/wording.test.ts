import { describe, expect, test } from "vitest";
import { contradicts } from "../../../src/gates/contradiction.js";
import { replay } from "../../../src/gates/replay.js";
import { learnConventions } from "../../../src/learners/conventions/learn.js";
import { learnSwaps } from "../../../src/learners/swaps/learn.js";
import { lineOf } from "../../../src/skills/place/wording.js";
import { isForCheckAlone } from "../../../src/skills/unmarked.js";
import { correction, inPulls, inputOf, pageOf } from "../../support/conventions.js";

const PULLS = [1, 2, 3];
const candidate = (name, corrections, pages = []) =>
  learnConventions(inputOf(corrections, pages)).find(({ rule }) => rule.detector?.name === name);
const ruleOf = (name, corrections) => candidate(name, corrections)?.rule;
const swapOf = (wrong, right, more = {}) => learnSwaps(inputOf(inPulls(PULLS, wrong, right, more)), new Set())[0]?.rule;

describe("a rule's sentence", () => {
  test("names no pair twice", () => {
    const edits = ["e.g.", "eg", "e.g"].map((form) =>
      correction(`Pick a name, ${form} the city.`, "Pick a name, for example the city."),
    );
    expect(ruleOf("latin", edits).text).toMatch(/^Write Latin terms in English: `for example`, not `[eg.]+`\.$/);
    const plain = ["utilize", "leverage"].map((word) => correction(`You ${word} the cache.`, "You use the cache."));
    expect(ruleOf("plain-words", plain).text).toBe("Use the plain word: `use`, not `leverage` or `utilize`.");
  });

  test("keeps the capital of a name, and drops that of a sentence", () => {
    const edits = [
      correction("K8s runs the job.", "Kubernetes runs the job."),
      correction("Repos hold the code.", "Repositories hold the code."),
    ];
    expect(ruleOf("short-forms", edits).text).toContain("`Kubernetes`, not `k8s`; `repositories`, not `repos`");
  });

  test.each([
    ["docs/pt-br/a.md", "Brazilian Portuguese", ["**/pt-br/**"]],
    ["docs/a.pt.md", "Portuguese", ["**/*.pt.*"]],
  ])("says which translation it is for, from %s", (path, language, paths) => {
    expect(swapOf("Abra o ficheiro para você.", "Abra o arquivo para você.", { path })).toMatchObject({
      text: `In ${language} pages, write "arquivo", not "ficheiro".`,
      paths,
    });
  });

  test("but not for a name, nor for a folder that only looks like a language", () => {
    expect(swapOf("Abra o Acmedb agora.", "Abra o AcmeDB agora.", { path: "docs/pt/a.md" }).paths).toEqual([]);
    expect(swapOf("Open the dialog for this.", "Open the panel for this.", { path: "it/a.md" }).paths).toEqual([]);
  });
});

describe("a rule's example", () => {
  const WHOLE = ["Next, it will open the file.", "Next, it opens the file."];

  test.each([
    ["starts in wrapped text", "and then it will open the file.", "and then it opens the file."],
    ["ends in wrapped text", "Next, it will open the", "Next, it opens the"],
    [
      "is long",
      `Next, it will open ${"the very same ".repeat(9)}file.`,
      `Next, it opens ${"the very same ".repeat(9)}file.`,
    ],
  ])("is left out of the skill if it %s, and yields to a whole one", (_, wrong, right) => {
    expect(lineOf(ruleOf("present-tense", [correction(wrong, right)]))).not.toContain("For example");
    const rule = ruleOf("present-tense", [correction(wrong, right), correction(...WHOLE)]);
    expect(lineOf(rule)).toContain(`For example: \`${WHOLE[1]}\`, not \`${WHOLE[0]}\``);
  });

  test("is a whole sentence, across the lines that it is wrapped on", () => {
    const wrapped = (verb) => `It is done. Next, ${verb}\nthe file. Then rest.`;
    expect(ruleOf("present-tense", [correction(wrapped("it will open"), wrapped("it opens"))]).example).toEqual({
      wrong: WHOLE[0],
      right: WHOLE[1],
    });
  });
});

test("a rule contradicts another if it says to write what the other flags", () => {
  const clickOn = ruleOf("click-on", [correction("Then click on **Save**.", "Then click **Save**.")]);
  const select = ruleOf("select", [correction("Then click **Save**.", "Then select **Save**.")]);
  const please = ruleOf("please", [correction("Please click **Save**.", "Click **Save**.")]);
  expect([contradicts(clickOn, select), contradicts(select, clickOn)]).toEqual([true, true]);
  expect(contradicts(please, select)).toBe(false);
  const spaced = "It is shared — clear it with care.";
  const closed = ruleOf("closed-dash", [correction(spaced, "It is shared—clear it with care.")]);
  expect(contradicts(closed, ruleOf("dash:none", [correction(spaced, "It is shared. Clear it with care.")]))).toBe(
    true,
  );
  expect(contradicts({ ...clickOn, paths: ["a/**"] }, { ...select, paths: ["b/**"] })).toBe(false);
});

test("a typo that reviewers keep fixing is for check alone, and a spelling is not", () => {
  const swap = (from, to) => ({ detector: { kind: "swap", swaps: [{ from, to }], exactCase: false } });
  const pairs = [swap("heirarchy", "hierarchy"), swap("centre", "center"), swap("adaptor", "adapter")];
  expect(pairs.map(isForCheckAlone)).toEqual([true, false, false]);
});

describe("a detector waits", () => {
  const WE = ["Next, we open the file.", "Next, you open the file."];
  const KEPT = ["Next, we open teh file.", "Next, we open the file."];
  const failureOf = (corrections, pages = [], more = {}) => {
    const found = candidate("second-person", corrections, pages);
    return replay({ ...found, rule: { ...found.rule, ...more } }, inputOf(corrections, pages)).failure;
  };
  const others = (count) =>
    Array.from({ length: count }, (_, at) => correction("One file.", "A file.", { pull: 100 + at }));

  test("if reviewers leave it about as often as they fix it", () => {
    expect(failureOf([...inPulls([1, 2, 3, 4], ...WE), ...inPulls([5, 6, 7], ...KEPT)])).toMatch(/left 3 of the 7/);
    expect(failureOf([...inPulls([1, 2, 3, 4], ...WE), ...inPulls([5, 6], ...KEPT)])).toBeUndefined();
  });

  test("if recent text holds many times what reviewers fixed, however large the repository", () => {
    const pages = (hits) => [pageOf("a.md", WE[0], hits, 60_000, [[1, 60_000]])];
    expect(failureOf(inPulls(PULLS, ...WE), pages(40))).toMatch(/40 places/);
    expect(failureOf(inPulls(PULLS, ...WE), pages(25))).toBeUndefined();
  });

  test("if one PR made it, over a year ago", () => {
    const old = (pulls) => [...inPulls(pulls, ...WE, { date: "2024-06-01T00:00:00Z" }), ...others(1)];
    expect(failureOf(old([1, 1, 1]))).toMatch(/one PR, over a year ago/);
    expect(failureOf(old(PULLS))).toBeUndefined();
  });

  test("less readily if people wrote the rule, and it is a main correction", () => {
    const edits = [...inPulls([1, 2, 3, 4], ...WE), ...others(96)];
    const pages = [pageOf("a.md", WE[0], 20, 2000, [[1, 2000]])];
    expect(failureOf(edits, pages)).toMatch(/20 places/);
    expect(failureOf(edits, pages, { written: { path: "AGENTS.md", quote: "Use second person." } })).toBeUndefined();
  });
});
