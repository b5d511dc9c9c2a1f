import { spawn } from "node:child_process";
import { InputError } from "../../errors.js";

// Only plumbing is run, which ignores most of a user's settings. These are the ones that it would still obey.
const SETTINGS = [
  "core.hooksPath=/dev/null",
  "core.fsmonitor=false",
  "core.splitIndex=false",
  "core.sparseCheckout=false",
  "core.warnAmbiguousRefs=false",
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

/** Runs git in one folder, with no shell. */
export class Git {
  private readonly stopper = new AbortController();

  constructor(readonly dir: string) {}

  bytes(args: readonly string[], { input = "", env }: GitOptions = {}): Promise<Buffer> {
    const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
    const child = spawn("git", ["-C", this.dir, "--no-replace-objects", ...SETTINGS, ...args], {
      env: { ...inherited, LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0", GIT_FLUSH: "0", ...env },
      signal: this.stopper.signal,
    });
    const output: Buffer[] = [];
    const complaints: Buffer[] = [];
    child.stdout.on("data", (data) => output.push(data));
    child.stderr.on("data", (data) => complaints.push(data));
    // Git may stop reading early. Its exit code then says why.
    child.stdin.on("error", () => {}).end(input);
    return new Promise((resolve, reject) => {
      child.on("error", (error: NodeJS.ErrnoException) => {
        reject(
          error.code === "ENOENT" ? new InputError("git was not found. Install it, and put it on the PATH.") : error,
        );
      });
      child.on("close", (code) => {
        if (code === 0) resolve(Buffer.concat(output));
        else
          reject(new GitError(`git ${args[0]} failed in ${this.dir}: ${Buffer.concat(complaints).toString().trim()}`));
      });
    });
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

  /** The commit that a revision names. A revision is never taken for an option. */
  resolve(revision: string): Promise<string | undefined> {
    if (/^[-^]|\0/.test(revision)) return Promise.resolve(undefined);
    return this.ask(["rev-parse", "--quiet", "--verify", `${revision}^{commit}`]);
  }

  /** Ends the processes that are still running. */
  close(): void {
    this.stopper.abort();
  }
}
