import type { Skipped } from "../errors.js";
import { followedElsewhere, reachesFurther, type Unprompted } from "./alike.js";
import type { Correction } from "./correction.js";
import { creditFor, threadFor } from "./credit.js";
import { findEdits } from "./edits.js";
import type { Omission } from "./omissions.js";
import { recoverCorrections } from "./recover.js";
import type { ReadingPlan } from "./revisions.js";
import { commentedLines, type PlacedThread, suggestedLines } from "./threads.js";
import { type Batch, Versions } from "./versions.js";

/** More in one PR are new content, not corrections. */
const MOST_LONE_LINES = 3;

interface Extracted {
  corrections: Correction[];
  loneLines: Correction[];
  omissions: Omission[];
  skipped: Skipped[];
}

/** One PR's corrections, from a batch that holds the files that it wants. */
export function extract({ pull, order, revisions, finals, ...said }: ReadingPlan, batch: Batch): Extracted {
  const versions = new Versions(batch);
  const finalOf = finals.reader(versions);
  const threads = said.threads.map((thread): PlacedThread => {
    const file = versions.lines(thread.root);
    const lines = commentedLines(thread.root, file);
    return { ...thread, lines, final: finalOf(thread.root.path, file ?? lines) };
  });
  const machineLines = suggestedLines(said.voices.others);
  const reaching = threads.some(({ comment }) => reachesFurther(comment.body));
  const agentLines = new Set<string>();
  const undone = new Set<string>();
  const corrections: Correction[] = [];
  const unprompted: Unprompted[] = [];
  const loneLines: Correction[] = [];
  const omissions: Omission[][] = [];

  for (const { step, ...revision } of revisions) {
    const before = revision.before && versions.lines(revision.before);
    const after = versions.lines(revision.after);
    if (!after) continue;
    const final = finalOf(revision.after.path, after);
    const path = final?.path ?? revision.after.path;
    const { sha, date } = step.commit;
    const earlier = threads.filter(
      ({ root, final }) => final?.path === path && (order.get(root.commit) ?? 0) < (order.get(sha) ?? 0),
    );
    const contexts = revision.before && {
      before: versions.contexts(revision.before),
      after: versions.contexts(revision.after),
    };
    const found = before && findEdits(path, before, after, contexts);
    if (found && (step.role === "reviewer" || step.role === "suggestion")) omissions.push(found.omissions);
    for (const edit of found?.edits ?? []) {
      const credit = creditFor(edit, step, { thread: threadFor(edit, earlier), agentLines, machineLines });
      const made = { ...edit, commit: sha, date };
      if (!credit && reaching && final?.text.keeps(edit)) unprompted.push(made);
      // The edit that takes a correction back is no correction either.
      if (!credit || undone.has([path, edit.after, edit.before].join("\0"))) continue;
      if (final?.text.keeps(edit)) corrections.push({ ...made, ...credit });
      else {
        undone.add([path, edit.before, edit.after].join("\0"));
        omissions.push([{ reason: "undone", path, line: edit.line }]);
      }
    }
    for (const line of (step.role === "reviewer" || step.role === "suggestion" ? found?.lone : undefined) ?? []) {
      const credit = creditFor(line, step, { agentLines, machineLines });
      if (credit && final?.text.has(line.after || line.before) === (line.after !== ""))
        loneLines.push({ ...line, ...credit, commit: sha, date, ...(pull.number > 0 && { pull: pull.number }) });
    }
    if (step.role === "agent") {
      const old = new Set(before);
      for (const line of after) if (line.trim() && !old.has(line)) agentLines.add(line);
    }
  }

  const erased = threads.filter(({ root }) => !order.has(root.commit));
  const direct = [...corrections, ...recoverCorrections(erased, corrections, machineLines)];
  const all = [...direct, ...followedElsewhere(unprompted, direct, threads, order)];
  return {
    corrections: all.map((correction) => ({
      ...correction,
      ...(pull.number ? { pull: pull.number } : {}),
      ...(pull.writer && { writer: pull.writer }),
    })),
    loneLines: loneLines.slice(0, MOST_LONE_LINES),
    omissions: omissions.flat(),
    skipped: versions.skipped,
  };
}
