import { reviewPull } from "../../src/corrections/review.js";
import { openRepository } from "../../src/hosts/git/open.js";
import { DEFAULT_SETTINGS } from "../../src/settings/schema.js";
import { Repo } from "./repo.js";

export const WRONG = "Push the branch to Github.";
export const RIGHT = "Push the branch to GitHub.";

export const page = (line, last = "Wait for the checks.") => `# Guide\n\n${line}\n\n${last}\n`;
export const edit = (by, line, last?, message?) => ({ by, message, files: { "guide.md": page(line, last) } });

/** An author's draft, and a reviewer's correction of it. */
export const REVIEWED = [edit("author", WRONG), edit("reviewer", RIGHT)];

export function newRepo(branch?) {
  const repo = new Repo(undefined, branch);
  repo.commit({ "README.md": "# Docs\n" });
  return repo;
}

/** Local git has no comments, so any that are given are added to its history. */
export async function review(repo, number = 1, comments = []) {
  const { history } = await openRepository(repo.dir);
  history.comments = async () => comments;
  return reviewPull(history, await history.pull(number), DEFAULT_SETTINGS);
}

export function reviewOf(commits, how?) {
  const repo = newRepo();
  repo.pull(1, commits, how);
  return review(repo);
}

export const reasonsOf = ({ skipped }) => skipped.map(({ reason }) => reason);
