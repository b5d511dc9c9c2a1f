import { spawn } from "node:child_process";
import { InputError } from "../../errors.js";
import { type GitObject, ObjectReader, type Running } from "./object-reader.js";

// Only plumbing is run, which ignores most of a user's settings. These are the ones that it would still obey.
const SETTINGS = [
  "core.hooksPath=/dev/null",
  "core.fsmonitor=false",
  "core.splitIndex=false",
  "core.sparseCheckout=false",
  "core.warnAmbiguousRefs=false",
  "fetch.negotiationAlgorithm=noop",
  "maintenance.auto=false",
  "i18n.commitEncoding=UTF-8",
  "i18n.logOutputEncoding=UTF-8",
].flatMap((setting) => ["-c", setting]);

// A hook that runs Codify sets these for its own repository, which need not be the one asked for.
const INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|NAMESPACE|DIFF_OPTS|\w+_PATHSPECS)$/;

interface GitOptions {
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

/** Git refused. The message holds what it said. */
export class GitError extends InputError {}

/** What kind of clone a repository is. */
export interface Clone {
  gitDir?: string;
  bare?: boolean;
  shallow?: boolean;
  /** The remote that has the PRs, and its web address if it is on GitHub. */
  remote: string;
  url?: string;
  user?: string;
  /** If false, a link is checked out as a file that holds its target. */
  symlinks: boolean;
  /** For a partial clone, the remote that has the objects which it lacks. */
  promisor?: string;
}

export const asInput = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join("");

/** Runs git in one folder, with no shell. */
export class Git {
  private readonly stopper = new AbortController();
  private readonly reader = new ObjectReader(() => this.start(["cat-file", "--batch"]));

  constructor(
    readonly dir: string,
    readonly clone: Clone = { remote: "origin", symlinks: true },
  ) {}

  async bytes(args: readonly string[], options?: GitOptions): Promise<Buffer> {
    const output: Buffer[] = [];
    await this.run(args, (data) => output.push(data), options);
    return Buffer.concat(output);
  }

  /** Reads each record that ends with a NUL while git writes the next. */
  async records<T>(args: readonly string[], read: (record: string) => T, options?: GitOptions): Promise<T[]> {
    const records: T[] = [];
    let rest = Buffer.alloc(0);
    const take = (data: Buffer) => {
      const output = Buffer.concat([rest, data]);
      let at = 0;
      // Each is decoded apart: one foreign letter would double the size of a string that held them all.
      for (let end = output.indexOf(0); end >= 0; at = end + 1, end = output.indexOf(0, at))
        records.push(read(output.toString("utf8", at, end)));
      rest = output.subarray(at);
    };
    await this.run(args, take, options);
    return records;
  }

  /** By id, by revision or as `commit:path`. */
  objects(names: readonly string[]): Promise<(GitObject | undefined)[]> {
    return this.reader.read(names);
  }

  /** Without the last line end. */
  async text(args: readonly string[], options?: GitOptions): Promise<string> {
    return (await this.bytes(args, options)).toString().replace(/\n$/, "");
  }

  /** The parts of an answer that was asked for with `-z`. */
  async fields(args: readonly string[], options?: GitOptions): Promise<string[]> {
    return (await this.bytes(args, options)).toString().split("\0").slice(0, -1);
  }

  /** For a question that git answers with no by failing. */
  async ask(args: readonly string[]): Promise<string | undefined> {
    try {
      return await this.text(args);
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  /** The commit that a revision names. */
  async resolve(revision: string): Promise<string | undefined> {
    try {
      return (await this.objects([`${revision}^{commit}`]))[0]?.oid;
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  /** Ends the processes that are still running. */
  close(): void {
    this.reader.close();
    this.stopper.abort();
  }

  private run(args: readonly string[], take: (data: Buffer) => void, { input = "", env }: GitOptions = {}) {
    const { child, ended } = this.start(args, env);
    child.stdout.on("data", take);
    child.stdin.end(input);
    return ended;
  }

  private start(args: readonly string[], env?: GitOptions["env"]): Running {
    const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
    const child = spawn("git", ["-C", this.dir, "--no-replace-objects", ...SETTINGS, ...args], {
      env: { ...inherited, LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0", GIT_FLUSH: "0", ...env },
      signal: this.stopper.signal,
    });
    const complaints: Buffer[] = [];
    child.stderr.on("data", (data) => complaints.push(data));
    // Git may stop reading early. Its exit code then says why.
    child.stdin.on("error", () => {});
    const ended = new Promise<void>((resolve, reject) => {
      child.on("error", (error: NodeJS.ErrnoException) => {
        reject(
          error.code === "ENOENT" ? new InputError("git was not found. Install it, and put it on the PATH.") : error,
        );
      });
      child.on("close", (code) => {
        if (code === 0) resolve();
        else
          reject(new GitError(`git ${args[0]} failed in ${this.dir}: ${Buffer.concat(complaints).toString().trim()}`));
      });
    });
    return { child, ended };
  }
}
