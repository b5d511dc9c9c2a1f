import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Git } from "./git.js";

/** Git replaces a ref's file to change it, so the file's stamp changes whenever the ref does. */
function stampFiles(path: string, stamps: Map<string, string>): void {
  try {
    const stat = statSync(path, { throwIfNoEntry: false });
    if (stat?.isDirectory()) for (const name of readdirSync(path)) stampFiles(join(path, name), stamps);
    else if (stat) stamps.set(path, `${stat.ino} ${stat.mtimeMs} ${stat.size}`);
  } catch {
    stamps.set(path, "removed while being read");
  }
}

/** The repository's refs, which anyone may change with plain git. */
export class Refs {
  all = new Map<string, string>();
  private stamps: Map<string, string> | undefined;
  private changed = false;

  constructor(private readonly git: Git) {}

  /** Brings `all` up to date, and says whether any ref has changed since the last call. */
  async refresh(): Promise<boolean> {
    const stamps = new Map<string, string>();
    for (const name of ["refs", "packed-refs", "reftable"]) stampFiles(join(this.git.dir, name), stamps);
    const { changed } = this;
    this.changed = false;
    if (isDeepStrictEqual(stamps, this.stamps)) return changed;
    const lines = (await this.git.run("for-each-ref", "--format=%(objectname)%(refname)")).split("\n");
    this.all = new Map(lines.filter(Boolean).map((line) => [line.slice(40), line.slice(0, 40)]));
    this.stamps = stamps;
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
    this.changed = true;
    if (this.stamps) stampFiles(join(this.git.dir, ref), this.stamps);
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
