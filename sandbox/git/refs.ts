import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Git } from "./git.js";
import { moveLooseRef, readHead, readLooseRefs } from "./loose-refs.js";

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
    this.all = readLooseRefs(this.git.dir) ?? (await this.list());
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
      const moved = sha && moveLooseRef(this.git.dir, ref, sha, old);
      if (!moved) await this.git.run("update-ref", ...(sha ? [ref, sha] : ["-d", ref]), old);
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

  /** The ref that HEAD names. */
  async current(): Promise<string> {
    const head = readHead(this.git.dir);
    // With reftable, the file holds only a placeholder.
    return head === "refs/heads/.invalid"
      ? `refs/heads/${(await this.git.run("branch", "--show-current")).trim()}`
      : head;
  }

  private async list(): Promise<Map<string, string>> {
    const lines = (await this.git.run("for-each-ref", "--format=%(objectname)%(refname)")).split("\n");
    return new Map(lines.filter(Boolean).map((line) => [line.slice(40), line.slice(0, 40)]));
  }

  /** Otherwise the next commit made in the working tree would undo the change. */
  private async followInWorkTree(ref: string, old: string, sha: string): Promise<void> {
    if ((await this.current()) !== ref) return;
    await this.git.run("update-index", "-q", "--refresh");
    await this.git.run("read-tree", "-m", "-u", old, sha);
  }
}
