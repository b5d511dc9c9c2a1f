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

/** Prints each rule beside its comment's label, since whether the two say the same takes a reader. */
export async function benchComments(scratch: string) {
  const repo = emptyRepository(join(scratch, "docs"));
  const lines = readFileSync(corpusFile("comments.jsonl"), "utf8").trim().split("\n");
  const all = [];
  for (const batch of chunk(lines, PER_RUN))
    all.push(
      ...(await heardIn(
        repo,
        batch.map((line) => JSON.parse(line)),
      )),
    );
  const [sure, others] = [all.filter(({ sure }) => sure), all.filter(({ convention }) => !convention)];
  const rules = all.flatMap(({ rules, convention }) => rules.map((text) => ({ text, convention })));
  for (const { text, convention } of rules) console.log(`${text}\n    label: ${convention ?? "none"}`);
  return {
    "sure: a rule": share(sure, ({ rules }) => rules.length),
    "sure: a rule or an offer": share(sure, ({ rules, isOffered }) => rules.length || isOffered),
    "rules from a labelled comment": share(rules, ({ convention }) => convention),
    "unlabelled: an offer": share(others, ({ isOffered }) => isOffered),
  };
}
