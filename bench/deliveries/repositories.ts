import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Makes `count` repositories under `root`, each with `pulls` merged PRs in which a reviewer corrected a name. */
export function makeRepositories(root: string, count: number, pulls: number) {
  const template = join(root, "template");
  const git = (who: string, ...args: string[]) =>
    execFileSync("git", ["-C", template, "-c", `user.name=${who}`, "-c", `user.email=${who}@example.com`, ...args], {
      env: { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: "/dev/null" },
      stdio: "pipe",
    });
  function commit(who: string, path: string, text: string): void {
    writeFileSync(join(template, path), text);
    git(who, "add", path);
    git(who, "commit", "-m", "Edit");
  }

  execFileSync("git", ["init", "-q", "--template=", "-b", "main", template]);
  commit("maintainer", "README.md", "# Docs\n");
  for (let pull = 1; pull <= pulls; pull++) {
    const page = (name: string) => `# Step ${pull}\n\nPush the branch for step ${pull} to ${name} before you go on.\n`;
    git("author", "checkout", "--detach");
    commit("author", `step-${pull}.md`, page("Github"));
    commit("reviewer", `step-${pull}.md`, page("GitHub"));
    git("author", "update-ref", `refs/pull/${pull}/head`, "HEAD");
    git("maintainer", "checkout", "main");
    git(
      "maintainer",
      "merge",
      "--no-ff",
      "-m",
      `Merge pull request #${pull} from fork/topic`,
      `refs/pull/${pull}/head`,
    );
  }
  return Array.from({ length: count }, (_, at) => {
    const dir = join(root, `docs-${at}.git`);
    cpSync(join(template, ".git"), dir, { recursive: true });
    execFileSync("git", ["-C", dir, "config", "core.bare", "true"]);
    return { name: `sandbox/docs-${at}`, dir, installation: 1 + (at % 5) };
  });
}
