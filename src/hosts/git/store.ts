import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError, StaleError } from "../../errors.js";
import type { FileEdit, Tree } from "../../files/tree.js";
import type { BranchView, NewCommit, Store } from "../../jobs/ports.js";
import type { Git } from "./git.js";
import { readBlobs } from "./objects.js";

// Codify signs its own commits, so that they need no identity from the user and never count as a person's.
const IDENTITY = Object.fromEntries(
  ["AUTHOR", "COMMITTER"].flatMap((role) => [
    [`GIT_${role}_NAME`, "codify[bot]"],
    [`GIT_${role}_EMAIL`, "codify@codify.invalid"],
  ]),
);

export class LocalStore implements Store {
  constructor(private readonly git: Git) {}

  branches(wanted: readonly { branch: string; paths: readonly string[] }[]): Promise<(BranchView | undefined)[]> {
    return Promise.all(
      wanted.map(async ({ branch, paths }) => {
        const head = await this.headOf(branch);
        return head ? { head, files: await this.read(head, paths) } : undefined;
      }),
    );
  }

  async tree(commit: string): Promise<Tree> {
    const rows = await this.git.fields(["ls-tree", "-r", "-z", "--full-tree", "--end-of-options", commit]);
    const entries = rows.map((row) => {
      const tab = row.indexOf("\t");
      const [mode = "", , oid] = row.slice(0, tab).split(" ");
      return { path: row.slice(tab + 1), mode, oid };
    });
    return { entries, read: (paths) => this.read(commit, paths) };
  }

  async commit({ branch, expected, parents, base, files, message }: NewCommit): Promise<string> {
    const ref = `refs/heads/${branch}`;
    const stale = () => new StaleError(`${branch} moved while Codify was working on it.`);
    // Moving a branch under its working tree would show as edits that undo the commit.
    const checkout = await this.git.text(["for-each-ref", "--format=%(worktreepath)", ref]);
    if (checkout)
      throw new InputError(`${branch} is checked out in ${checkout}. Switch to another branch there, then run again.`);
    const local = await this.git.resolve(ref);
    if ((await this.headOf(branch)) !== expected) throw stale();
    const tree = await this.writeTree(base, files);
    const args = ["commit-tree", "--no-gpg-sign", ...parents.flatMap((parent) => ["-p", parent]), tree];
    const sha = await this.git.text(args, { input: message, env: IDENTITY });
    if (expected && !(await this.contains(sha, expected))) throw stale();
    try {
      await this.git.text(["update-ref", ref, sha, local ?? ""], { env: IDENTITY });
    } catch (error) {
      throw (await this.git.resolve(ref)) === local ? error : stale();
    }
    return sha;
  }

  /** The local branch, unless there is none or it has fallen behind origin's. */
  private async headOf(branch: string): Promise<string | undefined> {
    if (branch === "HEAD") return this.git.resolve("HEAD");
    const [local, remote] = await Promise.all(
      ["heads", "remotes/origin"].map((kind) => this.git.resolve(`refs/${kind}/${branch}`)),
    );
    return local && remote && (await this.contains(remote, local)) ? remote : (local ?? remote);
  }

  private async contains(commit: string, ancestor: string): Promise<boolean> {
    return (await this.git.ask(["merge-base", "--is-ancestor", ancestor, commit])) !== undefined;
  }

  private async read(commit: string, paths: readonly string[]): Promise<Map<string, Uint8Array>> {
    const blobs = await readBlobs(
      this.git,
      paths.map((path) => `${commit}:${path}`),
    );
    return new Map(paths.flatMap((path, at) => (blobs[at] ? [[path, blobs[at]]] : [])));
  }

  /** In an index of its own, so that the user's is untouched. */
  private async writeTree(base: string | undefined, files: readonly FileEdit[]): Promise<string> {
    const folder = await mkdtemp(join(tmpdir(), "codify-"));
    const env = { GIT_INDEX_FILE: join(folder, "index") };
    try {
      const empty = await this.git.text(["mktree"]);
      await this.git.text(["read-tree", base ?? empty], { env });
      let input = "";
      for (const file of files) {
        if ("deleted" in file) input += `0 ${"0".repeat(empty.length)}\t${file.path}\0`;
        else input += `${file.mode} ${"oid" in file ? file.oid : await this.writeBlob(file.bytes)}\t${file.path}\0`;
      }
      await this.git.text(["update-index", "-z", "--index-info"], { input, env });
      return await this.git.text(["write-tree"], { env });
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  private writeBlob(input: Uint8Array): Promise<string> {
    return this.git.text(["hash-object", "-w", "--no-filters", "--stdin"], { input });
  }
}
