import { expect, test } from "vitest";
import { compareTexts } from "../../src/corrections/compare.js";
import { findHits } from "../../src/detect/detect.js";
import { applyFixes } from "../../src/detect/fix.js";
import { learnConventions } from "../../src/learners/conventions/learn.js";
import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";

const hitsOf = (detector, text) => findHits([{ id: "aaa", paths: [], detector }], { path: "a.rst", text: `${text}\n` });
const swap = (from, to) => ({ kind: "swap", swaps: [{ from, to }], exactCase: true });
const convention = (name) => ({ kind: "convention", name });

test.each([
  ["an underline", "The repo\n========"],
  ["a grid", "+----------+\n| the repo |\n+----------+"],
  ["a simple table", "======== =\nthe repo b\n======== ="],
  ["a term", "the repo\n   A place."],
  ["a reference", "See `the repo`_ first."],
  ["a link that is also a target", "See `the repo <https://a.org>`_ first."],
])("a fix that could break %s is reported and not made", (_, text) => {
  const hits = hitsOf(swap("repo", "repository"), text);
  expect(hits).toMatchObject([{ suggestion: "repository" }]);
  expect(applyFixes(text, hits)).toBe(text);
});

test.each([
  [
    "repo",
    "repository",
    "See *the repo* and `a repo <https://a.org>`__.",
    "See *the repository* and `a repository <https://a.org>`__.",
  ],
  ["Github", "GitHub", "On Github\n=========", "On GitHub\n========="],
  ["repo", "repository", ".. list-table::\n\n   * - the repo", ".. list-table::\n\n   * - the repository"],
  ["One", "1.", "One is enough.", "One is enough."],
  ["pre-", "pre", "A pre-*built* tool.", "A pre-*built* tool."],
])("%s becomes %s only if the markup stays as it is: %s", (from, to, text, fixed) => {
  const hits = hitsOf(swap(from, to), text);
  expect(hits).not.toEqual([]);
  expect(applyFixes(text, hits)).toBe(fixed);
});

test("comments silence a rule", () => {
  const text = [
    ".. codify-disable-next-line aaa\n\n====\nrepo\n====\n\nrepo\n",
    ".. codify-disable\n\nrepo\n\n.. codify-enable\n\n::\n\n   .. codify-disable\n\nrepo",
  ].join("\n");
  expect(hitsOf(swap("repo", "repository"), text).map(({ line }) => line)).toEqual([7, 19]);
});

test.each([
  ["italics:underscore", "It is *new* here.", []],
  ["admonition-title", ".. note:: It is new.", []],
  ["trailing-slash:add", "See `it <../a/b>`__.", []],
  ["broken-markup", "Set ``a`` and :ref:`b`.", []],
  ["broken-markup", "Set ``a`` and `b.", [undefined]],
  ["code-file-names", "Edit the setup.cfg file.", ["``setup.cfg``"]],
  ["function-parentheses", "Call the ``load`` function, not the :func:`save` function.", ["``load()``"]],
  ["item-period:add", "- Run the tests with :ref:`all options <a>`", [":ref:`all options <a>`."]],
  ["automatic-numbers", "1. Open it.\n#. Save it.", ["#."]],
  ["alt-text", ".. image:: a.png\n\n.. image:: b.png\n   :alt: The form", [undefined]],
])("%s on %s", (name, text, suggestions) => {
  expect(hitsOf(convention(name), text).map(({ suggestion }) => suggestion)).toEqual(suggestions);
});

const correctionsOf = (before, after) =>
  compareTexts({ path: "a.rst", before, after }, { kind: "commit", pull: 1, by: "reviewer", date: "2026-01-05" })
    .corrections;

test("a heading is corrected without its underline, and a literal block as code", () => {
  const corrections = correctionsOf(
    "The Repo\n========\n\nRun::\n\n   make all\n",
    "The repository\n==============\n\nRun::\n\n   make test\n",
  );
  expect(corrections).toMatchObject([
    { after: "The repository", context: { before: "heading =", after: "heading =" } },
    { after: "   make test", context: { after: "code 0" } },
  ]);
});

test("a paragraph that is wrapped anew is one correction", () => {
  const before = "The build runs each night, and\nthen mails its log to the list.\n";
  const after = "The nightly build of each branch runs,\nand mails its log to the list.\n";
  expect(correctionsOf(before, after)).toMatchObject([{ before: before.trim(), after: after.trim() }]);
});

test.each([
  ["Press Ctrl+C to stop it.", "Press :kbd:`Ctrl+C` to stop it.", "`:kbd:`"],
  ["See `setup <https://docs.acme.org/a/b>`__ first.", "See :ref:`setup` first.", "`:ref:`"],
  ["Note: The cache is shared.", ".. note:: The cache is shared.", "`.. note::`"],
])("a rule that is learned from %s has the format's markup", (before, after, markup) => {
  const input = { corrections: correctionsOf(before, after), known: [], pages: [], settings: DEFAULT_SETTINGS };
  const rule = learnConventions(input).find(({ rule }) => rule.text.includes(markup))?.rule;
  expect(rule?.example).toMatchObject({ wrong: before, right: after });
});
