import { subjectOf } from "../git/commits.js";
import { type Mainline, mergeAt } from "./mainline.js";
import type { Repository } from "./repository.js";
import { isPull, type PullItem } from "./state.js";

async function derivePull(repo: Repository, mainline: Mainline, number: number, ref?: string): Promise<PullItem> {
  const named = mainline.named.get(number);
  // A merge commit outranks the ref, which still points into the old history if the repository's was rewritten.
  const head = named?.parents[1] ?? ref ?? named?.sha ?? "";
  const [, owner = "fork", branch = `pull-${number}`] =
    /^Merge pull request #\d+ from ([^/ ]+)\/(\S+)/.exec(named?.subject ?? "") ?? [];
  const edits = repo.state.edits[number];
  let merge = edits?.pull?.merge ?? (named && mergeAt(named));
  let title = named?.subject.replace(/ ?\(#\d+\)$/, "") ?? "";
  let date = named?.at ?? "";
  if (!named || named.parents.length > 1) {
    const commit = await repo.commit(head);
    merge ??= mainline.mergeOfHead(commit);
    title = subjectOf(commit);
    date = merge?.at ?? commit.committer.date;
  }
  // After a fast-forward, only the memory of the open PR tells where its commits start.
  const before = repo.items.get(number);
  const baseHead = merge && isPull(before) ? before.pull.baseHead : (merge?.onto ?? mainline.tip);
  if (merge?.commit === head && baseHead !== head) merge.onto = baseHead;
  const fork = owner === repo.owner ? undefined : owner;
  return {
    ...{ number, title, body: null, labels: [], reviewers: [], createdAt: date, updatedAt: date },
    ...edits,
    state: merge ? "closed" : (edits?.state ?? "open"),
    pull: { head, branch, fork, base: repo.defaultBranch, baseHead, merge },
  };
}

/** The PRs that `refs/pull/N/head` and the default branch's messages show. */
export async function derivePulls(repo: Repository): Promise<PullItem[]> {
  const mainline = await repo.mainline(repo.defaultBranch);
  const heads = new Map<number, string | undefined>([...mainline.named.keys()].map((number) => [number, undefined]));
  for (const [ref, sha] of repo.refs.all) {
    const number = /^refs\/pull\/(\d+)\/head$/.exec(ref)?.[1];
    if (number) heads.set(Number(number), sha);
  }
  for (const { number } of repo.state.opened) heads.delete(number);
  return Promise.all([...heads].map(([number, sha]) => derivePull(repo, mainline, number, sha)));
}

/** An open PR follows its branch. It is merged once its base has its head, and closed if its branch goes. */
export async function followBranch(repo: Repository, item: PullItem): Promise<void> {
  const { pull, number } = item;
  const tip = repo.refs.branch(pull.branch);
  if (tip && tip !== pull.head) {
    pull.head = tip;
    repo.edit(item, {});
  }
  const ref = `refs/pull/${number}/head`;
  if (repo.refs.all.get(ref) !== pull.head) await repo.refs.set(ref, pull.head);
  const mainline = await repo.mainline(pull.base);
  const named = mainline.named.get(number);
  const landed = named ? mergeAt(named) : mainline.mergeOfHead(await repo.commit(pull.head));
  // Only what the base has gained since the last look can be this PR's merge.
  const gained = mainline.from(pull.baseHead ?? "").filter((sha) => sha !== pull.baseHead);
  const merge = named || gained.includes(landed?.commit ?? "") ? landed : undefined;
  if (merge) pull.merge = { ...merge, onto: merge.commit === pull.head ? pull.baseHead : merge.onto, at: repo.now() };
  else pull.baseHead = mainline.tip;
  if (merge || !tip) repo.edit(item, { state: "closed" });
}
