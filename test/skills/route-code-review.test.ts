import { expect, test } from "vitest";
import { open, skill } from "../support/skills.js";

const REVIEW = ".github/skills/code-review/SKILL.md";

test.each([
  ["Close each socket that a handler opens.", REVIEW],
  ["Use sentence case for headings.", ".github/skills/review-docs/SKILL.md"],
])("with no file that is always read, the code review skill takes rules on code only: %s", async (text, path) => {
  const { add } = await open({ [REVIEW]: skill("- Name the risk.\n", "code-review", "Review a pull request.") });
  expect(add({ text })).toMatchObject({ kind: "placed", path });
});
