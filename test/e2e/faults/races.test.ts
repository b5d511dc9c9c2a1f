import { expect, test } from "vitest";
import { lastPush, SETTINGS } from "../../support/faults.js";
import { onGitHub, SKILL, termId } from "../../support/handbook.js";

test("jobs that run at once with no queue, each twice, give one PR and count each correction once", async () => {
  const { repo, run, pulls } = await onGitHub(SETTINGS);
  const terms = ["BlueCart", "FernDesk"];
  const pushes = terms.map((term, at) => {
    repo.fixTerm(at + 1, term);
    return lastPush(repo);
  });
  await Promise.all([...pushes, ...pushes].map((push) => run(push)));
  const opened = await pulls("all");
  expect(opened).toMatchObject([{ state: "open", labels: [{ name: "docs" }] }]);
  for (const term of terms) {
    expect(repo.show(opened[0].head.ref, SKILL)).toContain(termId(term));
    expect(repo.entry(termId(term))).toMatchObject({ status: "proposed", evidence: { count: 3 } });
  }
});
