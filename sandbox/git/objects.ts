import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateSync } from "node:zlib";
import { GIT_ENV } from "./run-git.js";

export interface GitObject {
  oid: string;
  type: string;
  bytes: Buffer;
}

/** Reads objects through one long-lived `git cat-file`, and writes them as loose files: no process for either. */
export class Objects {
  private readonly reader;
  private readonly waiting: ((object: GitObject | undefined) => void)[] = [];
  private unread = Buffer.alloc(0);

  constructor(private readonly dir: string) {
    this.reader = spawn("git", ["--git-dir", dir, "cat-file", "--batch"], {
      env: GIT_ENV,
      stdio: ["pipe", "pipe", "ignore"],
    });
    this.reader.stdout.on("data", (data: Buffer) => this.receive(data));
    // A broken pipe means that git has ended, which the next listener handles.
    this.reader.stdin.on("error", () => {});
    this.reader.on("close", () => {
      for (const answer of this.waiting.splice(0)) answer(undefined);
    });
  }

  /** `name` is an id, `ID~N` or `ID:path`. */
  async read(name: string, type?: string): Promise<GitObject | undefined> {
    if (!/^[0-9a-f]{4,40}(~\d+)?(:[^\n\0]*)?$/.test(name) || !this.reader.stdin.writable) return undefined;
    this.reader.stdin.write(`${name}\n`);
    const object = await new Promise<GitObject | undefined>((resolve) => this.waiting.push(resolve));
    return type && object?.type !== type ? undefined : object;
  }

  write(type: string, bytes: Uint8Array): string {
    const stored = Buffer.concat([Buffer.from(`${type} ${bytes.length}\0`), bytes]);
    const oid = createHash("sha1").update(stored).digest("hex");
    const file = join(this.dir, "objects", oid.slice(0, 2), oid.slice(2));
    if (existsSync(file)) return oid;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.tmp`, deflateSync(stored));
    renameSync(`${file}.tmp`, file);
    return oid;
  }

  close(): void {
    this.reader.stdin.end();
  }

  private receive(data: Buffer): void {
    this.unread = Buffer.concat([this.unread, data]);
    for (let end = this.unread.indexOf("\n"); end >= 0; end = this.unread.indexOf("\n")) {
      const [, oid, type = "", size] = /^([0-9a-f]{40}) (\w+) (\d+)$/.exec(this.unread.toString("utf8", 0, end)) ?? [];
      const last = oid ? end + 1 + Number(size) : end;
      if (this.unread.length <= last) return;
      this.waiting.shift()?.(oid ? { oid, type, bytes: this.unread.subarray(end + 1, last) } : undefined);
      this.unread = this.unread.subarray(last + 1);
    }
  }
}
