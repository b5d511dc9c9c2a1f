import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chunk } from "../src/collections.js";
import { learn, parseComments } from "../src/index.js";
import { corpusFile, git } from "./corpus.js";

interface Labelled {
  id: string;
  file: string;
  comment: string;
  convention?: string;
  sure?: boolean;
}

function share<T>(all: readonly T[], counts: (one: T) => unknown): string {
  const { length } = all.filter(counts);
  return `${length} of ${all.length} (${Math.round((100 * length) / all.length)}%)`;
}

function emptyRepository(dir: string): string {
  mkdirSync(join(dir, ".github"), { recursive: true });
  writeFileSync(join(dir, ".github/codify.yml"), 'include: ["**"]\n');
  git(dir, "init", "-q");
  git(dir, "add", ".");
  git(dir, "-c", "user.name=bench", "-c", "user.email=bench@example.com", "commit", "-q", "-m", "Start");
  return dir;
}

// Few enough that no brake or full skill holds a rule back.
const PER_RUN = 40;

/** As `learn --comments` hears them, each on a PR of its own, with no hunk and no edit. `[code]` was a code block. */
async function heardIn(repo: string, batch: readonly Labelled[]) {
  const json = batch.map(({ id, file, comment }, at) => ({
    id: at + 1,
    body: comment.replaceAll("[code]", "\n```\ncode\n```\n"),
    path: file,
    user: { login: `reviewer-${id}` },
    pull_request_url: `/pulls/${at + 1}`,
  }));
  const { rules, skipped } = await learn({ repo, comments: parseComments("comments", JSON.stringify(json)) });
  return batch.map((labelled, at) => ({
    ...labelled,
    rules: rules.filter(({ status, pulls }) => status === "proposed" && pulls.includes(at + 1)).map(({ text }) => text),
    isOffered: skipped.some(
      ({ reason, detail }) => reason === "pending" && detail.includes(`\`reviewer-${labelled.id}\``),
    ),
  }));
}

/** One comment on each line, after `+` if it states a convention and `-` if not. */
function writtenSet(name: string): Labelled[] {
  const text = readFileSync(new URL(`comment-sets/${name}.txt`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .filter((line) => !line.startsWith("#"))
    .map((line, at) => ({
      id: `${name}${at}`,
      file: "docs/page.md",
      comment: line.slice(2).replaceAll("\\n", "\n"),
      ...(line.startsWith("+") && { convention: line.slice(2), sure: true }),
    }));
}

/** Prints each rule beside its comment's label, since whether the two say the same takes a reader. */
async function measure(repo: string, comments: readonly Labelled[]): Promise<string> {
  const all = [];
  for (const batch of chunk(comments, PER_RUN)) all.push(...(await heardIn(repo, batch)));
  const [sure, others] = [all.filter(({ sure }) => sure), all.filter(({ convention }) => !convention)];
  const rules = all.flatMap(({ rules, convention }) => rules.map((text) => ({ text, convention })));
  for (const { text, convention } of rules) console.log(`${text}\n    label: ${convention ?? "none"}`);
  return [
    `sure: a rule ${share(sure, ({ rules }) => rules.length)}`,
    `a rule or an offer ${share(sure, ({ rules, isOffered }) => rules.length || isOffered)}`,
    `rules from a labelled comment ${share(rules, ({ convention }) => convention)}`,
    `unlabelled: an offer ${share(others, ({ isOffered }) => isOffered)}`,
  ].join("; ");
}

export async function benchComments(scratch: string) {
  const repo = emptyRepository(join(scratch, "docs"));
  const lines = readFileSync(corpusFile("comments.jsonl"), "utf8").trim().split("\n");
  const half = (parity: number): Labelled[] =>
    lines.filter((_, at) => at % 2 === parity).map((line) => JSON.parse(line));
  return {
    "real, tuned on": await measure(repo, half(0)),
    "real, other half": await measure(repo, half(1)),
    "written, tuned on": await measure(repo, writtenSet("tuned")),
    "written, held out": await measure(repo, writtenSet("held-out")),
    "written, blind": await measure(repo, writtenSet("blind")),
  };
}
