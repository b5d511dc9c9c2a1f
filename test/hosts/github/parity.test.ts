import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { reviewPull } from "../../../src/corrections/review.js";
import { openRepository } from "../../../src/hosts/git/open.js";
import { parseSettings } from "../../../src/settings/parse.js";
import { serve } from "../../sandbox/support.js";
import { counted } from "../../support/github.js";

const page = (...sentences) =>
  `# Setting up\n\n${sentences.join("\n\n")}\n\nThis closing line stays the same in each version.\n`;

const DRAFT = ["Open the Github page of your project.", "Then pick a colour for the new label."];
const FIRST = ["Open the GitHub page of your project.", DRAFT[1]];
const FINAL = [FIRST[0], "Then pick a color for the new label."];

async function fromBoth(repo, sandbox) {
  const local = await openRepository(repo.dir);
  onTestFinished(() => local.close());
  const review = async ({ history }) => {
    const { corrections, skipped } = await reviewPull(history, await history.pull(7), parseSettings(undefined));
    return { corrections, skipped };
  };
  const fromGit = await review(local);
  expect(await review(sandbox.forge())).toEqual(fromGit);
  return fromGit;
}

test.each(["merge", "squash", "rebase"])(
  "a %s with a rename gives the same corrections from git and GitHub",
  async (how) => {
    const { repo, sandbox } = await serve();
    const suggestion = "Apply suggestions from code review\n\nCo-authored-by: editor <editor@example.com>";
    const commits = [
      { by: "author", files: { "docs/é old.md": page(...DRAFT) }, message: "Add a page" },
      { by: "reviewer", files: { "docs/é old.md": page(...FIRST) }, message: "Fix a name" },
      { by: "author", files: { "docs/é old.md": null, "docs/new.md": page(...FIRST) }, message: "Move the page" },
      { by: "author", files: { "docs/new.md": page(...FINAL) }, message: suggestion },
    ];
    repo.pull(7, commits, how);
    repo.commit({ "docs/new.md": page("Something else came later.") });
    expect((await fromBoth(repo, sandbox)).corrections).toMatchObject([
      { kind: "commit", by: "reviewer", path: "docs/new.md", after: FINAL[0] },
      { kind: "suggestion", by: "editor", path: "docs/new.md", after: FINAL[1] },
    ]);
  },
);

test("a PR is refused once it has more commits than GitHub lists", async () => {
  const { repo, first, sandbox } = await serve();
  const commit = (at) => `commit refs/pull/7/head\ncommitter a <a@example.com> ${at} +0000\ndata 0\n`;
  const stream = Array.from({ length: 251 }, (_, at) => commit(at) + (at ? "" : `from ${first}\n`));
  execFileSync("git", ["fast-import", "--quiet"], { cwd: repo.dir, input: stream.join("") });
  repo.git("update-ref", "refs/pull/6/head", "refs/pull/7/head^");
  const { history } = sandbox.forge();
  expect(await history.commits(await history.pull(6))).toHaveLength(250);
  await expect(history.commits(await history.pull(7))).rejects.toThrow("#7 has over 250 commits");
});

test("a branch that is used again after a squash does not teach the earlier PR's corrections", async () => {
  const { repo, sandbox } = await serve();
  repo.pull(6, [
    { by: "author", files: { "docs/a.md": page(...DRAFT) } },
    { by: "reviewer", files: { "docs/a.md": page(...FIRST) } },
  ]);
  repo.git("checkout", "-q", "refs/pull/6/head");
  repo.commit({ "docs/b.md": page(...FIRST) }, { by: "translator" });
  repo.git("update-ref", "refs/pull/7/head", repo.commit({ "docs/b.md": page(...FINAL) }, { by: "editor" }));
  repo.git("checkout", "-q", "main");
  repo.commit({ "docs/b.md": page(...FINAL) }, { message: "Add another page (#7)" });
  expect(await sandbox.call("GET /pulls/7/commits")).toHaveLength(4);
  expect((await fromBoth(repo, sandbox)).corrections).toMatchObject([{ by: "editor", after: FINAL[1] }]);
});

test("plain edits are found in one request, and any other commit as git shows it", async () => {
  const text = (word) => page(...DRAFT, word);
  const { repo, sandbox } = await serve({ "a.md": text("a"), "b.md": "b", "old.md": "Old page", "other.md": "x" });
  const plain = [{ "a.md": text("1") }, { "a.md": text("2"), "b.md": "2" }, { "b.md": "3" }, {}];
  const others = [
    { "old.md": null, "new.md": "Old page" },
    { "a.md": text("4"), "other.md": "y" },
    { "a.md": text("5"), "other.md": "x" },
    { "b.md": null, "c.md": "Added" },
  ];
  repo.pull(
    7,
    [...plain, ...others].map((files) => ({ files })),
  );
  const local = await openRepository(repo.dir);
  onTestFinished(() => local.close());
  const { history } = sandbox.forge();
  const pull = await history.pull(7);
  await history.changedFiles(pull);
  const commits = await history.commits(pull);
  expect(await counted(sandbox, () => history.changes(commits))).toEqual({
    result: await local.history.changes(commits),
    requests: 1 + others.length,
  });
});
