import { cpSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { bundleOf, cloneCorpus, git } from "./corpus.js";
import { makeLongHistory } from "./long-history.js";
import { CLI, measure, median, RELEASE, sideBySide } from "./measure.js";

const MARKDOWNLINT = resolve("node_modules/markdownlint-cli/markdownlint.js");
const RUNS = 5;
const CLIS = RELEASE ? [CLI, RELEASE] : [CLI];

const beside = (seconds: number, release?: number) =>
  release && { release, "times as fast": Number((release / seconds).toFixed(2)) };

/** Backfill beside `CODIFY_RELEASE` if that is set; then `check` beside markdownlint, and the start-up. */
export function benchSpeed(scratch: string): object[] {
  const repo = cloneCorpus("astro-docs", scratch);
  const [seconds = 0, release] = sideBySide(
    3,
    CLIS.map((cli) => [cli, "backfill", "--json"]),
    repo,
  );
  const written = measure([CLI, "backfill", "--json", "--write"], repo);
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
    { run: "backfill", seconds, ...beside(seconds, release) },
    { run: "backfill --write", seconds: written.seconds, megabytes: written.megabytes },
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
  const rows = STATED.map((rule) => {
    const [seconds = 0, release] = sideBySide(
      RUNS,
      CLIS.map((cli) => [cli, "add", rule]),
      repo,
    );
    return { rule, seconds, ...beside(seconds, release) };
  });
  const skills = join(repo, "skills");
  for (const name of readdirSync(skills)) {
    for (let copy = 1; copy < 10; copy++)
      cpSync(join(skills, name), join(skills, `${name}-${copy}`), { recursive: true });
  }
  return rows.map((row) => ({ ...row, "ten times the skills": median(3, [CLI, "add", row.rule], repo) }));
}

const CORPORA = ["astro-docs", "courses", "devguide", "mintlify", "nginx", "uipath-skills"];

/** A backfill's peak memory on each corpus, and on a made-up site as its history grows. */
export function benchMemory(scratch: string): object[] {
  const row = (history: string, repo: string) => {
    const [own, release] = CLIS.map((cli) => measure([cli, "backfill", "--json"], repo));
    const { corrections } = JSON.parse(own?.stdout ?? "{}");
    return { history, corrections, megabytes: own?.megabytes, ...(release && { release: release.megabytes }) };
  };
  return [
    ...CORPORA.map((name) => row(name, cloneCorpus(name, scratch))),
    ...[3_000, 9_000].map((pulls) => {
      const repo = join(scratch, `site-${pulls}`);
      makeLongHistory(repo, pulls);
      return row(`${pulls} PRs in eleven languages`, repo);
    }),
  ];
}
