import { pullMergedBy } from "../../corrections/people.js";
import type { Graph } from "./graph.js";
import type { LocalCommit } from "./objects.js";

/** A PR, as far as the commit graph shows it. */
export interface Branch {
  head: string;
  /** The commit that brought it into the default branch. Absent while it is open. */
  landing?: LocalCommit;
  /** Two commits that differ by what it changes as a whole. */
  diff: { head: string; base?: string };
  /** Oldest first. Empty if the clone does not show them. */
  commits: LocalCommit[];
  /** A shallow clone ends before the place where it left the default branch, so its commits cannot be told. */
  cutOff?: boolean;
}

/** Works out which commits belong to which PR. Each commit is visited about once, however many PRs there are. */
export class Landings {
  /** Oldest first. */
  readonly merged = new Map<number, Branch>();
  /** Commits that an earlier PR holds, with that PR's base. */
  private readonly claimed = new Map<string, string | undefined>();

  /** `heads` are the clone's `refs/pull/N/head`. */
  constructor(
    private readonly graph: Graph,
    readonly heads: ReadonlyMap<number, string>,
    private readonly shallow = false,
  ) {
    const unnamed = this.unnamedLandings();
    for (const brought of graph.steps) {
      for (const commit of brought) {
        const number = pullMergedBy(commit) ?? unnamed.get(commit);
        if (!number || this.merged.has(number)) continue;
        // A head that is itself in the branch came with this step's merge, or else by a fast-forward.
        const landing = commit.sha === heads.get(number) ? (brought.at(-1) ?? commit) : commit;
        this.merged.set(number, this.land(number, landing));
      }
    }
  }

  find(number: number): Branch | undefined {
    const head = this.heads.get(number);
    if (!head || this.merged.has(number)) return this.merged.get(number);
    const { own, base } = this.split(head, (sha) => this.graph.arrivalOf(sha) < Infinity);
    if (this.isCutOff(own)) return { head, diff: { head }, commits: [], cutOff: true };
    return { head, diff: { head, base }, commits: own.filter((commit) => !this.graph.originalOf(commit)) };
  }

  /** A rebase merge has no number in any subject. It shows as a copy of the PR's last commit. */
  private unnamedLandings(): Map<LocalCommit, number> {
    const { graph } = this;
    const named = new Set(graph.steps.flat().map(pullMergedBy));
    const landings = new Map<LocalCommit, number>();
    for (const [number, head] of this.heads) {
      let last = named.has(number) ? undefined : graph.get(head);
      while (last && last.parents.length > 1 && !graph.originalOf(last)) last = graph.get(last.parents[0]);
      const copy = last && graph.originalOf(last);
      if (copy) landings.set(copy, number);
    }
    return landings;
  }

  private land(number: number, landing: LocalCommit): Branch {
    const { graph } = this;
    const [parent, merged] = landing.parents;
    const named = pullMergedBy(landing) === number;
    const whole = { head: landing.sha, base: parent };
    // The merge knows best: a ref still points into the old history after the repository's was rewritten.
    const head = (named && merged) || this.heads.get(number);
    if (!head || head === landing.sha) return { head: landing.sha, landing, diff: whole, commits: [] };

    const isOlder = (sha?: string) => graph.arrivalOf(sha) < graph.arrivalOf(landing.sha);
    // A merge that is off the first-parent line arrives in one step with commits of its own base.
    const sameStep = new Set(merged && parent ? graph.walk(parent, isOlder).map(({ sha }) => sha) : []);
    const { own, base = parent } = this.split(head, (sha) => isOlder(sha) || sameStep.has(sha));
    if (this.isCutOff(own)) return { head, landing, diff: whole, commits: [], cutOff: true };
    for (const { sha } of own) this.claimed.set(sha, base);
    // After a rebase merge, the default branch holds a copy of every commit, and they are the PR's all the same.
    const commits = named ? own.filter((commit) => !isOlder(graph.originalOf(commit)?.sha)) : own;
    return { head, landing, diff: commits.length < own.length ? whole : { head, base }, commits };
  }

  private isCutOff(own: readonly LocalCommit[]): boolean {
    return this.shallow && own.some(({ parents }) => parents.length === 0);
  }

  /** The commits of a branch that neither its base nor an earlier PR holds, and the newest commit of its base. */
  private split(head: string, inBase: (sha: string) => boolean): { own: LocalCommit[]; base?: string } {
    const bases: string[] = [];
    const own = this.graph.walk(head, (sha) => {
      const base = inBase(sha) ? sha : this.claimed.get(sha);
      if (base) bases.push(base);
      return inBase(sha) || this.claimed.has(sha);
    });
    return { own, base: this.graph.newest(bases) };
  }
}
