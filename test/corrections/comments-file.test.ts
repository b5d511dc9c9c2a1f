import { describe, expect, test } from "vitest";
import { parseComments } from "../../src/corrections/comments-file.js";
import { readHunk } from "../../src/corrections/diff-hunk.js";

const item = (id, more = {}) => ({
  id,
  body: 'Mind the "]" and the \\',
  user: { login: "reviewer" },
  pull_request_url: "https://api.github.com/repos/o/r/pulls/4",
  path: "a.md",
  ...more,
});
const json = JSON.stringify;
const [a, b] = [item(1), item(2)];

describe("a file of comments", () => {
  test.each([
    ["one list", json([b, a], null, 2)],
    ["lists one after another", `${json([a])}${json([a, b])}[]`],
    ["a list of lists", json([[a], [b]])],
    ["lines", `\ufeff${json(a)}\r\n${json(b)}\r\n`],
  ])("is read as %s", (_, text) => {
    expect(parseComments("c.json", text).byPull.get(4)).toMatchObject([{ id: 1, body: a.body }, { id: 2 }]);
  });

  test.each([
    ["", "it is empty"],
    [`${json([a])}\n${json([b]).slice(0, 30)}`, "what starts on line 2 is not valid JSON, or is cut off"],
    ["id,body\n1,x", "line 1 is not valid JSON"],
    ['{"message":"Not Found"}', 'GitHub\'s refusal, "Not Found"'],
    [json([a, item(2, { body: 3 })]), "comment 2 has no valid `body`"],
    [json([item(1, { pull_request_url: undefined })]), "comment 1 names no PR"],
    [json([item(1, { created_at: "soon" })]), "has no valid `created_at`"],
    ["[3]", "comment 1 has no valid `id`"],
  ])("is refused with its cause: %j", (text, cause) => {
    expect(() => parseComments("c.json", text)).toThrow(cause);
    expect(() => parseComments("c.json", text)).toThrow(/^c\.json: .*gh api --paginate/);
  });

  test("tells who has no write access", () => {
    const by = (id, login, author_association) => item(id, { user: { login }, author_association });
    const text = json([by(1, "a", "MEMBER"), by(2, "b", "CONTRIBUTOR"), by(3, "c", "NONE"), by(4, "d", undefined)]);
    expect([...parseComments("c.json", text).outsiders]).toEqual(["b", "c"]);
  });
});

test("a hunk gives its new lines, whatever its header counts", () => {
  const hunk = "@@ -7,1 +9,1 @@ title\r\n one\r\n--- two\r\n\r\n+++ three\r\n\\ No newline at end of file";
  expect(readHunk(hunk)).toEqual({ start: 9, lines: ["one", "", "++ three"] });
});
