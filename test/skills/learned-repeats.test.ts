import { expect, test } from "vitest";
import { open, rule, term } from "../support/skills.js";

const convention = (name) => rule({ text: "A convention.", detector: { kind: "convention", name } });
const swap = (from, to) => term(from, to, { detector: { kind: "swap", swaps: [{ from, to }], exactCase: true } });

test.each([
  ["Use sentence case for all headings.", "heading-case:sentence", "duplicate", true],
  ["Use sentence case for all headings.", "heading-case:title", "conflict", true],
  ["Use the active voice unless the actor is unknown.", "active-voice", "duplicate", false],
  ["Use present tense for states, future tense for results.", "present-tense", "duplicate", false],
  ["Use sentence case for diagram titles.", "title-case:sentence", undefined, undefined],
  ["End parameter descriptions with a period.", "description-period:add", undefined, undefined],
  [
    'Ask: "Our other pages use sentence case for their headings, but you wrote these in title case. Which is meant?"',
    "heading-case:title",
    undefined,
    undefined,
  ],
])("%s | %s", async (sentence, name, kind, sure) => {
  const said = (await open({ "AGENTS.md": `- ${sentence}\n` })).skills.compare(convention(name));
  expect([said?.kind, said?.sure]).toEqual([kind, sure]);
});

test.each([
  ["Write GraphQL, not graphql.", "duplicate", true],
  ["Write GraphQL, not graphql, if you mean the language.", "duplicate", false],
  ["Use `graphql` to name the schema's folder.", undefined, undefined],
  ["`graphql`", undefined, undefined],
  ["Use `graphql`.", undefined, undefined],
  ["Always validate the GraphQL schema.", undefined, undefined],
])("a term, and the sentence %s", async (sentence, kind, sure) => {
  const said = (await open({ "AGENTS.md": `- ${sentence}\n` })).skills.compare(swap("graphql", "GraphQL"));
  expect([said?.kind, said?.sure]).toEqual([kind, sure]);
});

test("the sentence that surely states it is preferred to an earlier one that may", async () => {
  const { skills } = await open({
    "AGENTS.md": "- Use the active voice if you can.\n",
    "CLAUDE.md": "- Write in the active voice.\n",
  });
  expect(skills.compare(convention("active-voice"))).toMatchObject({ path: "CLAUDE.md", sure: true });
});
