import { expect, test } from "vitest";
import { failEachRequest, lastPush, SETTINGS } from "../../support/faults.js";
import { onGitHub, SKILL } from "../../support/handbook.js";

test("a run that joins an open follow-up PR after the base moved ends the same, whichever request fails", async () => {
  const { repo, push } = await onGitHub(SETTINGS);
  repo.fixTerm(1, "GitHub");
  await push();
  repo.edit("codify/rules-1", { "notes.txt": () => "A person's file\n" });
  repo.edit("main", {
    [SKILL]: (text) => text.replace("the first time.\n", "the first time.\n- Add no trademark signs.\n"),
  });
  repo.fixTerm(2, "GitLab");
  const end = await failEachRequest(repo, lastPush(repo));
  expect(end.pulls.filter(({ branch }) => branch.startsWith("codify/"))).toHaveLength(1);
  expect(end.issues[0].title).toContain("2 review rules");
}, 900_000);
