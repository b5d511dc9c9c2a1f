import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/errors.js";
import { ruleId } from "../../../src/ids.js";
import { learnFromComments, rulesIn, whyFromComments } from "../../../src/learners/stated/comments.js";
import { hear } from "../../../src/learners/stated/hear.js";
import { stateRule } from "../../../src/learners/stated/state.js";
import { correction, saying } from "../../support/words.js";

const state = (words) => stateRule(words, { by: "maintainer" }).rule;

describe("a stated rule", () => {
  test("is tidied, classified and given its reason", () => {
    const words = "please give each image **alt text** because screen readers need it";
    expect(stateRule(words, { by: "maintainer", pull: 7, skill: "review" })).toMatchObject({
      basis: "stated",
      stated: { by: "maintainer", pull: 7 },
      rule: {
        text: "Give each image alt text.",
        why: "Screen readers need it.",
        category: "structure",
        topics: ["images"],
        skill: "review",
      },
    });
  });

  test.each([
    "Use GitHub, not Github",
    'Always write "GitHub" instead of "Github".',
    "Github -> GitHub",
    "It's GitHub, not Github!",
    "Replace `Github` with `GitHub`",
    "Don't write Github; write GitHub instead",
  ])("is a term: %s", (words) => {
    expect(state(words)).toMatchObject({
      id: ruleId("term:github"),
      forms: [{ wrong: "Github", right: "GitHub" }],
      detector: { kind: "swap", swaps: [{ from: "Github", to: "GitHub" }], exactCase: true },
    });
  });

  test.each([
    ['Say "select", not "click on"', { kind: "swap", swaps: [{ from: "click on", to: "select" }], exactCase: false }],
    ["Prefer color over colour", { kind: "swap", swaps: [{ from: "colour", to: "color" }], exactCase: false }],
    ["Use `slice()`, not `substr()`", { kind: "pattern", pattern: "\\bsubstr\\(\\)", region: "code" }],
    ["Use tabs, not spaces", undefined],
    ["Use active voice, not passive voice", undefined],
    ['Use "and", not "&", in headings', undefined],
    ['Write "log in to", not "log in"', undefined],
  ])("has a detector only where the words give one: %s", (words, detector) => {
    expect(state(words).detector).toEqual(detector);
  });

  test("has one id for the same words", () => {
    expect(state("use sentence case in  headings").id).toBe(state("Use sentence case in headings. It is calmer.").id);
    expect(state("Use title case in headings").id).not.toBe(state("Use sentence case in headings").id);
  });

  test("keeps names and scripts as they are, and is inert", () => {
    expect(state("iOS comes before Android in lists").text).toBe("iOS comes before Android in lists.");
    expect(state("标题末尾不要加句号").text).toBe("标题末尾不要加句号。");
    expect(state('End a prompt with "Ready?"').text).toBe('End a prompt with "Ready?"');
    expect(state("Ask @docs-team about <b>bold</b>").text).toBe("Ask `@docs-team` about \\<b\\>bold\\</b\\>.");
  });

  test.each(["Use\u200b commas", "Use commas\u{e0041}", " … ", "a".repeat(2_001)])(
    "is refused as input: %#",
    (words) => {
      expect(() => state(words)).toThrow(InputError);
    },
  );
});

describe("a review comment", () => {
  const learn = (body, before = "Open Github.") =>
    learnFromComments([correction("a", before, "Open GitHub.", saying(body))]);

  test.each([
    [
      "We always write GitHub, not Github, because that is the brand's own spelling.",
      "Always write GitHub, not Github.",
    ],
    ["nit: we never end a heading with a period", "Never end a heading with a period."],
    ["Thanks! In our docs, we avoid exclamation marks. Can you fix?", "Avoid exclamation marks."],
    ["We don't use Latin abbreviations.", "Do not use Latin abbreviations."],
    ["Our convention is to put the file name above each snippet", "Put the file name above each snippet."],
    ["Headings should always be in sentence case.", "Make sure that headings are always in sentence case."],
    ["Always use the active voice.\n```suggestion\nx\n```", "Always use the active voice."],
    ['We always address the reader as "you" here.', 'Always address the reader as "you".'],
  ])("states a convention: %s", (body, text) => {
    expect(hear(body).rules).toMatchObject([{ text }]);
    expect(learn(body)).toMatchObject([{ stated: { by: "maintainer", pull: 1 } }]);
  });

  test.each([
    "typo",
    "nit",
    "Use a comma here.",
    "Do we always capitalize product names?",
    "We always do it like this.",
    "We always capitalize it.",
    "We never tested that on Windows.",
    "We don't support Windows.",
    "We don't use Redis anymore.",
    "We use Postgres for the queue.",
    "Always good to see new contributors!",
    "Never mind, looks fine.",
    "Maybe we should always add a summary.",
    "We always try to be more thorough.",
    "> We always write email.\n\nI disagree",
    "```\nAlways use tabs for indentation.\n```",
    "<!-- Always use tabs for indentation. -->",
    "/codify Always use tabs for indentation.",
  ])("states none: %s", (body) => {
    expect(rulesIn(body)).toEqual([]);
  });

  test("about two forms has the edit as evidence only if the line had the wrong one", () => {
    expect(learn("We always write email, not e-mail.")).toMatchObject([{ corrections: [] }]);
  });

  test("gives its reason only to the rule that it is about", () => {
    const why = (body) =>
      whyFromComments({ rule: state("Use GitHub, not Github"), corrections: [correction("a", "", "", saying(body))] });
    expect(why("Capital H in GitHub, because the brand is written that way.")).toBe("The brand is written that way.");
    expect(why("Drop the comma, because the clause is short.")).toBeUndefined();
    expect(why("GitHub, because I said so above.")).toBeUndefined();
  });
});
