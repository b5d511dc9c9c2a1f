import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codify } from "../support/cli.js";
import { Handbook } from "../support/handbook.js";

const entry = (number, action, metadata = "") => `## [LRN-20260301-00${number}] correction

**Status**: ready_for_promotion

### Summary
A release went wrong.

### Suggested Action
${action}

### Metadata
- Source: error
${metadata}
`;

test("a lesson for a skill that is linked from outside is handed off, and the others go on", async () => {
  const log =
    entry(1, "Sort the imports before each commit.", "- Related Files: `.claude/skills/own/SKILL.md`\n") +
    entry(2, "Sign each tag with the team's key.");
  const repo = new Handbook({ ".learnings/LEARNINGS.md": log });
  symlinkSync("/nowhere/skills/own", join(repo.dir, ".claude/skills/own"));
  const { code, json } = await codify(repo, ["promote", "--json"]);
  expect(code).toBe(0);
  expect(json.rules).toMatchObject([{ text: "Sign each tag with the team's key." }]);
  expect(json.skipped).toContainEqual(
    expect.objectContaining({ reason: "hand-off", detail: expect.stringContaining("outside the repository") }),
  );
});
