import { expect, test } from "vitest";
import { remarksOf } from "../../src/corrections/remarks.js";
import { reviewThreads } from "../../src/corrections/threads.js";

const RULE = "We never end a heading with a period.";
const comment = (id, by, body, replyTo) => ({
  id,
  by,
  body,
  replyTo,
  path: "a.md",
  diffHunk: "",
  lines: { first: 1, last: 1 },
});

function stands(by, reply, thread = 1) {
  const comments = [comment(1, "first", RULE), comment(2, by, reply, thread)];
  // An edit keeps its thread's words, and is learned from again in later runs.
  const bodies = [remarksOf(1, comments)[0].body, reviewThreads(comments, comments)[0].comment.body];
  return bodies.map((body) => body === RULE);
}

test.each([
  ["first", "Oh, never mind, I was thinking of another repo."],
  ["first", "You're right, keep it."],
  ["second", "Actually we don't do that any more."],
  ["second", "That's not really a rule, either is fine."],
])("a rule is withdrawn when %s replies %j", (by, reply) => expect(stands(by, reply)).toEqual([false, false]));

test.each([
  ["second", "You're right, good point.", 1],
  ["first", "Thanks for the fix!", 1],
  ["first", "> never mind the period\n\nIt does matter.", 1],
  ["first", "Never mind.", 7],
])("a rule stands when %s replies %j in thread %i", (by, reply, thread) =>
  expect(stands(by, reply, thread)).toEqual([true, true]),
);
