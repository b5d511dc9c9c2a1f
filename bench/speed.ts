import { resolve } from "node:path";
import { cloneCorpus, git } from "./corpus.js";
import { CLI, measure, median, sideBySide } from "./measure.js";

const MARKDOWNLINT = resolve("node_modules/markdownlint-cli/markdownlint.js");
const RUNS = 5;

/** Backfill on a quarter, a half and all of the history; then `check` beside markdownlint, and the start-up. */
export function benchSpeed(scratch: string): object[] {
  const repo = cloneCorpus("astro-docs", scratch);
  const merges = git(repo, "log", "--first-parent", "--reverse", "--format=%H %s")
    .split("\n")
    .filter((line) => /\(#\d+\)$|^\w+ Merge pull request #/.test(line));
  const rows: object[] = [4, 2, 1].map((part) => {
    const count = Math.floor(merges.length / part);
    git(repo, "reset", "-q", "--hard", merges[count - 1]?.slice(0, 40) ?? "HEAD");
    const { seconds, megabytes } = measure([CLI, "backfill", "--json", ...(part === 1 ? ["--write"] : [])], repo);
    return { run: `backfill, ${count} merges`, seconds, megabytes };
  });
  const pages = git(repo, "ls-files", "*.md", "*.mdx").split("\n");
  const [check = 0, lint = 0] = sideBySide(
    RUNS,
    [
      [CLI, "check", ...pages],
      [MARKDOWNLINT, ...pages],
    ],
    repo,
  );
  return [
    ...rows,
    { run: `check, ${pages.length} pages`, seconds: check },
    { run: `markdownlint, ${pages.length} pages`, seconds: lint, "times check's": Number((lint / check).toFixed(1)) },
    { run: "--help", seconds: median(RUNS, [CLI, "--help"]) },
  ];
}
