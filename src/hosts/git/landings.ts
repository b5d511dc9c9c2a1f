import { pullMergedBy, subjectOf } from "../../corrections/people.js";
import type { LocalCommit } from "./objects.js";

/** A PR, as far as the commit graph shows it. */
export interface Branch {
  head: string;
  /** The commit that brought it into the default branch. Absent while it is open. */
  landing?: LocalCommit;
  /** The newest commit of the default branch that it holds. */
  base?: string;
  /** Oldest first. Empty if the clone lacks them. */
  commits: LocalCommit[];
}

/** What a rebase or a cherry-pick leaves as it was. */
const fingerprint = (commit: LocalCommit): string => `${commit.date} ${commit.author.email} ${subjectOf(commit)}`;

/** Works out which commits belong to which PR. Each commit is visited about once, however many PRs there are. */
export class Landings {
  /** The merged PRs, oldest first. */
  readonly merged = new Map<number, Branch>();
  private readonly commits: Map<string, LocalCommit>;
  private readonly order: Map<LocalCommit, number>;
  /** For each commit of the default branch, the step of its first-parent line at which it arrived. */
  private readonly arrived = new Map<string, number>();
  private readonly originals = new Map<string, LocalCommit>();
  /** Commits that an earlier PR holds, with that PR's base. */
  private readonly claimed = new Map<string, string | undefined>();

  /** `commits` come parents first. `heads` are the `refs/pull/N/head` of the clone. */
  constructor(
    commits: readonly LocalCommit[],
    tip: string,
    private readonly heads: ReadonlyMap<number, string>,
  ) {
    this.commits = new Map(commits.map((commit) => [commit.sha, commit]));
    this.order = new Map(commits.map((commit, at) => [commit, at]));
    const line: LocalCommit[] = [];
    for (let commit = this.commits.get(tip); commit; commit = this.commits.get(commit.parents[0] ?? ""))
      line.push(commit);
    const steps = line.reverse().map(({ sha }, step) => {
      const brought = this.walk(sha, (other) => this.arrived.has(other));
      for (const commit of brought) {
        this.arrived.set(commit.sha, step);
        if (!this.originals.has(fingerprint(commit))) this.originals.set(fingerprint(commit), commit);
      }
      return brought;
    });

    const unnamed = this.unnamedLandings(new Set(steps.flat().map(pullMergedBy)));
    for (const [step, brought] of steps.entries()) {
      for (const landing of brought) {
        const named = pullMergedBy(landing);
        if (named && !this.merged.has(named)) this.land(named, landing, step, true);
        const number = unnamed.get(landing);
        if (number)
          this.land(
            number,
            landing === this.commits.get(heads.get(number) ?? "") ? (line[step] ?? landing) : landing,
            step,
            false,
          );
      }
    }
  }

  find(number: number): Branch | undefined {
    const head = this.heads.get(number);
    return this.merged.get(number) ?? (head ? this.branchFrom(head, Infinity, true) : undefined);
  }

  /** A rebase merge has no number in any subject. It shows as a copy of the PR's last commit. */
  private unnamedLandings(named: ReadonlySet<number | undefined>): Map<LocalCommit, number> {
    const landings = new Map<LocalCommit, number>();
    for (const [number, head] of this.heads) {
      let last = this.commits.get(head);
      while (last && last.parents.length > 1 && !this.arrived.has(last.sha))
        last = this.commits.get(last.parents[0] ?? "");
      const copy = last && !named.has(number) ? this.originals.get(fingerprint(last)) : undefined;
      if (copy && !pullMergedBy(copy)) landings.set(copy, number);
    }
    return landings;
  }

  private land(number: number, landing: LocalCommit, step: number, named: boolean): void {
    const [parent, merged] = landing.parents;
    const head = this.heads.get(number) ?? merged;
    if (!head || head === landing.sha) {
      this.merged.set(number, { head: landing.sha, landing, base: parent, commits: [] });
      return;
    }
    // A merge that is not on the first-parent line arrives together with the commits of its own base.
    const sameStep = merged && parent ? this.walk(parent, (sha) => this.isOlder(sha, step)) : [];
    const branch = this.branchFrom(head, step, named, new Set(sameStep.map(({ sha }) => sha)));
    const base = branch.base ?? parent;
    for (const sha of branch.visited) this.claimed.set(sha, base);
    this.merged.set(number, { head, landing, base, commits: branch.commits });
  }

  private branchFrom(head: string, step: number, dropCopies: boolean, alsoBase: ReadonlySet<string> = new Set()) {
    const bases: string[] = [];
    const own = this.walk(head, (sha) => {
      const inBase = this.isOlder(sha, step) || alsoBase.has(sha);
      const base = inBase ? sha : this.claimed.get(sha);
      if (base) bases.push(base);
      return inBase || this.claimed.has(sha);
    });
    const isCopy = (commit: LocalCommit) => this.isOlder(this.originals.get(fingerprint(commit))?.sha ?? "", step);
    const place = (sha: string) => this.order.get(this.commits.get(sha) as LocalCommit) ?? 0;
    const [base] = bases.sort((a, b) => (this.arrived.get(b) ?? 0) - (this.arrived.get(a) ?? 0) || place(b) - place(a));
    return {
      head,
      base,
      commits: dropCopies ? own.filter((commit) => !isCopy(commit)) : own,
      visited: own.map(({ sha }) => sha),
    };
  }

  private isOlder(sha: string, step: number): boolean {
    return (this.arrived.get(sha) ?? Infinity) < step;
  }

  /** The ancestors of `start`, itself included, oldest first. */
  private walk(start: string, stopAt: (sha: string) => boolean): LocalCommit[] {
    const found: LocalCommit[] = [];
    const queue = new Set([start]);
    for (const sha of queue) {
      const commit = this.commits.get(sha);
      if (!commit || stopAt(sha)) continue;
      found.push(commit);
      for (const parent of commit.parents) queue.add(parent);
    }
    return found.sort((a, b) => (this.order.get(a) ?? 0) - (this.order.get(b) ?? 0));
  }
}
