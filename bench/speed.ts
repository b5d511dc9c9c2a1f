import { cpSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { bundleOf, cloneCorpus, git } from "./corpus.js";
import { CLI, measure, median, RELEASE, sideBySide } from "./measure.js";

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

const STATED = [
  "When reassigning an Action Center task, add a comment that says why it moved.",
  "Keep a pull request in draft until CI is green.",
  "Always run `uip login` before publishing a solution package to Orchestrator.",
];

/** `add` on a repository with many large skills, beside `CODIFY_RELEASE` if that is set; then with ten times the skills. */
export function benchAdd(scratch: string): object[] {
  const repo = join(scratch, "skills");
  git(scratch, "clone", "-q", "--branch", "UiPath/skills", bundleOf("rule-files"), repo);
  const clis = RELEASE ? [CLI, RELEASE] : [CLI];
  const rows = STATED.map((rule) => {
    const [seconds = 0, release] = sideBySide(
      RUNS,
      clis.map((cli) => [cli, "add", rule]),
      repo,
    );
    return { rule, seconds, ...(release && { release, "times as fast": Number((release / seconds).toFixed(1)) }) };
  });
  const skills = join(repo, "skills");
  for (const name of readdirSync(skills)) {
    for (let copy = 1; copy < 10; copy++)
      cpSync(join(skills, name), join(skills, `${name}-${copy}`), { recursive: true });
  }
  return rows.map((row) => ({ ...row, "ten times the skills": median(3, [CLI, "add", row.rule], repo) }));
}
