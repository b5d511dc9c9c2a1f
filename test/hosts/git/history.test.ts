import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { InputError } from "../../../src/errors.js";
import { openRepository } from "../../../src/hosts/git/open.js";
import { DEFAULT_SETTINGS } from "../../../src/settings/schema.js";
import { edit, newRepo, page, REVIEWED, RIGHT, reasonsOf, review, WRONG } from "../../support/corrections.js";
import { Repo, tempDir } from "../../support/repo.js";

const NOW = new Date("2026-02-01T00:00:00Z");

function clone(repo, ...options) {
  const dir = join(tempDir(), "clone");
  repo.git("clone", "-q", ...options, `file://${repo.dir}`, dir);
  return openRepository(dir);
}

describe("finding PRs", () => {
  test("a merge commit is enough, on a branch of any name", async () => {
    const repo = newRepo("trunk");
    repo.pull(1, REVIEWED, "merge");
    repo.git("update-ref", "-d", "refs/pull/1/head");
    expect((await review(repo)).corrections).toHaveLength(1);
  });

  test("a clone that lacks refs or history says how to get them", async () => {
    const repo = newRepo();
    repo.pull(1, REVIEWED);
    const { pulls, skipped } = await (await clone(repo, "--depth=1")).mergedPulls();
    expect(pulls).toMatchObject([
      { number: 1, title: "Change the docs", state: "merged", missing: expect.stringContaining("refs/pull/1/head") },
    ]);
    expect(skipped.map(({ detail }) => detail)).toEqual([
      expect.stringContaining("refs/pull/*/head"),
      expect.stringContaining("--unshallow"),
    ]);
  });

  test("an unknown PR is bad input", async () => {
    await expect(review(newRepo(), 9)).rejects.toThrow(/#9.*git fetch/);
  });

  test("a PR that is checked out is still open", async () => {
    const repo = newRepo();
    repo.pull(1, REVIEWED, "open");
    repo.git("checkout", "-q", "refs/pull/1/head");
    expect((await review(repo)).corrections).toHaveLength(1);
  });

  test("the author of a PR that is stacked on another is no reviewer", async () => {
    const repo = newRepo();
    repo.pull(1, [edit("author", WRONG)]);
    repo.git("checkout", "-q", "refs/pull/1/head");
    repo.git("update-ref", "refs/pull/2/head", repo.commit({ "guide.md": page(RIGHT) }, { by: "colleague" }));
    repo.git("checkout", "-q", "main");
    repo.commit({ "guide.md": page(RIGHT) }, { message: "Follow up (#2)" });
    expect((await review(repo, 2)).corrections).toEqual([]);
  });

  test("since a date, and after a commit, in a bare repository", async () => {
    const repo = newRepo();
    repo.pull(1, REVIEWED);
    const first = repo.git("rev-parse", "HEAD");
    repo.minutes += 24 * 60;
    repo.pull(2, [edit("author", WRONG)]);
    repo.pull(3, [edit("author", RIGHT)], "open");
    const bare = await clone(repo, "--mirror");
    expect((await bare.mergedPulls("2026-01-06")).pulls).toMatchObject([{ number: 2 }]);
    expect(await bare.mergedAfter(first)).toMatchObject([{ number: 2 }]);
    await expect(bare.mergedPulls("soon")).rejects.toThrow(InputError);
    await expect(bare.reviewWorkingTree(DEFAULT_SETTINGS, NOW)).rejects.toThrow(/bare/);
  });
});

test("the user's git settings and odd paths change nothing", async () => {
  const repo = newRepo();
  const paths = ["-dash.md", ":colon.md", "dé jà/an été.md", 'say "it".md'];
  const files = (line) => Object.fromEntries(paths.map((path) => [path, page(line, path)]));
  repo.pull(1, [
    { by: "author", files: files(WRONG) },
    { by: "reviewer", files: files(RIGHT) },
  ]);
  repo.write(files(WRONG));
  const config = join(tempDir(), "config");
  writeFileSync(
    config,
    "[diff]\nnoprefix\nexternal=false\nrenames=false\n[color]\nui=always\n[core]\nautocrlf\nquotepath\nabbrev=5\n[log]\nshowSignature\n[i18n]\nlogOutputEncoding=UTF-16\n[format]\npretty=oneline\n",
  );
  vi.stubEnv("GIT_CONFIG_GLOBAL", config);
  vi.stubEnv("GIT_DIR", tempDir());
  onTestFinished(() => void vi.unstubAllEnvs());
  expect((await review(repo)).corrections.map(({ path }) => path)).toEqual(paths);
  const local = await openRepository(join(repo.dir, "dé jà"));
  expect((await local.reviewWorkingTree(DEFAULT_SETTINGS, NOW)).corrections.map(({ path }) => path)).toEqual(paths);
});

describe("a range", () => {
  async function reviewRange(range, how = "open") {
    const repo = newRepo();
    repo.pull(1, [...REVIEWED, edit("author", RIGHT, "Wait for all checks.")], how);
    return (await openRepository(repo.dir)).reviewRange(range, DEFAULT_SETTINGS);
  }

  test.each([
    ["main..pull/1/head", "open", { kind: "commit" }],
    ["pull/1/head~2..pull/1/head~1", "open", { kind: "local" }],
    ["HEAD~1..", "squash", { pull: 1 }],
  ])("%s gives the reviewer's edit", async (range, how, more) => {
    expect((await reviewRange(range, how)).corrections).toMatchObject([{ by: "reviewer", after: RIGHT, ...more }]);
  });

  test.each(["main", "main..nowhere", "--output=leak..main", "main..--all", "^main..main"])(
    "%s is bad input",
    async (range) => {
      await expect(reviewRange(range)).rejects.toThrow(InputError);
    },
  );
});

describe("the working tree", () => {
  const reviewNow = async (repo) => (await openRepository(repo.dir)).reviewWorkingTree(DEFAULT_SETTINGS, NOW);
  const FIX = { kind: "local", before: WRONG, after: RIGHT, date: "2026-02-01T00:00:00Z" };

  test("is compared with HEAD, and else the index is", async () => {
    const repo = newRepo();
    repo.commit({ "guide.md": page(WRONG) });
    expect(reasonsOf(await reviewNow(repo))).toEqual(["no-content"]);
    repo.write({ "guide.md": page(RIGHT) });
    expect((await reviewNow(repo)).corrections).toMatchObject([FIX]);
    repo.git("add", "-A");
    repo.write({ "guide.md": page(WRONG) });
    expect((await reviewNow(repo)).corrections).toMatchObject([FIX]);
  });

  test("is compared with the index before the first commit", async () => {
    const repo = new Repo().write({ "guide.md": page(WRONG) });
    repo.git("add", "-A");
    expect((await reviewNow(repo.write({ "guide.md": page(RIGHT) }))).corrections).toMatchObject([FIX]);
  });
});

test("recent lines are those of the last half year, through a rename", async () => {
  const repo = newRepo();
  repo.commit({ "guide.md": page(WRONG) });
  repo.minutes += 365 * 24 * 60;
  repo.commit({ "guide.md": null, "moved.md": page(RIGHT), "new.md": "One.\nTwo.\n" });
  expect(Object.fromEntries(await (await openRepository(repo.dir)).recentLines())).toEqual({
    "moved.md": [[3, 3]],
    "new.md": [[1, 3]],
  });
});

test("an empty repository has nothing, and a plain folder is bad input", async () => {
  const local = await openRepository(new Repo().dir);
  expect((await local.mergedPulls()).pulls).toEqual([]);
  expect(await local.store.branches([{ branch: "HEAD", paths: ["a"] }])).toEqual([undefined]);
  expect((await local.recentLines()).size).toBe(0);
  await expect(openRepository(tempDir())).rejects.toThrow(/not in a git repository/);
  await expect(openRepository(join(tempDir(), "absent"))).rejects.toThrow(/not in a git repository/);
});

test.each([
  ["git@github.com:acme/docs.git", "https://github.com/acme/docs"],
  ["https://user:secret@github.com/acme/docs.js/", "https://github.com/acme/docs.js"],
  ["ssh://git@github.example.com:2222/acme/docs.git", "https://github.example.com/acme/docs"],
  ["https://example.com/acme/docs.git", undefined],
  ["../docs.git", undefined],
])("the web address of %s", async (remote, url) => {
  const repo = new Repo();
  repo.git("remote", "add", "origin", remote);
  expect((await openRepository(repo.dir)).url).toBe(url);
});
