import type { Pull } from "../../src/corrections/history.js";
import { InputError } from "../../src/errors.js";
import type { Tree } from "../../src/files/tree.js";
import type { LocalRepository } from "../../src/hosts/git/open.js";
import { stableId } from "../../src/ids.js";
import type { FollowUpPull, Forge, ForgeWriter } from "../../src/jobs/ports.js";

/** A commit of the real history, with Codify's files laid over it. */
export interface Snapshot {
  real?: string;
  parents: string[];
  files: Map<string, Uint8Array>;
}

/** A GitHub in memory on top of a real history, since 7,000 runs over HTTP would take hours. */
export class ReplayedRepository {
  readonly heads = new Map<string, string>();
  readonly snapshots = new Map<string, Snapshot>();
  readonly followUps: FollowUpPull[] = [];
  /** What was merged since the last run. */
  landed: Pull[] = [];

  constructor(private readonly local: LocalRepository) {}

  at(branch: string): Snapshot | undefined {
    return this.snapshots.get(this.heads.get(branch) ?? "");
  }

  move(branch: string, snapshot: Snapshot): string {
    const id = `snapshot-${this.snapshots.size}`;
    // Old ledgers are never read again, and would fill the memory.
    if (!snapshot.real) this.at(branch)?.files.clear();
    this.snapshots.set(id, snapshot);
    this.heads.set(branch, id);
    return id;
  }

  private async tree(id: string): Promise<Tree> {
    const { real, files } = this.snapshots.get(id) as Snapshot;
    const under = await this.local.store.tree(real ?? "HEAD");
    const own = [...files].map(([path, bytes]) => ({
      path,
      mode: "100644",
      oid: stableId([Buffer.from(bytes).toString()], 12),
    }));
    return {
      entries: [...under.entries.filter(({ path }) => !files.has(path)), ...own],
      read: async (paths) =>
        new Map([...(await under.read(paths.filter((path) => !files.has(path)))), ...this.pick(id, paths)]),
    };
  }

  /** Only the default branch's snapshots have no parents, so this is where a follow-up branch left it. */
  private rootOf(id: string): string {
    const parent = this.snapshots.get(id)?.parents.at(-1);
    return parent ? this.rootOf(parent) : id;
  }

  private pick(id: string, paths: readonly string[]): Map<string, Uint8Array> {
    return new Map([...(this.snapshots.get(id)?.files ?? [])].filter(([path]) => paths.includes(path)));
  }

  forge(): Forge & ForgeWriter {
    const { history } = this.local;
    const nothing = async () => undefined;
    return {
      url: "https://example.com/replay/docs",
      history: {
        pull: (number) => history.pull(number),
        changedFiles: (pull) => history.changedFiles(pull),
        commits: (pull) => history.commits(pull),
        comments: (pull) => history.comments(pull),
        changes: (commits) => history.changes(commits),
        files: async (wanted) =>
          wanted.some(({ commit }) => this.snapshots.has(commit))
            ? wanted.map(({ commit, path }) => this.snapshots.get(commit)?.files.get(path))
            : history.files(wanted),
      },
      branches: async (wanted) =>
        wanted.map(({ branch, paths }) => {
          const head = this.heads.get(branch);
          return head ? { head, files: this.pick(head, paths) } : undefined;
        }),
      tree: (id) => this.tree(id),
      commit: async ({ branch, parents, base = "", files: edits }) => {
        const start = this.snapshots.get(base);
        const files = new Map(start?.files);
        for (const edit of edits) {
          const bytes =
            "oid" in edit ? this.at(branch)?.files.get(edit.path) : "bytes" in edit ? edit.bytes : undefined;
          if (bytes) files.set(edit.path, bytes);
          else files.delete(edit.path);
        }
        return this.move(branch, { real: start?.real, parents, files });
      },
      mergedBetween: async () => [...this.landed],
      mergedSince: async () => [],
      setUpAt: nothing,
      pathsOf: async () => [],
      mergeBase: async (_, head) => this.rootOf(head),
      pullFrom: async (branch) => {
        const pull = this.followUps.find((other) => other.branch === branch);
        return pull && { ...pull, head: this.heads.get(branch) ?? "" };
      },
      openPull: async (wanted) => {
        const pull: FollowUpPull = {
          ...wanted,
          number: 100_000 + this.followUps.length,
          state: "open",
          head: "",
          url: "",
          labels: [],
          reviewers: [],
        };
        this.followUps.push(pull);
        return pull;
      },
      updatePull: async (number, { title, body, state }) => {
        const pull = this.followUps[number - 100_000] as FollowUpPull;
        Object.assign(pull, { title: title ?? pull.title, body: body ?? pull.body, state: state ?? pull.state });
      },
      openIssue: async ({ body }) => ({ number: 1, body, open: true }),
      otherRepository: () => Promise.reject(new InputError("A replay reads one repository.")),
      canWrite: async () => true,
      findIssue: nothing,
      updateIssue: nothing,
      addLabels: nothing,
      requestReviews: nothing,
      react: nothing,
      reply: nothing,
    };
  }
}
