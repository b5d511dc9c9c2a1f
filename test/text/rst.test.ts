import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { blockContexts } from "../../src/text/blocks.js";
import { sliceOf } from "../../src/text/regions.js";
import { scan } from "../../src/text/scan.js";

const shown = (prose) =>
  prose
    .replace(/\ufffc+/g, "§")
    .replace(/\s+/g, " ")
    .trim();

const CASES = [
  ["headings", "=====\n One\n=====\n\nTwo\n---\n\n----\n\nthree", "One Two three"],
  ["a literal block", "one::\n\n  code\n\n    more\n\ntwo ::\n\n  code\n\n::\n\n  code\nthree", "one: two three"],
  ["a literal block in an item", "- one::\n\n     code\n\n  two\n- three", "one: two three"],
  ["a quoted literal block", "one::\n\n> code\n> more\n\ntwo", "one: two"],
  ["a doctest", "one\n\n>>> code\nresult\n\ntwo", "one two"],
  ["a code directive", ".. code-block:: sh\n   :caption: a\n      b\n\n   code\n\n   more\none", "one"],
  [
    "an admonition",
    ".. note:: one\n   two\n   :class: a\n\n   three::\n\n      code\n\n   four",
    "one two three: four",
  ],
  ["an admonition with options first", ".. warning::\n   :name: a b\n\n   one", "one"],
  ["a title and a version", ".. topic:: one\n\n   two\n\n.. versionadded:: 3.1 three", "one two three"],
  ["an object's description", ".. c:function:: int a(b)\n                int c(d)\n\n   one", "one"],
  ["a directive that holds no prose", ".. toctree::\n   :hidden:\n\n   a/b\n\n.. plot::\n\n   code\n\none", "one"],
  ["comments", ".. a\n   b\n\n   c\n\none\n\n..\n   d\n\n..\n\n   two", "one two"],
  ["targets and substitutions", ".. _a b: https://c.org\n.. |d| replace:: e\n   f\n\none |d| two", "one § two"],
  ["roles", "one :func:`a b` :ref:`c <d>` `e` `f`:sub: two", "one § § § § two"],
  ["a role over three lines", "one :ref:`a\nb c\n<d>` two", "one § § § two"],
  ["literals", "one ``a ` *b*\nc`` two ``d``\\s", "one § § two § s"],
  ["links", "`one <https://a.org>`__, `two`_, three_ [1]_ https://b.org.\n\n.. [1] four", "one , two , three §. four"],
  ["emphasis, and marks that are none", '*one* **two** 2*3 "*" *args a_b', 'one two 2*3 "*" *args a_b'],
  ["fields, options and line blocks", ":a b: one\n\n-c, --dd=E  two\n\n| three", "one two three"],
  ["a wrapped line that looks like an item", "one\n- two\n1. three", "one - two 1. three"],
  [
    "a simple table",
    "=== =====\none ``a``\n=== =====\nb   two\n\nc   three\n=== =====\n\nfour",
    "one § b two c three four",
  ],
  [
    "a list table",
    ".. list-table:: one\n   :widths: 1\n\n   * - two::\n\n         code\n     - three\n\nfour",
    "one two: three four",
  ],
  ["a CSV table", '.. csv-table::\n   :header: "a"\n\n   "one, two", three', "one, two three"],
];

describe.each([
  ["LF", "\n"],
  ["CRLF", "\r\n"],
])("with %s", (_, end) => {
  test.each(CASES)("the prose of %s", (_name, text, prose) => {
    expect(shown(scan(`${text}\n`.replaceAll("\n", end), "rst").prose)).toBe(prose);
  });
});

test.each(CASES)("each line of %s scans the same alone, given its context", (_, text) => {
  const lines = text.split("\n");
  const whole = scan(text, "rst").prose.split("\n");
  const alone = blockContexts(lines, "rst").map((context, at) => scan(lines[at], "rst", context).prose);
  expect(alone.map(shown)).toEqual(whole.map(shown));
});

test("each cell of a grid is read on its own, from line to line", () => {
  const rows = ["+---------+--------+", "| :ref:`a | one::  |", "| b` two  |        |", "|         |   code |"];
  expect(shown(scan([...rows, rows[0], ""].join("\n"), "rst").prose)).toBe("§ one: § two");
});

test("regions", () => {
  const text = [
    "Title\n=====\n\n#. See `one <https://a.org>`_ and :doc:`b`, ``c`` and :func:`d`.\n\nterm\n   Meaning.\n",
    ".. _e: https://e.org\n.. figure:: f.png\n   :alt: A form\n\n.. tip:: Go.\n\n.. code:: sh\n\n   make\n",
  ].join("\n");
  const found = scan(text, "rst");
  const texts = (spans) => spans.map((span) => sliceOf(text, span));
  expect(found.blocks.map(({ kind }) => kind)).toEqual(["heading", "item", "row", "paragraph", "paragraph"]);
  expect(texts(found.links.map(({ target }) => target))).toEqual(["https://a.org", "b", "https://e.org"]);
  expect(texts(found.images.flatMap(({ target, label }) => [target, label]))).toEqual(["f.png", "A form"]);
  expect(texts(found.codeSpans)).toEqual(["``c``", ":func:`d`"]);
  expect(found.admonitions).toMatchObject([{ type: "tip", titled: false }]);
  expect(found.fences).toMatchObject([{ language: "sh" }]);
});

test("any mix of its markup scans, with offsets and line ends kept", () => {
  const pieces =
    '\n|\n|\n\n|   |\t|a| |::|.. |.. note::|.. image:: |.. list-table::|.. csv-table::|:alt: |:ref:|`|``|_|*|- |<|>|== ==|====|+--+|"';
  const soup = fc.array(fc.constantFrom("|", ...pieces.split("|")), { maxLength: 30, size: "max" });
  const contexts = fc.constantFrom("", "", "text 0 :a:`", "table 0,3", "cells 0", "csv 0", "heading =", "options x");
  const property = fc.property(soup, contexts, (parts, context) => {
    const text = parts.join("");
    const { prose, blocks, links, images, codeSpans, fences } = scan(text, "rst", context);
    expect(prose.replace(/./g, "x")).toBe(text.replace(/./g, "x"));
    const inner = [...links, ...images].flatMap(({ label, target }) => [label, target]);
    const spans = [blocks, links, images, codeSpans, fences, inner].flat();
    expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});
