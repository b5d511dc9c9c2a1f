import { type GitCommit, subjectOf, timestamp } from "../git/commits.js";
import type { Git } from "../git/git.js";
import type { Merge } from "./state.js";

interface Entry {
  sha: string;
  parents: string[];
  at: string;
  subject: string;
  /** What a rebase keeps of a commit. */
  identity: string;
}

const identify = (email: string, date: string, subject: string) => `${email} ${date} ${subject.slice(0, 20)}`;

/** The PR that a merge or squash commit names, or NaN. */
const numberIn = (subject: string) =>
  Number((/^Merge pull request #(\d+)/.exec(subject) ?? /\(#(\d+)\)$/.exec(subject))?.[1]);

/** A base branch's history, indexed to tell which PRs it has merged. */
export class Mainline {
  /** The merge or squash commit that names each PR. */
  readonly named = new Map<number, Entry>();
  /** For each commit, the one on the first-parent line that brought it in. */
  private readonly broughtBy = new Map<string, Entry>();
  private readonly byIdentity = new Map<string, Entry>();
  /** The first-parent line, oldest first. */
  private readonly line: Entry[] = [];

  static async read(git: Git, tip: string | undefined): Promise<Mainline> {
    const log = tip ? await git.remembered("log", "--format=%H%x00%P%x00%ae%x00%at%x00%ct%x00%s", tip, "--") : "";
    const time = (seconds?: string) => timestamp(new Date(Number(seconds) * 1000));
    const entries = new Map<string, Entry>();
    for (const line of log.split("\n").filter(Boolean)) {
      const [sha = "", parents, email = "", authored, committed, subject = ""] = line.split("\0");
      const identity = identify(email, time(authored), subject);
      entries.set(sha, { sha, parents: parents ? parents.split(" ") : [], at: time(committed), subject, identity });
    }
    return new Mainline(tip, entries);
  }

  private constructor(
    readonly tip: string | undefined,
    entries: Map<string, Entry>,
  ) {
    const { line } = this;
    for (let entry = entries.get(tip ?? ""); entry; entry = entries.get(entry.parents[0] ?? "")) line.push(entry);
    for (const entry of line.reverse()) {
      this.byIdentity.set(entry.identity, entry);
      const brought = [entry];
      for (const commit of brought) {
        if (this.broughtBy.has(commit.sha)) continue;
        this.broughtBy.set(commit.sha, entry);
        const number = numberIn(commit.subject);
        if (number && !this.named.has(number)) this.named.set(number, commit);
        brought.push(...commit.parents.flatMap((parent) => entries.get(parent) ?? []));
      }
    }
  }

  /** The first-parent line from where `sha` came in, oldest first. Empty if the branch does not have it. */
  from(sha: string): string[] {
    const entry = this.broughtBy.get(sha);
    return entry ? this.line.slice(this.line.lastIndexOf(entry)).map((later) => later.sha) : [];
  }

  /** The commit of this branch that is a rebased copy of `commit`. */
  copyOf(commit: GitCommit): Entry | undefined {
    return this.byIdentity.get(identify(commit.author.email, commit.author.date, subjectOf(commit)));
  }

  /** How a PR that no commit names was merged: by plain git, or by a rebase. */
  mergeOfHead(head: GitCommit): Merge | undefined {
    const entry = this.broughtBy.get(head.sha) ?? this.copyOf(head);
    return entry && mergeAt(entry);
  }
}

export const mergeAt = ({ sha, parents, at }: Entry): Merge => ({ commit: sha, onto: parents[0], at });
