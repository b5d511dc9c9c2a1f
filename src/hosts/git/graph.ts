import { subjectOf } from "../../corrections/people.js";
import type { LocalCommit } from "./objects.js";

/** What a rebase or a cherry-pick leaves as it was. */
const fingerprint = (commit: LocalCommit): string => `${commit.date} ${commit.author.email} ${subjectOf(commit)}`;

/** Commits in memory, and when each reached the default branch. */
export class Graph {
  /** For each commit of the default branch's first-parent line, oldest first: what it brought in, itself last. */
  readonly steps: LocalCommit[][];
  private readonly places: Map<string, number>;
  private readonly arrivals = new Map<string, number>();
  private readonly originals = new Map<string, LocalCommit>();

  /** `commits` come parents first. */
  constructor(
    private readonly commits: readonly LocalCommit[],
    tip: string | undefined,
  ) {
    this.places = new Map(commits.map(({ sha }, at) => [sha, at]));
    const line: string[] = [];
    for (let commit = this.get(tip); commit; commit = this.get(commit.parents[0])) line.push(commit.sha);
    this.steps = line.reverse().map((sha, step) => {
      const brought = this.walk(sha, (other) => this.arrivals.has(other));
      for (const commit of brought) {
        this.arrivals.set(commit.sha, step);
        const key = fingerprint(commit);
        if (!this.originals.has(key)) this.originals.set(key, commit);
      }
      return brought;
    });
  }

  get(sha = ""): LocalCommit | undefined {
    return this.commits[this.places.get(sha) ?? -1];
  }

  /** The step that brought a commit in. Infinite if none did. */
  arrivalOf(sha = ""): number {
    return this.arrivals.get(sha) ?? Infinity;
  }

  /** The first commit of the default branch that is this one, or a copy of it. */
  originalOf(commit: LocalCommit): LocalCommit | undefined {
    return this.originals.get(fingerprint(commit));
  }

  newest(shas: readonly string[]): string | undefined {
    return shas.toSorted((a, b) => this.arrivalOf(a) - this.arrivalOf(b) || this.compare(a, b)).at(-1);
  }

  /** `start` and its ancestors, oldest first. */
  walk(start: string, stopAt: (sha: string) => boolean): LocalCommit[] {
    const found: LocalCommit[] = [];
    const queue = new Set([start]);
    for (const sha of queue) {
      const commit = this.get(sha);
      if (!commit || stopAt(sha)) continue;
      found.push(commit);
      for (const parent of commit.parents) queue.add(parent);
    }
    return found.sort((a, b) => this.compare(a.sha, b.sha));
  }

  private compare(a: string, b: string): number {
    return (this.places.get(a) ?? 0) - (this.places.get(b) ?? 0);
  }
}
