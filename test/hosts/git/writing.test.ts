import { chmodSync, existsSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { InputError, StaleError } from "../../../src/errors.js";
import { MODES } from "../../../src/files/tree.js";
import { openRepository } from "../../../src/hosts/git/open.js";
import { newRepo } from "../../support/corrections.js";
import { tempDir } from "../../support/repo.js";

const file = (path, text) => ({ path, mode: MODES.file, bytes: Buffer.from(text) });
const onto = (head, files) => ({
  branch: "codify/ledger",
  expected: head,
  parents: head ? [head] : [],
  base: head,
  files,
  message: "Save",
});

describe("the store", () => {
  test("commits exact bytes with no identity, signature or hook, and leaves the index alone", async () => {
    const repo = newRepo();
    repo.write({ ".git/hooks/reference-transaction": "#!/bin/sh\nexit 1\n" });
    chmodSync(join(repo.dir, ".git/hooks/reference-transaction"), 0o755);
    for (const key of ["commit.gpgSign", "user.useConfigOnly", "core.autocrlf"]) repo.git("config", key, "true");
    const { store } = await openRepository(repo.dir);
    const first = await store.commit(onto(undefined, [file("a/é b.yml", "a\r\n"), file("old", "")]));
    const head = await store.commit(onto(first, [{ path: "old", deleted: true }]));
    const [view] = await store.branches([{ branch: "codify/ledger", paths: ["a/é b.yml", "old", "a"] }]);
    expect(view).toEqual({ head, files: new Map([["a/é b.yml", Buffer.from("a\r\n")]]) });
    expect((await store.tree(head)).entries).toMatchObject([{ path: "a/é b.yml", mode: MODES.file }]);
    expect(repo.git("status", "--short")).toBe("");
  });

  test("only fast-forwards from the head that was read", async () => {
    const { store } = await openRepository(newRepo().dir);
    const first = await store.commit(onto(undefined, [file("a", "1")]));
    await expect(store.commit(onto(undefined, [file("a", "2")]))).rejects.toThrow(StaleError);
    await expect(store.commit({ ...onto(first, [file("a", "2")]), parents: [] })).rejects.toThrow(StaleError);
    const race = await Promise.allSettled(["2", "3"].map((text) => store.commit(onto(first, [file("a", text)]))));
    expect(race.filter(({ status }) => status === "rejected")).toEqual([
      { status: "rejected", reason: expect.any(StaleError) },
    ]);
  });

  test("carries on from origin's branch", async () => {
    const repo = newRepo();
    const head = repo.git("rev-parse", "HEAD");
    repo.git("update-ref", "refs/remotes/origin/codify/ledger", head);
    const { store } = await openRepository(repo.dir);
    expect(await store.branches([{ branch: "codify/ledger", paths: [] }])).toMatchObject([{ head }]);
    await store.commit(onto(head, [file("a", "1")]));
    expect(repo.git("rev-parse", "refs/heads/codify/ledger^")).toBe(head);
  });

  test("does not move the branch that is checked out", async () => {
    const repo = newRepo("codify/ledger");
    const { store } = await openRepository(repo.dir);
    await expect(store.commit(onto(repo.git("rev-parse", "HEAD"), [file("a", "1")]))).rejects.toThrow(/checked out/);
  });
});

describe("the working tree", () => {
  test("lists what is there and not ignored, and follows no link", async () => {
    const repo = newRepo().write({ ".gitignore": "built\n", built: "", "new.md": "New", "README.md": null });
    symlinkSync("../outside", join(repo.dir, "link"));
    const tree = await (await openRepository(repo.dir)).workingTree();
    expect(tree.entries.map(({ path }) => path)).toEqual([".gitignore", "link", "new.md"]);
    expect([...(await tree.read(["link", "README.md", "new.md"])).values()].map(String)).toEqual(["../outside", "New"]);
  });

  test("keeps a file's mode, and removes folders that it empties", async () => {
    const repo = newRepo().write({ "a/b/old.md": "" });
    chmodSync(join(repo.dir, "README.md"), 0o640);
    await (await openRepository(repo.dir)).write([
      { path: "README.md", before: Buffer.from("# Docs\n"), after: Buffer.from("New") },
      { path: "c/d.md", after: Buffer.from("D") },
      { path: "a/b/old.md", before: Buffer.from("") },
    ]);
    expect([repo.read("README.md"), repo.read("c/d.md")]).toEqual(["New", "D"]);
    expect(statSync(join(repo.dir, "README.md")).mode & 0o777).toBe(0o640);
    expect(readdirSync(repo.dir).sort()).toEqual([".git", "README.md", "c"]);
  });

  test.each(["../a.md", "/a.md", ".git/config", "link", "link/a.md", "README.md/a.md"])(
    "refuses %s, and writes nothing",
    async (path) => {
      const [repo, outside] = [newRepo(), tempDir()];
      symlinkSync(outside, join(repo.dir, "link"));
      await expect(
        (await openRepository(repo.dir)).write(["first.md", path].map((path) => ({ path, after: Buffer.from("") }))),
      ).rejects.toThrow(InputError);
      expect([readdirSync(outside), existsSync(join(repo.dir, "first.md"))]).toEqual([[], false]);
    },
  );
});
