import type { ChangedFile, Commit, FileAt, History, Pull } from "../../corrections/history.js";
import { subjectOf } from "../../corrections/people.js";
import { InputError, type Skipped } from "../../errors.js";
import { plural } from "../../text/inert.js";
import { readChanges } from "./changes.js";
import type { Git } from "./git.js";
import { Graph } from "./graph.js";
import { type Branch, Landings } from "./landings.js";
import { readBlobs, readCommits, timeOf, UNSHALLOW } from "./objects.js";

/** About as many pages as a pipe holds, so that git can write them while the last ones are compared. */
const PIPEFUL = 24;

const fetchRefs = ({ clone }: Git, pull: number | "*") =>
  `git fetch ${clone.remote} '+refs/pull/${pull}/head:refs/pull/${pull}/head'`;

function titleOf({ landing, commits }: Branch): string {
  const commit = landing ?? commits[0];
  if (!commit) return "";
  const merge = /^Merge pull request .*\n+(.+)/.exec(commit.message);
  return merge?.[1] ?? subjectOf(commit).replace(/ ?\(#\d+\)$/, "");
}

function toPull(git: Git, number: number, branch: Branch): Pull {
  const { head, landing, commits } = branch;
  const missing = `The clone does not show its own commits. Run \`${fetchRefs(git, number)}\`, or name them with --range.`;
  return {
    number,
    title: titleOf(branch),
    head,
    labels: [],
    ...(landing ? { state: "merged", mergedAt: timeOf(landing.committed) } : { state: "open" }),
    ...(commits.length ? {} : { missing }),
  };
}

/** Pull requests as a clone shows them: by their refs, and by the commits that merged them. */
export class LocalHistory implements History {
  private landings?: Promise<Landings>;
  private readonly changed = new Map<number, ChangedFile[]>();

  readonly filesAtOnce?: number;

  constructor(private readonly git: Git) {
    if (!git.clone.promisor) this.filesAtOnce = PIPEFUL;
  }

  async pull(number: number): Promise<Pull> {
    return toPull(this.git, number, await this.branch(number));
  }

  async changedFiles({ number }: Pull): Promise<ChangedFile[]> {
    return this.changed.get(number) ?? (await readChanges(this.git, [(await this.branch(number)).diff]))[0] ?? [];
  }

  async commits({ number }: Pull): Promise<Commit[]> {
    return (await this.branch(number)).commits;
  }

  async comments(): Promise<never[]> {
    return [];
  }

  changes(commits: readonly Commit[]): Promise<ChangedFile[][]> {
    return readChanges(
      this.git,
      commits.map(({ sha, parents }) => ({ head: sha, base: parents[0] })),
    );
  }

  files(wanted: readonly FileAt[]): Promise<(Uint8Array | undefined)[]> {
    return readBlobs(
      this.git,
      wanted.map(({ commit, path }) => `${commit}:${path}`),
    );
  }

  /** The merged PRs whose merge passes `wanted`, oldest first, with their changed files read in one go. */
  async merged(wanted: (landing: NonNullable<Branch["landing"]>) => boolean): Promise<Pull[]> {
    const branches = [...(await this.load()).merged].filter(
      ([, { landing, cutOff }]) => landing && !cutOff && wanted(landing),
    );
    const reading = readChanges(
      this.git,
      branches.map(([, { diff }]) => diff),
    );
    const pulls = branches.map(([number, branch]) => toPull(this.git, number, branch));
    const changes = await reading;
    for (const [at, [number]] of branches.entries()) this.changed.set(number, changes[at] ?? []);
    return pulls;
  }

  async mergedAfter(commit: string): Promise<Pull[]> {
    const sha = await this.git.resolve(commit);
    if (!sha) return [];
    const held = new Set((await this.git.text(["rev-list", sha])).split("\n"));
    return this.merged((landing) => !held.has(landing.sha));
  }

  async mergedSince(since?: string): Promise<{ pulls: Pull[]; skipped: Skipped[] }> {
    const from = since === undefined ? -Infinity : Date.parse(since);
    if (Number.isNaN(from)) throw new InputError(`"${since}" is not a date. Write it as 2026-01-31.`);
    const pulls = await this.merged(({ committed }) => committed * 1000 >= from);
    const skipped: Skipped[] = [];
    // A PR whose commits an earlier one holds has none of its own either, but fetching would not help.
    const { heads } = await this.load();
    const unseen = pulls.filter(({ missing, number }) => missing && !heads.has(number)).length;
    if (unseen > 0 || pulls.length === 0) {
      const what = unseen ? `The clone lacks the commits of ${plural(unseen, "merged PR")}` : "No merged PR was found";
      skipped.push({ reason: "no-pull-refs", detail: `${what}. Run \`${fetchRefs(this.git, "*")}\`, then try again.` });
    }
    if (this.git.clone.shallow) {
      const detail = `The clone is shallow, so older PRs are missing. ${UNSHALLOW}`;
      skipped.push({ reason: "shallow-clone", detail });
    }
    return { pulls, skipped };
  }

  private async branch(number: number): Promise<Branch> {
    const branch = (await this.load()).find(number);
    if (branch && !branch.cutOff) return branch;
    if (branch)
      throw new InputError(
        `The clone is shallow, and does not show which commits are PR #${number}'s own. ${UNSHALLOW}`,
      );
    throw new InputError(
      `PR #${number} is not in ${this.git.dir}: no commit merges it, and it has no ref. Run \`${fetchRefs(this.git, number)}\`.`,
    );
  }

  private load(): Promise<Landings> {
    this.landings ??= readLandings(this.git);
    return this.landings;
  }
}

async function readLandings(git: Git): Promise<Landings> {
  let [refs, tip] = await Promise.all([
    git.text(["for-each-ref", "--format=%(objectname) %(refname)", "refs/pull"]),
    git.resolve("HEAD"),
  ]);
  const heads = new Map(
    [...refs.matchAll(/^(\w+) refs\/pull\/(\d+)\/head$/gm)].map(([, sha = "", n]) => [Number(n), sha]),
  );
  // With a PR checked out, HEAD is not the branch that PRs merge into.
  if (tip && new Set(heads.values()).has(tip)) {
    const defaults = await Promise.all(
      [`${git.clone.remote}/HEAD`, "origin/HEAD", "heads/main", "heads/master"].map((name) => git.resolve(name)),
    );
    tip = defaults.find(Boolean) ?? tip;
  }
  const commits = await readCommits(git, [...(tip ? [tip] : []), ...heads.values()]);
  return new Landings(new Graph(commits, tip), heads, git.clone.shallow);
}
