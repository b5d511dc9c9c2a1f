import { textOrNothing } from "../../files/encoding.js";
import { asEdit, differences, overlay } from "../../files/overlay.js";
import type { FileEdit, Tree, TreeEntry } from "../../files/tree.js";
import { Workspace } from "../../files/workspace.js";
import { markWritten } from "../../ledger/transitions.js";
import { RULES_PATH, type StoredRule, storedRules } from "../../rules/rules-file.js";
import { code } from "../../text/inert.js";
import { mergeText } from "../../text/merge.js";
import { provenanceOf, register, withdraw } from "../changes.js";
import { type Draft, type JobContext, openDraft } from "../draft.js";
import type { Forge } from "../ports.js";
import { liftCases } from "./case-batches.js";

/** The follow-up branch with the default branch merged in, and how to commit it. */
export interface Merged {
  draft: Draft;
  /** The commit whose tree `carried` and the draft's edits apply to. */
  base: string;
  parents: string[];
  carried: FileEdit[];
  /** Paths that the branch changes. */
  paths: string[];
  /** Whether the merge must be committed even with no edit, since git could not make it alone. */
  overdue: boolean;
}

type Texts = Map<string, string | undefined>;

interface MergeSides {
  baseTree: Tree;
  branchTree: Tree;
  ours: Map<string, TreeEntry | undefined>;
  /** Paths that both changed, each in its own way. */
  contested: string[];
  ancestor: Texts;
  base: Texts;
}

async function readSides(forge: Forge, base: string, head: string, ancestor: string): Promise<MergeSides> {
  const [baseTree, branchTree] = [await forge.tree(base), await forge.tree(head)];
  const ancestorTree = ancestor === base ? baseTree : await forge.tree(ancestor);
  const apart = differences(baseTree, branchTree);
  const ours = new Map([...differences(ancestorTree, branchTree)].filter(([path]) => apart.has(path)));
  const theirs = differences(ancestorTree, baseTree);
  const paths = [...ours.keys()];
  // The branch's own versions are read next, and cost no request once they have come along with these.
  const texts = (
    await forge.history.files([ancestor, base, head].flatMap((commit) => paths.map((path) => ({ commit, path }))))
  ).map(textOrNothing);
  const side = (offset: number): Texts => new Map(paths.map((path, at) => [path, texts[offset + at]]));
  return {
    baseTree,
    branchTree,
    ours,
    contested: paths.filter((path) => theirs.has(path)),
    ancestor: side(0),
    base: side(paths.length),
  };
}

/** The merged text of a file that both sides changed. It has no text if it is deleted. */
function mergeFile(sides: MergeSides, branch: Workspace, path: string): { text?: string } | "conflict" {
  const [ancestor, ours, theirs] = [sides.ancestor.get(path), branch.text(path), sides.base.get(path)];
  const isTheirsUnreadable = theirs === undefined && sides.baseTree.entries.some((entry) => entry.path === path);
  if (branch.refusal(path) || isTheirsUnreadable) return "conflict";
  if (ours === ancestor || ours === theirs) return { text: theirs };
  if (ancestor === undefined || ours === undefined || theirs === undefined) return "conflict";
  const text = mergeText(ancestor, ours, theirs);
  return text === undefined ? "conflict" : { text };
}

/** Gives the merged text of each contested file, and the paths that cannot be merged. */
function mergeFiles(sides: MergeSides, branch: Workspace): { texts: Texts; conflicts: string[] } {
  const texts: Texts = new Map();
  const conflicts: string[] = [];
  for (const path of sides.contested) {
    const merged = mergeFile(sides, branch, path);
    if (merged === "conflict") conflicts.push(path);
    else texts.set(path, merged.text);
  }
  return { texts, conflicts };
}

/** Takes Codify's unmerged rules out of the branch, which leaves what people changed there. */
function liftRules(branch: Draft) {
  const stored = new Map<string, StoredRule>(storedRules(branch.workspace).map((rule) => [rule.id, rule]));
  return branch.ledger.rules.flatMap((entry) => {
    if (entry.change?.kind !== "add") return [];
    const found = branch.skills.locate(entry.rule.id);
    const lifted = found && { entry, change: entry.change, found, stored: stored.get(entry.rule.id) };
    if (found || stored.has(entry.rule.id)) markWritten(entry);
    withdraw(branch, entry);
    return lifted ?? [];
  });
}

export async function openMerged(
  forge: Forge,
  context: JobContext,
  base: string,
  head: string | undefined,
): Promise<Merged> {
  if (!head) {
    const draft = await openDraft(context, new Workspace(await forge.tree(base)));
    return { draft, base, parents: [base], carried: [], paths: [], overdue: false };
  }
  const ancestor = await forge.mergeBase(base, head);
  const sides = await readSides(forge, base, head, ancestor);
  const paths = [...sides.ours.keys()];
  const branch = new Workspace(sides.branchTree, sides.ancestor);
  await branch.load(sides.contested);

  let merge = mergeFiles(sides, branch);
  const conflicted = merge.conflicts.length ? await openDraft(context, branch, paths) : undefined;
  const batches = conflicted ? liftCases(conflicted) : [];
  const lifted = conflicted ? liftRules(conflicted) : [];
  if (merge.conflicts.length) merge = mergeFiles(sides, branch);
  if (merge.conflicts.length) {
    const draft = await openDraft(context, new Workspace(sides.branchTree, sides.ancestor), paths);
    const detail = `People's edits to ${merge.conflicts.map(code).join(", ")} conflict with the default branch. Resolve the conflict on the follow-up PR.`;
    draft.skipped.push({ reason: "merge-conflict", detail });
    return { draft, base: head, parents: [head], carried: [], paths, overdue: false };
  }

  const workspace = new Workspace(overlay(sides.baseTree, sides.branchTree, sides.ours), sides.base);
  const texts: Texts = new Map([
    ...branch.edits().map(({ path }) => [path, branch.text(path)] as const),
    ...merge.texts,
  ]);
  await workspace.load([RULES_PATH, ...paths, ...texts.keys()]);
  for (const [path, text] of texts) {
    if (text === undefined) workspace.remove(path);
    else workspace.write(path, text);
  }
  const draft = await openDraft(context, workspace);
  for (const { entry, change, found, stored } of lifted) {
    draft.skills.restore(entry.rule, found.block, found.path, provenanceOf(draft, entry, change));
    register(draft, entry, draft.skills.locate(entry.rule.id)?.path ?? found.path, stored);
  }
  for (const batch of batches) draft.skills.cases.announce(batch, draft.url);
  const carried = [...sides.ours].map(([path, entry]) => asEdit(path, entry));
  const parents = ancestor === base ? [head] : [head, base];
  return { draft, base, parents, carried, paths, overdue: sides.contested.length > 0 };
}
