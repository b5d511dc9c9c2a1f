import { unique } from "../../collections.js";
import { InputError, StaleError } from "../../errors.js";
import type { Tree } from "../../files/tree.js";
import type { BranchView, NewCommit, Store } from "../../jobs/ports.js";
import type { Git } from "./git.js";
import { readBlobs } from "./objects.js";
import { IDENTITY, writeCommit } from "./write-commit.js";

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

  async commit(commit: NewCommit): Promise<string> {
    const { branch, expected, parents } = commit;
    const ref = `refs/heads/${branch}`;
    const stale = () => new StaleError(`${branch} moved while Codify was working on it.`);
    // Moving a branch under its working tree would show as edits that undo the commit.
    const checkout = await this.git.text(["for-each-ref", "--format=%(worktreepath)", ref]);
    if (checkout)
      throw new InputError(`${branch} is checked out in ${checkout}. Switch to another branch there, then run again.`);
    const local = await this.git.resolve(ref);
    if ((await this.headOf(branch)) !== expected) throw stale();
    const sha = await writeCommit(this.git, commit);
    if (expected && !parents.includes(expected) && !(await this.contains(sha, expected))) throw stale();
    try {
      await this.git.text(["update-ref", ref, sha, local ?? ""], { env: IDENTITY });
    } catch (error) {
      throw (await this.git.resolve(ref)) === local ? error : stale();
    }
    return sha;
  }

  /** The local branch or the remote's, whichever is ahead. */
  private async headOf(branch: string): Promise<string | undefined> {
    if (branch === "HEAD") return this.git.resolve("HEAD");
    const names = unique([this.git.clone.remote, "origin"]).map((remote) => `${remote}/${branch}`);
    const refs = [`refs/heads/${branch}`, ...names.map((name) => `refs/remotes/${name}`)];
    const [local, ...remotes] = await Promise.all(refs.map((ref) => this.git.resolve(ref)));
    const remote = remotes.find(Boolean);
    if (!local || !remote || local === remote) return local ?? remote;
    const base = await this.git.ask(["merge-base", local, remote]);
    if (base === local || base === remote) return base === local ? remote : local;
    throw new InputError(
      `${branch} and ${names[remotes.indexOf(remote)]} have diverged: each records something that the other lacks. ` +
        `Run \`git branch -m ${branch} ${branch}-${local.slice(0, 7)}\` to set yours aside and go on from the remote's. ` +
        "The rules in your files stay, and `codify backfill --write` gathers their evidence again.",
    );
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
}
