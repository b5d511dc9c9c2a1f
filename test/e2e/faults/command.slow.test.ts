import { expect, test } from "vitest";
import { failEachRequest, SETTINGS } from "../../support/faults.js";
import { onGitHub } from "../../support/handbook.js";

test("a /codify comment ends the same, whichever request fails", async () => {
  const { repo, sandbox } = await onGitHub(SETTINGS);
  repo.fixTerm(1, "GitHub", { count: 1, how: "open" });
  const end = await failEachRequest(repo, { kind: "comment", comment: await sandbox.comment(1, "/codify") });
  expect(end.pulls[0].branch).toBe("codify/rules-1");
  expect(end.comments).toMatchObject([{ reactions: { total_count: 1 } }, { body: expect.stringContaining("GitHub") }]);
}, 900_000);
