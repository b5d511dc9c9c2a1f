import { describe, expect, test } from "vitest";
import { ruleFromWords } from "../../src/learners/stated/state.js";
import { qualityQuestion } from "../../src/rules/quality.js";

const question = (words) => qualityQuestion(ruleFromWords(words));

describe("the quality gate", () => {
  test.each([
    "Use sentence case in headings",
    "Use descriptive link text.",
    "Avoid jargon",
    "Keep sentences under 25 words.",
    "Do not use the passive voice; name who acts.",
    "Spell out an acronym on first use and put it in brackets.",
    "Check titles and link text for product names.",
    "Pin an exact version instead of the latest release.",
    'Do not write "the latest version".',
    "Pull the latest main before you branch.",
    "Give each image good alt text that says what it shows.",
    "Run `npm test` before each commit.",
    "Write `sign in` for the verb, and keep `sign-in` for the noun.",
    "Run the formatter and commit the result.",
    "Stop the server and delete the lock file before a rebuild.",
    "Use commas, periods, and semicolons inside quotation marks.",
    "Schreibe Überschriften ohne Punkt am Ende.",
    "标题末尾不要加句号",
    "Не используйте канцеляризмы",
  ])("passes: %s", (words) => expect(question(words)).toBeUndefined());

  test.each([
    ["Be more thorough", /tell that something is `more thorough`/],
    ["Write better docs", /`better`/],
    ["Make it clearer.", /`clearer`|not a whole rule/],
    ["Follow best practices", /`best`/],
    ["Format code properly and consistently", /`properly`/],
    ["Improve the quality of the writing", /`Improve`/],
    ["Always use good formatting where appropriate", /`good`/],
    ["Follow the latest standard", /`latest standard` will mean something else later/],
    ["Use the latest Python version in examples", /latest Python version/],
    ["Always use the latest React", /latest React/],
    ["Skip the summary for now", /`for now`/],
    ["Use sentence case in headings and add alt text to images", /2 checks.*sentence case.*alt text/],
    ["Check spelling, fix broken links, and add a summary.", /3 checks/],
    ["Use US spelling. Never end a heading with a colon. Add a summary.", /3 checks/],
    ["Use active voice; also link every product name", /2 checks/],
    ["Format tables as discussed", /What does `as discussed` refer to/],
    ["Don't do that", /not a whole rule/],
    ["Headings", /not a whole rule/],
    ["Use the following:", /not a whole rule/],
    ["Should headings have periods?", /This is a question/],
    [`Use ${"very ".repeat(120)}plain words`, /What is the one check/],
  ])("asks about: %s", (words, expected) => expect(question(words)).toMatch(expected));
});
