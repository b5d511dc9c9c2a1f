import { createEmulator } from "emulate";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "../../../src/app/free-port.js";
import { StaleError } from "../../../src/errors.js";
import { createOctokit } from "../../../src/hosts/github/client.js";
import { createForge } from "../../../src/hosts/github/forge.js";
import { runTrigger } from "../../../src/hosts/run-trigger.js";
import { file, ISSUE, newBranch, PULL } from "../../support/github.js";

/** An emulator that others wrote, so that the sandbox and the host cannot share a mistake unseen. */
async function emulated() {
  const port = await freePort();
  const baseUrl = `http://127.0.0.1:${port}`;
  const seed = {
    tokens: { token: { login: "maintainer", scopes: ["repo", "user"] } },
    github: { users: [{ login: "maintainer" }], repos: [{ owner: "maintainer", name: "docs", auto_init: true }] },
  };
  const emulator = await createEmulator({ service: "github", hostname: "127.0.0.1", port, baseUrl, seed });
  onTestFinished(() => emulator.close());
  const octokit = createOctokit({ token: "token", baseUrl });
  const address = { owner: "maintainer", repo: "docs" };
  const forge = () => createForge(octokit, { ...address, url: `${baseUrl}/maintainer/docs` });
  const [{ head }] = await forge().branches([{ branch: "HEAD", paths: [] }]);
  return { octokit, address, forge, head };
}

test("commits, refs, PRs, replies and issues are written to emulate", async () => {
  const { octokit, address, forge, head } = await emulated();
  const utf16 = Buffer.from("\ufeffWide", "utf16le");
  const first = await forge().commit(newBranch(head, [file("a/b/rule.md", "Café\r\n"), file("old.md", "x")]));
  const edits = [file("wide.md", utf16), { path: "old.md", deleted: true }];
  const second = await forge().commit({ ...newBranch(first, edits), expected: first });
  await expect(forge().commit({ ...newBranch(first), expected: first })).rejects.toThrow(StaleError);
  await expect(forge().commit(newBranch(head))).rejects.toThrow(StaleError);
  const [view] = await forge().branches([{ branch: PULL.branch, paths: ["a/b/rule.md", "wide.md", "old.md"] }]);
  expect([view.head, ...view.files.values()]).toEqual([second, Buffer.from("Café\r\n"), utf16]);
  expect(await forge().mergeBase(head, second)).toBe(head);

  const { number } = await forge().openPull(PULL);
  await forge().updatePull(number, { body: "New" });
  await forge().addLabels(number, ["docs"]);
  expect(await forge().pullFrom(PULL.branch)).toMatchObject({ number, state: "open", body: "New", labels: ["docs"] });

  for (const body of ["First", "Second"]) await forge().reply({ id: 1, pull: number }, body);
  const { data } = await octokit.issues.listComments({ ...address, issue_number: number });
  expect(data).toMatchObject([{ body: expect.stringContaining("Second") }]);

  const issue = await forge().openIssue(ISSUE);
  await forge().updateIssue(issue.number, { state: "closed" });
  expect(await forge().findIssue(ISSUE.marker)).toEqual({ ...issue, open: false });
});

test("a stated rule becomes a follow-up PR on emulate, once", async () => {
  const { octokit, address, forge, head } = await emulated();
  await forge().commit(newBranch(head, [file("page.md", "Text\n")], "topic"));
  const { number } = await forge().openPull({ ...PULL, branch: "topic" });
  const body = "/codify Use `sign in`, not `log in`.";
  const { data } = await octokit.issues.createComment({ ...address, issue_number: number, body });
  const trigger = { kind: "comment", comment: { id: data.id, pull: number, by: "maintainer", bot: false, body } };
  const heads = () => forge().branches(["HEAD", "codify/rules-1"].map((branch) => ({ branch, paths: [] })));

  await runTrigger(forge(), trigger, { now: new Date() });
  const afterFirst = await heads();
  await runTrigger(forge(), trigger, { now: new Date() });
  expect(await heads()).toEqual(afterFirst);
  expect(afterFirst[0].head).toBe(head);
  expect((await forge().pullFrom("codify/rules-1")).body).toContain("sign in");
  expect((await octokit.pulls.list(address)).data).toHaveLength(2);
});
