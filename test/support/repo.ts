import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { moveLooseRef, readHead, readLooseRef } from "../../sandbox/git/loose-refs.js";
import { runGit } from "../../sandbox/git/run-git.js";

/** Otherwise each commit and merge starts a second process, to look for housekeeping. */
const NO_MAINTENANCE = { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "maintenance.auto", GIT_CONFIG_VALUE_0: "false" };

/** A folder that is removed when the running test ends. */
export function tempDir() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "codify-test-")));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  return dir;
}

/** What `git init` wrote for the first repository, which later ones copy. */
let initialConfig: string | undefined;

/** A real git repository. Each commit is a minute after the last, so that ids are the same on every run. */
export class Repo {
  minutes = 0;

  constructor(
    public dir = tempDir(),
    public branch = "main",
  ) {
    const isNew = !existsSync(join(dir, ".git"));
    if (isNew && initialConfig) {
      for (const folder of ["objects/pack", "refs/heads"]) mkdirSync(join(dir, ".git", folder), { recursive: true });
      this.write({ ".git/config": initialConfig, ".git/HEAD": `ref: refs/heads/${branch}\n` });
    } else {
      this.git("init", "-q", "--template=", "-b", branch);
      if (isNew) initialConfig = this.read(".git/config");
    }
  }

  git(...args) {
    return this.gitAs("maintainer", ...args);
  }

  /** `who` is a login, or `Name <address>`. */
  gitAs(who, ...args) {
    const [, name, email] = /^(.*) <(.*)>$/.exec(who) ?? ["", who, `${who}@example.com`];
    const date = new Date(Date.UTC(2026, 0, 5, 9, this.minutes)).toISOString();
    const identity = ["AUTHOR", "COMMITTER"].flatMap((role) => [
      [`GIT_${role}_NAME`, name],
      [`GIT_${role}_EMAIL`, email],
      [`GIT_${role}_DATE`, date],
    ]);
    return runGit(this.dir, args, { ...NO_MAINTENANCE, ...Object.fromEntries(identity) }).trimEnd();
  }

  /** A null removes the file. */
  write(files) {
    for (const [path, content] of Object.entries<string | Uint8Array | null>(files)) {
      const file = join(this.dir, path);
      mkdirSync(dirname(file), { recursive: true });
      if (content === null) rmSync(file);
      else writeFileSync(file, content);
    }
    return this;
  }

  read(path) {
    return readFileSync(join(this.dir, path), "utf8");
  }

  commit(files, { by = "maintainer", message = "Edit" } = {}) {
    this.minutes++;
    this.write(files).git("add", "-A");
    this.gitAs(by, "commit", "-q", "--allow-empty", "-m", message);
    return this.tip();
  }

  /** The commit that a branch, or else HEAD, is at. Reading its file saves a process. */
  tip(branch?: string) {
    const gitDir = join(this.dir, ".git");
    const name = branch ? `refs/heads/${branch}` : readHead(gitDir);
    if (!name.startsWith("refs/")) return name;
    return readLooseRef(gitDir, name) ?? this.git("rev-parse", branch ?? "HEAD");
  }

  /** By a rename, since a git that starts meanwhile would take a half-written HEAD for no repository. */
  #setHead(target) {
    this.write({ ".git/HEAD.lock": `${target}\n` });
    renameSync(join(this.dir, ".git/HEAD.lock"), join(this.dir, ".git/HEAD"));
  }

  /** Makes `refs/pull/N/head` from `commits` ({ by, files, message }), and merges it unless `how` is "open". */
  pull(number, commits, how = "squash") {
    const start = this.tip();
    this.#setHead(start);
    const shas = commits.map(({ files, ...options }) => this.commit(files, options));
    const ref = `refs/pull/${number}/head`;
    if (!moveLooseRef(join(this.dir, ".git"), ref, this.tip(), "")) this.git("update-ref", ref, "HEAD");
    if (how === "squash" && start === this.tip(this.branch)) {
      // The index and the files are already what the squash would give.
      this.#setHead(`ref: refs/heads/${this.branch}`);
      this.minutes += 2;
      this.gitAs(commits[0].by, "commit", "-q", "--allow-empty", "-m", `Change the docs (#${number})`);
      return shas;
    }
    this.git("checkout", "-q", this.branch);
    this.minutes++;
    if (how === "merge") this.git("merge", "-q", "--no-ff", "-m", `Merge pull request #${number} from fork/topic`, ref);
    if (how === "rebase") this.git("cherry-pick", ...shas);
    if (how === "squash") {
      this.git("merge", "-q", "--squash", ref);
      this.commit({}, { by: commits[0].by, message: `Change the docs (#${number})` });
    }
    return shas;
  }
}
