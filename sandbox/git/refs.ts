import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Git } from "./git.js";

/** Git replaces a ref's file to change it, so this changes whenever a ref does. */
function fingerprint(path: string): string {
  try {
    const stat = statSync(path, { throwIfNoEntry: false });
    if (!stat?.isDirectory()) return `${stat?.ino} ${stat?.mtimeMs} ${stat?.size}`;
    return readdirSync(path)
      .map((name) => `${name} ${fingerprint(join(path, name))}`)
      .join();
  } catch {
    return "removed while being read";
  }
}

/** The repository's refs, which anyone may change with plain git. */
export class Refs {
  all = new Map<string, string>();
  private seen = "";

  constructor(private readonly git: Git) {}

  /** Reads the refs again if any has changed, and says whether it did. */
  async refresh(): Promise<boolean> {
    const now = ["refs", "packed-refs", "reftable"].map((name) => fingerprint(join(this.git.dir, name))).join();
    if (now === this.seen) return false;
    const lines = (await this.git.run("for-each-ref", "--format=%(objectname)%(refname)")).split("\n");
    this.all = new Map(lines.filter(Boolean).map((line) => [line.slice(40), line.slice(0, 40)]));
    this.seen = now;
    return true;
  }

  branch(name: string): string | undefined {
    return this.all.get(`refs/heads/${name}`);
  }

  /** Moves a ref from where it was last read, or removes it. False if git refuses. */
  async set(ref: string, sha: string | undefined): Promise<boolean> {
    const old = this.all.get(ref) ?? "";
    try {
      await this.git.run("update-ref", ...(sha ? [ref, sha] : ["-d", ref]), old);
    } catch {
      return false;
    }
    if (sha) this.all.set(ref, sha);
    else this.all.delete(ref);
    if (sha && old && this.git.workTree) await this.followInWorkTree(ref, old, sha);
    return true;
  }

  /** Otherwise the next commit made in the working tree would undo the change. */
  private async followInWorkTree(ref: string, old: string, sha: string): Promise<void> {
    const current = await this.git.run("rev-parse", "--symbolic-full-name", "HEAD");
    if (current.trim() !== ref) return;
    await this.git.run("update-index", "-q", "--refresh");
    await this.git.run("read-tree", "-m", "-u", old, sha);
  }
}
