import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ruleId } from "../../../src/ids.js";
import { learnFromComments } from "../../../src/learners/stated/comments.js";
import { hear } from "../../../src/learners/stated/hear.js";

const from = (body, more = {}) =>
  learnFromComments(
    [],
    [{ by: "maintainer", body, url: "", thread: 1, date: "", path: "docs/api/a.md", line: "", ...more }],
  );

describe("a comment", () => {
  test("gives no rule whose object is a thing on the page", () => {
    expect(hear("We always leave that in italics in guides.").rules).toEqual([]);
  });

  test.each([
    ["FYI we've generally been trying not to nest tables in guides", "Do not nest tables in guides."],
    ["I'd prefer we avoid emoji in headings.", "Avoid emoji in headings."],
    ["Could you wrap lines at 100 characters?", "Wrap lines at 100 characters."],
    ["I would suggest using backticks for file names.", "Use backticks for file names."],
    ["Our style in tutorials is to number the steps.", "In tutorials, number the steps."],
    ["The style guide says not to use footnotes.", "Do not use footnotes."],
    ["We don't do footnotes in guides.", "Do not use footnotes in guides."],
    ["It's good practice to caption diagrams.", "Caption diagrams."],
    ["Code samples shouldn't contain real keys.", "Make sure that code samples do not contain real keys."],
    ["Every guide must start with a summary.", "Make sure that every guide starts with a summary."],
    ["Diagrams need a caption.", "Give diagrams a caption."],
    ["Nice (we don't document private methods).", "Do not document private methods."],
    ["Dates must be written with the month spelled out.", "Write dates with the month spelled out."],
    ["we dont sugarcoat limits in tutorials, u can drop that", "Do not sugarcoat limits in tutorials."],
    ["We want captions to end with a period.", "Make sure that captions end with a period."],
    ["Our convention for file names is kebab-case.", "Use kebab-case for file names."],
    ["I cut it, since we never put a footnote in a table.", "Never put a footnote in a table."],
    ["We avoid slang, idioms, and jokes in guides, it reads badly", "Avoid slang, idioms, and jokes in guides."],
    [
      "When we retire a page we leave a link to its successor.",
      "When you retire a page, leave a link to its successor.",
    ],
    ["We've moved away from footnotes in favor of asides.", "Use asides instead of footnotes."],
    ["all `Openapi` should be `OpenAPI`", 'Write "OpenAPI", not "Openapi".'],
  ])("stands alone: %s", (body, text) => {
    expect(hear(body).rules).toMatchObject([{ text }]);
  });

  test.each([
    "Maybe we should always end a tutorial with a summary?",
    "For consistency, format this page like the other guides.",
    "This heading goes against the style guide.",
    "Openapi -> OpenAPI",
  ])("only sounds like a rule: %s", (body) => {
    expect(from(body)).toMatchObject([{ isOffer: true }]);
  });

  test.each([
    "Remove the comma here.",
    "Use a period.",
    "Bold looks odd.",
    "Title case?",
    "Please fix the typo in the title.",
    "Can you add a heading?",
    "I always forget the comma.",
    "We have test pages for that.",
    "We mention links in the next section.",
    "We use Redis for the cache in this example.",
    "Is this file generated from the schema?",
  ])("is about one place: %s", (body) => {
    expect(from(body)).toEqual([]);
  });

  test.each([
    "We never return an empty list.",
    "We escape backticks in user input.",
    "We never render Markdown in tooltips.",
    "We should explain quotas in the docs.",
    "We don't mention quotas anywhere in the docs.",
    "Our docs need a lot of work.",
    "For consistency, replace all",
    "If not, we shouldn't use bold in headings.",
    "We need to standardize on dashes or stars for bullets.",
    "Bucket names must be lowercase.",
    "We always show a spinner on the login page.",
    "We prefer the replica for reads, the text has it wrong.",
    "Tokens should be rotated, the example keeps one forever.",
  ])("that is about the product, or leaves something open, is no rule: %s", (body) => {
    expect(hear(body).rules).toEqual([]);
  });

  test("that names a convention is that convention, with the reviewer's reason", () => {
    expect(from("Headings should be in sentence case, because the sidebar shows them.")).toMatchObject([
      {
        rule: {
          id: ruleId("convention:heading-case:sentence"),
          detector: { kind: "convention" },
          why: "The sidebar shows them.",
        },
      },
    ]);
  });

  test("that goes beyond a convention keeps its own words", () => {
    const [{ rule }] = from("We avoid the passive voice in error messages of the billing tutorial.");
    expect([rule.text, rule.detector]).toEqual([
      "Avoid the passive voice in error messages of the billing tutorial.",
      undefined,
    ]);
  });

  test("takes the wrong spelling from its line", () => {
    expect(from("we always spell it Node.js", { line: "Install NodeJS first." })).toMatchObject([
      { rule: { forms: [{ wrong: "NodeJS", right: "Node.js" }] } },
    ]);
  });

  test.each([
    ["This file is auto-generated.", { text: "Do not edit `docs/api/a.md` by hand." }],
    ["These pages are generated from the schema.", { text: "Do not edit the generated files in `docs/api/` by hand." }],
    [
      "Please follow this template:\nhttps://example.com/t/api.md",
      { text: "Follow the template `api.md`.", paths: ["docs/api/**"] },
    ],
  ])("takes its place from its file: %s", (body, rule) => {
    expect(from(body)).toMatchObject([{ rule }]);
  });

  test("of any run of the grammar's words is read to its end, into rules of one line", () => {
    const words = "we,always,not,to,use,should,headings,here,too,`x`,in our docs,(,),?,:,-,because,\n,the,be".split(
      ",",
    );
    const run = fc.tuple(fc.constantFrom(...words, ", here"), fc.integer({ min: 1, max: 60 }));
    const property = fc.property(fc.array(run, { maxLength: 6 }), (runs) => {
      const body = `We always use ${runs.map(([word, count]) => `${word} `.repeat(count % 3 ? 1 : count)).join("")}x`;
      for (const { rule } of from(body)) expect(rule.text).toMatch(/^\S.*$/);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});
