import { expect, test } from "vitest";
import { open, rule, SKILL, skill, term } from "../support/skills.js";

const BODY = `# Review

## Names

| Correct | Incorrect |
|-|-|
| GitLab | Gitlab, gitlab |
| tier | plan (for prices) |

- Query editor

## Words

- Use "sign in" instead of "log in".
- Never write "utilize".
- Do not end headings with a period.
- Address the reader as "you", not "we".
- Host it on GitHub, or on Bitbucket.

Bad:

- Start each step with a verb.

\`\`\`
Give every image alt text.
\`\`\`

## Improvement Guide

Prefer rows.

## Spelling

| British | US |
|-|-|
| colour | color |
`;

const swap = (wrong, right) => term(wrong, right, { topics: ["word choice"] });

test.each(
  [
    [term("gitlab", "GitLab"), "duplicate"],
    [term("GITLAB", "GitLab"), "duplicate"],
    [term("GitLab", "Gitlab"), "conflict"],
    [term("Query Editor", "Query editor"), "duplicate"],
    [term("Github", "GitHub"), undefined],
    [swap("log in", "sign in"), "duplicate"],
    [swap("sign in", "log in"), "conflict"],
    [swap("utilize", "use"), "duplicate"],
    [swap("plan", "schedule"), undefined],
    [rule({ text: 'Prefer "sign in" over "log in".' }), "duplicate"],
    [rule({ text: "Headers must not end with a period." }), "duplicate"],
    [rule({ text: "End headings with a period." }), "conflict"],
    [rule({ text: "End list items with a period." }), undefined],
    [rule({ text: "Address the reader as you, never we." }), "duplicate"],
    [rule({ text: "Use British spelling." }), "conflict"],
    [rule({ text: "Never host it on Bitbucket in a hurry." }), undefined],
    [rule({ text: "Start each step with a verb." }), undefined],
    [rule({ text: "Give every image alt text." }), undefined],
  ].map(([one, kind]) => [one.text, kind, one]),
)("%s is %s", async (_, kind, one) => {
  const { skills } = await open({ [SKILL]: skill(BODY) });
  expect(skills.compare(one)?.kind).toBe(kind);
});

test("a file counts only for the paths that it covers", async () => {
  const path = ".cursor/rules/api.mdc";
  const { skills } = await open({
    [path]: "---\nglobs: api/**\n---\n\n- Use tabs, not spaces.\n",
    "api/a.md": "",
    "docs/b.md": "",
  });
  const text = "Use spaces, not tabs.";
  expect(skills.compare(rule({ text, paths: ["docs/**"] }))).toBeUndefined();
  expect(skills.compare(rule({ text, paths: ["api/**"] }))).toEqual({
    kind: "conflict",
    sure: true,
    path,
    line: 5,
    excerpt: "Use tabs, not spaces.",
  });
});

test("related rules and a skill's guidance are found for the model", async () => {
  const { skills } = await open({ [SKILL]: skill(BODY) });
  expect(skills.related("periods in headers", 1)).toEqual([
    { path: SKILL, line: 21, text: "Do not end headings with a period." },
  ]);
  expect(skills.guidance()).toEqual([{ path: SKILL, heading: "Improvement Guide", text: "Prefer rows." }]);
});
