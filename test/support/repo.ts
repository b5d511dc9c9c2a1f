import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** A folder that is removed when the running test ends. */
export function tempDir() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "codify-test-")));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  return dir;
}

/** A real git repository. Each commit is a minute after the last, so that ids are the same on every run. */
export class Repo {
  minutes = 0;

  constructor(
    public dir = tempDir(),
    public branch = "main",
  ) {
    this.git("init", "-q", "-b", branch);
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
    const env = { ...process.env, GIT_CONFIG_GLOBAL: "/dev/null", ...Object.fromEntries(identity) };
    return execFileSync("git", args, { cwd: this.dir, env, encoding: "utf8", stdio: "pipe" }).trimEnd();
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
    return this.git("rev-parse", "HEAD");
  }

  /** Makes `refs/pull/N/head` from `commits` ({ by, files, message }), and merges it unless `how` is "open". */
  pull(number, commits, how = "squash") {
    this.git("checkout", "-q", "--detach");
    const shas = commits.map(({ files, ...options }) => this.commit(files, options));
    const ref = `refs/pull/${number}/head`;
    this.git("update-ref", ref, "HEAD");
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
