import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Git } from "../../hosts/git/git.js";
import { learn } from "../../hosts/local/learning.js";
import { notesFor, renderPull } from "../../report/pull-body.js";
import { type Io, painter, type Result } from "../io.js";
import { paragraphs, showDiff } from "../terminal.js";
import { DRAFT, PAGE, REVIEWED, START } from "./story.js";

const PULL = 1;

async function buildRepository(dir: string): Promise<void> {
  const git = new Git(dir);
  const as = (who: string, ...args: string[]) => {
    const identity = ["AUTHOR", "COMMITTER"].flatMap((role) => [
      [`GIT_${role}_NAME`, who],
      [`GIT_${role}_EMAIL`, `${who}@example.com`],
    ]);
    // The user's own signing, hooks and ignore rules must not touch the demo.
    return git.text(args, {
      env: { ...Object.fromEntries(identity), GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" },
    });
  };
  const commit = async (who: string, message: string, files: Record<string, string>) => {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      writeFileSync(join(dir, path), text);
    }
    await as(who, "add", "--all", "--force");
    await as(who, "commit", "-m", message);
  };
  await as("maintainer", "init", "--initial-branch=main");
  await commit("maintainer", "Start the handbook", START);
  await as("author", "checkout", "-b", "releases");
  await commit("author", "Describe releases", { [PAGE]: DRAFT });
  await commit("reviewer", "Edit for style", { [PAGE]: REVIEWED });
  await as("maintainer", "checkout", "main");
  await as("maintainer", "merge", "--no-ff", "-m", `Merge pull request #${PULL} from author/releases`, "releases");
}

export async function demo(io: Io, { keep }: { keep?: boolean }): Promise<Result> {
  const repo = mkdtempSync(join(tmpdir(), "codify-demo-"));
  try {
    await buildRepository(repo);
    const { changes, ...outcome } = await learn({ repo, pr: PULL, write: true });
    const pull = renderPull(outcome.rules, { skipped: notesFor([], outcome.skipped, outcome.rules) });
    const paint = painter(io);
    const text = () =>
      paragraphs(
        paint("cyan", `1. A reviewer corrected PR #${PULL} by hand, and it was merged`),
        showDiff([{ path: PAGE, before: DRAFT, after: REVIEWED }], paint),
        paint("cyan", "2. Codify's follow-up PR makes these changes"),
        showDiff(changes, paint),
        paint("cyan", "3. And it says"),
        paint("bold", pull.title),
        pull.body,
        keep && paint("cyan", `The repository is in ${repo}`),
      );
    return { json: { ...outcome, ...pull, repo: keep ? repo : undefined }, text };
  } finally {
    if (!keep) rmSync(repo, { recursive: true, force: true });
  }
}
