import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../../src/errors.js";
import { runGit } from "./run-git.js";

const REMEMBERED = 2000;
const REMEMBERED_CHARACTERS = 50_000_000;

/** Shared by all repositories, since an id means the same in each, and tests make the same commits again and again. */
const answers = new Map<string, string>();
let characters = 0;

function locate(folder: string): string[] {
  try {
    return runGit(resolve(folder), ["rev-parse", "--absolute-git-dir", "--is-inside-work-tree", "--show-cdup"]).split(
      "\n",
    );
  } catch {
    throw new InputError(`${folder} is not a git repository. Make one with: git clone --mirror SOURCE ${folder}`);
  }
}

/** Runs git in one repository. */
export class Git {
  readonly dir: string;
  /** Absent in a bare repository. */
  readonly workTree?: string;

  constructor(folder: string) {
    const [dir = "", inWorkTree, up = ""] = locate(folder);
    this.dir = dir;
    if (inWorkTree === "true") this.workTree = resolve(folder, up);
  }

  async run(...args: string[]): Promise<string> {
    return runGit(this.workTree ?? this.dir, ["--git-dir", this.dir, ...args]);
  }

  /** For a command that names only object ids, whose answer never changes. The repository must have those objects. */
  async remembered(...args: string[]): Promise<string> {
    // A shallow clone sees less history behind the same id.
    const key = [existsSync(join(this.dir, "shallow")) ? this.dir : "", ...args].join("\0");
    const known = answers.get(key);
    if (known !== undefined) return known;
    const answer = await this.run(...args);
    if (answers.size >= REMEMBERED || characters >= REMEMBERED_CHARACTERS) {
      answers.clear();
      characters = 0;
    }
    answers.set(key, answer);
    characters += answer.length;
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
