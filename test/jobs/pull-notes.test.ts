import { expect, test } from "vitest";
import { onGitHub, termId } from "../support/handbook.js";

test("a weekly run's PR does not list merged rules as skipped", async () => {
  const github = await onGitHub();
  github.repo.fixTerm(1, "GitHub");
  await github.push();
  await github.merge((await github.pulls())[0].number);
  await github.push();
  github.repo.fixTerm(2, "GitLab");
  await github.run({ kind: "promote" });
  const { body } = (await github.pulls()).find(({ state }) => state === "open");
  expect(body).toContain(termId("GitLab"));
  expect(body).not.toContain(termId("GitHub"));
});
