import { expect, test } from "vitest";
import { everyWay, failEachRequest, lastPush, SETTINGS } from "../../support/faults.js";
import { Handbook } from "../../support/handbook.js";

test("a first run ends the same, whichever request fails", async () => {
  const repo = new Handbook(SETTINGS);
  repo.fixTerm(1, "GitHub");
  const end = await failEachRequest(repo, lastPush(repo), everyWay);
  expect(end.pulls[0]).toMatchObject({ branch: "codify/rules-1", requested_reviewers: [{ login: "maintainer" }] });
  expect(end.issues[0].body).toContain("GitHub");
}, 900_000);
