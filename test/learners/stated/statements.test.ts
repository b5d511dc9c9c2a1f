import { expect, test } from "vitest";
import { instructs, statementsIn } from "../../../src/learners/stated/statements.js";

test.each([
  ["s/whitelist/allowlist/", ['Write "allowlist", not "whitelist"']],
  ["`s/e-mail/email/g` because it is shorter", ['Write "email", not "e-mail" because it is shorter']],
  ["s/simply//", ['Leave out "simply"']],
  ["click on -> select", ['Write "select", not "click on"']],
  ['"Use tabs in tables."', ["Use tabs in tables."]],
  ["Use tabs\nin tables.", ["Use tabs in tables."]],
  ["Do not use tabs.\nUse spaces instead.", ["Do not use tabs. Use spaces instead."]],
  ["Use tabs\nAvoid jargon", ["Use tabs", "Avoid jargon"]],
  ["## Links\n- Use paths.\n- Avoid bare URLs\n  in prose.", ["Use paths.", "Avoid bare URLs in prose."]],
  ["Two things:\n1. Use paths.\n2. s/a/b/", ["Use paths.", 'Write "b", not "a"']],
  [
    "In tutorials:\n- Number the steps.\n- Avoid jargon.",
    ["In tutorials, number the steps.", "In tutorials, avoid jargon."],
  ],
  ["Avoid these words:\n- simply\n- just", ["Avoid these words: simply, just"]],
])("%j holds these rules", (words, rules) => expect(statementsIn(words)).toEqual(rules));

test.each([
  "Pluralize acronyms without an apostrophe",
  "Headings use sentence case",
  "No emoji in headings",
  "We write dates as YYYY-MM-DD",
  "The first heading must match the title",
  "iOS comes before Android in lists",
  "When a step has output, show it",
  "It's GitHub, not Github",
  "In this repository, use tabs",
  "Remove the slash from the end of every link",
  "Add a language to code blocks",
  "Replace a bare URL with a link",
  "Embed videos with the player",
  "Check that no link is broken",
  "Avoid these words: simply, just",
  "Schreibe Überschriften ohne Punkt am Ende.",
  "标题末尾不要加句号",
])("%j instructs", (words) => expect(instructs(words)).toBe(true));

test.each([
  "this please",
  "Thanks, looks good",
  "that was not what I meant",
  "I think we can merge now",
  "what does it do",
  "can you take another look",
  "fix this typo",
  "Remove the slash from the title",
  "Add an example",
  "Let's mention the new options",
  "Update the intro with the new options",
  "The link should be `/setup`",
  "`sort` changes its input",
  "We should probably add an example here",
  "make this a rule",
  "see my comment above",
  "The build is broken",
  "links are broken again",
  "Updated the intro section",
  "s/colou?r(s)/color/",
  "https://example.com/style",
])("%j does not", (words) => expect(instructs(words)).toBe(false));
