import { groupBy } from "../collections.js";
import { LIMITS } from "../limits.js";
import { formatOf } from "../text/format.js";
import { anchor } from "./anchor.js";
import type { PassageEdit } from "./correction.js";
import { findHunks, type Lines } from "./hunks.js";
import { LineContexts, type SideContexts } from "./line-contexts.js";
import { type LoneLine, loneLine } from "./lone-lines.js";
import type { Omission, Reason } from "./omissions.js";
import { type Matched, pairPassages } from "./pair.js";
import { type Passage, passagesOf } from "./passages.js";
import { toEdits } from "./to-edits.js";
import { flatten, isGenerated, whyTrivial } from "./trivial.js";

/** Passages that both sides have, apart from their whitespace, each with its twin. */
function twinsOf(before: readonly Passage[], after: readonly Passage[]): Map<Passage, Passage> {
  const removed = groupBy(before.toReversed(), ({ text }) => flatten(text));
  const twins = new Map<Passage, Passage>();
  for (const passage of after) {
    const twin = removed.get(flatten(passage.text))?.pop();
    if (twin) twins.set(passage, twin).set(twin, passage);
  }
  return twins;
}

/** The smallest edits that turn one version of a file into the next, and the changes that teach nothing. */
export function findEdits(
  path: string,
  before: Lines,
  after: Lines,
  contexts: SideContexts = { before: new LineContexts(before), after: new LineContexts(after) },
): { edits: PassageEdit[]; omissions: Omission[]; lone?: LoneLine[] } {
  const hunks = findHunks(before, after);
  if (hunks?.length === 0) return { edits: [], omissions: [] };
  const refuse = (reason: Reason) => ({ edits: [], omissions: [{ reason, path, line: 1 }] });
  if (isGenerated(after)) return refuse("generated");
  if (!hunks || hunks.length > LIMITS.hunksPerFile) return refuse("too-large");

  const wraps = formatOf(path) === "rst";
  const split = hunks.map((hunk) => ({
    hunk,
    old: passagesOf(before, hunk.before, after.slice(hunk.after.start, hunk.after.end), wraps),
    fresh: passagesOf(after, hunk.after, before.slice(hunk.before.start, hunk.before.end), wraps),
  }));
  const unchanged = twinsOf(
    split.flatMap(({ old }) => old),
    split.flatMap(({ fresh }) => fresh),
  );

  const kept: Matched[] = [];
  const lone: LoneLine[] = [];
  const omissions: Omission[] = [];
  for (const { hunk, old, fresh } of split) {
    const reasons = new Set<Reason>(old.length + fresh.length ? [] : ["whitespace"]);
    for (const twin of fresh.flatMap((passage) => unchanged.get(passage) ?? [])) {
      reasons.add(twin.start >= hunk.before.start && twin.end <= hunk.before.end ? "whitespace" : "move");
    }
    const changed = (passage: Passage) => !unchanged.has(passage);
    const pairs = pairPassages(old.filter(changed), fresh.filter(changed));
    const rewritten = pairs.some((pair) => !pair.before) && pairs.some((pair) => !pair.after);
    for (const found of pairs) {
      const pair = (old.length + fresh.length === 1 && anchor(path, { before, after }, hunk, found)) || found;
      if (pair === found && old.length + fresh.length === 1)
        lone.push(...loneLine(path, { before, after }, contexts, pair));
      if (!pair.before || !pair.after) reasons.add(rewritten ? "rewrite" : pair.after ? "addition" : "removal");
      else {
        const reason = whyTrivial(pair.before.text, pair.after.text);
        if (reason) omissions.push({ reason, path, line: pair.after.start + 1 });
        else kept.push({ before: pair.before, after: pair.after });
      }
    }
    for (const reason of reasons) omissions.push({ reason, path, line: hunk.after.start + 1 });
  }
  return { edits: toEdits(path, after, contexts, kept), omissions, ...(lone.length > 0 && { lone }) };
}
