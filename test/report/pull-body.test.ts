import fc from "fast-check";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { expect, test } from "vitest";
import { renderPull } from "../../src/report/pull-body.js";
import { prose } from "../../src/text/inert.js";
import { userText } from "../support/user-text.js";

const SEEDED = { seed: 7, numRuns: 500 };

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const parse = (markdown) => nodesOf(unified().use(remarkParse).use(remarkGfm).parse(markdown));
const ruleWith = (text, id = "abc123") => ({
  id,
  text: `Say ${prose(text)}`,
  why: `As ${prose(text)}`,
  status: "proposed",
  target: `a${text}`,
  pulls: [],
  paths: [`a${text}`],
  example: { wrong: text, right: text },
  evidence: { count: 1, pulls: [], commits: [], by: [`a${text}`] },
});

test("any text stays text in a PR body", () => {
  const shape = (text) => {
    const nodes = parse(renderPull([ruleWith(text)], { skipped: [{ reason: "other", detail: `In ${text}` }] }).body);
    const words = nodes.filter(({ type }) => type === "text").map(({ value }) => value);
    expect(words.join("\n")).not.toMatch(/(?<!\w)@\w|(?<![\w&])#\d|\u202e/);
    return nodes.map(({ type }) => type).filter((type) => type !== "text" && type !== "inlineCode");
  };
  const plain = shape("word");
  fc.assert(
    fc.property(userText, (text) => void expect(shape(text)).toEqual(plain)),
    SEEDED,
  );
});

test("a long body drops whole rules, and keeps its ending", () => {
  const rules = Array.from({ length: 200 }, (_, at) => ruleWith("word ".repeat(30), `id${at}`));
  const { body } = renderPull(rules, { skipped: [] });
  expect(body.length).toBeLessThan(65_536);
  expect(body.match(/^### /gm).length).toBe(body.match(/\*\*Id:\*\*/g).length);
  expect(body).toMatch(/more sections did not fit here.*not proposed again\.$/s);
});
