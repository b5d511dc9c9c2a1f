import { expect, test } from "vitest";
import { pointsAtItsPlace, referenceOf, referenceOfHead } from "../../src/text/generality.js";

test.each([
  ["backticks for file names", "kind"],
  ["the title of every page", "kind"],
  ["a period in a heading", "kind"],
  ["the slash from the title", "one"],
  ["these two examples", "one"],
  ["the active voice", "neither"],
  ["a comma", "neither"],
  ["`options`", "neither"],
])("%j refers to %s", (words, reference) => expect(referenceOf(words)).toBe(reference));

test("a phrase is what its head is", () => {
  expect(["links to the source", "the list of links"].map(referenceOfHead)).toEqual(["kind", "one"]);
});

test.each([
  ["Use a comma here", true],
  ["Match the heading above", true],
  ['Never write "click here"', false],
  ["Put the path above each snippet in this repo", false],
])("whether %j points at its place is %s", (words, points) => expect(pointsAtItsPlace(words)).toBe(points));
