import { execFile, spawnSync } from "node:child_process";
import { devNull } from "node:os";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { InputError } from "../../src/errors.js";

/** The user's own git settings must not change what the sandbox answers. */
export const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: "1" };

const REMEMBERED = 200;

/** Runs git in one repository. */
export class Git {
  readonly dir: string;
  /** Absent in a bare repository. */
  readonly workTree?: string;
  private readonly answers = new Map<string, string>();

  constructor(folder: string) {
    const args = ["-C", folder, "rev-parse", "--absolute-git-dir", "--is-inside-work-tree", "--show-cdup"];
    const { status, stdout } = spawnSync("git", args, { encoding: "utf8" });
    if (status !== 0) {
      throw new InputError(`${folder} is not a git repository. Make one with: git clone --mirror SOURCE ${folder}`);
    }
    const [dir = "", inWorkTree, up = ""] = stdout.split("\n");
    this.dir = dir;
    if (inWorkTree === "true") this.workTree = resolve(folder, up);
  }

  async run(...args: string[]): Promise<string> {
    const options = { cwd: this.workTree ?? this.dir, env: GIT_ENV, maxBuffer: 2 ** 29 };
    return (await promisify(execFile)("git", ["--git-dir", this.dir, ...args], options)).stdout;
  }

  /** For a command that names only object ids, whose answer never changes. */
  async remembered(...args: string[]): Promise<string> {
    const key = args.join("\0");
    const answer = this.answers.get(key) ?? (await this.run(...args));
    if (this.answers.size >= REMEMBERED) this.answers.clear();
    this.answers.set(key, answer);
    return answer;
  }

  async mergeBase(a: string, b: string): Promise<string | undefined> {
    return (await this.remembered("merge-base", a, b).catch(() => undefined))?.trim();
  }

  /** The commits that `head` has and `base` lacks, oldest first. */
  async between(base: string | undefined, head: string): Promise<string[]> {
    const list = await this.remembered("rev-list", "--reverse", "--date-order", head, ...(base ? [`^${base}`] : []));
    return list.split("\n").filter(Boolean);
  }
}
